/**
 * Semi-naive evaluation without rounds. Each variant of a rule remembers how far it has read its delta
 * relation, and runs when there is more. That is complete: whichever row of a derivation came last is read
 * by its variant when all the others are there.
 */
import { type CompiledPredicate, decodeCode, type RuleCode } from "../compiled.ts";
import { type AtomGoal, type Goal, nestedBodies } from "../goals.ts";
import { type Derivation, type Environment, makePlan, type Plan } from "../plan/plan.ts";
import type { Preparing } from "../plan/prepare.ts";
import { RowRange } from "../relations/lookup.ts";
import type { Relation } from "../relations/relation.ts";
import { Differentiator } from "./deltas.ts";

/** A variant of a rule, and its progress. */
interface Reader {
  readonly derivation: Derivation;
  readonly source: Relation;
  readonly rows: RowRange;
  /** The growing relations that the variant reads in full. */
  others?: readonly Relation[];
  plan?: Plan;
  /** The scale of the others when the plan was made. */
  scale: number;
}

/** The other threads that fill the same relations. */
export interface Team {
  /** Takes in their rows, and gives how many there are in all. */
  refresh(): number;
  /** Waits until there are more rows than `total`, or never will be. */
  awaitMore(total: number): boolean;
}

/** Fills the relations, which the environment already gives for the members, with the least fixed point. */
export function* solve(
  members: readonly CompiledPredicate[],
  environment: Environment,
  team?: Team,
  weigh?: (done: number, expected: number) => void,
): Preparing<void> {
  let work = 0;
  const run = (plan: Plan | undefined): void => {
    const before = environment.budget.rows;
    plan?.run(weigh && ((done): void => weigh(work + done, work + done)));
    work += environment.budget.rows - before;
  };
  const relationOf = (predicate: CompiledPredicate): Relation =>
    environment.contentsOf(predicate) as Relation;
  const hashes = new Set(members.map((member) => member.hash));
  const readers: Reader[] = [];
  for (const member of members) {
    const { inputs } = member;
    const head = relationOf(member);
    const rule = decodeCode(member.code) as RuleCode;
    const { variants, variables } = new Differentiator(rule, (atom) => hashes.has(inputs[atom.input].hash));
    const plan = yield* makePlan({ predicate: member, head, variables, body: rule.body }, environment);
    for (const { delta: atom, goals } of variants) {
      const source = relationOf(inputs[atom.input]);
      // The whole rule is about to see the rows so far.
      const rows = Object.assign(new RowRange(), { to: source.size });
      const body = { locals: [], goals };
      const derivation = {
        predicate: member,
        head,
        variables,
        body,
        delta: { atom, relation: source, rows },
      };
      readers.push({ derivation, source, rows, others: undefined, plan: undefined, scale: -1 });
    }
    run(plan);
  }

  for (let progress = true, total = 0; progress || team?.awaitMore(total); ) {
    progress = false;
    // Twice, so that whatever was written before a row that is read is there too.
    team?.refresh();
    const limits = readers.map(({ source }) => (team ? source.size : Infinity));
    total = team?.refresh() ?? 0;
    for (const [index, reader] of readers.entries()) {
      const { source, rows } = reader;
      if (rows.to === source.size) continue;
      progress = true;
      reader.others ??= atomsOf(reader.derivation.body.goals)
        .map((atom) => reader.derivation.predicate.inputs[atom.input])
        .filter((input) => hashes.has(input.hash))
        .map(relationOf);
      const scale = scaleOf(reader.others);
      if (scale !== reader.scale) {
        reader.plan = yield* makePlan(reader.derivation, environment);
        reader.scale = scale;
      }
      rows.from = rows.to;
      rows.to = Math.min(limits[index], source.size);
      run(reader.plan);
    }
  }
}

/** Rises whenever a relation gets its first row, and at each eightfold growth once it is no longer small. */
function scaleOf(relations: readonly Relation[]): number {
  let scale = 0;
  for (const { size } of relations)
    if (size > 0) scale += Math.max(1, Math.floor((26 - Math.clz32(size)) / 3) + 1);
  return scale;
}

function atomsOf(goals: readonly Goal[]): AtomGoal[] {
  return goals.flatMap((goal) =>
    goal.kind === "atom" ? goal : nestedBodies(goal).flatMap((body) => atomsOf(body.goals)),
  );
}
