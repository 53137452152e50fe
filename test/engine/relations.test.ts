import fc from "fast-check";
import { expect, test } from "vitest";
import { Relation } from "../../src/engine/relations/relation.ts";
import { Random } from "./programs/random.ts";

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

test("a growing index gives each key's rows, however often and in whatever pieces they are read", () => {
  const [random, relation] = [new Random(9), new Relation(2)];
  const index = relation.indexOn([0]);
  const rowsByKey = [[], [], []];
  const readers = [];
  for (let round = 0; round < 2000; round++) {
    const key = random.between(0, 2);
    if (random.chance(10)) {
      rowsByKey[key].push(relation.size);
      relation.push([Int32Array.of(key), Int32Array.of(round)], 1);
    }
    const [starts, counts] = [new Int32Array(1), new Int32Array(1)];
    index.find([Int32Array.of(key)], 1, starts, counts);
    expect(counts[0]).toBe(rowsByKey[key].length);
    readers.push({ position: starts[0], left: rowsByKey[key].toReversed() });
    // Some readers are in the middle of their rows while others lay them out.
    for (const reader of readers.slice(-3)) {
      const wanted = reader.left.splice(0, random.between(1, 40));
      const rows = new Int32Array(wanted.length + 1);
      reader.position = index.read(reader.position, wanted.length, rows, 1);
      expect([...rows.subarray(1)]).toEqual(wanted);
    }
  }
});
