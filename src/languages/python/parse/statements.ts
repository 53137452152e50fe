/** One function for each kind of statement. */
import type { Node, Of } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import {
  callArguments,
  expression,
  expressions,
  named,
  parameters,
  starred,
  startsExpression,
  target,
  tupleOf,
} from "./expressions.ts";
import { patterns } from "./patterns.ts";
import { execStatement, isExceptionVariable, printStatement, raised } from "./python2.ts";

export function statements(cursor: Cursor): Node[] {
  const found: Node[] = [];
  while (cursor.token.kind !== "end" && !cursor.acceptKind("dedent")) {
    const whole = compound(cursor);
    if (whole === undefined) found.push(...simpleStatements(cursor));
    else found.push(whole);
  }
  return found;
}

function block(cursor: Cursor): Node[] {
  cursor.expect(":");
  if (!cursor.acceptKind("newline")) return simpleStatements(cursor);
  return cursor.acceptKind("indent") ? statements(cursor) : cursor.fail("an indented block");
}

function otherwise(cursor: Cursor, keyword = "else"): Node[] {
  return cursor.accept(keyword) ? block(cursor) : [];
}

function compound(cursor: Cursor): Node | undefined {
  const decorators: Node[] = [];
  while (cursor.accept("@")) {
    decorators.push(named(cursor));
    if (!cursor.acceptKind("newline")) cursor.fail("the end of the line");
  }
  const { start } = cursor;
  const isAsync = cursor.accept("async");
  if (cursor.accept("def")) return functionDefinition(cursor, start, decorators, isAsync);
  if (cursor.accept("class")) {
    const [name, type_params] = [cursor.identifier(), typeParameters(cursor)];
    const { args, keywords } = cursor.accept("(") ? callArguments(cursor) : { args: [], keywords: [] };
    return cursor.node("ClassDef", start, {
      name,
      decorator_list: decorators,
      type_params,
      bases: args,
      keywords,
      body: block(cursor),
    });
  }
  if (decorators.length > 0) cursor.fail("`def` or `class`");
  if (cursor.accept("for")) {
    const variable = tupleOf(cursor, target);
    cursor.expect("in");
    return cursor.node("For", start, {
      async: isAsync,
      target: variable,
      iter: expressions(cursor),
      body: block(cursor),
      orelse: otherwise(cursor),
    });
  }
  if (cursor.accept("with"))
    return cursor.node("With", start, { async: isAsync, items: withItems(cursor), body: block(cursor) });
  if (cursor.accept("while"))
    return cursor.node("While", start, {
      test: named(cursor),
      body: block(cursor),
      orelse: otherwise(cursor),
    });
  if (cursor.at("if")) return conditional(cursor);
  if (cursor.accept("try")) return tryStatement(cursor, start);
  return cursor.at("match") ? matchStatement(cursor) : undefined;
}

function functionDefinition(cursor: Cursor, start: number, decorator_list: Node[], isAsync: boolean): Node {
  const [name, type_params] = [cursor.identifier(), typeParameters(cursor)];
  cursor.expect("(");
  const params = parameters(cursor, ")");
  const returns = cursor.accept("->") ? expression(cursor) : undefined;
  return cursor.node("FunctionDef", start, {
    name,
    async: isAsync,
    decorator_list,
    type_params,
    params,
    returns,
    body: block(cursor),
  });
}

function typeParameters(cursor: Cursor): Node[] {
  if (!cursor.accept("[")) return [];
  return cursor.list("]", () => {
    const { start } = cursor;
    if (!cursor.accept("*")) cursor.accept("**");
    const name = cursor.identifier();
    return cursor.node("TypeParameter", start, {
      name,
      bound: cursor.accept(":") ? expression(cursor) : undefined,
      default: cursor.accept("=") ? starred(cursor) : undefined,
    });
  });
}

function conditional(cursor: Cursor): Node {
  const { start } = cursor.advance();
  return cursor.node("If", start, {
    test: named(cursor),
    body: block(cursor),
    orelse: cursor.at("elif") ? [conditional(cursor)] : otherwise(cursor),
  });
}

