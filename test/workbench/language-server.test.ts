import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWith, quern } from "../cli/quern.ts";
import { connect } from "./client.ts";

const LIBRARY = `/** A small number. */
class Digit extends int {
  Digit() { this = [0 .. 9] }

  /** Gets twice it. */
  int doubled() { result = 2 * this }
}

module Tools {
  predicate isEven(int n) { n = any(Digit d).doubled() }
}
`;
const QUERY = "import Numbers\n\nfrom Digit digit\nwhere Tools::isEven(digit)\nselect digit.doubled()\n";
const root = folderWith({
  "Numbers.qll": LIBRARY,
  "a.ql": QUERY,
  "closed.ql":
    "import Numbers\nclass One extends Digit {\n  One() { this = 1 }\n  override int doubled() { result = 2 }\n}\nselect 1\n",
});
const placeOf = ({ uri, range: { start } }) => `${basename(uri)}:${start.line + 1}:${start.character + 1}`;
let client: Awaited<ReturnType<typeof connect>>;

beforeAll(async () => {
  client = await connect(root);
});
afterAll(async () => expect(await client.stop()).toBe(0));

test("diagnostics follow each edit, with a place and a hint", async () => {
  expect(await client.edit("a.ql", QUERY.replace("doubled", "double"))).toMatchObject([
    {
      severity: 1,
      range: { start: { line: 4, character: 13 } },
      message: expect.stringMatching(/double[\s\S]*doubled/),
    },
  ]);
  expect(await client.edit("a.ql", QUERY)).toEqual([]);
});

test("an unsaved library counts, and a fault of recursion comes after a pause", async () => {
  await client.edit("Numbers.qll", LIBRARY.replace("isEven", "isOdd"));
  expect(await client.edit("a.ql", QUERY)).toMatchObject([{ message: expect.stringContaining("isEven") }]);
  await client.edit("Numbers.qll", LIBRARY);
  expect(await client.edit("b.ql", "predicate p() { not p() }\nwhere p() select 1\n")).toEqual([]);
  expect(await client.nextDiagnostics("b.ql")).toMatchObject([{ message: expect.stringMatching(/recursi/) }]);
});

test("hover and definition work beside an unfinished line", async () => {
  await client.edit("a.ql", `${QUERY}predicate unfinished(`);
  expect((await client.ask("hover", "a.ql", ".doub")).contents.value).toBe(
    "```ql\nint doubled()\n```\nGets twice it.",
  );
  expect((await client.ask("hover", "a.ql", "(dig")).contents.value).toContain("Digit digit");
  const places = await Promise.all(
    ["import Num", "from Dig", "::isE", "select dig"].map((before) =>
      client.ask("definition", "a.ql", before),
    ),
  );
  expect(places.map(placeOf)).toEqual([
    "Numbers.qll:1:1",
    "Numbers.qll:2:7",
    "Numbers.qll:10:13",
    "a.ql:3:12",
  ]);
});

test("references and renaming reach closed files, overrides and characteristic predicates", async () => {
  await client.edit("a.ql", QUERY);
  const found = await client.ask("references", "a.ql", ".doub", { context: { includeDeclaration: false } });
  expect(found.map(placeOf).sort()).toEqual(["Numbers.qll:10:46", "a.ql:5:14"]);
  const renamed = async (before, newName) =>
    Object.entries((await client.ask("rename", "a.ql", before, { newName })).changes)
      .flatMap(([uri, edits]) => edits.map(({ range }) => placeOf({ uri, range })))
      .sort();
  expect(await renamed(".doub", "twice")).toEqual([
    "Numbers.qll:10:46",
    "Numbers.qll:6:7",
    "a.ql:5:14",
    "closed.ql:4:16",
  ]);
  expect(await renamed("from Dig", "Figure")).toEqual([
    "Numbers.qll:10:37",
    "Numbers.qll:2:7",
    "Numbers.qll:3:3",
    "a.ql:3:6",
    "closed.ql:2:19",
  ]);
  await expect(renamed("from Dig", "figure")).rejects.toThrow("a capital");
});

test.each([
  ["from Digit d select d.", ["doubled", "toString"], "Digit"],
  ["from Digit d where exists(d.dou", ["doubled"], "Tools"],
  ["from Digit d where Tools::", ["isEven"], "Digit"],
  ["from Digit digit where dig", ["digit", "Tools", "exists"], "doubled"],
  ["from Di", ["Digit"], "isEven"],
])("completion after `%s`", async (text, wanted, unwanted) => {
  await client.edit("a.ql", `import Numbers\n${text}`);
  const labels = (await client.ask("completion", "a.ql", text)).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels).not.toContain(unwanted);
});

test("a query in no pack has the library that it imports, which cannot be renamed", async () => {
  expect(
    await client.edit("p.ql", "import python\nfrom DataFlow::CallNode call select call.getCalleeName()"),
  ).toEqual([]);
  expect((await client.ask("hover", "p.ql", ".getCall")).contents.value).toContain("string getCalleeName()");
  await expect(client.ask("rename", "p.ql", ".getCall", { newName: "x" })).rejects.toThrow("built-in");
});

test("symbols and formatting", async () => {
  await client.edit("Numbers.qll", LIBRARY);
  const symbols = await client.ask("documentSymbol", "Numbers.qll");
  expect(symbols.map(({ name, children }) => [name, ...children.map((child) => child.name)])).toEqual([
    ["Digit", "doubled"],
    ["Tools", "isEven"],
  ]);
  await client.edit("a.ql", "select   1+2");
  expect(await client.ask("formatting", "a.ql")).toMatchObject([{ newText: "select 1 + 2\n" }]);
  await client.edit("a.ql", "select (");
  expect(await client.ask("formatting", "a.ql")).toEqual([]);
});

test("the reference of a library has its public declarations and their QLDoc", () => {
  const folder = folderWith({});
  expect(quern(["generate", "library-doc", "--output", folder]).status).toBe(0);
  const page = readFileSync(join(folder, "cpp.md"), "utf8");
  expect(page).toContain(
    "### ArrayType\n\n`class ArrayType extends DerivedType`\n\nAn array.\n\n- `int getArraySize()`: Gets how many",
  );
  expect(page).not.toMatch(/INTERNAL|baseOf/);
});
