import { words } from "../../../extract/cursor.ts";
import type { Instruction } from "../../../extract/ir/model.ts";
import { choose } from "../check/calls.ts";
import { constructorsOf } from "../check/initialisers.ts";
import type { Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { classOf, elementOf, isAggregate, plain, type Type, UNKNOWN } from "../types/model.ts";
import type { Lowering } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import { requiredPlace } from "./places.ts";

/** The standard says that these never return, however a program declares them. */
const ENDING = words(
  "exit _exit _Exit quick_exit abort longjmp siglongjmp terminate pthread_exit __builtin_unreachable __builtin_trap __assert_fail",
);

const MAKERS = words("make_unique make_shared");

function neverReturns({ name, modifiers, scope }: Sym): boolean {
  return (
    modifiers.has("_Noreturn") || modifiers.has("@noreturn") || (ENDING.has(name) && scope.kind !== "class")
  );
}

export function callOf(
  context: Lowering,
  syntax: Node,
  object: Instruction | undefined,
  name: string,
  symbol: Sym | undefined,
  args: () => Instruction[],
  tag?: string,
): Instruction {
  const callee = context.ir.emit("load", syntax, [object ?? context.nothing(syntax)], name);
  if (object === undefined) callee.tag = "implicit";
  return context.naming(context.ir.call(syntax, callee, args(), [], tag), symbol);
}

/** `std::make_unique<T>(a)` is `new T(a)`, where the constructor is the program's or there is nothing to give it. */
function lowerMaker(context: Lowering, node: Of<"Call">, args: () => Instruction[]): Instruction | undefined {
  const { symbol, ctype } = node;
  if (symbol === undefined || !MAKERS.has(symbol.name) || context.linkage.hasBody(symbol)) return undefined;
  const type = classOf(plain(ctype).args?.[0] ?? UNKNOWN);
  if (type === undefined) return undefined;
  const symbols = constructorsOf(type);
  const chosen = choose({ symbols, bindings: new Map() }, node.args)?.symbol;
  if (node.args.length > 0 && (chosen === undefined || !context.linkage.hasBody(chosen))) return undefined;
  const made = context.typed(callOf(context, node, undefined, type.name, chosen, args, "new"), type);
  return context.ir.emit("copy", node, [made], "(convert)");
}

export function lowerCall(context: Lowering, node: Of<"Call" | "Construct">): Instruction {
  const { ir, linkage } = context;
  const { symbol } = node;
  const args = (): Instruction[] => node.args.map((argument) => lowerValue(context, argument));
  if (node.type === "Construct")
    return callOf(context, node, undefined, symbol?.name ?? node.ctype.name, symbol, args, "new");
  const made = lowerMaker(context, node, args);
  if (made !== undefined) return made;
  const { callee } = node;
  if (callee.type === "Member" && symbol?.name === "operator=" && !linkage.hasBody(symbol)) {
    const [value] = args();
    requiredPlace(context, callee.object).write(value);
    return value;
  }
  const isNamed =
    callee.type === "Member"
      ? callee.symbol?.kind !== "variable"
      : callee.type === "Name" && symbol !== undefined;
  const call =
    !isNamed || (callee.type !== "Member" && callee.type !== "Name")
      ? ir.call(node, lowerValue(context, callee), args())
      : callOf(
          context,
          node,
          callee.type === "Member" ? lowerValue(context, callee.object) : undefined,
          callee.name,
          symbol,
          args,
        );
  if (callee.type === "Member" && !callee.isQualified) context.virtualCalls.add(call);
  if (symbol !== undefined && neverReturns(symbol)) ir.throw(node);
  return call;
}

/** What a constructor makes is the new object itself. */
export function lowerNew(context: Lowering, node: Of<"New">): Instruction {
  const { ir } = context;
  const placement = node.placement.map((argument) => lowerValue(context, argument));
  const extent = node.extent && lowerValue(context, node.extent);
  const init = node.init && lowerValue(context, node.init);
  const isObject = init !== undefined && isAggregate(elementOf(node.ctype) as Type);
  const made = isObject ? init : ir.emit("allocate", node, init === undefined ? [] : [init], "heap");
  const others = [...(extent ? [extent] : []), ...placement];
  return Object.assign(ir.emit("copy", node, [made, ...others], node.array ? "new[]" : "new"), {
    labels: [undefined, ...others.map((each) => (each === extent ? "extent" : "placement"))],
  });
}