function withItems(cursor: Cursor): Of<"WithItem">[] {
  const item = (): Of<"WithItem"> =>
    cursor.node("WithItem", cursor.start, {
      context_expr: expression(cursor),
      optional_vars: cursor.accept("as") ? target(cursor) : undefined,
    });
  const bracketed = (): Of<"WithItem">[] => {
    cursor.advance();
    const items = cursor.list(")", item);
    return cursor.at(":") && items.length > 0 ? items : cursor.fail("`:`");
  };
  return (cursor.at("(") ? cursor.attempt(bracketed) : undefined) ?? separated(cursor, item);
}

function tryStatement(cursor: Cursor, start: number): Node {
  const body = block(cursor);
  const handlers: Of<"ExceptHandler">[] = [];
  let star = false;
  while (cursor.at("except")) {
    const from = cursor.advance().start;
    star = cursor.accept("*");
    handlers.push(cursor.node("ExceptHandler", from, { ...caught(cursor), body: block(cursor) }));
  }
  if (handlers.length === 0 && !cursor.at("finally")) cursor.fail("`except` or `finally`");
  return cursor.node("Try", start, {
    star,
    body,
    handlers,
    orelse: otherwise(cursor),
    finalbody: otherwise(cursor, "finally"),
  });
}

/** What follows `except`. Python 2 has a comma for `as`, and after either it allows any target. */
function caught(cursor: Cursor): { kind?: Node; name?: Node } {
  if (cursor.at(":")) return {};
  const { start } = cursor;
  const kinds = separated(cursor, () => expression(cursor));
  if (kinds.length === 2 && cursor.at(":")) {
    if (cursor.isPython2) return { kind: kinds[0], name: kinds[1] };
    if (isExceptionVariable(kinds[1])) cursor.fail("`as`");
  }
  const kind = kinds.length === 1 ? kinds[0] : cursor.node("Tuple", start, { elts: kinds });
  if (!cursor.accept("as")) return { kind };
  return { kind, name: cursor.isPython2 ? target(cursor) : cursor.name() };
}

/** `match` is a keyword only if a block of cases follows. */
function matchStatement(cursor: Cursor): Node | undefined {
  const { start } = cursor;
  const subject = cursor.attempt(() => {
    cursor.advance();
    const value = tupleOf(cursor, starred);
    cursor.expect(":");
    return cursor.acceptKind("newline") && cursor.acceptKind("indent")
      ? value
      : cursor.fail("a block of cases");
  });
  if (subject === undefined) return undefined;
  const cases: Of<"Case">[] = [];
  while (!cursor.acceptKind("dedent")) {
    const from = cursor.start;
    cursor.expect("case");
    cases.push(
      cursor.node("Case", from, {
        pattern: patterns(cursor),
        guard: cursor.accept("if") ? named(cursor) : undefined,
        body: block(cursor),
      }),
    );
  }
  return cursor.node("Match", start, { subject, cases });
}

function simpleStatements(cursor: Cursor): Node[] {
  const found = [simple(cursor)];
  while (cursor.accept(";") && cursor.token.kind !== "newline") found.push(simple(cursor));
  return cursor.acceptKind("newline") ? found : cursor.fail("the end of the line");
}

function separated<T>(cursor: Cursor, item: () => T): T[] {
  const items = [item()];
  while (cursor.accept(",") && startsExpression(cursor)) items.push(item());
  return items;
}

