/** Statements, and the expressions that steer control. */

import { words } from "../../../extract/cursor.ts";
import type { Cursor } from "../../../extract/typed/cursor.ts";
import type { Node, Of } from "../../../extract/typed/tree.ts";
import { declaration, isDeclaration } from "./declarations.ts";
import { BRACKETED, expression, labelAfter, type Mode, typeTest } from "./expressions.ts";
import { eager } from "./scope-functions.ts";
import { annotations, head, type } from "./types.ts";

const ENDS = words(") ] } ; , else");

function statements(cursor: Cursor): Node[] {
  const body: Node[] = [];
  while (!cursor.eat("}")) if (!cursor.eat(";")) body.push(statement(cursor));
  return body;
}

export function block(cursor: Cursor): Of<"Block"> {
  const { start } = cursor;
  cursor.expect("{");
  return cursor.make("Block", start, { body: statements(cursor) });
}

function body(cursor: Cursor, mode: Mode = {}): Node {
  if (cursor.at(";") || cursor.at("else")) return cursor.make("Block", cursor.start, { body: [] });
  return (cursor.at("{") ? cursor.attempt(() => block(cursor)) : undefined) ?? statement(cursor, mode);
}

function condition(cursor: Cursor): Node {
  cursor.expect("(");
  return cursor.list(")", () => statement(cursor, BRACKETED))[0] ?? cursor.fail("an expression");
}

/** A name, or several in parentheses. */
function variable(cursor: Cursor): Of<"Local" | "Destructure"> {
  const { start } = cursor;
  annotations(cursor);
  const target = cursor.eat("(")
    ? cursor.make("Destructure", start, { parts: cursor.list(")", () => variable(cursor)) })
    : cursor.make("Local", start, { name: cursor.name() });
  const declared = cursor.eat(":") ? type(cursor) : undefined;
  return target.type === "Local" ? { ...target, declared } : target;
}

export function statement(cursor: Cursor, mode: Mode = {}): Node {
  const { start, index } = cursor;
  if (
    cursor.isName &&
    cursor.at("@", 1) &&
    cursor.peek().start === cursor.token.end &&
    /^(for|while|do)$/.test(cursor.peek(2).text)
  ) {
    return cursor.make("Labeled", start, {
      label: cursor.next().text,
      body: cursor.next() && statement(cursor),
    });
  }
  const found = head(cursor);
  if (cursor.eat("val") || cursor.eat("var")) {
    const target = variable(cursor);
    const init = cursor.eat("=")
      ? expression(cursor, mode)
      : cursor.eat("by")
        ? eager(expression(cursor, mode))
        : undefined;
    return { ...target, start, end: init?.end ?? target.end, init };
  }
  if (isDeclaration(cursor))
    return [declaration(cursor, { ...found, modifiers: [...found.modifiers, "local"] }, "")].flat()[0];
  if (found.modifiers.length > 0) cursor.index = index;
  if (cursor.eat("while"))
    return cursor.make("While", start, { test: condition(cursor), body: body(cursor) });
  if (cursor.eat("do"))
    return cursor.make("Do", start, {
      body: body(cursor),
      test: cursor.eat("while") ? condition(cursor) : cursor.fail("`while`"),
    });
  if (!cursor.eat("for")) return expression(cursor, mode);
  cursor.expect("(");
  const target = variable(cursor);
  cursor.expect("in");
  const items = expression(cursor, BRACKETED);
  cursor.expect(")");
  return cursor.make("ForEach", start, { variable: target, items, body: body(cursor) });
}

