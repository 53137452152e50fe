import { type Block, type Instruction, newBlock } from "../../../extract/ir/model.ts";
import { keyName, type Node, type Of } from "../tree.ts";
import { assign } from "./assignments.ts";
import type { Lowering } from "./context.ts";
import { blockNames, declarationOf, hoistedNames } from "./declarations.ts";
import { lowerClass, lowerFunction, noteType } from "./definitions.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerExport, lowerImport, lowerNamespace } from "./modules.ts";
import { lowerTest } from "./tests.ts";

/** The statements of a file or a function, in the current scope. */
export function lowerBody(context: Lowering, statements: readonly Node[]): void {
  for (const name of statements.flatMap(hoistedNames)) context.declare(name);
  hoist(context, statements);
  for (const statement of statements) lowerStatement(context, statement);
}

/** Imports and functions are there from the start of their block. */
function hoist(context: Lowering, statements: readonly Node[]): void {
  for (const name of statements.flatMap(blockNames)) context.declare(name);
  for (const node of statements.map(declarationOf)) {
    if (node.type === "ImportDeclaration") lowerImport(context, node);
    else if (node.type === "FunctionDeclaration" && node.id)
      context.store(node.id, node.id.name, lowerFunction(context, node, node.id.name));
  }
}

export function lowerStatement(context: Lowering, node: Node, labels: readonly string[] = []): void {
  const { ir } = context;
  const value = (part: Node): Instruction => lowerExpression(context, part);
  if (declarationOf(node).type !== "FunctionDeclaration") ir.statement(node);
  switch (node.type) {
    case "ExpressionStatement":
      value(node.expression);
      break;
    case "BlockStatement":
      context.inScope(() => {
        hoist(context, node.body);
        for (const statement of node.body) lowerStatement(context, statement);
      });
      break;
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        if (init)
          assign(
            context,
            id,
            noteType(context, id, lowerExpression(context, init, id.type === "Identifier" ? id.name : "")),
          );
        else if (node.kind !== "var" && !node.declare)
          assign(context, id, noteType(context, id, context.nothing(id)));
      }
      break;
    case "ClassDeclaration":
      if (node.id) context.store(node.id, node.id.name, lowerClass(context, node, node.id.name));
      break;
    case "IfStatement":
      ir.choose(
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => lowerStatement(context, node.consequent),
        () => node.alternate && lowerStatement(context, node.alternate),
      );
      break;
    case "SwitchStatement":
      context.inScope(() => lowerSwitch(context, node, labels));
      break;
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      context.inScope(() => lowerLoop(context, node, labels));
      break;
    case "LabeledStatement": {
      const [all, after] = [[...labels, node.label.name], newBlock()];
      ir.breakable({ labels: all, breakTo: after, isLabelOnly: true }, () =>
        lowerStatement(context, node.body, all),
      );
      ir.enter(after);
      break;
    }
    case "BreakStatement":
    case "ContinueStatement":
      ir.leave(node.type === "BreakStatement" ? "break" : "continue", node.label?.name);
      break;
    case "ReturnStatement":
      ir.return(node, node.argument ? value(node.argument) : undefined);
      break;
    case "ThrowStatement":
      ir.throw(node, value(node.argument));
      break;
    case "TryStatement": {
      const { finalizer } = node;
      if (finalizer)
        ir.finally(
          node,
          () => lowerTry(context, node),
          () => lowerStatement(context, finalizer),
        );
      else lowerTry(context, node);
      break;
    }
    case "WithStatement":
      value(node.object);
      lowerStatement(context, node.body);
      break;
    case "TSImportEqualsDeclaration":
      lowerImport(context, node);
      break;
    case "TSEnumDeclaration":
      lowerEnum(context, node);
      break;
    case "TSModuleDeclaration":
      lowerNamespace(context, node);
      break;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
    case "ExportAllDeclaration":
    case "TSExportAssignment":
      lowerExport(context, node);
  }
}

