/** Chains of properties and calls. */
import type { Block, Instruction } from "../../../extract/ir/model.ts";
import { bare, type Node, type Of } from "../tree.ts";
import { isModuleExports, propertyOf } from "./assignments.ts";
import type { Lowering } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { imported } from "./modules.ts";

type Call = Of<"CallExpression" | "OptionalCallExpression" | "NewExpression">;
export type Chain = Call | Of<"MemberExpression" | "OptionalMemberExpression">;

/** `absent` is where a `?.` goes when there is nothing before it. */
export function lowerChain(context: Lowering, node: Chain, absent?: Block): Instruction {
  const { ir } = context;
  if ("object" in node && isModuleExports(context, node)) return context.moduleObject(node);
  const specifier = "callee" in node ? specifierOf(context, node) : undefined;
  if (specifier !== undefined) return imported(context, node, specifier);
  const start = bare("object" in node ? node.object : node.callee);
  const isSameChain =
    absent !== undefined &&
    (start.type === "OptionalMemberExpression" || start.type === "OptionalCallExpression");
  const first = isSameChain ? lowerChain(context, start, absent) : lowerExpression(context, start);
  if (absent !== undefined && "optional" in node && node.optional) ir.fork(absent);
  if ("object" in node) return propertyOf(context, node, first, node.property, node.computed).read();
  return lowerCall(
    context,
    node,
    start.type === "Super" ? ir.emit("load", start, [first], "constructor") : first,
  );
}

/** Of `require("a")` or `import("a")`. */
function specifierOf(context: Lowering, { callee, arguments: [first] }: Call): string | undefined {
  const loads = callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require");
  if (
    loads &&
    first?.type === "TemplateLiteral" &&
    first.expressions.length === 0 &&
    context.find("require") === undefined
  )
    return first.quasis[0].value.raw;
  return loads && first?.type === "StringLiteral" ? first.value : undefined;
}

export function spreadLabel(node: Node | null): string | undefined {
  return node?.type === "SpreadElement" ? "*" : undefined;
}

function lowerCall(context: Lowering, node: Call, callee: Instruction): Instruction {
  const { ir } = context;
  const args = node.arguments.map((argument) => lowerExpression(context, argument));
  const labels = node.arguments.map(spreadLabel);
  const [pattern, flags] = node.arguments;
  if (pattern?.type === "StringLiteral" && flags?.type === "StringLiteral" && callee.name === "RegExp")
    context.patterns.push({
      syntax: pattern,
      text: pattern.value,
      flags: flags.value,
      dialect: "javascript",
    });
  const plain = ir.call(node, callee, args, labels, node.type === "NewExpression" ? "new" : undefined);
  if (callee.op !== "load" || args.length === 0 || (callee.name !== "call" && callee.name !== "apply"))
    return plain;
  // Only analysis can tell a function's own `call` from a method of that name, so it is both.
  const [receiver, ...rest] = args;
  const given = callee.name === "call" ? labels.slice(1) : rest.map(() => "*");
  return ir.emit(
    "copy",
    node,
    [plain, ir.call(node, callee.operands[0], [...rest, receiver], [...given, "(this)"], "reflective")],
    "call",
  );
}
