/** Set ENGINE_SEEDS to a factor, such as 50, for a longer search. */
import { expect, test } from "vitest";
import { compareEvaluators } from "./programs/compare.ts";
import { generateProgram, SCALES } from "./programs/generate.ts";

const factor = Number(process.env.ENGINE_SEEDS ?? 1);

test.each([
  { scale: "small", seeds: 120, fuel: 10_000, rows: 1 },
  { scale: "dense", seeds: 4, fuel: 50_000, rows: 50 },
  { scale: "sparse", seeds: 4, fuel: 50_000, rows: 50 },
])(
  "the engine agrees with the reference on $scale programs",
  ({ scale, seeds, fuel, rows }) => {
    const sizes = Array.from({ length: seeds * factor }, (_, seed) =>
      compareEvaluators(generateProgram(seed, SCALES[scale]), seed, fuel),
    ).flat();
    // Agreement on empty relations would show little.
    expect(sizes.filter((size) => size >= rows).length).toBeGreaterThan((seeds * factor) / 4);
  },
  120_000 * factor,
);
