/** Statements. Where one is used for its value, `result` is the variable that it leaves that in. */

import { type Block, type Instruction, newBlock, type Variable } from "../../ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { initialize, lowerMembers, lowerMethod } from "./declarations.ts";
import { lowerExpression } from "./expressions.ts";
import { assign } from "./places.ts";
import { lowerReturn } from "./results.ts";
import { lowerMatch, lowerTest } from "./tests.ts";

const SWITCH = "(switch)";

export function lowerValue(context: Lowering, node: Node): Instruction {
  const value = lowerExpression(context, node);
  if (value !== undefined) return value;
  const result = context.ir.variable();
  lower(context, node, result);
  return context.ir.read(node, result);
}

export function lower(context: Lowering, node: Node | undefined, result?: Variable): void {
  const { ir } = context;
  if (node === undefined) return;
  switch (node.type) {
    case "Block":
      lowerBlock(context, node, result);
      break;
    case "Local":
    case "Destructure":
      bind(context, node, node.init && lowerValue(context, node.init));
      break;
    case "ExprStmt":
      lower(context, node.value, result);
      break;
    case "If":
    case "Conditional":
      // What a pattern binds can be seen after an `if` that leaves when it does not match.
      ir.choose(
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => lower(context, node.consequent, result),
        () => lower(context, node.alternate, result),
      );
      break;
    case "Switch":
      context.inScope(() => lowerSwitch(context, node, result));
      break;
    case "While":
    case "Do":
    case "For":
    case "ForEach":
      context.inScope(() => lowerLoop(context, node, []));
      break;
    case "Labeled":
      lowerLabeled(context, node);
      break;
    case "Try": {
      const rest = (): void => context.inScope(() => lowerTry(context, node, result));
      if (node.finalizer === undefined) rest();
      else ir.finally(node, rest, () => lower(context, node.finalizer));
      break;
    }
    case "Return":
      lowerReturn(context, node);
      break;
    case "Throw": {
      // C#'s `throw;` has a null in the place of its value.
      const isBare = node.value.type === "Literal" && node.value.kind === "null";
      ir.throw(node, (isBare && context.caught) || lowerValue(context, node.value));
      break;
    }
    case "Break":
    case "Continue":
      ir.leave(node.type === "Break" ? "break" : "continue", node.label);
      break;
    case "Goto":
      ir.jump(context.target(node.label));
      break;
    case "Defer":
      lower(context, node.body);
      break;
    case "Yield":
      lowerYield(context, node);
      break;
    case "TypeDecl":
      lowerMembers(context, node);
      break;
    case "Method":
    case "Field":
      if (node.type === "Field" || node.kind === "initializer") initialize(context, node);
      else if (node.body !== undefined)
        ir.write(node, context.declare(node.name), lowerMethod(context, node, ""));
      break;
    default: {
      const value = lowerExpression(context, node);
      if (result !== undefined && value !== undefined) ir.write(node, result, value);
    }
  }
}

function lowerAll(context: Lowering, statements: readonly Node[], result?: Variable): void {
  for (const [index, statement] of statements.entries()) {
    context.ir.statement(statement);
    if (statement.type === "Defer") {
      context.ir.finally(
        statement,
        () => lowerAll(context, statements.slice(index + 1), result),
        () => lower(context, statement.body),
      );
      return;
    }
    lower(context, statement, index === statements.length - 1 ? result : undefined);
  }
}

function lowerBlock(context: Lowering, { body, label, flat }: Of<"Block">, result?: Variable): void {
  const { ir } = context;
  const inner = (): void =>
    flat ? lowerAll(context, body, result) : context.inScope(() => lowerAll(context, body, result));
  if (label === undefined) inner();
  else {
    const after = newBlock();
    context.leavable({ label, result: result ?? ir.variable() }, () =>
      ir.breakable({ labels: [label], breakTo: after, isLabelOnly: true }, inner),
    );
    ir.enter(after);
  }
}

function lowerYield(context: Lowering, node: Of<"Yield">): void {
  const { ir } = context;
  const value = node.value && lowerValue(context, node.value);
  const exit = context.exits.findLast(({ label }) => label === (node.label ?? SWITCH));
  if (exit?.result === undefined) ir.return(node, value);
  else {
    if (value !== undefined) ir.write(node, exit.result, value);
    ir.leave("break", exit.label);
  }
}

/** Declares a variable or assigns to something, or does so for each part of a value. */
export function bind(context: Lowering, target: Node, value: Instruction | undefined): void {
  const { ir } = context;
  if (target.type === "Destructure" && target.hasFlag && value !== undefined) {
    const flag =
      value.op === "index"
        ? ir.emit("operator", target, value.operands.toReversed(), "in")
        : ir.emit("operator", target, [value], "instanceof");
    for (const [index, part] of [value, flag].entries()) bind(context, target.parts[index], part);
  } else if (target.type === "Destructure" && value !== undefined) {
    for (const [index, part] of target.parts.entries())
      bind(
        context,
        part,
        Object.assign(ir.emit("iterate", part, [value], String(index)), { tag: "component" }),
      );
  } else if (target.type === "Local") {
    const variable = context.declare(target.name, target.declared?.text);
    if (value !== undefined) ir.write(target, variable, value);
  } else if (value !== undefined) assign(context, target, () => value);
}

