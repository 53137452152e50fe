/** The values of expressions that are made of literals, and of variables that keep one. */
import type { Node } from "../tree.ts";
import type { Lowering } from "./context.ts";

/** A character is its code, and only whole numbers of 32 bits are folded. */
export type Constant = number | string | boolean;

const ON_INTEGERS: Readonly<Record<string, (a: number, b: number) => Constant | undefined>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

export function constantOf(context: Lowering, node: Node | undefined): Constant | undefined {
  const value = fold(context, node);
  return typeof value === "number" && value !== (value | 0) ? undefined : value;
}

function fold(context: Lowering, node: Node | undefined): Constant | undefined {
  switch (node?.type) {
    case "Literal":
      if (node.kind === "number") return /^(0|[1-9]\d*)$/.test(node.text) ? Number(node.text) : undefined;
      return node.kind === "char"
        ? node.text.charCodeAt(0)
        : node.kind === "boolean"
          ? node.text === "true"
          : node.kind === "string"
            ? node.text
            : undefined;
    case "Name": {
      const variable = context.find(node.name);
      return variable && context.constants.get(variable);
    }
    case "Unary": {
      const operand = constantOf(context, node.operand);
      if (node.operator === "-" && typeof operand === "number") return -operand;
      return node.operator === "!" && typeof operand === "boolean" ? !operand : undefined;
    }
    case "Binary": {
      // The right side first: a long chain leans left, and mostly ends in something that varies.
      const right = constantOf(context, node.right);
      const left = typeof right === "number" ? constantOf(context, node.left) : undefined;
      return typeof left === "number" && typeof right === "number"
        ? ON_INTEGERS[node.operator]?.(left, right)
        : undefined;
    }
    case "Call": {
      const { callee, args } = node;
      if (callee.type !== "Member" || (callee.name !== "charAt" && callee.name !== "length"))
        return undefined;
      const [text, index] = [constantOf(context, callee.object), constantOf(context, args[0])];
      if (typeof text !== "string") return undefined;
      return callee.name === "length"
        ? text.length
        : typeof index === "number"
          ? text.charCodeAt(index)
          : undefined;
    }
    default:
      return undefined;
  }
}