function lowerTry(context: Lowering, { block, handler }: Of<"TryStatement">): void {
  if (!handler) {
    lowerStatement(context, block);
    return;
  }
  context.ir.catching(
    () => lowerStatement(context, block),
    () =>
      context.inScope(() => {
        if (handler.param) assign(context, handler.param, context.ir.emit("caught", handler.param), true);
        lowerStatement(context, handler.body);
      }),
  );
}

function lowerSwitch(
  context: Lowering,
  { discriminant, cases }: Of<"SwitchStatement">,
  labels: readonly string[],
): void {
  const { ir } = context;
  const subject = lowerExpression(context, discriminant);
  hoist(
    context,
    cases.flatMap(({ consequent }) => consequent),
  );
  const [bodies, after] = [cases.map(newBlock), newBlock()];
  for (const [index, { test }] of cases.entries()) {
    if (!test) continue;
    const next = newBlock();
    ir.branch(
      ir.emit("operator", test, [subject, lowerExpression(context, test)], "==="),
      bodies[index],
      next,
    );
    ir.block = next;
  }
  ir.jump(bodies[cases.findIndex(({ test }) => !test)] ?? after);
  ir.breakable({ labels, breakTo: after }, () => {
    for (const [index, { consequent }] of cases.entries()) {
      ir.enter(bodies[index]);
      for (const statement of consequent) lowerStatement(context, statement);
    }
  });
  ir.enter(after);
}

type Loop = Of<"WhileStatement" | "DoWhileStatement" | "ForStatement" | "ForInStatement" | "ForOfStatement">;

function lowerLoop(context: Lowering, node: Loop, labels: readonly string[]): void {
  const { ir } = context;
  const [head, body, next, after] = [newBlock(), newBlock(), newBlock(), newBlock()];
  if (node.type === "ForInStatement" || node.type === "ForOfStatement")
    lowerEach(context, node, head, body, after);
  else {
    if (node.type === "ForStatement" && node.init?.type === "VariableDeclaration") {
      hoist(context, [node.init]);
      lowerStatement(context, node.init);
    } else if (node.type === "ForStatement" && node.init) lowerExpression(context, node.init);
    ir.jump(node.type === "DoWhileStatement" ? body : head);
    ir.block = head;
    if (node.test) lowerTest(context, node.test, body, after);
    else ir.jump(body);
  }
  ir.block = body;
  ir.breakable({ labels, breakTo: after, continueTo: next }, () => lowerStatement(context, node.body));
  ir.enter(next);
  if (node.type === "ForStatement" && node.update) lowerExpression(context, node.update);
  ir.jump(head);
  ir.block = after;
}

function lowerEach(
  context: Lowering,
  { type, left, right }: Of<"ForInStatement" | "ForOfStatement">,
  head: Block,
  body: Block,
  after: Block,
): void {
  const { ir } = context;
  const items = lowerExpression(context, right);
  const target = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
  if (left.type === "VariableDeclaration") hoist(context, [left]);
  ir.enter(head);
  ir.fork(after);
  assign(
    context,
    target,
    type === "ForOfStatement"
      ? ir.emit("iterate", target, [items])
      : ir.emit("operator", target, [items], "keys"),
  );
  ir.jump(body);
}

/** An object whose members are the literals that they are given, or else count up from the one before. */
function lowerEnum(context: Lowering, node: Of<"TSEnumDeclaration">): void {
  const { ir } = context;
  if (node.declare) return;
  const object = Object.assign(ir.emit("allocate", node, [], "object"), { tag: "frozen" });
  let next: number | undefined = 0;
  for (const { id, initializer: given } of node.members) {
    if (given) next = given.type === "NumericLiteral" ? given.value : undefined;
    const value =
      given?.type === "StringLiteral"
        ? ir.constant(node, "string", given.value)
        : next !== undefined && ir.constant(node, "number", String(next++));
    if (value) ir.emit("store", node, [object, value], keyName(id, false));
  }
  context.store(node.id, node.id.name, object);
}
