/** Types and functions. Each becomes a closure where it is written, so that it sees the variables around it. */
import type { Instruction } from "../../ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { defersChangeOfResults, lowerWithResults } from "./results.ts";
import { lower, lowerValue } from "./statements.ts";

export function lowerMembers(context: Lowering, owner: Of<"Unit" | "TypeDecl">): void {
  const { ir } = context;
  const initializers = owner.body.filter((member) =>
    member.type === "Field" ? member.init : member.type === "Method" && member.kind === "initializer",
  );
  context.inScope(() => {
    // A member hides a variable of the method around its class.
    for (const member of owner.body) if (member.type === "Field") context.alias(member.name, undefined);
    for (const member of owner.body) {
      if (member.type === "TypeDecl") lowerMembers(context, member);
      else if (member.type === "Method" && member.kind !== "initializer" && member.body !== undefined)
        lowerMethod(context, member, owner.name);
    }
    if (initializers.length === 0) return;
    const lowerAll = (): void => {
      if (owner.type === "TypeDecl") declareReceiver(context, owner, owner.name);
      for (const member of initializers) initialize(context, member);
    };
    // The file itself is a function already.
    if (owner.type === "Unit") lowerAll();
    else ir.closure(owner, "(fields)", () => context.inScope(lowerAll));
  });
}

export function initialize(context: Lowering, member: Node): void {
  const { ir } = context;
  if (member.type === "Method" && member.body !== undefined) lower(context, member.body);
  if (member.type !== "Field" || member.init === undefined) return;
  const value = lowerValue(context, member.init);
  Object.assign(ir.emit("store", member, [context.receiver(member), value], member.name), {
    tag: "implicit",
  });
}

function declareReceiver(
  context: Lowering,
  syntax: Node,
  label: string,
  declared?: string,
  name = "this",
): void {
  if (name !== "this") context.alias("this", undefined);
  const variable = context.declare(name);
  context.alias(`this@${label}`, variable);
  context.ir.write(syntax, variable, context.typed(context.ir.parameter(syntax, "this", -1), declared));
}

export function lowerMethod(context: Lowering, node: Of<"Method">, ownerName: string): Instruction {
  return lowerFunction(context, node, () => {
    if (node.receiver !== undefined)
      declareReceiver(context, node.receiver, node.name, node.receiver.text, node.receiverName);
    else if (node.modifiers.includes("static")) context.alias("this", undefined);
    else if (!node.modifiers.includes("local")) declareReceiver(context, node, ownerName);
  });
}

export function lowerFunction(
  context: Lowering,
  node: Of<"Method" | "Lambda">,
  start?: () => void,
): Instruction {
  const { ir } = context;
  const exit = { label: node.type === "Lambda" ? (node.label ?? "") : node.name };

  function lowerParameter(syntax: Of<"Parameter">, position: number): void {
    const declared = syntax.declared && syntax.declared.text + (syntax.varargs ? "[]" : "");
    const parameter = context.typed(
      ir.parameter(syntax, syntax.label ?? syntax.name, position, syntax.varargs ? "*" : undefined),
      declared,
    );
    const value =
      syntax.init === undefined
        ? parameter
        : ir.emit("copy", syntax, [parameter, lowerValue(context, syntax.init)], "default");
    const variable = context.declare(syntax.name, declared);
    const write = ir.write(syntax, variable, value);
    if (syntax.modifiers.includes("ref")) {
      write.tag = "ref";
      context.references.set(variable, parameter);
    }
    if (syntax.modifiers.includes("field"))
      ir.emit("store", syntax, [context.receiver(syntax), value], syntax.name);
  }

  function lowerBody(body: Node): void {
    start?.();
    node.params.forEach(lowerParameter);
    if (body.type === "Block" && defersChangeOfResults(body)) lowerWithResults(context, body);
    else if (
      body.type === "Block" &&
      !body.label &&
      !body.flat &&
      !(node.type === "Lambda" && node.yieldsLast)
    )
      lower(context, body);
    else ir.return(body, lowerValue(context, body));
  }

  const { targets, results } = context;
  [context.targets, context.results] = [new Map(), []];
  const closure = ir.closure(node, node.type === "Lambda" ? "" : node.name, () =>
    context.inScope(() => context.leavable(exit, () => lowerBody(node.body as Node))),
  );
  [context.targets, context.results] = [targets, results];
  return closure;
}
