/** What can be read, assigned or pointed to. */
import type { Instruction } from "../../../extract/ir/model.ts";
import { isWritableReference } from "../check/conversions.ts";
import { isLocal, type Sym } from "../scope.ts";
import type { Node } from "../tree.ts";
import { sizeOf } from "../types/layout.ts";
import {
  classOf,
  elementOf,
  hasQualifier,
  INT,
  isAggregate,
  plain,
  pointerTo,
  type Type,
} from "../types/model.ts";
import type { Lowering } from "./context.ts";
import { lowerBare, lowerValue } from "./expressions.ts";

export interface Place {
  read(): Instruction;
  write(value: Instruction): void;
  address(): Instruction;
}

const UNKNOWN_BITS = -1;

function bitsOf(type: Type): number {
  const bytes = sizeOf(type);
  return bytes === undefined ? UNKNOWN_BITS : 8 * bytes;
}

function offsetOf(index: Instruction, element: Type): number | undefined {
  const position = index.op === "constant" ? Number(index.name) : Number.NaN;
  return position === 0
    ? 0
    : Number.isNaN(position) || bitsOf(element) < 0
      ? undefined
      : position * bitsOf(element);
}

/** `pointer + index`, or with the label `-` the difference. It stands for the same object. */
export function shifted(
  context: Lowering,
  syntax: Node,
  pointer: Instruction,
  index: Instruction,
  element: Type,
  operator = "+",
): Instruction {
  const made = Object.assign(context.ir.emit("copy", syntax, [pointer, index], "(offset)"), {
    labels: [undefined, operator],
  });
  const offset = offsetOf(index, element);
  return context.reaching(
    context.typed(made, pointerTo(element)),
    offset && (operator === "-" ? -offset : offset),
  );
}

export function elementAt(
  context: Lowering,
  syntax: Node,
  type: Type,
  pointer: Instruction,
  index?: Instruction,
): Place {
  const { ir } = context;
  const address = (): Instruction =>
    index === undefined ? pointer : shifted(context, syntax, pointer, index, type);
  const access = (op: "index" | "setindex", ...value: Instruction[]): Instruction => {
    const key = index ?? context.number(syntax, 0, INT);
    return context.reaching(
      context.typed(ir.emit(op, syntax, [pointer, key, ...value]), type),
      offsetOf(key, type),
      bitsOf(type),
    );
  };
  return {
    address,
    read: () => (isAggregate(type) ? address() : access("index")),
    write: (value) =>
      Object.assign(access("setindex", value), { tag: isAggregate(type) ? "whole" : undefined }),
  };
}

/** Where a field lies in an object of `owner`. That is not worked out through bases and unnamed members. */
function offsetIn(owner: Type | undefined, field: Sym | undefined): number | undefined {
  return owner && field && classOf(owner)?.members === field.scope ? field.offset : undefined;
}

/** Without an `owner` it is a global. */
export function fieldOf(
  context: Lowering,
  syntax: Node,
  type: Type,
  object: Instruction,
  name: string,
  symbol: Sym | undefined,
  owner?: Type,
): Place {
  const { ir } = context;
  const offset = owner === undefined ? 0 : offsetIn(owner, symbol);
  const bits = symbol?.width ?? bitsOf(type);
  const access = (op: "load" | "store", size: number | undefined, ...value: Instruction[]): Instruction => {
    const made = Object.assign(ir.emit(op, syntax, [object, ...value], name), {
      tag: owner === undefined ? "implicit" : undefined,
    });
    return context.reaching(
      context.naming(
        context.typed(made, size === undefined && !isAggregate(type) ? pointerTo(type) : type),
        symbol,
      ),
      offset,
      size,
    );
  };
  const address = (): Instruction => access("load", undefined);
  return {
    address,
    read: () => (isAggregate(type) ? address() : access("load", bits)),
    write: (value) => access("store", bits, value),
  };
}

/** Whether what the variable holds is the address of its value. */
export function isInMemory(context: Lowering, symbol: Sym): boolean {
  const { type } = symbol;
  const isPointer = symbol.modifiers.has("parameter") && /array|function/.test(plain(type).kind);
  return (
    (isAggregate(type) && !isPointer) ||
    isReferring(symbol) ||
    context.linkage.isAddressed(symbol) ||
    hasQualifier(type, "volatile")
  );
}

/** Whether it is given the address of what it stands for. */
export function isReferring({ type }: Sym): boolean {
  return (
    isWritableReference(type) || (plain(type).kind === "reference" && isAggregate(plain(type).base as Type))
  );
}

/** The variable itself, though it may hold an address. */
export function holder(context: Lowering, syntax: Node, symbol: Sym, type: Type): Place {
  const { ir } = context;
  if (!isLocal(symbol)) return fieldOf(context, syntax, type, context.nothing(syntax), symbol.name, symbol);
  const variable = context.typed(context.variable(symbol), type);
  const read = (): Instruction => ir.read(syntax, variable);
  return { read, address: read, write: (value) => ir.write(syntax, variable, value) };
}

function named(context: Lowering, node: Node, symbol: Sym): Place {
  const { ctype } = node;
  if (symbol.kind === "function" || !isInMemory(context, symbol)) return holder(context, node, symbol, ctype);
  const address = holder(context, node, symbol, isAggregate(ctype) ? ctype : pointerTo(ctype)).address();
  return elementAt(context, node, ctype, address);
}

/** The parts of `node` are evaluated now, and once. */
export function placeOf(context: Lowering, node: Node): Place | undefined {
  const { ctype, symbol } = node;
  switch (node.type) {
    case "Name":
      return symbol && named(context, node, symbol);
    case "Member": {
      const object = lowerValue(context, node.object);
      if (symbol?.kind === "variable" && !symbol.modifiers.has("field")) return named(context, node, symbol);
      const owner = (node.arrow && elementOf(node.object.ctype)) || node.object.ctype;
      return fieldOf(context, node, ctype, object, node.name, symbol, owner);
    }
    case "Index": {
      const parts = [node.object, node.index].map((part) => lowerValue(context, part));
      const [pointer, index] =
        elementOf(node.index.ctype) && !elementOf(node.object.ctype) ? parts.reverse() : parts;
      return elementAt(context, node, ctype, pointer, index);
    }
    case "Unary":
      return node.operator === "*"
        ? elementAt(context, node, ctype, lowerValue(context, node.operand))
        : undefined;
    case "Call": {
      const { callee, args } = node;
      if (symbol === undefined) return undefined;
      if (context.linkage.hasBody(symbol))
        return isWritableReference(plain(symbol.type).base ?? ctype)
          ? elementAt(context, node, ctype, lowerBare(context, node))
          : undefined;
      // A library's containers and iterators are taken as arrays and pointers.
      if (callee.type !== "Member" || symbol.name !== (args.length === 0 ? "operator*" : "operator[]"))
        return undefined;
      return elementAt(
        context,
        node,
        ctype,
        lowerValue(context, callee.object),
        args[0] && lowerValue(context, args[0]),
      );
    }
    default:
      return undefined;
  }
}

/** As `placeOf`, for what may be a temporary. */
export function requiredPlace(context: Lowering, node: Node): Place {
  const place = placeOf(context, node);
  if (place !== undefined) return place;
  const value = lowerBare(context, node);
  return elementAt(
    context,
    node,
    node.ctype,
    isAggregate(node.ctype) ? value : context.ir.emit("allocate", node, [value], "temporary"),
  );
}
