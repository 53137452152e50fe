import type * as Babel from "@babel/types";

/** A node as the parser makes it: always with a place, and so are its parts. */
type Placed<T> = T extends readonly (infer Item)[]
  ? Placed<Item>[]
  : T extends { type: string }
    ? { [Key in keyof T as Exclude<Key, "start" | "end">]: Placed<T[Key]> } & {
        readonly start: number;
        readonly end: number;
      }
    : T;

export type Node = Placed<Babel.Node>;
export type Of<Type extends Babel.Node["type"]> = Placed<Extract<Babel.Node, { type: Type }>>;
export type FunctionNode = Placed<Babel.Function>;

/** An expression without what only a type checker sees. */
export function bare(node: Node): Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return bare(node.expression);
    default:
      return node;
  }
}

/** The name of a property, if it is fixed. */
export function keyName(key: Node, isComputed: boolean | null | undefined): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (isComputed) return undefined;
  return key.type === "Identifier" ? key.name : key.type === "NumericLiteral" ? String(key.value) : undefined;
}
