/** Corners of evaluation, each with its answer worked out by hand. */
import { expect, test } from "vitest";
import {
  and,
  builtin,
  call,
  constant,
  exists,
  input,
  or,
  predicate,
  rule,
  variable,
} from "./programs/build.ts";
import { runEngine } from "./programs/compare.ts";

const [x, y, z, n] = ["x", "y", "z", "n"].map((name) => variable(name));
const node = input("node", ["int"]);
const edge = input("edge", ["int", "int"]);

/** Rows are written as words, such as "1,2 2,3". */
function run(root, tables: Record<string, string>) {
  const parse = (text: string) => text.split(" ").map((row) => row.split(",").map(Number));
  const [rows] = runEngine(
    [root],
    new Map(Object.entries(tables).map(([name, text]) => [name, parse(text)])),
  );
  return rows.map(String).sort().join(" ");
}

test("an algorithm sees each row of a table once", () => {
  const distances = predicate("distances", ["int", "int", "int"], {
    kind: "algorithm",
    name: "distances",
    inputs: [node, edge],
  });
  expect(run(distances, { node: "1 1", edge: "1,2 1,2" })).toBe("1,1,0 1,2,1");
});

test("a strict aggregate binds a group that no single conjunct of its range binds", () => {
  const range = exists(
    [y],
    and(or(call(node, x), call(edge, y, y)), builtin("add", x, constant(1), y), call(node, z)),
  );
  const counts = rule("counts", [x, n], () => ({
    kind: "aggregate",
    operator: "count",
    strict: true,
    variables: [z],
    range,
    order: [],
    result: n,
  }));
  expect(run(counts, { node: "1 2", edge: "7,7" })).toBe("1,2 2,2 6,2");
});
