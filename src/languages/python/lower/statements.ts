import { type Block, type Instruction, newBlock } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerDefinition } from "./definitions.ts";
import { assign, lowerExpression, lowerTest } from "./expressions.ts";
import { lowerMatch } from "./match.ts";

export function lowerStatements(context: Lowering, statements: readonly Node[]): void {
  for (const statement of statements) {
    context.ir.statement(statement);
    lowerStatement(context, statement);
  }
}

function lowerStatement(context: Lowering, node: Node): void {
  const { ir } = context;
  const value = (part: Node): Instruction => lowerExpression(context, part);
  switch (node.type) {
    case "Expr":
      value(node.value);
      break;
    case "Assign": {
      const assigned = value(node.value);
      for (const target of node.targets) assign(context, target, assigned);
      break;
    }
    case "AnnAssign":
      if (node.value !== undefined) assign(context, node.target, value(node.value));
      // A field that is only declared, as in a dataclass.
      else if (context.scope.kind === "class")
        assign(context, node.target, ir.emit("operator", node, [], "declared"));
      break;
    case "AugAssign":
      lowerUpdate(context, node);
      break;
    case "TypeAlias":
      assign(context, node.name, ir.constant(node, "null", "None"));
      break;
    case "Delete":
      for (const target of node.targets) ir.emit("operator", target, [value(target)], "del");
      break;
    case "Return":
      ir.return(node, node.value && value(node.value));
      break;
    case "Raise":
      ir.throw(node, [node.exc, node.cause].map((part) => part && value(part))[0]);
      break;
    case "Assert":
      ir.choose(
        (yes, no) => lowerTest(context, node.test, no, yes),
        () => ir.throw(node, node.msg && value(node.msg)),
      );
      break;
    case "If":
      ir.choose(
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => lowerStatements(context, node.body),
        () => lowerStatements(context, node.orelse),
      );
      break;
    case "While":
      lowerLoop(context, node, (body, done) => lowerTest(context, node.test, body, done));
      break;
    case "For": {
      const items = value(node.iter);
      lowerLoop(context, node, (body, done) => {
        ir.fork(done);
        assign(context, node.target, ir.emit("iterate", node.target, [items]));
        ir.jump(body);
      });
      break;
    }
    case "Break":
    case "Continue":
      ir.leave(node.type === "Break" ? "break" : "continue");
      break;
    case "With":
      lowerWith(context, node);
      break;
    case "Try":
      if (node.finalbody.length === 0) lowerTry(context, node);
      else
        ir.finally(
          node,
          () => lowerTry(context, node),
          () => lowerStatements(context, node.finalbody),
        );
      break;
    case "Match":
      lowerMatch(context, node);
      break;
    case "FunctionDef":
    case "ClassDef":
      lowerDefinition(context, node);
      break;
    case "Import":
      for (const alias of node.names) lowerImport(context, alias);
      break;
    case "ImportFrom":
      for (const alias of node.names) lowerImportFrom(context, node.module, alias);
  }
}

/** The target's own parts are evaluated once. */
function lowerUpdate(context: Lowering, node: Of<"AugAssign">): void {
  const { ir } = context;
  const old = lowerExpression(context, node.target);
  const updated = ir.emit("operator", node, [old, lowerExpression(context, node.value)], node.op);
  if (node.target.type === "Name") assign(context, node.target, updated);
  else
    ir.emit(
      old.op === "load" ? "store" : "setindex",
      node.target,
      [...old.operands, updated],
      old.op === "load" ? old.name : undefined,
    );
}

function lowerLoop(
  context: Lowering,
  node: Of<"While" | "For">,
  decide: (body: Block, done: Block) => void,
): void {
  const { ir } = context;
  const [head, body, done, after] = [newBlock(), newBlock(), newBlock(), newBlock()];
  ir.enter(head);
  decide(body, done);
  ir.block = body;
  ir.breakable({ labels: [], breakTo: after, continueTo: head }, () => lowerStatements(context, node.body));
  ir.jump(head);
  ir.block = done;
  lowerStatements(context, node.orelse);
  ir.enter(after);
}

