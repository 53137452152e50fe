import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAnyLayout, parseUsualLayout } from "../../src/packs/extension-file.ts";
import { modelTable, threatModelExtension } from "../../src/packs/index.ts";
import { ValuePool } from "../../src/store/values.ts";
import { SourceText } from "../../src/support/source.ts";
import { folderWith } from "../cli/quern.ts";
import { manifest, models, open } from "./helpers.ts";

function load(text, { range = "*", by = (root) => join(root, "m") } = {}) {
  const root = folderWith({
    "lib/qlpack.yml": manifest("a/lib", "1.0.0", {}, { dataExtensions: ["ext/**/*.yml"] }),
    "lib/Lib.qll": "extensible predicate sinks(string name, int argument);",
    "lib/ext/deep/own.yml": models("a/lib", "sinks", '["own", 0]'),
    "m/qlpack.yml": manifest(
      "a/m",
      "1.0.0",
      {},
      { extensionTargets: { "a/lib": range }, dataExtensions: "*.yml" },
    ),
    "m/m.yml": text,
  });
  const { packs, warnings } = open({ additionalPacks: [root] });
  const extensions = packs.extensions(packs.libraryPath(join(root, "lib")), [by(root)]);
  return { extensions, warnings, rows: extensions.flatMap(({ rows }) => rows) };
}

test.each([
  ["folder", (root) => join(root, "m")],
  ["file", (root) => join(root, "m/m.yml")],
  ["name", () => "a/m@^1.0.0"],
])("a model pack can be given by %s", (_, by) => {
  expect(load(models("a/lib", "sinks", "[run, 1]"), { by }).rows).toEqual([
    ["own", 0],
    ["run", 1],
  ]);
});

test.each([
  ['["run"]', /m.yml:7:9: error: this row has 1 value, but sinks takes 2/],
  ['["run", "1"]', /m.yml:7:9: error: value 2 of this row must be of type int, but is "1"/],
  ["[run, 1.5]", /m.yml:7:9: error: value 2 of this row must be of type int/],
  ["[run, 4294967296]", /m.yml:7:9: error: value 2 of this row must be of type int/],
  ["[null, 1]", /m.yml:7:10: error: a value in a row must be a string, a number or a boolean/],
])("the row %s is an error at its line", (row, error) => {
  expect(() => load(models("a/lib", "sinks", '["fine", 0]', row))).toThrow(error);
});

test("rows that cannot apply are left out with a warning", () => {
  expect(load(models("a/lib", "sink", "[run, 1]"))).toMatchObject({
    rows: [["own", 0]],
    warnings: [expect.stringMatching(/m.yml:4:19: warning: a\/lib has no extensible predicate sink,/)],
  });
  expect(load(models("a/lib", "sinks", "[run, 1]"), { range: "^2.0.0" })).toMatchObject({
    rows: [["own", 0]],
    warnings: [expect.stringContaining("is for a/lib@^2.0.0, not a/lib@1.0.0")],
  });
});

test("a table holds each row once, unless rows are numbered", () => {
  const { extensions } = load(models("a/lib", "sinks", "[own, 0]", "[run, 7]"));
  const plain = modelTable(extensions, "sinks", ["string", "int"], new ValuePool());
  expect([...plain.columns[1].subarray(0, plain.size)]).toEqual([0, 7]);
  const numbered = modelTable(extensions, "sinks", ["string", "int", "entity"], new ValuePool());
  expect([...numbered.columns[2]]).toEqual([1, 2, 3]);
});

test("later threat models take priority", () => {
  expect(threatModelExtension(["local", "!file"]).rows).toEqual([
    ["local", true, 0],
    ["file", false, 1],
  ]);
});

test("the quick reader agrees with the YAML parser wherever it answers", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab \t\"'\\#,]:é\n"), maxLength: 5 });
  const cell = fc.oneof(
    text.map((value) => JSON.stringify(value)),
    text.map((value) => `'${value.replaceAll("'", "''")}'`),
    fc.constantFrom("0", "-12", "true", "False", "007", "1e3", "bare"),
  );
  const ending = fc.constantFrom("", " ", " # note", "\n", "\n# note", "\r", "\n       - []");
  const row = fc
    .tuple(fc.array(cell, { minLength: 1, maxLength: 3 }), ending)
    .map(([cells, end]) => `[${cells.join(", ")}]${end}`);
  let answered = 0;
  const agree = fc.property(fc.array(row, { maxLength: 3 }), (rows) => {
    const source = new SourceText("m.yml", models("a/lib", "sinks", ...rows));
    const quick = parseUsualLayout(source);
    if (quick === undefined) return;
    answered++;
    expect(quick).toEqual(parseAnyLayout(source));
  });
  fc.assert(agree, { seed: 1, numRuns: 600 });
  expect(answered).toBeGreaterThan(200);
});
