// Forms that are rare enough for a parser to miss.
import { expect, test } from "vitest";
import { requireLanguage } from "../../src/languages/index.ts";
import { SourceText } from "../../src/support/source.ts";
import { folderWith, quern } from "../cli/quern.ts";

const LANGUAGES = { c: "cpp", cpp: "cpp", cs: "csharp", kt: "java", swift: "swift" };

async function faultsOf(extension: string, text: string) {
  const { read } = await requireLanguage(LANGUAGES[extension]).loadFrontEnd();
  return read(new SourceText(`/a.${extension}`, text)).faults.map(({ message }) => message);
}

test.each([
  ["c", "extern hook_t *MUTABLE on_exit_hook;"],
  ["c", "void f(void) {}\nEND_SUITE\nstatic int g(void) { return 1; }"],
  ["cpp", "struct A {}; void f() { void (A::*chosen)(int) = nullptr; }"],
  ["cpp", "MEASURE(sorting)->Size(1)->Size(2);"],
  ["cpp", "struct B {}; void f() { struct Local : B { int x; }; }"],
  ["cpp", "struct A { operator ::n::B() const; signals: void done(); };"],
  ["cpp", "export template <class T> struct A {}; export { int f(); }"],
  ["cpp", `bool x = ${"a < ".repeat(40)}3;`],
  [
    "cs",
    "class A { void F() { G([Note] async (int a) => a, Pair<A, B> (int a) => null, a.b ? (c) => 1 : null); } }",
  ],
  ["cs", "class A { int n::I.Size { get { return 1; } } }"],
  ["cs", "class A { bool F() => x is { } when && when > 1; }"],
  ["cs", "class A { object F() => a?\n  .Sort(group => (int)group.Key); }"],
  ["cpp", "template <class T> struct Box {}; template <class T> Box(T) -> Box<T>;"],
  ["cpp", "using old [[deprecated]] = int; template <int &..., class T> void f(T);"],
  ["kt", "val f = fun Builder.() { g() }"],
  ["kt", "context(c: C)\noperator fun A.unaryPlus() = 1"],
  ["swift", "let a = (b &>> 3) |> c"],
  ["swift", "func f() { switch a { case 2...: g()\ncase (b + 1)...c: g() } }"],
  ["swift", "typealias R<B> = Range<B> where B: Strideable"],
  ["swift", "protocol P {\n  associatedtype H: Q\n  where\n    H.A == A,\n    H.B == B\n}"],
  ["swift", "var r: R {\n  /^]: (\\d+)$/\n}"],
])("%s: %s", async (extension, text) => {
  expect(await faultsOf(extension, text)).toEqual([]);
});

test("the body of an unknown macro is analysed, and so is a file with a zero in a comment", () => {
  const root = folderWith({
    "a.cpp": "TEST(Input, Reads) { char b[4]; gets(b); }\nTEST(Input, Again) { char b[4]; gets(b); }",
    "b.c": `/* ${"-".repeat(100)}\0 */\n#define READ(b, n) if (__builtin_constant_p(n)) { gets(b + 1); } else gets(b)\nvoid f(char *b) { READ(b, 1); }`,
  });
  const { alerts, fileProblems } = JSON.parse(quern(["scan", root, "--format", "json"]).stdout);
  expect(fileProblems).toEqual([]);
  expect(alerts.map(({ location: { path, startLine } }) => `${path}:${startLine}`)).toEqual([
    "a.cpp:1",
    "a.cpp:2",
    "b.c:3",
  ]);
});

test("a file that would make a parser backtrack without end is refused", () => {
  const root = folderWith({ "a.kt": `fun f() { x = ${"if (a) { b(".repeat(60)} }` });
  expect(quern(["scan", root]).stderr).toMatch(/a\.kt.*nested too deeply/);
});
