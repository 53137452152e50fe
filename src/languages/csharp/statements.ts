import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { blockOf, braced, plainly, statements, together, undecided } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { declarationOrExpression, destructuring, expression } from "./expressions.ts";
import { method } from "./members.ts";
import { pattern } from "./patterns.ts";
import { initialValue } from "./primary.ts";
import { atName, attributes, unlessVar, written } from "./types.ts";

const LOCAL_MODIFIERS = words("const ref readonly scoped static async unsafe extern");

export function block(cursor: Cursor): Of<"Block"> {
  const made = blockOf(cursor, () => statement(cursor));
  made.body = withFunctionsHoisted(made.body);
  return made;
}

/** A local function can be called before it is written, and sees the variables that come before that. */
export function withFunctionsHoisted(body: readonly Node[]): Node[] {
  const functions = body.filter(({ type }) => type === "Method");
  if (functions.length === 0) return [...body];
  const rest = body.filter(({ type }) => type !== "Method");
  const mentions = (node: unknown, name: string): boolean =>
    typeof node === "object" &&
    node !== null &&
    ((node as Of<"Name">).name === name || Object.values(node).some((part) => mentions(part, name)));
  for (const each of functions) {
    const place = rest.findIndex(
      (other) => other.start > each.start || mentions(other, (each as Of<"Method">).name),
    );
    rest.splice(place < 0 ? rest.length : place, 0, each);
  }
  return rest;
}

function bracketed<T>(cursor: Cursor, parse: () => T): T {
  cursor.expect("(");
  const result = parse();
  cursor.expect(")");
  return result;
}

