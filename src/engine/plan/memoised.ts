import { Unseen } from "../operators/memo.ts";
import { Fork, Project } from "../operators/wiring.ts";
import type { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import type { Step } from "./step.ts";
import { isVolatile, type Layout, type Task } from "./task.ts";

/** Has `solver` work out the answers for the keys that it has not seen, before `lookup` reads them. */
export function memoised(
  step: Step,
  keys: Layout,
  tasks: readonly Task[],
  answers: Relation,
  solver: Sink,
  lookup: Sink,
): Sink {
  const unseen = new Unseen(keys.length, solver, { answers, distincts: step.context.distincts });
  if (isVolatile(tasks)) step.context.volatile.push(unseen);
  return new Fork([new Project(step.sources(keys), unseen), lookup]);
}
