import fc from "fast-check";
import { expect, test } from "vitest";
import { runAlgorithm } from "../../src/engine/algorithms/index.ts";
import { referenceAlgorithm } from "./reference/algorithms.ts";

/** The arrays of a table may be longer than its size, so each ends in a row that must be ignored. */
function table(arity: number, rows: number[][]) {
  const columns = Array.from({ length: arity }, (_, i) => Int32Array.from([...rows.map((row) => row[i]), 0]));
  return { size: rows.length, columns };
}

const node = fc.integer({ min: -5, max: 6 }).map((n) => Math.imul(n, 0x20000001));
const relation = (arity: number) =>
  fc.uniqueArray(fc.array(node, { minLength: arity, maxLength: arity }), {
    selector: String,
    maxLength: arity === 1 ? 5 : 26,
    size: "max",
  });

test.each([
  ["dominators", [1, 2]],
  ["distances", [1, 2]],
  ["boundedClosure", [2, 1]],
  ["boundedClosure", [2, 1, 1]],
  ["equivalence", [2]],
  ["sets", [2]],
] as const)("%s of arities %j meets its definition", (name, arities) => {
  const property = fc.property(fc.tuple(...arities.map(relation)), (inputs) => {
    const { size, columns } = runAlgorithm(
      name,
      inputs.map((rows, i) => table(arities[i], rows)),
    );
    const rows = Array.from({ length: size }, (_, row) => columns.map((column) => column[row]));
    expect(rows.map(String).sort()).toEqual(referenceAlgorithm(name, inputs).map(String).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("deep graphs need no stack", () => {
  const length = 50_000;
  const ring = table(
    2,
    Array.from({ length }, (_, i) => [i, (i + 1) % length]),
  );
  const start = table(1, [[0]]);
  expect(runAlgorithm("dominators", [start, table(2, [])]).size).toBe(0);
  expect(runAlgorithm("dominators", [start, ring]).size).toBe(length - 1);
  expect(runAlgorithm("distances", [start, ring]).columns[2][length - 1]).toBe(length - 1);
  expect(
    runAlgorithm("boundedClosure", [ring, { size: length, columns: [ring.columns[0]] }, start]).size,
  ).toBe(length);
  expect(runAlgorithm("equivalence", [ring]).columns[1].every((group) => group === 0)).toBe(true);
});
