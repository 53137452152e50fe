/** The relations that a body such as `= fastTC(edge/2)(a, b)` can name. */
import { FLOW_INPUTS } from "../../engine/algorithms/flow/graph.ts";
import type { AlgorithmName, Column } from "../../engine/program.ts";
import { counted, didYouMean } from "../../support/words.ts";
import type { Module } from "../names/module.ts";
import { resolvePredicateRef } from "../names/resolve.ts";
import type { HigherOrderBody } from "../syntax/ast.ts";
import { Lowered } from "./lowered.ts";
import { closureOf, relationOf } from "./predicates.ts";

interface Operation {
  /** How many columns each input has. */
  readonly arities: readonly number[];
  build(inputs: readonly Lowered[], module: Module, body: HigherOrderBody): Lowered;
}

const NUMBER: Column = { type: "int" };

function algorithm(
  name: AlgorithmName,
  arities: number[],
  columnsOf: (inputs: readonly Lowered[]) => Column[],
): Operation {
  return {
    arities,
    build: (inputs, module, body) =>
      new Lowered(
        {
          name: `${body.name.text}(${inputs.map((input) => input.name).join(", ")})`,
          span: module.span(body),
          columns: columnsOf(inputs),
        },
        () => ({ kind: "algorithm", name, inputs }),
      ),
  };
}

/** A column with the values of a relation's first column, but none of its guarantees. */
function like({ columns }: Lowered): Column {
  return { type: columns[0].type };
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  fastTC: { arities: [2], build: ([step]) => closureOf(step) },
  forceLocal: { arities: [-1], build: ([input]) => input },
  boundedFastTC: algorithm("boundedClosure", [2, 1], ([edge]) => [...edge.columns]),
  doublyBoundedFastTC: algorithm("boundedClosure", [2, 1, 1], ([edge]) => [...edge.columns]),
  idominance: algorithm("dominators", [1, 2], ([entry, edge]) => [entry.columns[0], ...edge.columns]),
  shortestDistances: algorithm("distances", [1, 2], ([start]) => [start.columns[0], like(start), NUMBER]),
  equivalenceRelation: algorithm("equivalence", [2], ([related]) => [like(related), NUMBER]),
  internSets: algorithm("sets", [2], ([members]) => [members.columns[0], NUMBER]),
  // These two are Quern's own, and internal to its data-flow library.
  quernFlowSearch: algorithm(
    "flowSearch",
    Object.values(FLOW_INPUTS).map((columns) => columns.length),
    () => Array(5).fill(NUMBER),
  ),
  quernCodes: algorithm("codes", [1], ([values]) => [values.columns[0], NUMBER]),
  collapse: {
    arities: [2, 2, 5, 1],
    build([flow], module, body): Lowered {
      const message = "Quern cannot evaluate `collapse`, which only CodeQL's old C++ points-to library uses";
      const obstacle = { severity: "error", message, span: module.span(body.name) } as const;
      const columns = [like(flow), like(flow), like(flow), NUMBER];
      return new Lowered({ name: "collapse", columns, obstacle }, () => ({
        kind: "input",
        origin: "table",
        name: "",
      }));
    },
  },
};

export function higherOrderRelation(module: Module, body: HigherOrderBody): Lowered | undefined {
  const { name, predicates, args } = body;
  if (!Object.hasOwn(OPERATIONS, name.text)) {
    return module.error(
      name,
      `unknown higher-order predicate \`${name.text}\``,
      didYouMean(name.text, Object.keys(OPERATIONS)),
    );
  }
  const { arities, build } = OPERATIONS[name.text];
  if (predicates.length !== arities.length) {
    return module.error(name, `\`${name.text}\` takes ${counted(arities.length, "predicate")}`);
  }
  const inputs = predicates.map((reference, index) => {
    const callable = resolvePredicateRef(module, reference);
    const input = callable && relationOf(callable);
    if (input === undefined) return undefined;
    if (!input.isFinite)
      return module.error(reference, `\`${name.text}\` cannot take a predicate with a binding set`);
    const fits = arities[index] < 0 || input.columns.length === arities[index];
    return fits
      ? input
      : module.error(
          reference,
          `this predicate must have ${counted(arities[index], "column")}, counting its result`,
        );
  });
  if (!inputs.every((input) => input !== undefined)) return undefined;
  const relation = build(inputs, module, body);
  if (args.length === relation.columns.length) return relation;
  return module.error(
    name,
    `\`${name.text}\` has ${counted(relation.columns.length, "column")}, not ${args.length}`,
  );
}
