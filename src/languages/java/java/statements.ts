import type { Cursor } from "../../../extract/typed/cursor.ts";
import type { Node, Of } from "../../../extract/typed/tree.ts";
import { isTypeDeclaration, typeDeclaration } from "./declarations.ts";
import { conditional, expression, pattern } from "./expressions.ts";
import { declaredType, head, maybeType, type } from "./types.ts";

export function block(cursor: Cursor): Of<"Block"> {
  const { start } = cursor;
  cursor.expect("{");
  const body: Node[] = [];
  while (!cursor.eat("}")) body.push(statement(cursor));
  return cursor.make("Block", start, { body });
}

function parenthesised(cursor: Cursor): Node {
  cursor.expect("(");
  const inner = expression(cursor);
  cursor.expect(")");
  return inner;
}

function ended<T>(cursor: Cursor, value: T): T {
  cursor.expect(";");
  return value;
}

function statement(cursor: Cursor): Node {
  const { start, token } = cursor;
  if (cursor.at("{")) return block(cursor);
  if (cursor.eat(";")) return cursor.make("Block", start, { body: [] });
  if (cursor.isName && cursor.at(":", 1))
    return cursor.make("Labeled", start, {
      label: cursor.next().text,
      body: cursor.next() && statement(cursor),
    });
  const keyword = token.kind === "word" ? keywordStatement(cursor, token.text, start) : undefined;
  if (keyword !== undefined) return keyword;
  const { index } = cursor;
  const found = head(cursor);
  if (isTypeDeclaration(cursor)) return typeDeclaration(cursor, found);
  cursor.index = index;
  const body = ended(cursor, locals(cursor) ?? expression(cursor));
  return !Array.isArray(body)
    ? cursor.make("ExprStmt", start, { value: body })
    : body.length === 1
      ? body[0]
      : cursor.make("Block", start, { body, flat: true });
}

function keywordStatement(cursor: Cursor, keyword: string, start: number): Node | undefined {
  const optional = <T>(parse: () => T): T | undefined => ended(cursor, cursor.at(";") ? undefined : parse());
  if (keyword === "switch") return switchOf(cursor);
  cursor.index++;
  switch (keyword) {
    case "if":
      return cursor.make("If", start, {
        test: parenthesised(cursor),
        consequent: statement(cursor),
        alternate: cursor.eat("else") ? statement(cursor) : undefined,
      });
    case "while":
      return cursor.make("While", start, { test: parenthesised(cursor), body: statement(cursor) });
    case "do": {
      const body = statement(cursor);
      cursor.expect("while");
      return cursor.make("Do", start, { body, test: ended(cursor, parenthesised(cursor)) });
    }
    case "for":
      return forLoop(cursor, start);
    case "try":
      return tryStatement(cursor, start);
    case "return":
      return cursor.make("Return", start, { value: optional(() => expression(cursor)) });
    case "throw":
      return cursor.make("Throw", start, { value: ended(cursor, expression(cursor)) });
    case "break":
    case "continue":
      return cursor.make(keyword === "break" ? "Break" : "Continue", start, {
        label: optional(() => cursor.name()),
      });
    case "synchronized":
      return cursor.make("Block", start, { body: [parenthesised(cursor), block(cursor)] });
    // Assertions are usually off, so one guards nothing.
    case "assert":
      return cursor.make("Block", start, {
        body: ended(
          cursor,
          cursor.separated(":", () => expression(cursor)),
        ),
      });
    case "yield":
      if (!cursor.at("=") && !cursor.at(".") && !cursor.at("[") && !(cursor.at("(") && cursor.at(")", 1)))
        return cursor.make("Yield", start, { value: ended(cursor, expression(cursor)) });
  }
  cursor.index--;
  return undefined;
}

/** Takes nothing unless variables are declared here. */
function locals(cursor: Cursor): Of<"Local">[] | undefined {
  const { index } = cursor;
  head(cursor);
  const written = maybeType(cursor);
  if (written === undefined || !cursor.isName || cursor.at("instanceof")) {
    cursor.index = index;
    return undefined;
  }
  let { start } = written;
  return cursor.separated(",", () => {
    const local = cursor.make("Local", Math.min(start, cursor.start), {
      name: cursor.name(),
      declared: declaredType(cursor, written),
      init: cursor.eat("=") ? expression(cursor) : undefined,
    });
    start = Infinity;
    return local;
  });
}

function forLoop(cursor: Cursor, start: number): Node {
  const expressions = (close: string): Node[] => cursor.list(close, () => expression(cursor));
  cursor.expect("(");
  const declared = locals(cursor);
  if (declared && cursor.eat(":"))
    return cursor.make("ForEach", start, {
      variable: declared[0],
      items: expressions(")")[0] ?? cursor.fail("an expression"),
      body: statement(cursor),
    });
  return cursor.make("For", start, {
    init: declared ? ended(cursor, declared) : expressions(";"),
    test: expressions(";")[0],
    update: expressions(")"),
    body: statement(cursor),
  });
}

function tryStatement(cursor: Cursor, start: number): Node {
  const resources: Node[] = [];
  if (cursor.eat("("))
    while (!cursor.eat(")"))
      if (!cursor.eat(";")) resources.push(...(locals(cursor) ?? [expression(cursor)]));
  const body = block(cursor);
  const handlers: Of<"Catch">[] = [];
  while (cursor.at("catch")) {
    const from = cursor.next().start;
    cursor.expect("(");
    const variable = cursor.make("Local", head(cursor).start, {
      declared: cursor.separated("|", () => type(cursor))[0],
      name: cursor.name(),
    });
    cursor.expect(")");
    handlers.push(cursor.make("Catch", from, { variable, body: block(cursor) }));
  }
  return cursor.make("Try", start, {
    resources,
    body,
    handlers,
    finalizer: cursor.eat("finally") ? block(cursor) : undefined,
  });
}

function label(cursor: Cursor): Node[] {
  if (cursor.eat("default")) return [];
  const matched = cursor.attempt(() => {
    const found = pattern(cursor);
    return (found.name !== undefined || cursor.tokens[cursor.index - 1].text === ")") && found;
  });
  return [matched ?? conditional(cursor)];
}

export function switchOf(cursor: Cursor): Node {
  const { start } = cursor.next();
  const subject = parenthesised(cursor);
  const cases: Of<"Case">[] = [];
  cursor.expect("{");
  while (!cursor.eat("}")) {
    const from = cursor.start;
    if (!cursor.at("default")) cursor.expect("case");
    const labels = cursor.separated(",", () => label(cursor));
    const tests = labels.some(({ length }) => length === 0) ? [] : labels.flat();
    const guard = cursor.eat("when") ? conditional(cursor) : undefined;
    const isArrow = cursor.eat("->");
    const body = isArrow ? [statement(cursor)] : [];
    if (isArrow) cursor.eat(";");
    else cursor.expect(":");
    while (!isArrow && !cursor.at("case") && !cursor.at("default") && !cursor.at("}"))
      body.push(statement(cursor));
    cases.push(cursor.make("Case", from, { tests, guard, body, fallsThrough: !isArrow }));
  }
  return cursor.make("Switch", start, { subject, cases, isBreakable: true });
}