/** Most context managers let exceptions through. These names are those of the common ones that do not. */
const SWALLOWS = /suppress|raises|ignore|catch|assertFails|expect/i;

function lowerWith(context: Lowering, node: Of<"With">): void {
  const { ir } = context;
  for (const { context_expr, optional_vars } of node.items) {
    const entered = ir.emit("copy", context_expr, [lowerExpression(context, context_expr)], "enter");
    if (optional_vars !== undefined) assign(context, optional_vars, entered);
  }
  const swallows = node.items.some(
    ({ context_expr: call }) =>
      call.type === "Call" &&
      SWALLOWS.test(
        call.func.type === "Attribute" ? call.func.attr : call.func.type === "Name" ? call.func.id : "",
      ),
  );
  if (swallows)
    ir.catching(
      () => lowerStatements(context, node.body),
      () => {},
    );
  else lowerStatements(context, node.body);
}

function lowerTry(context: Lowering, node: Of<"Try">): void {
  const { ir } = context;
  const lowerHandlers = (): void => {
    const after = newBlock();
    for (const handler of node.handlers) {
      const next = newBlock();
      if (handler.kind !== undefined) {
        lowerExpression(context, handler.kind);
        ir.fork(next);
      }
      if (handler.name !== undefined) assign(context, handler.name, ir.emit("caught", handler.name));
      lowerStatements(context, handler.body);
      // Several `except*` can each get a part of one group.
      if (node.star) ir.fork(next);
      ir.jump(after);
      ir.block = next;
    }
    ir.throw(node);
    ir.block = after;
  };
  if (node.handlers.length === 0) lowerStatements(context, node.body);
  else
    ir.catching(
      () => lowerStatements(context, node.body),
      lowerHandlers,
      () => lowerStatements(context, node.orelse),
    );
}

function optionalImport({ ir }: Lowering, syntax: Node, path: string): Instruction {
  return Object.assign(ir.emit("import", syntax, [], path), { tag: "optional" });
}

function orSibling(context: Lowering, syntax: Node, path: string, module: Instruction): Instruction {
  if (!context.importsSiblings || path.startsWith(".")) return module;
  return context.ir.emit("copy", syntax, [module, optionalImport(context, syntax, `.${path}`)], "import");
}

/** A module as a field of its package, or else as a file of its own, if there is one. */
function submodule(
  context: Lowering,
  syntax: Node,
  parent: Instruction,
  name: string,
  path: string,
): Instruction {
  const { ir } = context;
  const file = orSibling(context, syntax, path, optionalImport(context, syntax, path));
  return ir.emit("copy", syntax, [ir.emit("load", syntax, [parent], name), file], "import");
}

function importDotted(context: Lowering, syntax: Node, dotted: string): Instruction[] {
  if (dotted.startsWith(".")) return [context.ir.emit("import", syntax, [], dotted)];
  const [first, ...rest] = dotted.split(".");
  const chain = [orSibling(context, syntax, first, context.ir.emit("import", syntax, [], first))];
  for (const [index, name] of rest.entries())
    chain.push(
      submodule(context, syntax, chain[index], name, [first, ...rest.slice(0, index + 1)].join(".")),
    );
  return chain;
}

function lowerImport(context: Lowering, alias: Of<"Alias">): void {
  const chain = importDotted(context, alias, alias.name);
  const names = alias.name.split(".");
  if (alias.asname !== undefined) assign(context, alias.asname, chain[chain.length - 1]);
  else {
    for (let index = 1; index < chain.length; index++)
      context.ir.emit("store", alias, [chain[index - 1], chain[index].operands[1]], names[index]);
    context.store(alias, names[0], chain[0]);
  }
}

function lowerImportFrom(context: Lowering, module: string, alias: Of<"Alias">): void {
  const parent = importDotted(context, alias, module).pop() as Instruction;
  if (alias.name === "*") {
    context.wildcards.push(module);
    context.ir.emit("export", alias, [parent]);
    return;
  }
  const path = module + (module.endsWith(".") ? "" : ".") + alias.name;
  context.store(
    alias.asname ?? alias,
    alias.asname?.id ?? alias.name,
    submodule(context, alias, parent, alias.name, path),
  );
}