export function lambda(cursor: Cursor, calledName: string | undefined): Of<"Lambda"> {
  const { start } = cursor;
  const label = cursor.isName ? [cursor.next(), cursor.next()][0].text : calledName;
  cursor.expect("{");
  const it = cursor.make("Local", start, { name: "it" });
  const written = cursor.attempt(() => cursor.list("->", () => variable(cursor)));
  const targets = written ?? [it];
  const params = targets.map(
    (target, index): Of<"Parameter"> => ({
      start: target.start,
      end: target.end,
      type: "Parameter",
      name: target.type === "Local" ? target.name : `(${index})`,
      declared: target.type === "Local" ? target.declared : undefined,
      annotations: [],
      modifiers: [],
      varargs: false,
    }),
  );
  const parts = targets.flatMap((target, index): Node[] =>
    target.type === "Local"
      ? []
      : [{ ...target, init: { type: "Name", start: target.start, end: target.end, name: `(${index})` } }],
  );
  return cursor.make("Lambda", start, {
    params,
    label,
    yieldsLast: true,
    body: cursor.make("Block", start, { body: [...parts, ...statements(cursor)] }),
  });
}

/** Gives nothing if no such expression starts here. */
export function control(cursor: Cursor, mode: Mode): Node | undefined {
  const { start } = cursor;
  if (cursor.eat("if")) {
    const [test, consequent] = [condition(cursor), body(cursor, mode)];
    const ahead = Number(cursor.at(";"));
    // The `else` of a `when` is followed by an arrow.
    const hasElse = cursor.at("else", ahead) && !cursor.at("->", ahead + 1);
    if (hasElse) cursor.index += ahead + 1;
    return cursor.make("If", start, {
      test,
      consequent,
      alternate: hasElse ? body(cursor, mode) : undefined,
    });
  }
  if (cursor.eat("when")) return when(cursor, start);
  if (cursor.eat("try")) return tryExpression(cursor, start);
  if (cursor.eat("throw")) return cursor.make("Throw", start, { value: expression(cursor, mode) });
  if (cursor.at("break") || cursor.at("continue"))
    return cursor.make(cursor.next().text === "break" ? "Break" : "Continue", start, {
      label: labelAfter(cursor),
    });
  if (!cursor.eat("return")) return undefined;
  const label = labelAfter(cursor);
  const value = cursor.token.afterBreak || cursor.atAny(ENDS) ? undefined : expression(cursor, mode);
  return label === undefined
    ? cursor.make("Return", start, { value })
    : cursor.make("Yield", start, { label, value });
}

function whenTest(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.at("is") || cursor.at("!is")) return typeTest(cursor, start, undefined);
  if (!cursor.at("in") && !cursor.at("!in")) return expression(cursor, BRACKETED);
  const isNegated = cursor.next().text === "!in";
  const test = cursor.make("Unary", start, { operator: "in", operand: expression(cursor, BRACKETED) });
  return isNegated
    ? cursor.make("Unary", start, { operator: "!", operand: cursor.make("Test", start, { pattern: test }) })
    : test;
}

function when(cursor: Cursor, start: number): Node {
  const subject = cursor.at("(") ? condition(cursor) : undefined;
  const cases: Of<"Case">[] = [];
  cursor.expect("{");
  while (!cursor.eat("}")) {
    const from = cursor.start;
    if (cursor.eat(";")) continue;
    const tests = cursor.eat("else")
      ? []
      : cursor.separated(",", () => (cursor.at("->") ? [] : whenTest(cursor))).flat();
    const guard = cursor.eat("if") ? expression(cursor, BRACKETED) : undefined;
    cursor.expect("->");
    cases.push(cursor.make("Case", from, { tests, guard, body: [body(cursor)], fallsThrough: false }));
  }
  return cursor.make("Switch", start, { subject, cases, isBreakable: false });
}

function tryExpression(cursor: Cursor, start: number): Node {
  const tried = block(cursor);
  const handlers: Of<"Catch">[] = [];
  while (cursor.at("catch") && cursor.at("(", 1)) {
    const from = [cursor.next(), cursor.next()][0].start;
    const [caught] = cursor.list(")", () => variable(cursor));
    handlers.push(
      cursor.make("Catch", from, {
        variable: caught?.type === "Local" ? caught : cursor.fail("a name"),
        body: block(cursor),
      }),
    );
  }
  return cursor.make("Try", start, {
    resources: [],
    body: tried,
    handlers,
    finalizer: cursor.eat("finally") ? block(cursor) : undefined,
  });
}
