/** What happens to an operand where another type is wanted. */
import type { Node } from "../tree.ts";
import { fitted, numberOf } from "../types/conversions.ts";
import { hasQualifier, isAggregate, plain, type Type, withoutReference } from "../types/model.ts";

export function convert(node: Node, type: Type): Node {
  const [from, to] = [numberOf(node.ctype), numberOf(type)];
  if (from !== undefined && to !== undefined && from !== to) node.converted = type;
  return node;
}

/** Its value as an integer constant, after any conversion. */
export function constantOf({ value, converted }: Node): bigint | undefined {
  return converted === undefined ? value : fitted(value, converted);
}

export function markAddressed(node: Node): Node {
  if (node.type === "Name" && node.symbol !== undefined) node.symbol.isAddressed = true;
  else if (node.type === "Conditional")
    for (const part of [node.consequent ?? node.test, node.alternate]) markAddressed(part);
  return node;
}

/** A reference to a scalar that is `const`, or about to go, is handled as its value. Any other is an address. */
export function isWritableReference(type: Type): boolean {
  const { kind, name, base } = plain(type);
  return (
    kind === "reference" && name === "&" && !hasQualifier(base as Type, "const") && !isAggregate(base as Type)
  );
}

/** As an argument is given to its parameter. */
export function passed(node: Node, type: Type): Node {
  if (!isWritableReference(type)) return convert(node, withoutReference(type));
  node.isBound = true;
  return markAddressed(node);
}
