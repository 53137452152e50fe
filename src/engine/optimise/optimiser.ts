/** Drives the passes over whatever the roots reach, callees first. */
import type { Value, ValueType } from "../../store/values.ts";
import type { CompiledPredicate } from "../compiled.ts";
import { type Body, Copier, type Goal, isFalse, nestedBodies } from "../goals.ts";
import type { Definition, Predicate } from "../program.ts";
import { runNested } from "../trampoline.ts";
import { type Draft, flatten } from "./flatten.ts";
import { link } from "./link.ts";
import { tabulateLiterals } from "./literal-tables.ts";
import type { Node } from "./node.ts";
import { tidy } from "./tidy.ts";
import { isTrivial } from "./trivial.ts";
import { TypeTests } from "./type-tests.ts";

/** Optimises and names the predicates that `roots` need. The result is parallel to `roots`. */
export function optimise(roots: readonly Predicate[]): CompiledPredicate[] {
  const optimiser = new Optimiser();
  const nodes = roots.map((root) => optimiser.nodes[optimiser.numberOf(root)]);
  return link(nodes, optimiser.nodes, (node) => optimiser.finish(node));
}

class Optimiser {
  readonly nodes: Node[] = [];
  private readonly numbers = new Map<Predicate, number>();
  private readonly typeTests = new TypeTests((input) => this.nodes[input].predicate);

  readonly numberOf = (predicate: Predicate): number => {
    let number = this.numbers.get(predicate);
    if (number === undefined) {
      number = this.nodes.push({ predicate, state: "unseen" }) - 1;
      this.numbers.set(predicate, number);
    }
    return number;
  };

  finish(node: Node): void {
    if (node.state === "unseen") runNested(node, (next) => this.visit(next));
  }

  private definitionOf(node: Node): Definition {
    if (node.definition === undefined) {
      node.definition = node.predicate.define();
      if (node.definition.kind === "rule") {
        node.draft = flatten(node.predicate.name, node.definition, this.numberOf);
        tidy(node.draft.body);
        this.typeTests.drop(node.draft.body);
      }
    }
    return node.definition;
  }

  private *visit(node: Node): Generator<Node, void> {
    node.state = "open";
    const definition = this.definitionOf(node);
    if (definition.kind === "input") {
      node.code = { kind: "input", origin: definition.origin, name: definition.name };
    } else if (definition.kind === "rule") {
      yield* this.callees((node.draft as Draft).body);
      this.rewrite(node);
    } else {
      node.inputs = (definition.kind === "closure" ? [definition.step] : definition.inputs).map(
        this.numberOf,
      );
      for (const input of node.inputs) if (this.nodes[input].state === "unseen") yield this.nodes[input];
      node.code =
        definition.kind === "closure" ? { kind: "closure" } : { kind: "algorithm", name: definition.name };
      // Nothing comes of an empty first input, whichever the algorithm.
      node.empty = this.nodes[node.inputs[0]].empty;
    }
    node.state = "finished";
  }

  /** Asks for the callees to be finished, but not for the rest of a conjunction that one of them empties. */
  private *callees({ goals }: Body): Generator<Node, void> {
    for (const goal of goals) {
      if (goal.kind !== "atom") continue;
      const callee = this.nodes[goal.input];
      if (callee.state === "unseen") yield callee;
      if (callee.empty) return;
    }
    for (const goal of goals) for (const nested of nestedBodies(goal)) yield* this.callees(nested);
  }

  private rewrite(node: Node): void {
    const draft = node.draft as Draft;
    const { body } = draft;
    this.expand(body, draft, [node]);
    tidy(body);
    this.typeTests.drop(body);
    tidy(body);
    tabulateLiterals(body, (types, rows) => this.addTable(types, rows));
    node.code = { kind: "rule", variables: draft.variables, body };
    node.empty = isFalse(body);
    node.trivial = isTrivial(body, node.predicate.columns.length, this.nodes);
  }

  /** Puts bodies in place of the calls that need no relation. `expanding` guards against cycles. */
  private expand(body: Body, draft: Draft, expanding: readonly Node[]): void {
    if (body.goals.some((goal) => goal.kind === "atom" && this.nodes[goal.input].empty)) {
      body.goals = [{ kind: "or", branches: [] }];
      return;
    }
    body.goals = body.goals.flatMap((goal): Goal | Goal[] => {
      for (const nested of nestedBodies(goal)) this.expand(nested, draft, expanding);
      if (goal.kind !== "atom") return goal;
      const callee = this.nodes[goal.input];
      const definition = this.definitionOf(callee);
      const inline = callee.trivial || (definition.kind === "rule" && definition.inline);
      if (!inline || expanding.includes(callee)) return goal;
      const copier = new Copier(draft.variables, goal.terms);
      const copy = copier.body((callee.draft as Draft).body);
      draft.variables = copier.next;
      if (callee.state !== "finished") this.expand(copy, draft, [...expanding, callee]);
      body.locals.push(...copy.locals);
      return copy.goals;
    });
  }

  private addTable(types: ValueType[], rows: Value[][]): number {
    const definition: Definition = { kind: "input", origin: "table", name: "(constants)" };
    const columns = types.map((type) => ({ type }));
    const predicate = { name: definition.name, columns, define: (): Definition => definition };
    return this.nodes.push({ predicate, state: "finished", definition, code: { kind: "rows", rows } }) - 1;
  }
}
