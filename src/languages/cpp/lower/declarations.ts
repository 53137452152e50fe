import type { Instruction } from "../../../extract/ir/model.ts";
import { decayedParameter } from "../check/calls.ts";
import { isLocal, type Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import {
  elementOf,
  INT,
  isAggregate,
  plain,
  pointerTo,
  type Type,
  UNKNOWN,
  withoutReference,
} from "../types/model.ts";
import type { Lowering } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { elementAt, fieldOf, holder, isInMemory, isReferring } from "./places.ts";
import { lower } from "./statements.ts";

/** In a list longer than this, literals are left out: tables of them are large, and nothing flows from them. */
const LONGEST_FULL_LIST = 16;

export function lowerDeclarations(context: Lowering, nodes: readonly Node[]): void {
  for (const node of nodes) {
    if (node.type === "Namespace" || node.type === "TypeDecl") lowerDeclarations(context, node.body);
    else if (node.type === "Function" && node.body !== undefined) lowerFunction(context, node);
    else if (node.type === "Variable" && !node.symbol?.modifiers.has("field")) lowerVariable(context, node);
  }
}

export function lowerFunction(context: Lowering, node: Of<"Function">): Instruction {
  const { ir, targets, receiver } = context;
  const { scope, modifiers } = node.symbol as Sym;
  const closure = ir.closure(node, node.name, () => {
    context.targets = new Map();
    if (scope.kind === "class" && !modifiers.has("static") && !modifiers.has("lambda")) {
      context.receiver = context.typed(ir.variable("this"), pointerTo(scope.owner?.type ?? UNKNOWN));
      ir.write(
        node,
        context.receiver,
        context.typed(ir.parameter(node, "this", -1), pointerTo(scope.owner?.type ?? UNKNOWN)),
      );
    }
    for (const [position, parameter] of node.params.entries()) {
      const type = decayedParameter(parameter.ctype);
      const given = context.typed(
        ir.parameter(parameter, parameter.name, position),
        isReferring(parameter.symbol as Sym) ? pointerTo(type) : type,
      );
      bind(context, parameter, given, type);
    }
    for (const init of node.inits) lowerValue(context, init);
    lower(context, node.body);
    // After an error a label may be missing.
    const last = ir.block;
    for (const block of context.targets.values()) {
      if (block === last || block.successors.length > 0 || block.instructions.length > 0) continue;
      ir.block = block;
      ir.throw(node);
    }
    ir.block = last;
  });
  Object.assign(context, { targets, receiver });
  return closure;
}

/** Starts a variable off with `value`. An object is that value, and not a copy. */
export function bind(
  context: Lowering,
  node: Node,
  value: Instruction,
  type = withoutReference(node.ctype),
): void {
  const symbol = node.symbol as Sym;
  const isIndirect = isInMemory(context, symbol) && !isAggregate(type);
  const held = isIndirect && !isReferring(symbol) ? cell(context, node, type, value) : value;
  holder(context, node, symbol, isIndirect ? pointerTo(type) : type).write(held);
}

function cell(context: Lowering, node: Node, type: Type, value?: Instruction): Instruction {
  const made = context.typed(
    context.ir.emit("allocate", node, [], isLocal(node.symbol as Sym) ? "variable" : "global"),
    isAggregate(type) ? type : pointerTo(type),
  );
  if (value !== undefined) elementAt(context, node, type, made).write(value);
  return made;
}

export function lowerVariable(context: Lowering, node: Of<"Variable">): void {
  const { init, ctype } = node;
  const symbol = node.symbol as Sym;
  if (!isLocal(symbol) && !symbol.modifiers.has("defined")) return;
  // What a call or a constructor gives is made in place.
  const isAdopted =
    init !== undefined && (!isAggregate(ctype) || /^(Call|Construct|Lambda)$/.test(init.type));
  if (isAdopted) bind(context, node, lowerValue(context, init));
  else if (isInMemory(context, symbol) && !isReferring(symbol)) {
    const made = cell(
      context,
      node,
      ctype,
      init && init.type !== "List" ? lowerValue(context, init) : undefined,
    );
    holder(context, node, symbol, context.types.get(made) as Type).write(made);
    if (init?.type === "List") fill(context, made, init);
  } else if (isLocal(symbol))
    bind(context, node, context.typed(context.ir.emit("operator", node, [], "uninitialized"), ctype));
}

/** Stores the elements of a list into the object at `address`. */
export function fill(context: Lowering, address: Instruction, list: Of<"List">): Instruction {
  for (const [position, written] of list.elements.entries()) {
    const element = written.type === "Designated" ? written.operand : written;
    if (
      list.elements.length > LONGEST_FULL_LIST &&
      (element.value !== undefined || element.type === "String")
    )
      continue;
    const slot = list.slots?.[position];
    const type = typeof slot === "object" ? slot.type : (elementOf(list.ctype) ?? element.ctype);
    const key = (): Instruction =>
      typeof slot === "number"
        ? context.number(element, slot, INT)
        : context.ir.emit("operator", element, [], "unknown");
    const place =
      typeof slot === "object"
        ? fieldOf(context, element, type, address, slot.name, slot, list.ctype)
        : elementAt(context, element, type, address, key());
    if (element.type === "List" && /array|class/.test(plain(type).kind))
      fill(context, place.address(), element);
    else place.write(lowerValue(context, element));
  }
  return address;
}