function lowerTry(context: Lowering, node: Of<"Try">, result?: Variable): void {
  const { ir } = context;
  const lowerBody = (): void => {
    for (const resource of node.resources) lower(context, resource);
    lower(context, node.body, result);
  };
  if (node.handlers.length === 0) {
    lowerBody();
    return;
  }
  ir.catching(lowerBody, () => {
    const after = newBlock();
    for (const { variable, body } of node.handlers) {
      const next = newBlock();
      ir.fork(next);
      context.inScope(() => {
        const outer = context.caught;
        context.caught = context.typed(ir.emit("caught", variable), variable.declared?.text);
        bind(context, variable, context.caught);
        lower(context, body, result);
        context.caught = outer;
      });
      ir.jump(after);
      ir.block = next;
    }
    ir.throw(node);
    ir.block = after;
  });
}

function lowerSwitch(
  context: Lowering,
  { subject, cases, isBreakable }: Of<"Switch">,
  result?: Variable,
): void {
  const { ir } = context;
  if (subject?.type === "Local") lower(context, subject);
  const value =
    subject &&
    (subject.type === "Local" ? context.load(subject, subject.name) : lowerValue(context, subject));
  const after = newBlock();
  const fallback = cases.findIndex(({ tests, guard }) => tests.length === 0 && guard === undefined);
  const bodies = cases.map(newBlock);
  let [untested, fallen] = [ir.block, newBlock()];

  // A body is lowered straight after its tests, so that it sees what they bind.
  function lowerCase({ tests, guard, body, fallsThrough }: Of<"Case">, index: number): void {
    const [matched, failed] = [guard === undefined ? bodies[index] : newBlock(), newBlock()];
    ir.block = untested;
    for (const test of tests) {
      const next = newBlock();
      if (value === undefined) lowerTest(context, test, matched, next);
      else lowerMatch(context, test, value, matched, next);
      ir.block = next;
    }
    ir.jump(tests.length === 0 && guard !== undefined ? matched : failed);
    if (guard !== undefined) {
      ir.block = matched;
      lowerTest(context, guard, bodies[index], failed);
    }
    ir.block = fallen;
    ir.enter(bodies[index]);
    lowerAll(context, body, fallsThrough ? undefined : result);
    if (!fallsThrough) ir.jump(after);
    [untested, fallen] = [failed, ir.block];
  }

  const lowerCases = (): void =>
    ir.breakable({ labels: [SWITCH], breakTo: after, isLabelOnly: !isBreakable }, () =>
      cases.forEach(lowerCase),
    );
  if (result === undefined) lowerCases();
  else context.leavable({ label: SWITCH, result }, lowerCases);
  ir.jump(after);
  ir.block = untested;
  ir.jump(bodies[fallback] ?? after);
  ir.block = after;
}

function lowerLabeled(context: Lowering, { label, body }: Of<"Labeled">): void {
  const { ir } = context;
  ir.enter(context.target(label));
  if (body.type === "While" || body.type === "Do" || body.type === "For" || body.type === "ForEach")
    context.inScope(() => lowerLoop(context, body, [label]));
  else {
    const after = newBlock();
    ir.breakable({ labels: [label], breakTo: after, isLabelOnly: true }, () => lower(context, body));
    ir.enter(after);
  }
}

function lowerLoop(
  context: Lowering,
  node: Of<"While" | "Do" | "For" | "ForEach">,
  labels: readonly string[],
): void {
  const { ir } = context;
  const [head, body, next, after]: Block[] = [newBlock(), newBlock(), newBlock(), newBlock()];
  const decide = (): void =>
    node.type !== "ForEach" && node.test !== undefined
      ? lowerTest(context, node.test, body, after)
      : ir.jump(body);
  if (node.type === "For") for (const part of node.init) lower(context, part);
  const items = node.type === "ForEach" ? lowerValue(context, node.items) : undefined;
  ir.enter(head);
  if (node.type === "ForEach" && items !== undefined) {
    ir.fork(after);
    if (node.key !== undefined) bind(context, node.key, ir.emit("operator", node.key, [items], "keys"));
    if (node.variable !== undefined) bind(context, node.variable, ir.emit("iterate", node.variable, [items]));
  }
  if (node.type === "Do") ir.jump(body);
  else decide();
  ir.block = body;
  // The test of a `do` may use what its body declares.
  ir.breakable({ labels, breakTo: after, continueTo: next }, () =>
    lower(
      context,
      node.type === "Do" && node.body.type === "Block" ? { ...node.body, flat: true } : node.body,
    ),
  );
  ir.enter(next);
  if (node.type === "For") for (const part of node.update) lower(context, part);
  if (node.type === "Do") decide();
  else ir.jump(head);
  ir.block = after;
}
