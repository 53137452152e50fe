/** Plans as text, for query writers. Variables are numbered: the predicate's columns come first. */
import type { Task, Term } from "./task.ts";

/** A step that a stage took, with its counts so far. */
export interface StepTrace {
  readonly task: Task;
  /** Absent for a step whose branches each go on by themselves. */
  readonly following: StageTrace | undefined;
  readonly subplans: readonly StageTrace[];
}

export interface StageTrace {
  readonly rows: number;
  /** More than one if the stage changed its mind, or routes rows to several. */
  readonly steps: readonly StepTrace[];
}

/** One line a step: the rows that it gave, and what it did. Nested plans are indented. */
export function describePlan(first: StageTrace, indent = ""): string[] {
  return first.steps.flatMap(({ task, following, subplans }, index) => {
    const rows = following === undefined ? "" : String(following.rows);
    return [
      `${rows.padStart(11)}  ${indent}${index > 0 ? "or else " : ""}${describeTask(task)}`,
      ...subplans.flatMap((subplan) => describePlan(subplan, `${indent}  | `)),
      ...(following === undefined ? [] : describePlan(following, indent)),
    ];
  });
}

export function describeTask(task: Task): string {
  switch (task.kind) {
    case "atom":
    case "closure":
      return `${task.name}(${list(task.terms)})`;
    case "builtin":
      return `${task.builtin.name}(${list(task.terms)})`;
    case "construct":
      return `new ${task.tag}(${list(task.terms)})`;
    case "equal":
      return task.terms.map(describeTerm).join(" = ");
    case "or":
      return `one of ${task.branches.length} branches`;
    case "not":
      return `not ${task.body.length === 1 ? describeTask(task.body[0]) : "..."}`;
    case "aggregate":
      return `${list(task.terms)} = ${task.fold.operator} by (${list(task.group)})`;
  }
}

function list(terms: readonly Term[]): string {
  return terms.map(describeTerm).join(", ");
}

function describeTerm(term: Term): string {
  return term < 0 ? "const" : `v${term}`;
}
