import type { Block, Instruction } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import { fitted, numberOf, promoted } from "../types/conversions.ts";
import { elementOf, INT, isAggregate, plain, type Type, UNKNOWN } from "../types/model.ts";
import { lowerCall, lowerNew } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { fill, lowerFunction, lowerVariable } from "./declarations.ts";
import { placeOf, requiredPlace, shifted } from "./places.ts";
import { lowerBlock } from "./statements.ts";

/** After any conversion. Where a reference is bound to it, that is its address. */
export function lowerValue(context: Lowering, node: Node): Instruction {
  const { value: known, converted: type, ctype } = node;
  if (node.isBound) return requiredPlace(context, node).address();
  const value =
    known === undefined
      ? (placeOf(context, node)?.read() ?? lowerBare(context, node))
      : context.number(node, known, ctype);
  if (!context.types.has(value) && value.variable === undefined) context.typed(value, ctype);
  const result = type === undefined ? value : converted(context, node, value, ctype, type);
  context.results.push([node, value, result]);
  return result;
}

function converted(context: Lowering, syntax: Node, value: Instruction, from: Type, to: Type): Instruction {
  if (numberOf(from) === numberOf(to) || numberOf(to) === undefined) return value;
  const known = value.op === "constant" && syntax.value !== undefined ? fitted(syntax.value, to) : undefined;
  return known === undefined
    ? context.typed(context.ir.emit("copy", syntax, [value], "(convert)"), to)
    : context.number(syntax, known, to);
}

/** For what is no place. */
export function lowerBare(context: Lowering, node: Node): Instruction {
  const { ir } = context;
  const value = (part: Node): Instruction => lowerValue(context, part);
  switch (node.type) {
    case "Literal":
      return ir.constant(node, "number", node.text);
    case "String":
      return ir.constant(node, "string", node.text);
    case "This":
      return context.receiver === undefined ? context.nothing(node) : ir.read(node, context.receiver);
    case "Call":
    case "Construct":
      return lowerCall(context, node);
    case "Unary":
      return lowerUnary(context, node);
    case "Binary":
      return lowerBinary(context, node);
    case "Assign":
      return lowerAssign(context, node);
    case "Conditional": {
      const { test, consequent, alternate } = node;
      const first = consequent === undefined ? value(test) : undefined;
      const decide = (yes: Block, no: Block): void =>
        first ? ir.branch(first, yes, no) : lowerTest(context, test, yes, no);
      return chosen(
        context,
        node,
        decide,
        () => first ?? value(consequent as Node),
        () => value(alternate),
      );
    }
    case "Cast":
      return ir.emit("copy", node, [value(node.operand)], "(convert)");
    case "New":
      return lowerNew(context, node);
    case "Delete":
      return ir.emit("operator", node, [value(node.operand)], node.array ? "delete[]" : "delete");
    case "Throw":
      ir.throw(node, node.operand && value(node.operand));
      return context.nothing(node);
    case "Lambda":
      for (const capture of node.captures) lowerVariable(context, capture as Of<"Variable">);
      return lowerFunction(context, node.function);
    case "List":
      return fill(context, context.typed(ir.emit("allocate", node, [], "temporary"), node.ctype), node);
    case "Designated":
      return value(node.operand);
    case "StatementExpr": {
      const last = node.body.body.at(-1);
      const operand = last?.type === "ExprStmt" ? last.operand : undefined;
      lowerBlock(context, operand === undefined ? node.body.body : node.body.body.slice(0, -1));
      return operand === undefined ? context.nothing(node) : value(operand);
    }
    default:
      return ir.emit("operator", node, [], node.type === "Sizeof" ? node.operator : "unknown");
  }
}

function chosen(
  context: Lowering,
  node: Node,
  decide: (yes: Block, no: Block) => void,
  first: () => Instruction,
  second: () => Instruction,
): Instruction {
  const result = context.ir.select(node, decide, first, second);
  if (result.variable !== undefined) context.typed(result.variable, node.ctype);
  return result;
}

export function lowerTest(context: Lowering, node: Node, whenTrue: Block, whenFalse: Block): void {
  const { ir } = context;
  if (node.value !== undefined) ir.branch(lowerValue(context, node), whenTrue, whenFalse, node.value !== 0n);
  else if (node.type === "Unary" && node.operator === "!")
    lowerTest(context, node.operand, whenFalse, whenTrue);
  else if (node.type === "Binary" && (node.operator === "&&" || node.operator === "||")) {
    ir.shortCircuit(node, whenTrue, whenFalse, (operand, yes, no) => lowerTest(context, operand, yes, no));
  } else ir.branch(lowerValue(context, node), whenTrue, whenFalse);
}

function lowerUnary(context: Lowering, node: Of<"Unary">): Instruction {
  const { operator, operand, postfix, ctype } = node;
  if (operator === "&") return requiredPlace(context, operand).address();
  if (operator !== "++" && operator !== "--")
    return context.ir.emit(
      "operator",
      node,
      [lowerValue(context, operand)],
      operator === "!" ? "not" : operator,
    );
  const place = requiredPlace(context, operand);
  const old = place.read();
  context.results.push([operand, old, old]);
  const type = promoted(ctype);
  const result = updated(
    context,
    node,
    operator[0],
    old,
    context.number(node, 1, numberOf(type) ?? INT),
    type,
  );
  if (!isAggregate(ctype)) place.write(result);
  return postfix ? old : result;
}

/** The new value of a place of the type of `node`, where the operator computes in `type`. */
function updated(
  context: Lowering,
  node: Node,
  operator: string,
  old: Instruction,
  right: Instruction,
  type: Type,
): Instruction {
  const element = elementOf(node.ctype);
  if (element !== undefined) return shifted(context, node, old, right, element, operator);
  const result = context.typed(
    context.ir.emit("operator", node, [converted(context, node, old, node.ctype, type), right], operator),
    type,
  );
  return converted(context, node, result, type, node.ctype);
}

function lowerBinary(context: Lowering, node: Of<"Binary">): Instruction {
  const { operator, ctype } = node;
  if (operator === "&&" || operator === "||")
    return chosen(
      context,
      node,
      (yes, no) => lowerTest(context, node, yes, no),
      () => context.number(node, 1, ctype),
      () => context.number(node, 0, ctype),
    );
  const [left, right] = [node.left, node.right].map((part) => lowerValue(context, part));
  if (operator === ",") return right;
  if (plain(ctype).kind !== "pointer") return context.ir.emit("operator", node, [left, right], operator);
  const [pointer, index] = elementOf(node.left.ctype) ? [left, right] : [right, left];
  return shifted(context, node, pointer, index, elementOf(ctype) as Type, operator);
}

/** The right side goes first, as C++17 has it. */
function lowerAssign(context: Lowering, node: Of<"Assign">): Instruction {
  const { operator, left, operation = UNKNOWN } = node;
  let value = lowerValue(context, node.right);
  const place = requiredPlace(context, left);
  if (operator !== "=") {
    const old = place.read();
    context.results.push([left, old, old]);
    value = updated(context, node, operator.slice(0, -1), old, value, operation);
  }
  place.write(value);
  return value;
}
