import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../src/ql/format/format.ts";
import { parse } from "../../src/ql/syntax/parse.ts";
import { SourceText } from "../../src/support/source.ts";

const source = (text: string) => new SourceText("q.ql", text);
const shape = (text: string) =>
  JSON.stringify(parse(source(text)).members, (key, value) =>
    key === "start" || key === "end" ? undefined : value,
  );

const packs = join(import.meta.dirname, "..", "..", "qlpacks");
const ownFiles = readdirSync(packs, { recursive: true, encoding: "utf8" }).filter((name) =>
  /(?<!GeneratedSyntax)\.qll?$/.test(name),
);
const sample = readFileSync(join(packs, "shared", "quern", "dataflow", "internal", "Search.qll"), "utf8");

test.each([
  "overlay[local?] module; import a.b.C::D<E, f/2> as G",
  "predicate query(int signature, int default) { signature = default and p+(signature) }",
  "select 2.pow(3), [0..9], -2147483648, unique(| | 1), M<X>::T.super.p(), (T) x.(U)",
  "newtype T = private A() or B(int n) { n = 1 } class U = A or B; signature class S instanceof U;",
])("parses %s", (text) => expect(parse(source(text)).diagnostics).toEqual([]));

test("goes on after a syntax error", () => {
  const file = parse(source("predicate a() { 1 = }\nclass B extends { }\npredicate c() { any() }"));
  expect(file.diagnostics).toHaveLength(2);
  expect(file.members.map((member) => member.name.text)).toEqual(["a", "B", "c"]);
});

test("parsing never throws, whatever is cut out", () => {
  const cuts = fc.tuple(fc.nat(sample.length), fc.nat(40));
  const holds = ([at, length]) =>
    parse(source(sample.slice(0, at) + sample.slice(at + length))).kind === "file";
  fc.assert(fc.property(cuts, holds), { seed: 1, numRuns: 200 });
});

test("formatting keeps comments", () => {
  expect(format(source("from int i// why\nwhere i=1/* and */or i=2 select i"))).toBe(
    "from int i // why\nwhere i = 1 /* and */ or i = 2\nselect i\n",
  );
});

test("formatting keeps the tree, and settles at once", () => {
  const squeezed = sample.replace(/^ +/gm, "").replace(/,\n/g, ",");
  const formatted = format(source(squeezed));
  expect(shape(formatted)).toBe(shape(sample));
  expect(format(source(formatted))).toBe(formatted);
});

test("the built-in packs are formatted", () => {
  const read = (name) => readFileSync(join(packs, name), "utf8");
  expect(ownFiles.filter((name) => format(source(read(name))) !== read(name))).toEqual([]);
});
