/**
 * Returns. In Go, deferred code runs between a `return` and the end of the function, and may change a named result:
 *
 *     func f() (err error) { defer func() { err = wrap(err) }(); return g() }
 *
 * Such a function assigns its results at each `return`, and reads them again at its one exit.
 */
import { type Instruction, newBlock, type Variable } from "../../ir/model.ts";
import { childrenOf } from "../../syntax/write.ts";
import { TYPED_SYNTAX } from "../syntax.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lower, lowerValue } from "./statements.ts";

const EXIT = "(exit)";

function contains(node: Node, test: (part: Node) => boolean): boolean {
  return test(node) || childrenOf(TYPED_SYNTAX, node).some((child) => contains(child as Node, test));
}

function defers({ body }: Of<"Block">, test: (part: Node) => boolean): boolean {
  return body.some((statement) => statement.type === "Defer" && contains(statement, test));
}

function resultsOf({ body, namedResults = 0 }: Of<"Block">): Of<"Local">[] {
  return body.slice(0, namedResults) as Of<"Local">[];
}

export function defersChangeOfResults(block: Of<"Block">): boolean {
  const results = resultsOf(block);
  const isResult = (node: Node): boolean =>
    node.type === "Name" && results.some(({ name }) => name === node.name);
  return (
    results.length > 0 &&
    defers(
      block,
      (part) =>
        (part.type === "Assign" && isResult(part.left)) ||
        (part.type === "Destructure" && part.parts.some(isResult)),
    )
  );
}

export function lowerWithResults(context: Lowering, block: Of<"Block">): void {
  const { ir } = context;
  const locals = resultsOf(block);
  for (const local of locals) lower(context, local);
  context.results = locals.map(({ name }) => context.find(name) as Variable);
  const exit = newBlock();
  const lowerRest = (): void =>
    ir.breakable({ labels: [EXIT], breakTo: exit, isLabelOnly: true }, () =>
      lower(context, { ...block, body: block.body.slice(locals.length) }),
    );
  // After a panic that is recovered, the function returns what its results are by then.
  if (defers(block, (part) => part.type === "Name" && part.name === "recover"))
    ir.catching(lowerRest, () => {
      ir.fork(exit);
      ir.throw(block);
    });
  else lowerRest();
  ir.enter(exit);
  const values = context.results.map((variable, index) => ir.read(locals[index], variable));
  ir.return(block, values.length === 1 ? values[0] : ir.emit("allocate", block, values, "list"));
}

export function lowerReturn(context: Lowering, node: Of<"Return">): void {
  const { ir, results } = context;
  if (results.length === 0 || node.value === undefined) {
    ir.return(node, node.value && lowerValue(context, node.value));
    return;
  }
  for (const [index, value] of valuesOf(context, node.value, results.length).entries())
    ir.write(node, results[index], value);
  ir.leave("break", EXIT);
}

/** The `count` values that `node` gives, whether it lists them or is a call that has them all. */
function valuesOf(context: Lowering, node: Node, count: number): Instruction[] {
  if (count > 1 && node.type === "ArrayNew")
    return node.elements.map((each) => lowerValue(context, each)).slice(0, count);
  const whole = lowerValue(context, node);
  const part = (index: number): Instruction =>
    Object.assign(context.ir.emit("iterate", node, [whole], String(index)), { tag: "component" });
  return count === 1 ? [whole] : Array.from({ length: count }, (_, index) => part(index));
}
