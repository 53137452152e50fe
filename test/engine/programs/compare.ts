/** Runs a program on the engine and on the reference evaluator. */
import { deserialise, Evaluator, optimise, serialise } from "../../../src/engine/index.ts";
import type { Formula, Predicate } from "../../../src/engine/program.ts";
import { type Value, ValuePool } from "../../../src/store/values.ts";
import { dependencies, isInline, keyOf, ReferenceEvaluator, type Row } from "../reference/evaluator.ts";
import { and, builtin, constant, rule, variable } from "./build.ts";
import { CONSTRUCTOR_ARITIES, LARGEST_ARGUMENT } from "./formulas.ts";
import type { Program } from "./generate.ts";
import { Random } from "./random.ts";
import { showPredicate } from "./show.ts";

/** For each tag, the entities that generated programs can make, after their terms. */
const CONSTRUCTORS = Object.entries(CONSTRUCTOR_ARITIES).map(([tag, arity]) => {
  const terms = ["a", "b"].slice(0, arity).map((name) => variable(name));
  const result = variable("entity", "entity");
  const bounds = terms.map((term) => builtin("range", constant(0), constant(LARGEST_ARGUMENT), term));
  return rule(tag, [...terms, result], () => and(...bounds, { kind: "construct", tag, terms, result }));
});

/** The engine's rows for each root. By default the program is stored and loaded first, and runs on one thread. */
export function runEngine(
  roots: readonly Predicate[],
  tables: Program["tables"],
  {
    compile = (all: Predicate[]) => deserialise(serialise(optimise(all))),
    start = (inputs, compiled) => new Evaluator(inputs, compiled, { timeLimit: 20_000 }),
  } = {},
): Row[][] {
  const values = new ValuePool();
  const compiled = compile([...roots, ...CONSTRUCTORS]);
  const load = ({ name }, types) => ({
    size: tables.get(name).length,
    columns: types.map((type, i) => Int32Array.from(tables.get(name), (row) => values.encode(type, row[i]))),
  });
  const evaluator = start({ values, load }, compiled);
  const results = compiled.map((root) => {
    const { size, columns } = evaluator.evaluate(root);
    return Array.from({ length: size }, (_, row) =>
      root.types.map((type, i) => values.decode(type, columns[i][row])),
    );
  });
  const names = new Map<Value, string>();
  CONSTRUCTORS.forEach(({ name }, i) => {
    for (const row of results[roots.length + i]) names.set(row.at(-1), `${name}(${row.slice(0, -1)})`);
  });
  return roots.map(({ columns }, i) =>
    results[i].map((row) => row.map((v, c) => (columns[c].type === "entity" ? (names.get(v) ?? v) : v))),
  );
}

/**
 * Throws if the engine, given the conjuncts in another order, disagrees with the reference. Gives the number
 * of rows of each derived predicate that was compared: those that would take the reference too long are not.
 */
export function compareEvaluators({ predicates, tables }: Program, seed: number, fuel: number): number[] {
  const random = new Random(~seed);
  const reference = new ReferenceEvaluator(tables);
  const expected = new Map<Predicate, readonly Row[]>();
  const costly: Predicate[] = [];
  for (const p of predicates) {
    if (isInline(p) || costly.some((other) => dependencies(p).has(other))) continue;
    const rows = reference.evaluate(p, fuel);
    if (rows === undefined) costly.push(p);
    else expected.set(p, rows);
  }
  // What is not a root can be inlined, skipped or freed.
  const roots = [...expected.keys()].filter((p) => random.chance(tables.has(p.name) ? 10 : 75));
  const describe = (shown: Predicate[]) =>
    predicates
      .filter((p) => shown.some((root) => p === root || dependencies(root).has(p)))
      .map(
        (p) =>
          `${showPredicate(p)}${tables.has(p.name) ? ` = ${sample(tables.get(p.name).map(keyOf))}` : ""}`,
      )
      .join("\n");
  let actual: Row[][];
  try {
    actual = runEngine(roots.map(reorderer(random)), tables);
  } catch (cause) {
    throw new Error(`Seed ${seed}: ${cause}\n${describe(roots)}`, { cause });
  }
  roots.forEach((root, i) => {
    const wanted = new Set(expected.get(root).map(keyOf));
    const surplus = actual[i].map(keyOf).filter((row) => !wanted.delete(row));
    if (surplus.length === 0 && wanted.size === 0) return;
    const difference = `lacks ${sample([...wanted])} and should not have ${sample(surplus)}`;
    throw new Error(`Seed ${seed}: ${root.name} ${difference}\n${describe([root])}`);
  });
  return roots.filter(({ name }) => !tables.has(name)).map((root) => expected.get(root).length);
}

function sample(rows: string[]): string {
  return `{${rows.slice(0, 15).join("; ")}${rows.length > 15 ? "; ..." : ""}}`;
}

/** Copies predicates with the parts of each conjunction shuffled. */
function reorderer(random: Random): (predicate: Predicate) => Predicate {
  const copies = new Map<Predicate, Predicate>();
  function copy(original: Predicate): Predicate {
    if (!copies.has(original)) {
      const columns = original.columns.map(({ type, within }) => ({
        type,
        within: () => within?.().map(copy) ?? [],
      }));
      copies.set(original, { name: original.name, columns, define: () => define(original) });
    }
    return copies.get(original);
  }
  function define(original: Predicate) {
    const d = original.define();
    if (d.kind === "rule") return { ...d, body: formula(d.body) };
    if (d.kind === "closure") return { ...d, step: copy(d.step) };
    return d.kind === "algorithm" ? { ...d, inputs: d.inputs.map(copy) } : d;
  }
  function formula(f: Formula): Formula {
    if (f.kind === "call") return { ...f, predicate: copy(f.predicate) };
    if (f.kind === "and" || f.kind === "or") return { ...f, parts: random.shuffled(f.parts.map(formula)) };
    if (f.kind === "not" || f.kind === "exists") return { ...f, body: formula(f.body) };
    if (f.kind !== "aggregate") return f;
    const contribution = f.contribution && { ...f.contribution, body: formula(f.contribution.body) };
    return { ...f, range: formula(f.range), contribution };
  }
  return copy;
}