/** Variables, a function, or else expressions with commas between them. */
function declarations(cursor: Cursor): Node[] {
  const { start, index } = cursor;
  while (cursor.atAny(LOCAL_MODIFIERS) && (cursor.peek().kind !== "mark" || cursor.at("(", 1))) cursor.next();
  const declared = cursor.at("await")
    ? undefined
    : cursor.attempt(() =>
        [written(cursor)].find(
          () =>
            atName(cursor) &&
            /^[=;,(<]$/.test(cursor.peek().text) &&
            !(cursor.at("?", -1) && cursor.at(":", cursor.closer(1) + 1)),
        ),
      );
  if (declared === undefined) {
    cursor.index = index;
    return cursor.separated(",", () => {
      // The statement starts at its `await`, which the expression leaves out.
      const first = cursor.start;
      const value = expression(cursor);
      return value.type === "Destructure" ? value : cursor.make("ExprStmt", first, { value });
    });
  }
  if (cursor.at("(", 1) || cursor.at("<", 1))
    return [method(cursor, start, { ...plainly("local"), name: cursor.name(), returns: declared })];
  return cursor.separated(",", () =>
    cursor.make("Local", cursor.start, {
      name: cursor.name(),
      declared: unlessVar({ ...declared }),
      init: cursor.eat("=") ? initialValue(cursor, unlessVar(declared)) : undefined,
    }),
  );
}

function section(cursor: Cursor): Of<"Case"> {
  const { start } = cursor;
  const atLabel = (): boolean => cursor.at("case") || (cursor.at("default") && cursor.at(":", 1));
  const tests = cursor.eat("default") ? [] : cursor.eat("case") ? [pattern(cursor)] : cursor.fail("`case`");
  const guard = cursor.eat("when") ? expression(cursor) : undefined;
  cursor.expect(":");
  return cursor.make("Case", start, {
    tests,
    guard,
    fallsThrough: true,
    body: statements(cursor, () => statement(cursor), atLabel),
  });
}

function handler(cursor: Cursor, start: number): Of<"Catch"> {
  const variable = cursor.at("(")
    ? bracketed(cursor, () =>
        cursor.make("Local", cursor.start, {
          declared: written(cursor),
          name: cursor.isName ? cursor.name() : "",
        }),
      )
    : cursor.make("Local", start, { name: "" });
  const filter = cursor.eat("when") ? [bracketed(cursor, () => expression(cursor))] : [];
  return cursor.make("Catch", start, { variable, body: together(cursor, start, [...filter, block(cursor)]) });
}

function ended<T>(cursor: Cursor, result: T): T {
  cursor.expect(";");
  return result;
}

export function statement(cursor: Cursor): Node {
  if (cursor.at("[")) attributes(cursor);
  if (cursor.at("await") && (cursor.at("foreach", 1) || cursor.at("using", 1))) cursor.next();
  if (/^(checked|unchecked|unsafe)$/.test(cursor.token.text) && cursor.at("{", 1)) cursor.next();
  const { start, token } = cursor;
  const test = (): Node => bracketed(cursor, () => expression(cursor));
  const optional = (): Node | undefined => (cursor.at(";") ? undefined : expression(cursor));
  if (cursor.at("{")) return block(cursor);
  if (cursor.eat(";")) return together(cursor, start, []);
  if (atName(cursor) && cursor.at(":", 1)) {
    cursor.index += 2;
    return cursor.make("Labeled", start, { label: token.text, body: statement(cursor) });
  }
  cursor.index++;
  switch (token.kind === "word" ? token.text : "") {
    case "if":
      return cursor.make("If", start, {
        test: test(),
        consequent: statement(cursor),
        alternate: cursor.eat("else") ? statement(cursor) : undefined,
      });
    case "while":
      return cursor.make("While", start, { test: test(), body: statement(cursor) });
    case "do":
      return cursor.make("Do", start, {
        body: statement(cursor),
        test: ended(cursor, cursor.eat("while") ? test() : cursor.fail("`while`")),
      });
    case "for": {
      const parts = bracketed(cursor, () => ({
        init: ended(cursor, cursor.at(";") ? [] : declarations(cursor)),
        test: ended(cursor, optional()),
        update: cursor.at(")") ? [] : declarations(cursor),
      }));
      return cursor.make("For", start, { ...parts, body: statement(cursor) });
    }
    case "foreach": {
      cursor.expect("(");
      while (cursor.eat("ref") || cursor.eat("readonly"));
      const variable = destructuring(cursor, declarationOrExpression(cursor));
      cursor.expect("in");
      return cursor.make("ForEach", start, {
        variable,
        items: cursor.list(")", () => expression(cursor))[0] ?? cursor.fail("an expression"),
        body: statement(cursor),
      });
    }
    case "switch": {
      const subject = expression(cursor);
      return cursor.make("Switch", start, {
        subject,
        isBreakable: true,
        cases: braced(cursor, () => statements(cursor, () => section(cursor))) as Of<"Case">[],
      });
    }
    case "try": {
      const [body, handlers]: [Node, Of<"Catch">[]] = [block(cursor), []];
      while (cursor.at("catch")) handlers.push(handler(cursor, cursor.next().start));
      return cursor.make("Try", start, {
        resources: [],
        body,
        handlers,
        finalizer: cursor.eat("finally") ? block(cursor) : undefined,
      });
    }
    case "using":
    case "fixed":
    case "lock":
      if (!cursor.at("(")) return together(cursor, start, ended(cursor, declarations(cursor)));
      return cursor.make("Try", start, {
        resources: bracketed(cursor, () => declarations(cursor)),
        body: statement(cursor),
        handlers: [],
      });
    case "return":
      return cursor.make("Return", start, { value: ended(cursor, optional()) });
    case "throw":
      return cursor.make("Throw", start, {
        value: ended(cursor, optional() ?? cursor.make("Literal", start, { kind: "null", text: "null" })),
      });
    case "break":
    case "continue":
      return ended(cursor, cursor.make(token.text === "break" ? "Break" : "Continue", start, {}));
    case "goto":
      if (atName(cursor)) return ended(cursor, cursor.make("Goto", start, { label: cursor.name() }));
      while (!cursor.at(";")) cursor.next();
      return ended(cursor, cursor.make("Break", start, {}));
    default: {
      if (token.text === "yield" && cursor.eat("break"))
        return ended(cursor, cursor.make("Return", start, {}));
      // An iterator may end after any element, as far as its caller can tell.
      if (token.text === "yield" && cursor.eat("return"))
        return ended(
          cursor,
          cursor.make("If", start, {
            test: undecided(cursor, start),
            consequent: cursor.make("Return", start, {
              value: cursor.make("ArrayNew", start, { sizes: [], elements: [expression(cursor)] }),
            }),
          }),
        );
      cursor.index--;
      const made = declarations(cursor);
      return together(cursor, start, made[0].type === "Method" ? made : ended(cursor, made));
    }
  }
}
