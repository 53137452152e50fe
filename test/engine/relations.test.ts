import fc from "fast-check";
import { expect, test } from "vitest";
import { Relation } from "../../src/engine/relations/relation.ts";

const rowsOf = ({ columns, size }) =>
  Array.from({ length: size }, (_, row) => columns.map((column) => column[row]).join());

test("removing the repeats of a large table agrees with a set", () => {
  const shape = fc.record({
    run: fc.integer({ min: 1, max: 12 }),
    spread: fc.integer({ min: 1, max: 900 }),
    variety: fc.integer({ min: 1, max: 20 }),
    strays: fc.array(fc.nat(4999), { maxLength: 40 }),
  });
  fc.assert(
    fc.property(shape, ({ run, spread, variety, strays }) => {
      const first = Int32Array.from({ length: 5000 }, (_, row) => Math.floor(row / run) * spread - 70);
      const second = Int32Array.from({ length: 5000 }, (_, row) => row % variety);
      for (const [index, row] of strays.entries()) first[row] = first[index];
      const table = { columns: [first, second], size: 5000 };
      expect(rowsOf(Relation.distinct(table)).sort()).toEqual([...new Set(rowsOf(table))].sort());
    }),
    { seed: 1, numRuns: 60 },
  );
});
