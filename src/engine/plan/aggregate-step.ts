/** The operators for an aggregate. */
import { Aggregate, type Collector } from "../operators/aggregate.ts";
import { canTally, countsRepeats, Tally } from "../operators/tally.ts";
import { Appender } from "../operators/wiring.ts";
import { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { eachBatch } from "../relations/vectors.ts";
import { memoised } from "./memoised.ts";
import { atomStep } from "./simple-steps.ts";
import type { Step } from "./step.ts";
import { type AggregateTask, type Layout, solutionsDiffer, type Task, type Term } from "./task.ts";

export function aggregateStep(step: Step, task: AggregateTask): Sink {
  const { fold, group, contribution } = task;
  const keys = group.filter((variable) => step.layout.includes(variable));
  const answers = new Relation(group.length + task.terms.length);
  const solver = (contribution === undefined && canTally(fold) ? tallying : folding)(
    step,
    task,
    keys,
    answers,
  );
  return memoised(step, keys, [task], answers, solver, atomStep(step, answers, [...group, ...task.terms]));
}

/** The terms of the tuples that are folded. The group comes first. */
function foldedTerms({ group, variables, contribution, operands }: AggregateTask): Term[] {
  return [...new Set([...group, ...variables, ...(contribution?.variables ?? []), ...operands])];
}

function collect(step: Step, tasks: readonly Task[], layout: Layout, terms: readonly Term[]): Collector {
  const tuples = new Relation(terms.length);
  const sink = solutionsDiffer(tasks, terms) ? new Appender(tuples) : tuples;
  return { tuples, plan: step.subplan(tasks, layout, { terms, sink }) };
}

function tallying(step: Step, task: AggregateTask, keys: Layout, answers: Relation): Sink {
  const { fold, group, range } = task;
  const terms = foldedTerms(task);
  const tally = new Tally(fold, group.length, terms.indexOf(task.operands[0]));
  const tuples =
    countsRepeats(fold) && !solutionsDiffer(range, terms) ? new Relation(terms.length) : undefined;
  const plan = step.subplan(range, keys, { terms, sink: tuples ?? tally });
  return {
    push(rows, count): void {
      tally.open(rows, count);
      plan.push(rows, count);
      if (tuples !== undefined)
        eachBatch(tuples.columns, 0, tuples.size, (batch, size) => tally.push(batch, size));
      tuples?.clear();
      tally.flush(new Appender(answers));
    },
  };
}

function folding(step: Step, task: AggregateTask, keys: Layout, answers: Relation): Sink {
  const { fold, group, contribution } = task;
  const ranged = [...group, ...task.variables];
  const folded = foldedTerms(task);
  return new Aggregate(
    {
      fold,
      groupArity: group.length,
      range: collect(step, task.range, keys, contribution === undefined ? folded : ranged),
      contribution: contribution && collect(step, contribution.body, ranged, folded),
      operands: task.operands.map((term) => folded.indexOf(term)),
      answers,
    },
    step.context.runtime.values,
  );
}
