// What the front ends give up is a gap.
import { describe, expect, test } from "vitest";
import { scanned } from "./flaws.ts";
import { folderWith } from "./quern.ts";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe("a call with too many implementations", () => {
  const programs = {
    "A.java": (count: number) =>
      `interface Job { void run(String s); }\nclass Main { void f(Job j) {\n  j.run("a");\n  j.run("b"); } }\n${times(count, (n) => `class J${n} implements Job { public void run(String s) {} }`)}`,
    "a.go": (count: number) =>
      `package a\ntype Job interface { Run(s string) }; func f(j Job) {\n  j.Run("a")\n  j.Run("b") }\n${times(count, (n) => `type J${n} struct{}\nfunc (J${n}) Run(s string) {}`)}`,
    "a.cpp": (count: number) =>
      `struct Job { virtual void run(const char *s) = 0; };\nvoid f(Job *j) {\n  j->run("a");\n  j->run("b"); }\n${times(count, (n) => `struct J${n} : Job { void run(const char *s) {} };`)}`,
  };
  const filesWith = (count: number) =>
    folderWith(Object.fromEntries(Object.entries(programs).map(([name, text]) => [name, text(count)])));

  test("is named once, at its first place", () => {
    const { status, stderr, findings } = scanned([filesWith(25), "--strict"]);
    const message = expect.stringMatching(/run, and 1 other, are not followed into its 25 implementations/i);
    expect(findings.gaps).toMatchObject(
      ["A.java", "a.cpp", "a.go"].map((path) => ({
        kind: "limit",
        path,
        position: { line: 3, column: 3 },
        message,
      })),
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("The analysis reached a limit in 3 places:"),
    ]);
  });

  test("is none at the limit", () => {
    expect(scanned([filesWith(24), "--strict"])).toMatchObject({ status: 0, gaps: [] });
  });
});

test("code for another platform or build is counted, but not what is commented out with #if", () => {
  const conditional = (never: string, call: string) =>
    `#if ${never}\n${call}\n#endif\n#if WITH_SHELL\n${call}\n${call}\n#else\n${call}\n#endif\n`;
  const root = folderWith({
    "a.c": `void f(void) {\n${conditional("0", "g();")}}\n`,
    "a.h": '#ifndef A_H\n#define A_H\n#ifdef __cplusplus\nextern "C" {\n#endif\nvoid g(void);\n#endif\n',
    "b.cs": `class B { void F() {\n${conditional("false", "F();")}} }\n`,
    "c.swift": `func f() {\n${conditional("false", "f()")}}\n`,
    "d.go": "package d\n",
    "d_windows.go": "package d\nfunc f() {}\n",
    "make.go": "//go:build ignore\n\npackage main\nfunc main() {}\n",
  });
  const { findings, stderr } = scanned(["."], { cwd: root });
  expect(
    findings.gaps.map(({ kind, path, position, lineCount }) => [kind, path, position.line, lineCount]),
  ).toEqual([
    ["inactive-code", "a.c", 6, 2],
    ["inactive-code", "b.cs", 6, 2],
    ["inactive-code", "c.swift", 6, 2],
    ["inactive-code", "d_windows.go", 1, 2],
  ]);
  expect(stderr).toContain("for another platform or build (4 files): a.c (2 lines), ");
});

test("a scan of Go that is all for another platform has analysed nothing", () => {
  expect(scanned([folderWith({ "a_windows.go": "package a\nfunc f() {}\n" })]).status).toBe(2);
});
