/** Goals as the planner sees them: their relations are at hand, and none is empty. */
import type { Builtin } from "../builtins/builtin.ts";
import type { Fold } from "../goals.ts";
import type { Reachability } from "../relations/reachability.ts";
import type { Relation } from "../relations/relation.ts";

/** A variable's number, or the complement of an index into the plan's constants. */
export type Term = number;

interface TaskBase {
  /** The variables that the task shares with the rest of the rule. */
  free: number[];
}

export interface AtomTask extends TaskBase {
  readonly kind: "atom";
  readonly name: string;
  readonly relation: Relation;
  readonly terms: readonly Term[];
}

export interface ClosureTask extends TaskBase {
  readonly kind: "closure";
  readonly name: string;
  readonly closure: Reachability;
  readonly terms: readonly Term[];
}

export interface BuiltinTask extends TaskBase {
  readonly kind: "builtin";
  readonly builtin: Builtin;
  readonly terms: readonly Term[];
}

export interface EqualTask extends TaskBase {
  readonly kind: "equal";
  readonly terms: readonly Term[];
}

export interface ConstructTask extends TaskBase {
  readonly kind: "construct";
  readonly tag: string;
  readonly origin: number;
  readonly terms: readonly Term[];
}

export interface OrTask extends TaskBase {
  readonly kind: "or";
  readonly branches: readonly (readonly Task[])[];
}

export interface NotTask extends TaskBase {
  readonly kind: "not";
  readonly body: readonly Task[];
}

export interface AggregateTask extends TaskBase {
  readonly kind: "aggregate";
  readonly fold: Fold;
  /** The outer variables that the range and the operands use. */
  readonly group: readonly number[];
  readonly variables: readonly number[];
  readonly range: readonly Task[];
  readonly contribution:
    | { readonly variables: readonly number[]; readonly body: readonly Task[] }
    | undefined;
  readonly operands: readonly Term[];
  readonly terms: readonly Term[];
}

export type Task =
  AtomTask | ClosureTask | BuiltinTask | EqualTask | ConstructTask | OrTask | NotTask | AggregateTask;

/** The variables of a batch's columns, in order. */
export type Layout = readonly number[];

export function isBound(term: Term, layout: Layout): boolean {
  return term < 0 || layout.includes(term);
}

export function allBound(terms: readonly Term[], layout: Layout): boolean {
  for (let index = 0; index < terms.length; index++) if (!isBound(terms[index], layout)) return false;
  return true;
}

export function boundPositions(terms: readonly Term[], layout: Layout): number[] {
  const positions: number[] = [];
  for (let index = 0; index < terms.length; index++) if (isBound(terms[index], layout)) positions.push(index);
  return positions;
}

/** Adds the variables among `terms` that `variables` lacks, and returns it. */
export function addVariables(variables: number[], terms: readonly Term[]): number[] {
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    if (term >= 0 && !variables.includes(term)) variables.push(term);
  }
  return variables;
}

export function equality(left: Term, right: Term): EqualTask {
  const terms = [left, right];
  return { kind: "equal", free: addVariables([], terms), terms };
}

/** Holds if the tasks read a relation that is still growing, so that their answers can change. */
export function isVolatile(tasks: readonly Task[]): boolean {
  return tasks.some((task) => {
    switch (task.kind) {
      case "atom":
        return !task.relation.complete;
      case "or":
        return task.branches.some(isVolatile);
      case "not":
        return isVolatile(task.body);
      case "aggregate":
        return isVolatile(task.contribution?.body ?? []);
      default:
        return false;
    }
  });
}

/** Holds if no plan for the tasks gives one row of `terms` twice: nothing is projected away, or found two ways. */
export function solutionsDiffer(tasks: readonly Task[], terms: readonly Term[]): boolean {
  return tasks.every((task) => {
    if (task.kind === "not") return true;
    if (task.kind === "or") return false;
    if (task.kind === "builtin" && task.builtin.modes.some((mode) => mode.kind === "relation")) return false;
    return allBound(task.terms, terms) && allBound(task.free, terms);
  });
}

export function opensProduct({ kind, free }: Task, layout: Layout): boolean {
  return kind === "atom" && free.length > 0 && !free.some((variable) => layout.includes(variable));
}