function simple(cursor: Cursor): Node {
  const { start } = cursor;
  if (!cursor.atName) {
    if (cursor.accept("pass")) return cursor.node("Pass", start, {});
    if (cursor.accept("break")) return cursor.node("Break", start, {});
    if (cursor.accept("continue")) return cursor.node("Continue", start, {});
    if (cursor.accept("return"))
      return cursor.node("Return", start, {
        value: startsExpression(cursor) ? expressions(cursor) : undefined,
      });
    if (cursor.accept("raise")) return raiseStatement(cursor, start);
    if (cursor.accept("del"))
      return cursor.node("Delete", start, { targets: separated(cursor, () => target(cursor)) });
    if (cursor.accept("assert"))
      return cursor.node("Assert", start, {
        test: expression(cursor),
        msg: cursor.accept(",") ? expression(cursor) : undefined,
      });
    if (cursor.accept("global"))
      return cursor.node("Global", start, { names: separated(cursor, () => cursor.name()) });
    if (cursor.accept("nonlocal"))
      return cursor.node("Nonlocal", start, { names: separated(cursor, () => cursor.name()) });
    if (cursor.accept("import"))
      return cursor.node("Import", start, { names: separated(cursor, () => alias(cursor)) });
    if (cursor.accept("from")) return importFrom(cursor, start);
  }
  if (cursor.at("type") && cursor.peek().kind === "name" && ["=", "["].includes(cursor.peek(2).text)) {
    const isAlias = (): Node => {
      cursor.advance();
      const [name, type_params] = [cursor.name(), typeParameters(cursor)];
      cursor.expect("=");
      return cursor.node("TypeAlias", start, { name, type_params, value: expression(cursor) });
    };
    return cursor.attempt(isAlias) ?? assignment(cursor);
  }
  return printOrExec(cursor) ?? assignment(cursor);
}

/** Even in Python 2, `print(a, end="")` may be a call, after an import from `__future__`. */
function printOrExec(cursor: Cursor): Node | undefined {
  const rule = cursor.at("print") ? printStatement : cursor.at("exec") ? execStatement : undefined;
  if (rule === undefined) return undefined;
  const { text } = cursor.peek();
  // `print >>log, a` is valid Python 3, but nobody means it as such.
  if (!cursor.isPython2) return text === ">>" ? cursor.fail("Python 3") : undefined;
  return /^[(.,:=[]$/.test(text) ? cursor.attempt(() => rule(cursor)) : rule(cursor);
}

function raiseStatement(cursor: Cursor, start: number): Node {
  const exc = startsExpression(cursor) ? expression(cursor) : undefined;
  return cursor.node("Raise", start, {
    exc: exc !== undefined && cursor.isPython2 && cursor.accept(",") ? raised(cursor, exc) : exc,
    cause: cursor.accept("from") ? expression(cursor) : undefined,
  });
}

function assignment(cursor: Cursor): Node {
  const { start } = cursor;
  const first = expressions(cursor);
  if (cursor.accept(":"))
    return cursor.node("AnnAssign", start, {
      target: first,
      annotation: expression(cursor),
      value: cursor.accept("=") ? expressions(cursor) : undefined,
    });
  const { kind, text } = cursor.token;
  if (kind === "op" && text.length > 1 && text.endsWith("=") && cursor.accept(text))
    return cursor.node("AugAssign", start, {
      target: first,
      op: text.slice(0, -1),
      value: expressions(cursor),
    });
  const sides = [first];
  while (cursor.accept("=")) sides.push(expressions(cursor));
  const value = sides.pop() as Node;
  return sides.length === 0
    ? cursor.node("Expr", start, { value })
    : cursor.node("Assign", start, { targets: sides, value });
}

function dottedName(cursor: Cursor): string {
  const parts = [cursor.identifier()];
  while (cursor.accept(".")) parts.push(cursor.identifier());
  return parts.join(".");
}

function alias(cursor: Cursor): Of<"Alias"> {
  return cursor.node("Alias", cursor.start, {
    name: cursor.accept("*") ? "*" : dottedName(cursor),
    asname: cursor.accept("as") ? cursor.name() : undefined,
  });
}

function importFrom(cursor: Cursor, start: number): Node {
  let module = "";
  while (cursor.at(".") || cursor.at("...")) module += cursor.advance().text;
  if (module === "" || !cursor.at("import")) module += dottedName(cursor);
  cursor.expect("import");
  return cursor.node("ImportFrom", start, {
    module,
    names: cursor.accept("(")
      ? cursor.list(")", () => alias(cursor))
      : separated(cursor, () => alias(cursor)),
  });
}
