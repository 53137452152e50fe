import { words } from "../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../extract/typed/cursor.ts";
import type { Node } from "../../extract/typed/tree.ts";
import { arithmetic } from "./expressions.ts";
import { atName, KEYWORD_TYPES, unlessVar, written } from "./types.ts";

const RELATIONS = words("< <= > >=");
const JOINING = words("and or when");
/** Before these, a joining word is a name. */
const AFTER_BINDING = words(") , ; && || ?");

export function pattern(cursor: Cursor, joiner = "or"): Node {
  const { start } = cursor;
  const part = (): Node => (joiner === "or" ? pattern(cursor, "and") : single(cursor));
  let left = part();
  while (cursor.eat(joiner))
    left = cursor.make("Binary", start, { operator: joiner === "or" ? "||" : "&&", left, right: part() });
  return left;
}

function part(cursor: Cursor): Node {
  const { start } = cursor;
  const names =
    cursor.attempt(() => [cursor.separated(".", () => cursor.name())].find(() => cursor.eat(":"))) ?? [];
  return names.reduceRight((value, name) => cursor.make("Labelled", start, { name, value }), pattern(cursor));
}

function single(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.eat("not"))
    return cursor.make("Unary", start, {
      operator: "!",
      operand: cursor.make("Test", start, { pattern: single(cursor) }),
    });
  const { text: operator, length } = operatorAt(cursor);
  if (RELATIONS.has(operator)) {
    cursor.index += length;
    return cursor.make("Unary", start, { operator, operand: arithmetic(cursor) });
  }
  if (cursor.eat("..") && (cursor.at(",") || cursor.at("]")))
    return cursor.make("Pattern", start, { parts: [] });
  if (cursor.at("_") && cursor.eat("_")) return cursor.make("Pattern", start, { parts: [] });
  const atBinding = (): boolean =>
    atName(cursor) && (!cursor.atAny(JOINING) || AFTER_BINDING.has(cursor.peek().text));
  const isBare = cursor.at("(") || cursor.at("{") || cursor.at("[");
  // A name alone may be a constant or a type. Comparing with a type does no harm.
  const declared =
    isBare || cursor.at("nameof")
      ? undefined
      : cursor.attempt(() =>
          [written(cursor, true)].find(
            ({ text }) =>
              atBinding() || cursor.at("(") || cursor.at("{") || /[<[]/.test(text) || KEYWORD_TYPES.has(text),
          ),
        );
  const isCast = cursor.at("(") && cursor.closer() === 2 && KEYWORD_TYPES.has(cursor.peek().text);
  if ((declared === undefined && !isBare) || isCast) return arithmetic(cursor);
  const positional = cursor.eat("(")
    ? cursor.list(")", () => part(cursor))
    : cursor.eat("[")
      ? cursor.list("]", () => part(cursor))
      : [];
  if (
    declared === undefined &&
    positional.length === 1 &&
    cursor.at(")", -1) &&
    !cursor.at("{") &&
    !atBinding()
  )
    return positional[0];
  const parts = [...positional, ...(cursor.eat("{") ? cursor.list("}", () => part(cursor)) : [])];
  return cursor.make("Pattern", start, {
    declared: declared && unlessVar(declared),
    parts,
    rejectsNull: declared === undefined,
    name: atBinding() ? cursor.name() : undefined,
  });
}
