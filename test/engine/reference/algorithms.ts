/** The graph algorithms of program.ts, straight from their definitions. */
import type { AlgorithmName } from "../../../src/engine/program.ts";

type Rows<T> = readonly (readonly T[])[];

/** The fewest steps, one or more, from `start` to each node that it reaches. */
export function stepsFrom<T>(start: T, edges: Rows<T>): Map<T, number> {
  const steps = new Map<T, number>();
  for (let frontier = new Set([start]), n = 1; frontier.size > 0; n++) {
    const next = edges.filter(([a, b]) => frontier.has(a) && !steps.has(b)).map(([, b]) => b);
    for (const node of next) steps.set(node, n);
    frontier = new Set(next);
  }
  return steps;
}

export function referenceAlgorithm(name: AlgorithmName, inputs: readonly Rows<number>[]): number[][] {
  const [first, second, third] = inputs;
  switch (name) {
    case "dominators":
      return first.flatMap(([entry]) => dominators(entry, second));
    case "distances":
      return first.flatMap(([start]) =>
        [...stepsFrom(start, second).set(start, 0)].map((end) => [start, ...end]),
      );
    case "boundedClosure":
      return second
        .flatMap(([source]) => [...stepsFrom(source, first).keys()].map((end) => [source, end]))
        .filter(([, end]) => third === undefined || third.some(([sink]) => sink === end));
    case "equivalence": {
      const symmetric = [...first, ...first.map(([a, b]) => [b, a])];
      return numberGroups(first.flat(), (value) => [...stepsFrom(value, symmetric).keys()]);
    }
    case "sets":
      return numberGroups(
        first.map(([key]) => key),
        (key) => first.filter((row) => row[0] === key).map((row) => row[1]),
      );
  }
}

function dominators(entry: number, edges: Rows<number>): number[][] {
  const nodes = [...stepsFrom(entry, edges).keys()].filter((node) => node !== entry);
  const reachesWithout = (node: number, removed: number) =>
    stepsFrom(
      entry,
      edges.filter((edge) => !edge.includes(removed)),
    ).has(node);
  const strict = (node: number) =>
    node === entry ? [] : [entry, ...nodes].filter((other) => other !== node && !reachesWithout(node, other));
  return nodes.flatMap((node) =>
    strict(node)
      .filter((dominator) => strict(dominator).length === strict(node).length - 1)
      .map((dominator) => [entry, dominator, node]),
  );
}

function numberGroups(values: number[], membersOf: (value: number) => number[]): number[][] {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const groups = sorted.map((value) => membersOf(value).sort().join());
  const distinct = [...new Set(groups)];
  return sorted.map((value, i) => [value, distinct.indexOf(groups[i])]);
}
