/**
 * The scope functions run their lambda once, at once, and so become blocks. That keeps the types of `it` and `this`,
 * and lets a `return` in one leave the function around it.
 *
 *     a.also { b(it) }        { val it = a; also@ { b(it) }; it }
 */
import type { Node, Of } from "../../../extract/typed/tree.ts";

const BINDS: Readonly<Record<string, string>> = {
  let: "it",
  also: "it",
  use: "it",
  run: "this",
  apply: "this",
  with: "this",
};

/** The class of what each builder gives its lambda as `this`. */
const BUILT: Readonly<Record<string, string>> = {
  buildString: "StringBuilder",
  buildList: "ArrayList",
  buildSet: "HashSet",
  buildMap: "HashMap",
};

/** `buildList { ... }` is `ArrayList().apply { ... }`, and `buildString` ends with a conversion to text. */
function built(call: Of<"Call">, name: string, lambda: Node): Node | undefined {
  const { start, end } = call;
  const span = { start, end: call.callee.end };
  const object: Node = {
    type: "New",
    ...span,
    declared: { type: "TypeAccess", ...span, text: BUILT[name] },
    args: [],
  };
  const callee: Node = { type: "Member", ...span, object, name: "apply", safe: false };
  const filled = inlined({ ...call, callee, args: [lambda] });
  return filled && name === "buildString" ? { type: "Template", start, end, parts: [filled] } : filled;
}

export function inlined(call: Of<"Call">): Node | undefined {
  const { callee, args, start, end } = call;
  const lambda = args.at(-1);
  if (lambda?.type === "Lambda" && callee.type === "Name" && Object.hasOwn(BUILT, callee.name))
    return built(call, callee.name, lambda);
  if (
    lambda?.type !== "Lambda" ||
    (callee.type !== "Member" && callee.type !== "Name") ||
    !Object.hasOwn(BINDS, callee.name)
  )
    return undefined;
  const { name } = callee;
  if (
    args.length !== (name === "with" ? 2 : 1) ||
    (callee.type === "Name" && name !== "with" && name !== "run")
  )
    return undefined;
  const init = callee.type === "Member" ? callee.object : name === "with" ? args[0] : undefined;
  const variable = lambda.params[0]?.name === "it" ? BINDS[name] : (lambda.params[0]?.name ?? BINDS[name]);
  const body: Node = {
    type: "Block",
    start: lambda.start,
    end: lambda.end,
    body: [lambda.body],
    label: lambda.label,
  };
  const bound: Node[] =
    init === undefined ? [] : [{ type: "Local", start, end: init.end, name: variable, init }];
  const same: Node[] =
    name === "also" || name === "apply" ? [{ type: "Name", start, end, name: variable }] : [];
  return {
    type: "Block",
    start,
    end,
    body: [{ type: "Block", start, end, body: [...bound, body, ...same] }],
    flat: true,
  };
}

/** The block of `lazy { ... }`, as if it ran where it is written. Any other value is itself. */
export function eager(value: Node): Node {
  const lambda =
    value.type === "Call" && value.callee.type === "Name" && value.callee.name === "lazy"
      ? value.args.at(-1)
      : undefined;
  return lambda?.type === "Lambda"
    ? { type: "Block", start: lambda.start, end: lambda.end, body: [lambda.body], label: "lazy" }
    : value;
}
