import type { Instruction } from "../../ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerFunction, lowerMembers } from "./declarations.ts";
import { addressOf, assign, fill } from "./places.ts";
import { lowerValue } from "./statements.ts";
import { lowerTest } from "./tests.ts";

/** Gives nothing, and does nothing, for what is lowered as a statement. */
export function lowerExpression(context: Lowering, node: Node): Instruction | undefined {
  const { ir } = context;
  const value = (part: Node): Instruction => lowerValue(context, part);
  switch (node.type) {
    case "Name":
      return context.load(node, node.name);
    case "This":
      return context.receiver(node, node.label);
    case "Super":
      return ir.emit("operator", node, [context.nothing(node), context.receiver(node)], "super");
    case "Literal":
      if (node.kind === "string")
        context.patterns.push({ syntax: node, text: node.text, flags: "", dialect: "python" });
      return node.kind === "char"
        ? context.typed(ir.constant(node, "string", node.text), "char")
        : ir.constant(node, node.kind, node.text);
    case "Template":
      return ir.emit("operator", node, node.parts.map(value), "concat");
    case "Member":
      return ir.emit("load", node, [value(node.object)], node.name);
    case "Index":
      return ir.emit("index", node, [
        value(node.object),
        node.index === undefined ? context.nothing(node) : value(node.index),
      ]);
    case "Labelled":
      return value(node.value);
    case "Call":
      return context.typed(
        call(context, node, value(node.callee)),
        node.typeArguments.map(({ text }) => text).join() || undefined,
      );
    case "New": {
      const made = call(
        context,
        node,
        context.typed(ir.emit("operator", node.anonymous ?? node.declared, [], "type"), node.declared.text),
        "new",
      );
      if (node.anonymous !== undefined) lowerMembers(context, node.anonymous);
      return made;
    }
    case "ArrayNew":
      node.sizes.forEach(value);
      return context.typed(
        Object.assign(ir.emit("allocate", node, node.elements.map(value), "list"), {
          labels: labelsOf(node.elements),
        }),
        node.declared?.text,
      );
    case "Filled":
      return fill(context, value(node.value), node.entries);
    case "Unary":
      if (node.operator === "++" || node.operator === "--")
        return assign(context, node.operand, (old) => ir.emit("operator", node, [old()], node.operator));
      if (node.operator === "&") return addressOf(context, node);
      return node.operator === "!!" || node.operator === "*"
        ? ir.emit("copy", node, [value(node.operand)], "present")
        : ir.emit("operator", node, [value(node.operand)], node.operator === "!" ? "not" : node.operator);
    case "Binary":
      return lowerBinary(context, node);
    case "Test":
      return truthOf(context, node);
    case "Assign":
      return assign(context, node.left, (old) =>
        node.operator === "="
          ? value(node.right)
          : ir.emit("operator", node, [old(), value(node.right)], node.operator.slice(0, -1)),
      );
    case "Cast":
      return context.typed(ir.emit("copy", node, [value(node.value)], "cast"), node.declared.text);
    case "Lambda":
      return lowerFunction(context, node);
    case "Reference":
      return lowerReference(context, node);
    case "TypeLiteral":
      return context.typed(ir.emit("operator", node, [], "class"), node.declared.text);
    case "TypeAccess":
      return context.typed(ir.emit("operator", node, [], "type"), node.text);
    default:
      return undefined;
  }
}

function call(context: Lowering, node: Of<"Call" | "New">, callee: Instruction, tag?: string): Instruction {
  const args = node.args.map((argument) => lowerValue(context, argument));
  return context.ir.call(
    node,
    callee,
    args,
    labelsOf(node.args),
    tag ?? (context.hasOrderedLabels ? "ordered" : undefined),
  );
}

function truthOf(context: Lowering, node: Node): Instruction {
  const { ir } = context;
  return ir.select(
    node,
    (yes, no) => lowerTest(context, node, yes, no),
    () => ir.constant(node, "boolean", "true"),
    () => ir.constant(node, "boolean", "false"),
  );
}

function lowerBinary(context: Lowering, node: Of<"Binary">): Instruction {
  const { ir } = context;
  const { operator } = node;
  const right = (): Instruction => lowerValue(context, node.right);
  const decided = (): Instruction => ir.constant(node, "boolean", String(operator === "||"));
  if (operator === "&&")
    return ir.select(node, (yes, no) => lowerTest(context, node.left, yes, no), right, decided);
  if (operator === "||")
    return ir.select(node, (yes, no) => lowerTest(context, node.left, yes, no), decided, right);
  const left = lowerValue(context, node.left);
  if (operator === "?:")
    return ir.select(
      node,
      (yes, no) => ir.branch(ir.emit("operator", node, [left], "nullish"), yes, no),
      right,
      () => left,
    );
  return ir.emit("operator", node, [left, right()], operator);
}

function labelsOf(nodes: readonly Node[]): (string | undefined)[] {
  return nodes.map((node) => (node.type === "Labelled" ? node.name : undefined));
}

/** A lambda that passes its one parameter on. Linking finds out whether that is an argument or the receiver. */
function lowerReference(context: Lowering, node: Of<"Reference">): Instruction {
  const { ir } = context;
  const { object, name } = node;
  return ir.closure(node, "", () => {
    const parameter = ir.parameter(node, "", 0);
    const owner = object && lowerValue(context, object);
    const callee =
      owner === undefined
        ? context.load(node, name)
        : name === "new"
          ? owner
          : ir.emit("load", node, [owner], name);
    ir.return(node, ir.call(node, callee, [parameter], [], "reference"));
  });
}
