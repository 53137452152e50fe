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

export function inlined({ callee, args, start, end }: Of<"Call">): Node | undefined {
  const lambda = args.at(-1);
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
