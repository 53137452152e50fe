/** An element is a call of its component with an object of its attributes. A tag such as `div` is a member of the module `jsx`. */
import type { Instruction } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";

function componentOf(context: Lowering, name: Node, isWhole: boolean): Instruction {
  const { ir } = context;
  if (name.type === "JSXMemberExpression")
    return ir.emit("load", name, [componentOf(context, name.object, false)], name.property.name);
  if (name.type !== "JSXIdentifier") return context.nothing(name);
  return isWhole && /^[a-z]/.test(name.name)
    ? ir.emit("load", name, [ir.emit("import", name, [], "jsx")], name.name)
    : context.load(name, name.name);
}

export function lowerJsx(context: Lowering, node: Of<"JSXElement" | "JSXFragment">): Instruction {
  const { ir } = context;
  const tag = node.type === "JSXElement" ? node.openingElement : undefined;
  const component = tag === undefined ? context.nothing(node) : componentOf(context, tag.name, true);
  const spread: Instruction[] = [];
  const fields: [Node, string, Instruction][] = [];
  for (const attribute of tag?.attributes ?? []) {
    if (attribute.type === "JSXSpreadAttribute") spread.push(lowerExpression(context, attribute.argument));
    else {
      const { name, value } = attribute;
      fields.push([
        attribute,
        name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`,
        value ? lowerExpression(context, value) : ir.constant(attribute, "boolean", "true"),
      ]);
    }
  }
  for (const child of node.children)
    if (child.type !== "JSXText") fields.push([child, "children", lowerExpression(context, child)]);
  const properties = Object.assign(ir.emit("allocate", tag ?? node, spread, "object"), {
    labels: spread.map(() => "**"),
  });
  for (const [syntax, name, value] of fields) ir.emit("store", syntax, [properties, value], name);
  return ir.call(node, component, [properties], [], "jsx");
}
