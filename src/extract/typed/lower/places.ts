/** What can be assigned to. An address stands for what is at it. */
import type { Instruction } from "../../ir/model.ts";
import { type Node, type Of, POINTER } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerValue } from "./statements.ts";

/** `make` is given the means to read the old value. The target's own parts are evaluated once, and first. */
export function assign(
  context: Lowering,
  target: Node,
  make: (old: () => Instruction) => Instruction,
): Instruction {
  const { ir } = context;
  const variable = target.type === "Name" ? context.find(target.name) : undefined;
  if (variable !== undefined) {
    const [value] = ir.write(
      target,
      variable,
      make(() => ir.read(target, variable)),
    ).operands;
    const parameter = context.references.get(variable);
    return parameter === undefined ? value : overwrite(context, target, parameter, value);
  }
  if (target.type === "Unary" && target.operator === "*") {
    const address = lowerValue(context, target.operand);
    return overwrite(
      context,
      target,
      address,
      make(() => address),
    );
  }
  if (target.type === "Name" && target.name === "_") return make(() => context.nothing(target));
  if (target.type === "Index") {
    const place = [
      lowerValue(context, target.object),
      target.index === undefined ? context.nothing(target) : lowerValue(context, target.index),
    ];
    return ir.emit("setindex", target, [...place, make(() => ir.emit("index", target, [...place]))])
      .operands[2];
  }
  if (target.type !== "Name" && target.type !== "Member") return make(() => lowerValue(context, target));
  const object = target.type === "Name" ? context.receiver(target) : lowerValue(context, target.object);
  const tag = target.type === "Name" ? "implicit" : undefined;
  const value = make(() => Object.assign(ir.emit("load", target, [object], target.name), { tag }));
  Object.assign(ir.emit("store", target, [object, value], target.name), { tag });
  return value;
}

function overwrite(context: Lowering, syntax: Node, address: Instruction, value: Instruction): Instruction {
  Object.assign(context.ir.emit("setindex", syntax, [address, context.nothing(syntax), value]), {
    tag: "whole",
  });
  return value;
}

/** A variable becomes an object of its own, which then shows what a callee writes to it. It may be declared here. */
export function addressOf(context: Lowering, node: Of<"Unary">): Instruction {
  const { ir } = context;
  const { operand } = node;
  const declared =
    operand.type === "Local" ? context.declare(operand.name, operand.declared?.text) : undefined;
  const variable = declared ?? (operand.type === "Name" ? context.find(operand.name) : undefined);
  if (variable === undefined || context.references.has(variable)) {
    const value = lowerValue(context, operand);
    if (value.op !== "allocate") return ir.emit("copy", node, [value], "address");
    return context.typed(value, value.declared && value.declared + POINTER);
  }
  const cell = declared
    ? ir.emit("allocate", node, [], "cell")
    : Object.assign(ir.emit("allocate", node, [ir.read(operand, variable)], "cell"), { labels: ["*"] });
  ir.write(operand, variable, cell);
  return cell;
}

export function fill(context: Lowering, object: Instruction, entries: readonly Node[]): Instruction {
  const { ir } = context;
  for (const entry of entries) {
    if (entry.type === "Labelled")
      ir.emit("store", entry, [object, lowerValue(context, entry.value)], entry.name);
    else if (entry.type === "Binary" && entry.operator === ":")
      ir.emit("setindex", entry, [object, lowerValue(context, entry.left), lowerValue(context, entry.right)]);
    else ir.emit("setindex", entry, [object, context.nothing(entry), lowerValue(context, entry)]);
  }
  return object;
}
