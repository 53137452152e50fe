/** The pieces of grammar that several parsers have. */
import { SyntaxFault } from "../cursor.ts";
import { type Cursor, operatorAt } from "./cursor.ts";
import type { Lexicon } from "./tokens.ts";
import type { Node, Of, Shape } from "./tree.ts";

type Declared = Pick<Shape<"Field">, "annotations" | "modifiers">;

export function plainly(...modifiers: string[]): Declared {
  return { annotations: [], modifiers };
}

export function typeAccess(cursor: Cursor, parse: (cursor: Cursor) => string): Of<"TypeAccess"> {
  const { start } = cursor;
  return cursor.make("TypeAccess", start, { text: parse(cursor) });
}

/** Operators of at least the level `lowest`, from the left. `special` may take one whose right side is no expression. */
export function operations(
  cursor: Cursor,
  levelOf: (operator: string) => number | undefined,
  operand: () => Node,
  special?: (operator: string, left: Node, start: number) => Node | undefined,
  lowest = 1,
): Node {
  const { start } = cursor;
  let left = operand();
  for (;;) {
    const { text, length } = operatorAt(cursor);
    const level = levelOf(text) ?? 0;
    if (level < lowest) return left;
    cursor.index += length;
    left =
      special?.(text, left, start) ??
      cursor.make("Binary", start, {
        operator: text === "??" ? "?:" : text,
        left,
        right: operations(cursor, levelOf, operand, special, level + 1),
      });
  }
}

/** A number, a text, a truth value, or the word `nothing`, if one is next. */
export function literal(
  cursor: Cursor,
  nothing: string,
  lexicon: Lexicon,
  embedded: () => Node,
): Node | undefined {
  const { kind, text, start, parts } = cursor.token;
  const named = cursor.at("true") || cursor.at("false") ? "boolean" : cursor.at(nothing) ? "null" : undefined;
  if (named === undefined && kind !== "number" && kind !== "string" && kind !== "char") return undefined;
  cursor.next();
  if (parts === undefined)
    return cursor.make("Literal", start, { kind: named ?? kind, text: named === "null" ? "null" : text });
  const made = parts.flatMap((part) =>
    typeof part !== "string"
      ? cursor.inside(lexicon, part.start, part.end, embedded)
      : part === ""
        ? []
        : cursor.make("Literal", start, { kind: "string", text: part }),
  );
  return cursor.make("Template", start, { parts: made });
}

/** Statements up to a `}`, or to what `ends` them. */
export function statements(cursor: Cursor, statement: () => Node, ends?: () => boolean): Node[] {
  const body: Node[] = [];
  while (!cursor.at("}") && cursor.token.kind !== "end" && !ends?.())
    if (!cursor.eat(";")) body.push(statement());
  return body;
}

export function braced<T>(cursor: Cursor, parse: () => T): T {
  cursor.expect("{");
  const result = parse();
  cursor.expect("}");
  return result;
}

export function blockOf(cursor: Cursor, statement: () => Node): Of<"Block"> {
  const { start } = cursor;
  return cursor.make("Block", start, { body: braced(cursor, () => statements(cursor, statement)) });
}

/** Several statements as one, in the scope around them. */
export function together(cursor: Cursor, start: number, body: Node[]): Node {
  return body.length === 1 ? body[0] : cursor.make("Block", start, { body, flat: true });
}

/** Passes over a bracket and all up to the one that closes it. */
export function skipBrackets(cursor: Cursor): void {
  const { start } = cursor;
  cursor.index += cursor.closer();
  if (cursor.token.kind === "end") throw new SyntaxFault("this bracket is never closed", start);
  cursor.index++;
}

/** A test that can go either way. */
export function undecided(cursor: Cursor, start: number): Node {
  return cursor.make("Unary", start, {
    operator: "ready",
    operand: cursor.make("Literal", start, { kind: "null", text: "null" }),
  });
}
