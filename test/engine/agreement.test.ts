/** Neither the cache of compiled queries nor threads may change a result. ENGINE_SEEDS is a factor for a longer search. */
import { expect, test } from "vitest";
import { deserialise, Evaluator, optimise, Profiler, serialise } from "../../src/engine/index.ts";
import { tupleCounts } from "../../src/report/profile.ts";
import { runEngine } from "./programs/compare.ts";
import { generateProgram, SCALES } from "./programs/generate.ts";
import { Random } from "./programs/random.ts";
import { isInline, keyOf } from "./reference/evaluator.ts";

const factor = Number(process.env.ENGINE_SEEDS ?? 1);

/** As the queries of a pack are compiled: each comes into a shared recursion at a member of its own. */
const oneByOne = (roots) => roots.flatMap((root) => optimise([root]));
const stored = (compiled) => deserialise(serialise(compiled));

function rowsOf(seed: number, way: Parameters<typeof runEngine>[2]): string[][] {
  const { predicates, tables } = generateProgram(seed, SCALES.small);
  const roots = new Random(seed).shuffled(predicates.filter((predicate) => !isInline(predicate)));
  return runEngine(roots, tables, way).map((rows) => rows.map(keyOf).sort());
}

test("queries that were compiled one by one give the same rows from the cache", {
  timeout: 120_000 * factor,
}, () => {
  let reordered = 0;
  const compile = (roots) => {
    const compiled = oneByOne(roots);
    const orders = new Set(
      compiled.flatMap(({ component }) => component?.map(({ hash }) => hash).join() ?? []),
    );
    reordered += orders.size - new Set([...orders].map((order) => order.split(",").sort().join())).size;
    return compiled;
  };
  for (let seed = 0; seed < 60 * factor; seed++) {
    const uncached = rowsOf(seed, { compile });
    expect(rowsOf(seed, { compile: (roots) => stored(oneByOne(roots)) }), `seed ${seed}`).toEqual(uncached);
    // Loaded queries are stored again on their way to another thread.
    const twice = (roots) => stored(roots.flatMap((root) => stored(optimise([root]))));
    expect(rowsOf(seed, { compile: twice }), `seed ${seed}`).toEqual(uncached);
  }
  expect(reordered).toBeGreaterThan(5);
});

test("cached queries give the same rows on threads", { timeout: 120_000 * factor }, () => {
  const profiler = new Profiler();
  function start(inputs, compiled) {
    const evaluator = new Evaluator(inputs, compiled, { threads: 2, timeLimit: 60_000, profiler });
    // Each row counts as millions, so that every rule that can be divided seems heavy enough.
    const spend = evaluator.budget.spend.bind(evaluator.budget);
    evaluator.budget.spend = (rows) => spend(rows * 2 ** 23);
    return evaluator;
  }
  for (let seed = 0; seed < 12 * factor; seed++) {
    const threaded = rowsOf(seed, { compile: (roots) => stored(oneByOne(roots)), start });
    expect(threaded, `seed ${seed}`).toEqual(rowsOf(seed, { compile: oneByOne }));
  }
  expect(tupleCounts(profiler.predicates)).toContain("share(");
});
