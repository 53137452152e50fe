/** The expressions that operators are applied to. */
import type { Cursor } from "../../extract/typed/cursor.ts";
import { literal, skipBrackets } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { argumentsUntil, declarationOrExpression, expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";
import { atName, KEYWORD_TYPES, written } from "./types.ts";

export function primary(cursor: Cursor): Node {
  const { start } = cursor;
  const made = literal(cursor, "null", LEXICON, () => expression(cursor));
  if (made !== undefined) return made;
  if (cursor.eat("this")) return cursor.make("This", start, {});
  if (cursor.eat("base")) return cursor.make("Super", start, {});
  if (cursor.eat("new") || cursor.eat("stackalloc")) return creation(cursor, start);
  if (cursor.eat("checked") || cursor.eat("unchecked")) return primary(cursor);
  if (cursor.eat("typeof") || cursor.eat("sizeof")) {
    cursor.expect("(");
    return cursor.make("TypeLiteral", start, {
      declared: cursor.list(")", () => written(cursor))[0] ?? cursor.fail("a type"),
    });
  }
  if (cursor.eat("default")) {
    if (cursor.at("(")) skipBrackets(cursor);
    return cursor.make("Literal", start, { kind: "null", text: "null" });
  }
  if (cursor.eat("[")) {
    const element = (): Node =>
      cursor.at("..")
        ? cursor.make("Labelled", cursor.next().start, { name: "*", value: expression(cursor) })
        : expression(cursor);
    return cursor.make("ArrayNew", start, { sizes: [], elements: cursor.list("]", element) });
  }
  if (
    cursor.at("var") &&
    cursor.at("(", 1) &&
    /^(=|in)$/.test(cursor.peek(cursor.closer(1) + 1).text) &&
    cursor.eat("var")
  )
    return designation(cursor);
  if (cursor.eat("(")) {
    const elements = cursor.list(")", () => {
      if (cursor.isName && cursor.at(":", 1)) cursor.index += 2;
      return declarationOrExpression(cursor);
    });
    return elements.length === 1 ? elements[0] : cursor.make("ArrayNew", start, { sizes: [], elements });
  }
  if (cursor.at("::", 1)) cursor.index += 2;
  const full = cursor.token.kind === "word" ? KEYWORD_TYPES.get(cursor.token.text) : undefined;
  if (full !== undefined && cursor.at(".", 1))
    return cursor.make("TypeAccess", cursor.next().start, { text: full });
  return cursor.make("Name", start, { name: atName(cursor) ? cursor.name() : cursor.fail("an expression") });
}

function designation(cursor: Cursor): Node {
  const { start } = cursor;
  return cursor.eat("(")
    ? cursor.make("ArrayNew", start, { sizes: [], elements: cursor.list(")", () => designation(cursor)) })
    : cursor.make("Local", start, { name: cursor.name() });
}

/** A `new` that leaves out its type has `?`. */
function creation(cursor: Cursor, start: number): Node {
  if (cursor.at("{"))
    return initialized(cursor, start, cursor.make("ArrayNew", start, { sizes: [], elements: [] }), true);
  const isTuple = cursor.at("(") && cursor.at("[", cursor.closer() + 1);
  const declared =
    cursor.at("[") || (cursor.at("(") && !isTuple)
      ? cursor.make("TypeAccess", start, { text: "?" })
      : written(cursor);
  if (cursor.at("[") || declared.text.endsWith("[]")) {
    const sizes = cursor.at("[") && !cursor.at(",", 1) && cursor.eat("[") ? argumentsUntil(cursor, "]") : [];
    while (cursor.at("[") && (cursor.at("]", 1) || cursor.at(",", 1))) skipBrackets(cursor);
    if (!declared.text.endsWith("[]")) declared.text += "[]";
    return cursor.make("ArrayNew", start, {
      declared,
      sizes,
      elements: cursor.eat("{") ? cursor.list("}", () => initialValue(cursor)) : [],
    });
  }
  const made = cursor.make("New", start, {
    declared,
    args: cursor.eat("(") ? argumentsUntil(cursor, ")") : [],
  });
  return cursor.at("{") ? initialized(cursor, start, made) : made;
}

export function initialized(cursor: Cursor, start: number, value: Node, namesParts = false): Node {
  function entry(): Node {
    const first = cursor.start;
    if (cursor.isName && cursor.at("=", 1))
      return cursor.make("Labelled", first, {
        name: [cursor.next(), cursor.next()][0].text,
        value: cursor.at("{")
          ? initialized(cursor, first, cursor.make("ArrayNew", first, { sizes: [], elements: [] }))
          : expression(cursor),
      });
    if (cursor.at("[") && cursor.at("=", cursor.closer() + 1) && cursor.eat("[")) {
      const [left] = argumentsUntil(cursor, "]");
      cursor.next();
      return cursor.make("Binary", first, { operator: ":", left, right: initialValue(cursor) });
    }
    const part = initialValue(cursor);
    if (
      cursor.at("}", -1) &&
      part.type === "ArrayNew" &&
      part.declared === undefined &&
      part.elements.length === 2
    )
      return cursor.make("Binary", first, { operator: ":", left: part.elements[0], right: part.elements[1] });
    return namesParts && (part.type === "Name" || part.type === "Member")
      ? cursor.make("Labelled", first, { name: part.name, value: part })
      : part;
  }
  cursor.expect("{");
  return cursor.make("Filled", start, { value, entries: cursor.list("}", entry) });
}

/** An expression, or the elements of an array in braces. A `new` without a type is given `declared`. */
export function initialValue(cursor: Cursor, declared?: Of<"TypeAccess">): Node {
  const { start } = cursor;
  if (cursor.at("{") && cursor.at("=", 2))
    return initialized(cursor, start, cursor.make("ArrayNew", start, { sizes: [], elements: [] }));
  if (cursor.eat("{"))
    return cursor.make("ArrayNew", start, {
      sizes: [],
      elements: cursor.list("}", () => initialValue(cursor)),
    });
  const value = expression(cursor);
  const made = value.type === "Filled" ? value.value : value;
  if (declared && made.type === "New" && made.declared.text === "?") made.declared.text = declared.text;
  return value;
}
