import { type Body, type Goal, nestedBodies, someGoal } from "../goals.ts";
import type { Node } from "./node.ts";

const SMALL_RULE = 8;

/** Holds if callers are better off with the rule's body than with its rows. */
export function isTrivial(body: Body, arity: number, nodes: readonly Node[]): boolean {
  return isRenaming(body, arity, nodes) || wrapsClosure(body, arity, nodes);
}

/** At most one atom, and equalities: the rows would be a copy. */
function isRenaming({ goals }: Body, arity: number, nodes: readonly Node[]): boolean {
  const rest = goals.filter((goal) => goal.kind !== "equal");
  if (rest.length === 0) return true;
  const atom = rest[0];
  if (rest.length > 1 || atom.kind !== "atom") return false;
  // A set of single values is tested fastest as it stands.
  if (arity <= 1 && atom.terms.length > arity) return false;
  // A projection of computed rows can be far smaller than they are, which is often why it was written.
  const projects = atom.terms.some((term) => typeof term === "number" && term >= arity);
  return !projects || nodes[atom.input].code?.kind === "input";
}

/** A thin layer over a closure would hold all its pairs, where a caller can search from one side. */
function wrapsClosure(body: Body, arity: number, nodes: readonly Node[]): boolean {
  const spansParameters = (goal: Goal): boolean =>
    goal.kind === "atom" &&
    nodes[goal.input].definition?.kind === "closure" &&
    goal.terms.every((term) => typeof term === "number" && term < arity);
  return body.goals.some((goal) => someGoal(goal, spansParameters)) && sizeOf(body) <= SMALL_RULE;
}

function sizeOf({ goals }: Body): number {
  return goals.flatMap(nestedBodies).reduce((size, nested) => size + sizeOf(nested), goals.length);
}
