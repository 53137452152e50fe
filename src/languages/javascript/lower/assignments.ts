import { type Instruction, newBlock } from "../../../extract/ir/model.ts";
import { bare, keyName, type Node, type Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { goOn } from "./tests.ts";

type Member = Of<"MemberExpression" | "OptionalMemberExpression">;

/** Something that can be assigned to, with its own parts already evaluated. */
interface Place {
  read(): Instruction;
  write(value: Instruction): void;
}

export function isModuleExports(context: Lowering, node: Member): boolean {
  return (
    node.object.type === "Identifier" &&
    node.object.name === "module" &&
    keyName(node.property, node.computed) === "exports" &&
    context.find("module") === undefined
  );
}

export function propertyOf(
  context: Lowering,
  syntax: Node,
  object: Instruction,
  key: Node,
  isComputed: boolean,
): Place {
  const { ir } = context;
  const name = keyName(key, isComputed);
  if (name !== undefined)
    return {
      read: () => ir.emit("load", syntax, [object], name),
      write: (value) => ir.emit("store", syntax, [object, value], name),
    };
  const index = lowerExpression(context, key);
  return {
    read: () => ir.emit("index", syntax, [object, index]),
    write: (value) => ir.emit("setindex", syntax, [object, index, value]),
  };
}

function placeOf(context: Lowering, written: Node): Place {
  const target = bare(written);
  if (target.type !== "MemberExpression")
    return { read: () => lowerExpression(context, target), write: (value) => assign(context, target, value) };
  if (isModuleExports(context, target))
    return {
      read: () => context.moduleObject(target),
      write: (value) => context.ir.emit("export", target, [value]),
    };
  return propertyOf(
    context,
    target,
    lowerExpression(context, target.object),
    target.property,
    target.computed,
  );
}

export function lowerAssignment(
  context: Lowering,
  node: Of<"AssignmentExpression" | "UpdateExpression">,
): Instruction {
  const { ir } = context;
  const place = placeOf(context, node.type === "UpdateExpression" ? node.argument : node.left);
  const written = (value: Instruction): Instruction => {
    place.write(value);
    return value;
  };
  if (node.type === "UpdateExpression")
    return written(ir.emit("operator", node, [place.read()], node.operator));
  const { left, right } = node;
  const operator = node.operator.slice(0, -1);
  if (operator === "")
    return written(
      lowerExpression(
        context,
        right,
        keyName(left.type === "MemberExpression" ? left.property : left, false),
      ),
    );
  const old = place.read();
  if (!["&&", "||", "??"].includes(operator))
    return written(ir.emit("operator", node, [old, lowerExpression(context, right)], operator));
  return ir.select(
    node,
    (goes, stops) => goOn(context, operator, old, goes, stops),
    () => written(lowerExpression(context, right)),
    () => old,
  );
}

/** Assigns to a name, a property or a pattern. */
export function assign(context: Lowering, written: Node, value: Instruction, declares = false): void {
  const { ir } = context;
  const target = bare(written);
  const inner = (part: Node, taken: Instruction): void => assign(context, part, taken, declares);
  switch (target.type) {
    case "Identifier":
      if (declares) context.declare(target.name);
      context.store(target, target.name, value);
      break;
    case "MemberExpression":
      placeOf(context, target).write(value);
      break;
    case "AssignmentPattern": {
      const [chosen, after] = [context.hold(value), newBlock()];
      ir.fork(after);
      ir.write(target, chosen, lowerExpression(context, target.right));
      ir.enter(after);
      inner(target.left, ir.read(target, chosen));
      break;
    }
    case "ObjectPattern":
      for (const property of target.properties) {
        if (property.type === "RestElement")
          inner(property.argument, ir.emit("copy", property, [value], "rest"));
        else
          inner(property.value, propertyOf(context, property, value, property.key, property.computed).read());
      }
      break;
    case "ArrayPattern":
      for (const [index, element] of target.elements.entries()) {
        if (element?.type === "RestElement")
          inner(element.argument, ir.emit("operator", element, [value], "slice"));
        else if (element) inner(element, ir.emit("iterate", element, [value], String(index)));
      }
  }
}
