import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { blockOf, braced, statements, together } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { declaration } from "./declarations.ts";
import { expression, operated } from "./expressions.ts";
import { binding, conditions, pattern } from "./patterns.ts";
import { attributes, skipEffects } from "./types.ts";

const ENDING = words("fatalError preconditionFailure exit abort");

export function block(cursor: Cursor): Of<"Block"> {
  return blockOf(cursor, () => statement(cursor));
}

/** A body that is one expression gives its value. */
export function functionBody(cursor: Cursor): Node {
  const made = block(cursor);
  return made.body.length === 1 && /^(ExprStmt|If|Switch)$/.test(made.body[0].type)
    ? { ...made, flat: true }
    : made;
}

function section(cursor: Cursor): Of<"Case"> {
  attributes(cursor);
  const { start } = cursor;
  let guard: Node | undefined;
  const item = (): Node => {
    const made = pattern(cursor);
    if (cursor.eat("where")) guard = operated(cursor, false);
    return made;
  };
  const tests = cursor.eat("default")
    ? []
    : cursor.eat("case")
      ? cursor.separated(",", item)
      : cursor.fail("`case`");
  cursor.expect(":");
  const body = statements(
    cursor,
    () => statement(cursor),
    () =>
      cursor.at("case") ||
      cursor.at("default") ||
      cursor.at("fallthrough") ||
      (cursor.at("@") && cursor.at("unknown", 1)),
  );
  return cursor.make("Case", start, { tests, guard, body, fallsThrough: cursor.eat("fallthrough") });
}

function handler(cursor: Cursor, start: number): Of<"Catch"> {
  const [first] = cursor.at("{") || cursor.at("where") ? [] : cursor.separated(",", () => pattern(cursor));
  const filter = cursor.eat("where") ? expression(cursor, true) : undefined;
  const variable = cursor.make("Local", start, { name: "error" });
  const tested =
    first &&
    cursor.make("Test", start, { value: cursor.make("Name", start, { name: "error" }), pattern: first });
  const test =
    tested && filter
      ? cursor.make("Binary", start, { operator: "&&", left: tested, right: filter })
      : (tested ?? filter);
  return cursor.make("Catch", start, {
    variable,
    body: test ? cursor.make("If", start, { test, consequent: block(cursor) }) : block(cursor),
  });
}

function loop(cursor: Cursor, start: number): Node {
  while (cursor.eat("try") || cursor.eat("await"));
  const matched = cursor.eat("case") ? pattern(cursor) : undefined;
  const variable = matched ? cursor.make("Local", start, { name: "(item)" }) : binding(cursor);
  cursor.expect("in");
  const items = expression(cursor, true);
  const tests = [
    matched &&
      cursor.make("Test", start, { value: cursor.make("Name", start, { name: "(item)" }), pattern: matched }),
    cursor.eat("where") ? expression(cursor, true) : undefined,
  ];
  const body = tests.reduceRight(
    (consequent: Node, test) => (test ? cursor.make("If", test.start, { test, consequent }) : consequent),
    block(cursor),
  );
  return cursor.make("ForEach", start, { variable, items, body });
}

export function statement(cursor: Cursor): Node {
  const { start, token } = cursor;
  const isOver = (): boolean => cursor.token.afterBreak || cursor.at("}") || cursor.at(";");
  if (cursor.isName && cursor.at(":", 1) && /^(for|while|repeat|do|if|switch)$/.test(cursor.peek(2).text)) {
    cursor.index += 2;
    return cursor.make("Labeled", start, { label: token.text, body: statement(cursor) });
  }
  const declared = declaration(cursor, "block");
  if (declared !== undefined) return together(cursor, start, declared);
  cursor.index++;
  switch (token.kind === "word" && !(token.text === "repeat" && !cursor.at("{")) ? token.text : "") {
    case "if":
      return cursor.make("If", start, {
        test: conditions(cursor),
        consequent: block(cursor),
        alternate: !cursor.eat("else") ? undefined : cursor.at("{") ? block(cursor) : statement(cursor),
      });
    case "guard":
      return cursor.make("If", start, {
        test: conditions(cursor),
        consequent: together(cursor, start, []),
        alternate: cursor.eat("else") ? block(cursor) : cursor.fail("`else`"),
      });
    case "while":
      return cursor.make("While", start, { test: conditions(cursor), body: block(cursor) });
    case "repeat":
      return cursor.make("Do", start, {
        body: block(cursor),
        test: cursor.eat("while") ? expression(cursor) : cursor.fail("`while`"),
      });
    case "for":
      return loop(cursor, start);
    case "switch":
      return cursor.make("Switch", start, {
        subject: expression(cursor, true),
        isBreakable: true,
        cases: braced(cursor, () => statements(cursor, () => section(cursor))) as Of<"Case">[],
      });
    case "do": {
      skipEffects(cursor);
      const [body, handlers]: [Node, Of<"Catch">[]] = [block(cursor), []];
      while (cursor.at("catch")) handlers.push(handler(cursor, cursor.next().start));
      return cursor.make("Try", start, { resources: [], body, handlers });
    }
    case "defer":
      return cursor.make("Defer", start, { body: block(cursor) });
    case "return":
      return cursor.make("Return", start, {
        value:
          cursor.at("}") || cursor.at(";") || cursor.at("case") || cursor.at("default")
            ? undefined
            : expression(cursor),
      });
    case "throw":
      return cursor.make("Throw", start, { value: expression(cursor) });
    case "break":
    case "continue":
      return cursor.make(token.text === "break" ? "Break" : "Continue", start, {
        label: isOver() ? undefined : cursor.name(),
      });
    default: {
      cursor.index--;
      if (cursor.at("yield") && (cursor.at("&", 1) || cursor.peek().kind === "word")) cursor.next();
      const value = expression(cursor);
      if (!isOver() && !cursor.at("case")) cursor.fail("the end of the statement");
      const ends = value.type === "Call" && value.callee.type === "Name" && ENDING.has(value.callee.name);
      return value.type === "Destructure"
        ? value
        : cursor.make(ends ? "Throw" : "ExprStmt", start, { value });
    }
  }
}
