import { type Block, newBlock } from "../../../extract/ir/model.ts";
import { membersOf } from "../check/calls.ts";
import { isLocal } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { fitted } from "../types/conversions.ts";
import { BOOL, classOf, isAggregate, withoutReference } from "../types/model.ts";
import { callOf } from "./calls.ts";
import type { Lowering } from "./context.ts";
import { bind, lowerDeclarations } from "./declarations.ts";
import { lowerTest, lowerValue } from "./expressions.ts";
import { holder, isReferring, requiredPlace } from "./places.ts";

export function lower(context: Lowering, node: Node | undefined): void {
  const { ir } = context;
  switch (node?.type) {
    case "Block":
      lowerBlock(context, node.body);
      break;
    case "Declare":
      lowerDeclarations(context, node.body);
      break;
    case "ExprStmt":
      if (node.operand !== undefined) lowerValue(context, node.operand);
      break;
    case "If":
      lowerHead(context, node.init);
      ir.choose(
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => lower(context, node.consequent),
        () => lower(context, node.alternate),
      );
      break;
    case "While":
    case "Do":
    case "For":
    case "RangeFor":
      lowerLoop(context, node);
      break;
    case "Switch":
      lowerSwitch(context, node);
      break;
    case "Case":
    case "Label":
      ir.enter(context.target(node.type === "Case" ? node : node.name));
      break;
    case "Goto":
      lowerGoto(context, node);
      break;
    case "Break":
    case "Continue":
      ir.leave(node.type === "Break" ? "break" : "continue");
      break;
    case "Return":
      ir.return(node, node.operand && lowerValue(context, node.operand));
      break;
    case "Try":
      ir.catching(
        () => lower(context, node.body),
        () => lowerHandlers(context, node),
      );
      break;
    case "Asm":
      ir.call(
        node,
        ir.emit("operator", node, [], "asm"),
        node.args.map((argument) => requiredPlace(context, argument).address()),
      );
      break;
    default:
  }
}

/** What a condition declares lives on after it. */
function lowerHead(context: Lowering, init: Node | undefined): void {
  for (const part of init?.type === "Block" ? init.body : [init]) lower(context, part);
}

/** A destructor that is part of the program runs on each way out of the rest of the block, other than by `goto`. */
export function lowerBlock(context: Lowering, statements: readonly Node[]): void {
  for (const [index, statement] of statements.entries()) {
    if (statement.type !== "Case" && statement.type !== "Label") context.ir.statement(statement);
    lower(context, statement);
    const destructors = (statement.type === "Declare" ? statement.body : []).flatMap((node) => {
      const { symbol, ctype } = node;
      const [destructor] =
        node.type === "Variable" && symbol && isLocal(symbol)
          ? membersOf(ctype, `~${classOf(ctype)?.name}`)
          : [];
      if (symbol === undefined || destructor === undefined || !context.linkage.hasBody(destructor)) return [];
      return (): unknown =>
        callOf(
          context,
          node,
          holder(context, node, symbol, ctype).read(),
          destructor.name,
          destructor,
          () => [],
        );
    });
    if (destructors.length === 0) continue;
    context.ir.finally(
      statement,
      () => lowerBlock(context, statements.slice(index + 1)),
      () => destructors.toReversed().map((run) => run()),
    );
    return;
  }
}

/** A computed one may go to any label that is known so far. */
function lowerGoto(context: Lowering, node: Of<"Goto">): void {
  const { ir } = context;
  if (node.name !== undefined) {
    ir.jump(context.target(node.name));
    return;
  }
  lowerValue(context, node.operand as Node);
  for (const [key, block] of context.targets) if (typeof key === "string") ir.fork(block);
  ir.throw(node);
}

function lowerHandlers(context: Lowering, node: Of<"Try">): void {
  const { ir } = context;
  const after = newBlock();
  for (const { variable, body } of node.handlers) {
    const next = newBlock();
    if (variable !== undefined) {
      ir.fork(next);
      const [caught, wanted] = [ir.emit("caught", variable), classOf(withoutReference(variable.ctype))];
      bind(context, variable, wanted === undefined ? caught : context.typed(caught, wanted));
    }
    lower(context, body);
    ir.jump(after);
    ir.block = next;
  }
  ir.throw(node);
  ir.block = after;
}

function lowerSwitch(context: Lowering, node: Of<"Switch">): void {
  const { ir } = context;
  lowerHead(context, node.init);
  const value = lowerValue(context, node.test);
  const type = node.test.converted ?? node.test.ctype;
  const after = newBlock();
  const known = node.test.value;
  for (const label of node.cases) {
    const { test, last } = label;
    if (test === undefined) continue;
    const next = newBlock();
    const wanted = fitted(test.value, type);
    const operands = [
      value,
      wanted === undefined ? lowerValue(context, test) : context.number(test, wanted, type),
    ];
    const comparison = context.typed(
      ir.emit("operator", label, operands, last === undefined ? "==" : "range"),
      BOOL,
    );
    ir.branch(
      comparison,
      context.target(label),
      next,
      known === undefined || wanted === undefined || last ? undefined : known === wanted,
    );
    ir.block = next;
  }
  const fallback = node.cases.find(({ test }) => test === undefined);
  ir.jump(fallback === undefined ? after : context.target(fallback));
  ir.breakable({ labels: [], breakTo: after }, () => lower(context, node.body));
  ir.enter(after);
}

function lowerLoop(context: Lowering, node: Of<"While" | "Do" | "For" | "RangeFor">): void {
  const { ir } = context;
  const [head, body, next, after]: Block[] = [newBlock(), newBlock(), newBlock(), newBlock()];
  if (node.type === "For") lower(context, node.init);
  const items = node.type === "RangeFor" ? lowerValue(context, node.items) : undefined;
  ir.enter(head);
  if (node.type === "While") lowerHead(context, node.init);
  if (node.type === "RangeFor" && items !== undefined) {
    ir.fork(after);
    const [first, ...parts] = (node.variable as Of<"Declare">).body;
    const type = withoutReference(first.ctype);
    const item = context.typed(ir.emit("iterate", first, [items]), type);
    bind(
      context,
      first,
      first.symbol && isReferring(first.symbol) && !isAggregate(type)
        ? ir.emit("allocate", first, [item], "temporary")
        : item,
    );
    lowerDeclarations(context, parts);
  }
  if (node.type === "Do" || node.type === "RangeFor" || node.test === undefined) ir.jump(body);
  else lowerTest(context, node.test, body, after);
  ir.block = body;
  ir.breakable({ labels: [], breakTo: after, continueTo: next }, () => lower(context, node.body));
  ir.enter(next);
  if (node.type === "For" && node.update !== undefined) lowerValue(context, node.update);
  if (node.type === "Do") lowerTest(context, node.test, head, after);
  else ir.jump(head);
  ir.block = after;
}
