/**
 * Turns the alternatives that only list constants into a table, which has a size and can be indexed.
 *
 *     before: (x = "a", y = 1) or (x = "b", y = 2) or (x = "c", y = 3)
 *     after:  table(x, y)
 */
import type { Value, ValueType } from "../../store/values.ts";
import { type Body, type Literal, nestedBodies } from "../goals.ts";

/** Registers a table, and gives its input number. */
export type AddTable = (types: ValueType[], rows: Value[][]) => number;

export function tabulateLiterals(body: Body, addTable: AddTable): void {
  body.goals = body.goals.map((goal) => {
    for (const nested of nestedBodies(goal)) tabulateLiterals(nested, addTable);
    if (goal.kind !== "or") return goal;
    const branches = mergeBranches(goal.branches, addTable);
    return branches.length === 1 ? branches[0].goals[0] : { kind: "or", branches };
  });
}

interface Group {
  readonly variables: number[];
  readonly branches: Body[];
  readonly rows: Literal[][];
}

function mergeBranches(branches: readonly Body[], addTable: AddTable): Body[] {
  const merged: Body[] = [];
  const groups = new Map<string, Group>();
  for (const branch of branches) {
    const row = assignments(branch);
    if (row === undefined) {
      merged.push(branch);
      continue;
    }
    const variables = [...row.keys()].sort((a, b) => a - b);
    const group = groups.get(variables.join()) ?? { variables, branches: [], rows: [] };
    groups.set(variables.join(), group);
    group.branches.push(branch);
    group.rows.push(variables.map((variable) => row.get(variable) as Literal));
  }
  for (const { variables, branches: members, rows } of groups.values()) {
    if (members.length === 1) {
      merged.push(members[0]);
      continue;
    }
    const input = addTable(
      rows[0].map((literal) => literal.type),
      rows.map((row) => row.map((literal) => literal.value)),
    );
    merged.push({ locals: [], goals: [{ kind: "atom", input, terms: variables }] });
  }
  return merged;
}

/** The constant of each variable, if the branch does nothing but give distinct variables one each. */
function assignments({ goals }: Body): Map<number, Literal> | undefined {
  if (!goals.every((goal) => goal.kind === "equal")) return undefined;
  const row = new Map<number, Literal>();
  for (const { terms } of goals) {
    const [variable, literal] = typeof terms[0] === "number" ? terms : [terms[1], terms[0]];
    if (typeof variable !== "number" || typeof literal === "number" || row.has(variable)) return undefined;
    row.set(variable, literal);
  }
  return row;
}
