/**
 * Divides rules among threads. Each runs the same rules with one more test, which keeps the rows whose value in one
 * column falls to it. That is right under any plan, and no two threads ever derive the same row.
 *
 *     before: path(a, b) :- path(a, m), edge(m, b)
 *     after:  path(a, b) :- path(a, m), edge(m, b), share(a, this thread)
 */
import type { ValuePool } from "../../store/values.ts";
import { builtinById, SHARE } from "../builtins/index.ts";
import { type CompiledPredicate, decodeCode, encodeCode, type RuleCode } from "../compiled.ts";
import { type Body, type Goal, nestedBodies, type Operand, someGoal } from "../goals.ts";
import { canTally } from "../operators/tally.ts";

function goalsIn({ goals }: Body): Goal[] {
  return goals.flatMap((goal) => [goal, ...nestedBodies(goal).flatMap(goalsIn)]);
}

/** Holds if the rule makes no new value, so that a thread needs no pool of them. */
export function isDivisible({ code, types }: CompiledPredicate): boolean {
  const rule = decodeCode(code);
  const makesValues = (goal: Goal): boolean =>
    goal.kind === "construct" ||
    (goal.kind === "builtin" &&
      builtinById(goal.id).types.some((type) => type !== "int" && type !== "boolean")) ||
    (goal.kind === "aggregate" && !canTally(goal.fold));
  return (
    rule.kind === "rule" &&
    !rule.body.goals.some((goal) => someGoal(goal, makesValues)) &&
    columnOf(rule, types.length, () => true) >= 0
  );
}

/** The column that most of the chosen atoms bind. The earlier it is bound, the more work the test saves. */
function columnOf({ body }: RuleCode, arity: number, isChosen: (input: number) => boolean): number {
  const atoms = goalsIn(body).filter((goal) => goal.kind === "atom");
  const scores = Array.from({ length: arity }, (_, column) =>
    atoms.reduce(
      (sum, { input, terms }) => sum + (terms.includes(column) ? (isChosen(input) ? atoms.length : 1) : 0),
      0,
    ),
  );
  return Math.max(0, ...scores) === 0 ? -1 : scores.lastIndexOf(Math.max(...scores));
}

/** The code of one thread's share, with its literals as codes. */
export function shareOf(
  predicate: CompiledPredicate,
  thread: number,
  threads: number,
  values: ValuePool,
): string {
  const { code, types, inputs, component } = predicate;
  const rule = decodeCode(code) as RuleCode;
  const column = columnOf(rule, types.length, (input) => component?.includes(inputs[input]) ?? false);
  const test = (): Goal => ({
    kind: "builtin",
    id: SHARE.id,
    terms: [column, { type: "int", value: (threads << 16) | thread }],
  });
  const coded = (term: Operand): Operand =>
    typeof term === "number" ? term : { type: "int", value: values.encode(term.type, term.value) };
  for (const goal of goalsIn(rule.body)) {
    if ("terms" in goal) goal.terms.splice(0, Infinity, ...goal.terms.map(coded));
    if (goal.kind === "aggregate") goal.operands.splice(0, Infinity, ...goal.operands.map(coded));
  }
  for (const goal of rule.body.goals) {
    // Such an aggregate finds its own groups, before any test outside it can run.
    if (
      goal.kind === "aggregate" &&
      goal.fold.strict &&
      goal.range.goals.some((inner) => inner.kind === "atom" && inner.terms.includes(column))
    )
      goal.range.goals.push(test());
  }
  rule.body.goals.push(test());
  return encodeCode(rule, false);
}
