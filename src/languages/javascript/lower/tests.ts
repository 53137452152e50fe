/** Expressions that are evaluated for their truth, and those that may stop early. */
import type { Block, Instruction } from "../../../extract/ir/model.ts";
import { bare, type Node, type Of } from "../tree.ts";
import { lowerChain } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";

function constantTruth(node: Node): boolean | undefined {
  if (node.type === "NullLiteral") return false;
  return node.type === "BooleanLiteral" || node.type === "NumericLiteral" || node.type === "StringLiteral"
    ? Boolean(node.value)
    : undefined;
}

export function lowerTest(context: Lowering, written: Node, whenTrue: Block, whenFalse: Block): void {
  const { ir } = context;
  const node = bare(written);
  if (node.type === "UnaryExpression" && node.operator === "!")
    lowerTest(context, node.argument, whenFalse, whenTrue);
  else if (node.type === "LogicalExpression" && node.operator !== "??") {
    ir.shortCircuit(node, whenTrue, whenFalse, (operand, yes, no) => lowerTest(context, operand, yes, no));
  } else if (node.type === "OptionalCallExpression" || node.type === "OptionalMemberExpression")
    ir.branch(lowerChain(context, node, whenFalse), whenTrue, whenFalse);
  else ir.branch(lowerExpression(context, node), whenTrue, whenFalse, constantTruth(node));
}

/** Decides whether `&&`, `||` or `??` evaluates its right side. */
export function goOn(
  { ir }: Lowering,
  operator: string,
  left: Instruction,
  goes: Block,
  stops: Block,
  known?: boolean,
): void {
  if (operator === "??") ir.branch(ir.emit("operator", left.syntax, [left], "nullish"), goes, stops);
  else if (operator === "&&") ir.branch(left, goes, stops, known);
  else ir.branch(left, stops, goes, known);
}

export function lowerLogical(context: Lowering, node: Of<"LogicalExpression">): Instruction {
  const { ir } = context;
  const right = (): Instruction => lowerExpression(context, node.right);
  // What `&&` stops at is empty or false, and so is nobody's text.
  if (node.operator === "&&")
    return ir.select(
      node,
      (goes, stops) => lowerTest(context, node.left, goes, stops),
      right,
      () => ir.constant(node, "boolean", "false"),
    );
  const left = lowerExpression(context, node.left);
  return ir.select(
    node,
    (goes, stops) => goOn(context, node.operator, left, goes, stops, constantTruth(node.left)),
    right,
    () => left,
  );
}
