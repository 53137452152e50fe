/** The expressions that operators are applied to. */
import type { Cursor } from "../../extract/typed/cursor.ts";
import { literal, plainly, skipBrackets, statements, undecided } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { argument, expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";
import { statement } from "./statements.ts";
import { attributes, parameters, skipEffects, typeArguments, typeText, written } from "./types.ts";

export function primary(cursor: Cursor): Node {
  const { start } = cursor;
  const made = literal(cursor, "nil", LEXICON, () => interpolated(cursor));
  if (made !== undefined) return made;
  if (cursor.at("{")) return closure(cursor);
  if (cursor.at("if") || cursor.at("switch")) return statement(cursor);
  if (cursor.eat("self")) return cursor.make("This", start, {});
  if (cursor.eat("super")) return cursor.make("Super", start, {});
  // In `.name`, the type is left to be inferred.
  if (cursor.at(".")) return cursor.make("TypeAccess", start, { text: "?" });
  if (cursor.eat("\\")) return keyPath(cursor, start);
  if (cursor.eat("#")) return macro(cursor, start);
  if (cursor.at("any") && cursor.peek().kind === "word") return written(cursor);
  if (cursor.at("[")) return collection(cursor);
  if (
    cursor.at("(") &&
    /^(->|throws|async)$/.test(cursor.peek(cursor.closer() + 1).text) &&
    !cursor.peek(cursor.closer() + 1).afterBreak
  )
    return written(cursor);
  if (!cursor.eat("("))
    return cursor.make("Name", start, { name: cursor.isName ? cursor.name() : cursor.fail("an expression") });
  const parts = cursor.list(")", () => argument(cursor));
  if (parts.length === 1 && parts[0].type !== "Labelled") return parts[0];
  const hasLabels = parts.some(({ type }) => type === "Labelled");
  const value = cursor.make("ArrayNew", start, { sizes: [], elements: hasLabels ? [] : parts });
  return hasLabels ? cursor.make("Filled", start, { value, entries: parts }) : value;
}

/** A library may bind a labelled one as a parameter of its own, and so it is an argument of a call. */
function interpolated(cursor: Cursor): Node {
  const first = argument(cursor);
  return first.type === "Labelled"
    ? cursor.make("Call", first.start, {
        callee: cursor.make("Name", first.start, { name: "appendInterpolation" }),
        args: [first],
        typeArguments: [],
      })
    : first;
}

function macro(cursor: Cursor, start: number): Node {
  const name = `#${cursor.name()}`;
  if (!/available|selector|keyPath/.test(name)) return cursor.make("Name", start, { name });
  skipBrackets(cursor);
  return undecided(cursor, start);
}

/** It is a function that reads along the path. */
function keyPath(cursor: Cursor, start: number): Node {
  let body: Node = cursor.make("Name", start, { name: "$0" });
  if (cursor.isName) cursor.next();
  while (cursor.isJoined) {
    if (cursor.at("[")) skipBrackets(cursor);
    else if (cursor.token.kind === "number") cursor.next();
    else if (cursor.eat("."))
      body = cursor.isName
        ? cursor.make("Member", start, { object: body, name: cursor.name(), safe: false })
        : body;
    else if (
      !cursor.eat("?") &&
      !cursor.eat("!") &&
      !(cursor.at("<") && cursor.attempt(() => typeArguments(cursor)))
    )
      break;
  }
  return cursor.make("Lambda", start, {
    params: [parameterCalled(cursor, start, "$0")],
    body,
    yieldsLast: true,
  });
}

function collection(cursor: Cursor): Node {
  const { start } = cursor;
  const declared =
    cursor.at("(", cursor.closer() + 1) && !cursor.peek(cursor.closer() + 1).afterBreak
      ? cursor.attempt(() => written(cursor))
      : undefined;
  if (declared !== undefined) return declared;
  cursor.next();
  const isEmptyMap = cursor.eat(":");
  const parts = cursor.list("]", () => {
    const left = expression(cursor);
    return cursor.eat(":")
      ? cursor.make("Binary", left.start, { operator: ":", left, right: expression(cursor) })
      : left;
  });
  const isMap = isEmptyMap || (parts[0]?.type === "Binary" && parts[0].operator === ":");
  const value = cursor.make("ArrayNew", start, {
    declared: cursor.make("TypeAccess", start, { text: isMap ? "map<?,?>" : "?[]" }),
    sizes: [],
    elements: isMap ? [] : parts,
  });
  return isMap ? cursor.make("Filled", start, { value, entries: parts }) : value;
}

export function parameterCalled(cursor: Cursor, start: number, name: string): Of<"Parameter"> {
  return cursor.make("Parameter", start, { ...plainly(), name, varargs: false });
}

function closureHead(cursor: Cursor): Of<"Parameter">[] | false {
  attributes(cursor);
  if (cursor.at("[")) skipBrackets(cursor);
  const isNamed = cursor.isName && !cursor.at("in") && !cursor.at("for");
  const params = cursor.at("(")
    ? parameters(cursor, "closure")
    : isNamed
      ? cursor.separated(",", () => parameterCalled(cursor, cursor.start, cursor.name()))
      : [];
  skipEffects(cursor);
  if (cursor.eat("->")) typeText(cursor);
  return cursor.eat("in") && params;
}

export function closure(cursor: Cursor): Node {
  const { start } = cursor;
  cursor.expect("{");
  const params = cursor.attempt(() => closureHead(cursor)) ?? [];
  const body = cursor.make("Block", cursor.start, { body: statements(cursor, () => statement(cursor)) });
  cursor.expect("}");
  const used = params.length > 0 ? [] : (cursor.text.slice(start, cursor.start).match(/(?<=\$)\d\b/g) ?? []);
  const implied = Array.from({ length: Math.max(-1, ...used.map(Number)) + 1 }, (_, index) =>
    parameterCalled(cursor, start, `$${index}`),
  );
  return cursor.make("Lambda", start, {
    params: [...params, ...implied],
    body: { ...body, end: cursor.peek(-1).start },
    yieldsLast: true,
  });
}
