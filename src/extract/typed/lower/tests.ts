/** Expressions that are evaluated for their truth, and patterns. */
import { type Block, type Instruction, newBlock } from "../../ir/model.ts";
import type { Node } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerValue } from "./statements.ts";

export function lowerTest(context: Lowering, node: Node, whenTrue: Block, whenFalse: Block): void {
  const { ir } = context;
  if (node.type === "Unary" && node.operator === "!") lowerTest(context, node.operand, whenFalse, whenTrue);
  else if (node.type === "Binary" && (node.operator === "&&" || node.operator === "||")) {
    ir.shortCircuit(node, whenTrue, whenFalse, (operand, yes, no) => lowerTest(context, operand, yes, no));
  } else if (node.type === "Test" && node.value !== undefined)
    lowerMatch(context, node.pattern, lowerValue(context, node.value), whenTrue, whenFalse);
  else {
    const known = node.type === "Literal" && node.kind === "boolean" ? node.text === "true" : undefined;
    ir.branch(lowerValue(context, node), whenTrue, whenFalse, known);
  }
}

export function lowerMatch(
  context: Lowering,
  pattern: Node,
  value: Instruction,
  matched: Block,
  failed: Block,
): void {
  const { ir } = context;
  if (pattern.type === "Unary" && pattern.operand.type === "Test")
    lowerMatch(context, pattern.operand, value, failed, matched);
  else if (pattern.type === "Test") lowerMatch(context, pattern.pattern, value, matched, failed);
  else if (pattern.type === "Binary" && (pattern.operator === "&&" || pattern.operator === "||")) {
    ir.shortCircuit(pattern, matched, failed, (operand, yes, no) =>
      lowerMatch(context, operand, value, yes, no),
    );
  } else if (pattern.type === "Labelled")
    lowerMatch(context, pattern.value, ir.emit("load", pattern, [value], pattern.name), matched, failed);
  else if (pattern.type === "Unary" && /^[<>]/.test(pattern.operator))
    ir.branch(
      ir.emit("operator", pattern, [value, lowerValue(context, pattern.operand)], pattern.operator),
      matched,
      failed,
    );
  else if (pattern.type === "Unary" && pattern.operator === "in")
    ir.branch(
      ir.emit("operator", pattern, [value, lowerValue(context, pattern.operand)], "in"),
      matched,
      failed,
    );
  else if (pattern.type === "Pattern") {
    const declared = pattern.declared?.text;
    const inner = newBlock();
    if (pattern.rejectsNull) ir.branch(ir.emit("operator", pattern, [value], "nullish"), failed, inner);
    else if (declared === undefined) ir.jump(inner);
    else
      ir.branch(context.typed(ir.emit("operator", pattern, [value], "instanceof"), declared), inner, failed);
    ir.block = inner;
    const cast =
      declared === undefined || (pattern.name === undefined && pattern.parts.length === 0)
        ? value
        : context.typed(ir.emit("copy", pattern, [value], "cast"), declared);
    if (pattern.name !== undefined) ir.write(pattern, context.declare(pattern.name, declared), cast);
    for (const [index, part] of pattern.parts.entries()) {
      const next = newBlock();
      lowerMatch(
        context,
        part,
        part.type === "Labelled"
          ? cast
          : Object.assign(ir.emit("iterate", part, [cast], String(index)), { tag: "component" }),
        next,
        failed,
      );
      ir.block = next;
    }
    ir.jump(matched);
  } else
    ir.branch(ir.emit("operator", pattern, [value, lowerValue(context, pattern)], "=="), matched, failed);
}
