import { type Instruction, newBlock } from "../../../extract/ir/model.ts";
import { bare, keyName, type Node, type Of } from "../tree.ts";
import { lowerAssignment } from "./assignments.ts";
import { lowerChain, spreadLabel } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { lowerClass, lowerFunction } from "./definitions.ts";
import { lowerJsx } from "./jsx.ts";
import { lowerLogical, lowerTest } from "./tests.ts";

/** A function or class without a name takes `name`. */
export function lowerExpression(context: Lowering, written: Node, name = ""): Instruction {
  const { ir } = context;
  const node = bare(written);
  const value = (part: Node): Instruction => lowerExpression(context, part);
  switch (node.type) {
    case "Identifier":
      return context.load(node, node.name);
    case "ThisExpression":
      return context.load(node, "this");
    case "Import":
      return context.load(node, "import");
    case "Super":
      return context.enclosingClass === undefined
        ? context.nothing(node)
        : ir.emit(
            "operator",
            node,
            [ir.read(node, context.enclosingClass), context.load(node, "this")],
            "super",
          );
    case "StringLiteral":
      context.patterns.push({ syntax: node, text: node.value, flags: "", dialect: "javascript" });
      return ir.constant(node, "string", node.value);
    case "NumericLiteral":
    case "BigIntLiteral":
      return ir.constant(node, "number", String(node.value));
    case "BooleanLiteral":
      return ir.constant(node, "boolean", String(node.value));
    case "NullLiteral":
      return ir.constant(node, "null", "null");
    case "RegExpLiteral":
      context.patterns.push({ syntax: node, text: node.pattern, flags: node.flags, dialect: "javascript" });
      return ir.constant(node, "regex", `/${node.pattern}/${node.flags}`);
    case "TemplateLiteral":
      return lowerTemplate(context, node);
    case "TaggedTemplateExpression": {
      const tag = value(node.tag);
      const texts = ir.emit("allocate", node.quasi, node.quasi.quasis.map(value), "list");
      return ir.call(node, tag, [texts, ...node.quasi.expressions.map(value)], [], "template");
    }
    case "TemplateElement":
      return ir.constant(node, "string", node.value.cooked ?? node.value.raw);
    case "MemberExpression":
    case "CallExpression":
    case "NewExpression":
      return lowerChain(context, node);
    case "OptionalMemberExpression":
    case "OptionalCallExpression": {
      const [result, after] = [context.hold(context.nothing(node)), newBlock()];
      ir.write(node, result, lowerChain(context, node, after));
      ir.enter(after);
      return ir.read(node, result);
    }
    case "ArrayExpression":
      return Object.assign(
        ir.emit(
          "allocate",
          node,
          node.elements.map((element) => (element ? value(element) : context.nothing(node))),
          "list",
        ),
        { labels: node.elements.map(spreadLabel) },
      );
    case "ObjectExpression":
      return lowerObject(context, node);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return lowerFunction(context, node, name);
    case "ClassExpression":
      return lowerClass(context, node, name);
    case "SpreadElement":
      return value(node.argument);
    case "UnaryExpression":
      return ir.emit("operator", node, [value(node.argument)], node.operator === "!" ? "not" : node.operator);
    case "BinaryExpression":
      return ir.emit("operator", node, [value(node.left), value(node.right)], node.operator);
    case "LogicalExpression":
      return lowerLogical(context, node);
    case "AssignmentExpression":
    case "UpdateExpression":
      return lowerAssignment(context, node);
    case "ConditionalExpression":
      return ir.select(
        node,
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => value(node.consequent),
        () => value(node.alternate),
      );
    case "SequenceExpression":
      return node.expressions.map(value).pop() as Instruction;
    case "AwaitExpression":
      return ir.emit("copy", node, [value(node.argument)], "await");
    case "YieldExpression": {
      const given = node.argument ? [value(node.argument)] : [];
      return ir.emit("yield", node, node.delegate ? [ir.emit("iterate", node, given)] : given);
    }
    case "JSXElement":
    case "JSXFragment":
      return lowerJsx(context, node);
    case "JSXExpressionContainer":
      return value(node.expression);
    default:
      return context.nothing(node);
  }
}

function lowerTemplate(context: Lowering, node: Of<"TemplateLiteral">): Instruction {
  const parts = node.quasis.flatMap((text, index): Node[] => [
    ...(text.value.raw === "" ? [] : [text]),
    ...node.expressions.slice(index, index + 1),
  ]);
  if (node.expressions.length === 0)
    return context.ir.constant(node, "string", node.quasis[0].value.cooked ?? "");
  return context.ir.emit(
    "operator",
    node,
    parts.map((part) => lowerExpression(context, part)),
    "concat",
  );
}

/** What is spread into an object are the operands of its allocation, so that comes after all its values. */
function lowerObject(context: Lowering, node: Of<"ObjectExpression">): Instruction {
  const { ir } = context;
  const spread: Instruction[] = [];
  const fills: ((object: Instruction) => void)[] = [];
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      spread.push(lowerExpression(context, property.argument));
      continue;
    }
    const name = keyName(property.key, property.computed);
    const key = name === undefined ? lowerExpression(context, property.key) : undefined;
    const value =
      property.type === "ObjectMethod"
        ? lowerFunction(context, property, name ?? "")
        : lowerExpression(context, property.value, name);
    const field = property.type === "ObjectMethod" && property.kind === "set" ? `(set ${name})` : name;
    fills.push((object) =>
      key === undefined
        ? ir.emit("store", property, [object, value], field)
        : ir.emit("setindex", property, [object, key, value]),
    );
  }
  const object = Object.assign(ir.emit("allocate", node, spread, "object"), {
    labels: spread.map(() => "**"),
  });
  for (const fill of fills) fill(object);
  return object;
}
