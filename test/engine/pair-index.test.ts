import { expect, test } from "vitest";
import { PairIndex } from "../../src/engine/relations/pair-index.ts";
import { Relation } from "../../src/engine/relations/relation.ts";
import { Random } from "./programs/random.ts";

const SIZE = 40_000;
const GREATEST = 2 ** 31 - 1;

/** Each gives a row. The last is better hashed. */
const SHAPES: Record<string, [boolean, (random: Random, row: number) => number[]]> = {
  "one row for each key": [true, (random, row) => [row, random.between(-2, 2)]],
  "a few rows, in no order": [true, (random) => [random.between(0, 9999), random.pick([-1, 0, 5, GREATEST])]],
  "the keys second": [true, (random) => [random.between(0, 3), random.between(-5000, 5000)]],
  "one long stretch out of order": [true, (random, row) => [row < 900 ? 7 : row, random.between(0, 20)]],
  "long stretches out of order": [false, (random) => [random.between(0, 99), random.between(0, 99)]],
};

test.each(Object.entries(SHAPES))("two columns with %s find just their rows", (_, [isPaired, make]) => {
  const random = new Random(1);
  const rows = Array.from({ length: SIZE }, (_, row) => [...make(random, row), row]);
  const columns = [0, 1, 2].map((column) => Int32Array.from(rows, (row) => row[column]));
  const index = Relation.of({ columns, size: SIZE }).indexOn([0, 1]);
  expect(index instanceof PairIndex).toBe(isPaired);

  const asked = [
    ...Array.from({ length: 150 }, () => make(random, random.between(0, SIZE))),
    rows[0],
    [-9999, 0],
  ];
  const [starts, counts] = [new Int32Array(asked.length), new Int32Array(asked.length)];
  index.find(
    [0, 1].map((column) => Int32Array.from(asked, (key) => key[column])),
    asked.length,
    starts,
    counts,
  );
  for (const [at, [first, second]] of asked.entries()) {
    const found = new Int32Array(counts[at]);
    index.read(starts[at], counts[at], found, 0);
    expect([...found.sort()]).toEqual(
      rows.filter((row) => row[0] === first && row[1] === second).map((row) => row[2]),
    );
  }
});
