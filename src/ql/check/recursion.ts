/** Checks that no predicate depends on its own absence, and finds what else a whole program reaches. */
import type { Definition, Formula } from "../../engine/program.ts";
import { memoised } from "../../support/collections.ts";
import { stronglyConnected } from "../../support/components.ts";
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { Lowered } from "../lower/lowered.ts";

/** Why a callee must be complete before its caller starts. */
type Strictness = "a negation" | "an aggregate" | "a higher-order predicate";

interface Calls {
  readonly callees: readonly Lowered[];
  readonly strict: ReadonlyMap<Lowered, Strictness>;
}

export interface Reach {
  readonly predicates: readonly Lowered[];
  readonly faults: readonly Diagnostic[];
}

export function checkRecursion(roots: readonly Lowered[]): Reach {
  const components = stronglyConnected(roots, (predicate) => callsOf(predicate).callees);
  return {
    predicates: components.flat(),
    faults: components.flatMap((component) => faultIn(component) ?? []),
  };
}

function faultIn(component: readonly Lowered[]): Diagnostic | undefined {
  const members = new Set(component);
  for (const caller of component) {
    for (const [callee, reason] of callsOf(caller).strict) {
      if (!members.has(callee)) continue;
      const cycle = [caller, ...shortestPath(callee, caller, members)].map(({ name }) =>
        name.replace(/^[^:]*::/, ""),
      );
      return {
        severity: "error",
        message: `\`${cycle[0]}\` is recursive through ${reason}, so it has no well-defined result`,
        span: caller.span,
        hint: `break this cycle: ${cycle[0]} -[${reason}]-> ${cycle.slice(1).join(" -> ")}`,
      };
    }
  }
  return undefined;
}

function shortestPath(from: Lowered, to: Lowered, within: ReadonlySet<Lowered>): Lowered[] {
  const paths = new Map([[from, [from]]]);
  for (const [predicate, path] of paths) {
    for (const callee of callsOf(predicate).callees) {
      if (within.has(callee) && !paths.has(callee)) paths.set(callee, [...path, callee]);
    }
  }
  return paths.get(to) as Lowered[];
}

const known = new WeakMap<Definition, Calls>();

function callsOf(predicate: Lowered): Calls {
  const definition = predicate.define();
  return memoised(known, definition, () => {
    const callees = new Set<Lowered>();
    const strict = new Map<Lowered, Strictness>();

    function note(callee: Lowered, reason: Strictness | undefined): void {
      callees.add(callee);
      if (reason !== undefined) strict.set(callee, reason);
    }

    function visit(formula: Formula, negated: boolean, aggregated: boolean): void {
      switch (formula.kind) {
        case "call":
          note(
            formula.predicate as Lowered,
            aggregated ? "an aggregate" : negated ? "a negation" : undefined,
          );
          break;
        case "and":
        case "or":
          for (const part of formula.parts) visit(part, negated, aggregated);
          break;
        case "not":
        case "exists":
          visit(formula.body, negated !== (formula.kind === "not"), aggregated);
          break;
        case "aggregate":
          visit(formula.range, negated, true);
          if (formula.contribution !== undefined) visit(formula.contribution.body, negated, aggregated);
      }
    }

    if (definition.kind === "rule") visit(definition.body, false, false);
    else if (definition.kind === "closure") note(definition.step as Lowered, undefined);
    else if (definition.kind === "algorithm")
      for (const input of definition.inputs) note(input as Lowered, "a higher-order predicate");
    return { callees: [...callees], strict };
  });
}
