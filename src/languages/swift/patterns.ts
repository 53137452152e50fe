import type { Cursor } from "../../extract/typed/cursor.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { argument, expression, operated } from "./expressions.ts";
import { typeText, written } from "./types.ts";
/** With `binds`, a name is a new variable, and otherwise a value to compare with. */
export function pattern(cursor: Cursor, binds = false): Node {
  const { start } = cursor;
  if (cursor.eat("let") || cursor.eat("var")) return pattern(cursor, true);
  if (cursor.eat("is")) return cursor.make("Pattern", start, { declared: written(cursor), parts: [] });
  const isCase = cursor.attempt(() => {
    while (cursor.isName && cursor.at(".", 1) && cursor.peek(2).kind !== "mark")
      cursor.index += cursor.at("(", 3) ? 1 : 2;
    return cursor.eat(".") && cursor.name() !== "" && cursor.at("(");
  });
  const isName =
    cursor.at("_") ||
    (binds && cursor.isName && !cursor.at(".", 1) && !/^(nil|true|false)$/.test(cursor.token.text));
  const isRange = !isCase && cursor.at("(") && /^\.\.[.<]$/.test(cursor.peek(cursor.closer() + 1).text);
  if (!isName && (!cursor.at("(") || isRange)) return operated(cursor, true);
  const name = isName ? cursor.name() : undefined;
  const parts =
    !isName && cursor.eat("(")
      ? cursor.list(
          ")",
          () =>
            [argument(cursor, () => pattern(cursor, binds))].map((part) =>
              part.type === "Labelled" ? part.value : part,
            )[0],
        )
      : [];
  const rejectsNull = cursor.eat("?") || isCase;
  return cursor.make("Pattern", start, {
    name: name === "_" ? undefined : name,
    parts,
    rejectsNull,
    declared: cursor.eat("as") ? written(cursor) : undefined,
  });
}

/** A variable, or several in brackets. */
export function binding(cursor: Cursor): Of<"Local" | "Destructure"> {
  const { start } = cursor;
  if (!cursor.eat("var")) cursor.eat("let");
  const made = cursor.eat("(")
    ? cursor.make("Destructure", start, {
        parts: cursor.list(
          ")",
          () =>
            [argument(cursor, () => binding(cursor))].map((part) =>
              part.type === "Labelled" ? part.value : part,
            )[0],
        ),
      })
    : cursor.make("Local", start, { name: cursor.name() });
  const declared = cursor.eat(":") ? written(cursor) : undefined;
  return made.type === "Local" ? { ...made, declared } : made;
}

function condition(cursor: Cursor): Node {
  const { start } = cursor;
  const isCase = cursor.eat("case");
  if (!isCase && !cursor.at("let") && !cursor.at("var")) return expression(cursor, true);
  const matched = pattern(cursor);
  if (cursor.eat(":")) typeText(cursor);
  if (!isCase && matched.type === "Pattern") matched.rejectsNull = true;
  const name = matched.type === "Pattern" ? (matched.name ?? "") : "";
  const value = cursor.eat("=")
    ? expression(cursor, true)
    : name === "self"
      ? cursor.make("This", start, {})
      : cursor.make("Name", start, { name });
  return cursor.make("Test", start, { value, pattern: matched });
}

export function conditions(cursor: Cursor): Node {
  return cursor
    .separated(",", () => condition(cursor))
    .reduce((left, right) => ({
      ...cursor.make("Binary", left.start, { operator: "&&", left, right }),
      end: right.end,
    }));
}
