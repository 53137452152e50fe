/** Finds the recursive components of the optimised predicates, and names each by the hash of its meaning. */
import { hash } from "node:crypto";
import { stronglyConnected } from "../../support/components.ts";
import { type Code, type CompiledPredicate, encodeCode, type Unlinked } from "../compiled.ts";
import { type Body, Copier, type Goal, type Operand, someGoal } from "../goals.ts";
import type { Node } from "./node.ts";

/** Code that does not depend on where it was found: its variables and inputs are numbered from zero. */
interface Standalone {
  code: Code;
  readonly inputs: Node[];
}

export function link(
  roots: readonly Node[],
  nodes: readonly Node[],
  finish: (node: Node) => void,
): CompiledPredicate[] {
  const standalone = new Map<Node, Standalone>();
  const linked = new Map<Node, Unlinked>();
  const partsOf = (node: Node): Standalone => standalone.get(node) as Standalone;
  const compiledOf = (node: Node): Unlinked => linked.get(node) as Unlinked;

  const components = stronglyConnected(roots, (node) => {
    finish(node);
    standalone.set(node, isolate(node, nodes));
    return partsOf(node).inputs;
  });
  for (const members of components) {
    const recursive = members.length > 1 || partsOf(members[0]).inputs.includes(members[0]);
    for (const node of members) {
      if (recursive) makeIterable(node, partsOf(node));
      const { name, span, columns } = node.predicate;
      const types = columns.map((column) => column.type);
      const { code } = partsOf(node);
      const text = encodeCode(code, hasInexactLiteral(code, types));
      linked.set(node, { hash: "", name, span, types, inputs: [], component: undefined, code: text });
    }
    for (const node of members) compiledOf(node).inputs = partsOf(node).inputs.map(compiledOf);
    if (recursive) nameComponent(members.map(compiledOf));
    else compiledOf(members[0]).hash = digest(describe(compiledOf(members[0])));
  }
  return roots.map(compiledOf);
}

function isolate(node: Node, nodes: readonly Node[]): Standalone {
  const code = node.code as Code;
  if (code.kind !== "rule") return { code, inputs: (node.inputs ?? []).map((input) => nodes[input]) };
  const numbers = new Map<number, number>();
  const copier = new Copier(node.predicate.columns.length, [], (input) => {
    if (!numbers.has(input)) numbers.set(input, numbers.size);
    return numbers.get(input) as number;
  });
  const body = copier.body(code.body);
  return {
    code: { kind: "rule", variables: copier.next, body },
    inputs: [...numbers.keys()].map((input) => nodes[input]),
  };
}

/** Only rules can take part in a fixed point, so a closure over a growing step becomes one. */
function makeIterable(node: Node, parts: Standalone): void {
  if (parts.code.kind === "rule") return;
  if (parts.code.kind !== "closure") throw new Error(`${node.predicate.name} needs its own result as input.`);
  const [step, self] = [0, parts.inputs.push(node) - 1];
  const atom = (input: number, ...terms: number[]): Goal => ({ kind: "atom", input, terms });
  const branches: Body[] = [
    { locals: [], goals: [atom(step, 0, 1)] },
    { locals: [2], goals: [atom(self, 0, 2), atom(step, 2, 1)] },
  ];
  parts.code = { kind: "rule", variables: 3, body: { locals: [], goals: [{ kind: "or", branches }] } };
}

function nameComponent(component: readonly Unlinked[]): void {
  // By name, so that the hash does not depend on where the search came in.
  const sorted = component.toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  sorted.forEach((member, index) => {
    member.hash = `#${index}`;
  });
  const shared = digest(sorted.map(describe).join("\n"));
  for (const member of component) {
    member.hash = shared + member.hash;
    member.component = component;
  }
}

function describe({ types, inputs, code }: CompiledPredicate): string {
  return `${types.join()} ${inputs.map((input) => input.hash).join()} ${code}`;
}

function digest(text: string): string {
  return hash("sha256", text, "base64url").slice(0, 22);
}

function hasInexactLiteral(code: Code, types: readonly string[]): boolean {
  const isInexact = (type: string): boolean => type === "float" || type === "bigint";
  if (code.kind === "rows") return types.some(isInexact);
  const among = (terms: readonly Operand[]): boolean =>
    terms.some((term) => typeof term !== "number" && isInexact(term.type));
  const test = (goal: Goal): boolean =>
    ("terms" in goal && among(goal.terms)) || (goal.kind === "aggregate" && among(goal.operands));
  return code.kind === "rule" && code.body.goals.some((goal) => someGoal(goal, test));
}
