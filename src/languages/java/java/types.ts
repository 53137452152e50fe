/** Types and modifiers. Most statements have to be tried as a declaration first, so reading a type never throws. */

import { words } from "../../../extract/cursor.ts";
import type { Cursor } from "../../../extract/typed/cursor.ts";
import type { Of } from "../../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";

export const PRIMITIVES: ReadonlySet<string> = words("boolean byte short char int long float double void");
const RESERVED = words(
  "new this super null true false instanceof switch return throw class if else for while do try case default break continue assert",
);
const MODIFIERS = words(
  "public protected private static abstract final native synchronized transient volatile strictfp default sealed non",
);

export interface Head {
  readonly start: number;
  readonly annotations: Of<"Annotation">[];
  readonly modifiers: string[];
}

function annotation(cursor: Cursor): Of<"Annotation"> {
  const { start } = cursor.next();
  const name = cursor.dottedName();
  return cursor.make("Annotation", start, {
    name,
    args: cursor.eat("(") ? cursor.list(")", () => expression(cursor)) : [],
  });
}

export function annotations(cursor: Cursor): Of<"Annotation">[] {
  const found: Of<"Annotation">[] = [];
  while (cursor.at("@") && !cursor.at("interface", 1)) found.push(annotation(cursor));
  return found;
}

export function head(cursor: Cursor): Head {
  const found: Head = { start: cursor.start, annotations: annotations(cursor), modifiers: [] };
  while (
    cursor.atAny(MODIFIERS) &&
    (cursor.peek().kind === "word" ||
      cursor.at("@", 1) ||
      cursor.at("<", 1) ||
      (cursor.at("static") && cursor.at("{", 1)) ||
      (cursor.at("non") && cursor.at("sealed", 2)))
  ) {
    if (cursor.at("non") && cursor.at("-", 1)) cursor.index += 2;
    found.modifiers.push(cursor.next().text);
    found.annotations.push(...annotations(cursor));
  }
  return found;
}

export function dimensions(cursor: Cursor): string {
  let text = "";
  for (;;) {
    const { index } = cursor;
    annotations(cursor);
    if (cursor.at("...")) return text;
    if (!(cursor.eat("[") && cursor.eat("]"))) {
      cursor.index = index;
      return text;
    }
    text += "[]";
  }
}

function wildcard(cursor: Cursor): string | undefined {
  if (!cursor.at("extends") && !cursor.at("super")) return "?";
  const [{ text: side }, bound] = [cursor.next(), typeText(cursor)];
  return bound && `? ${side} ${bound}`;
}

export function typeArguments(cursor: Cursor): string[] | undefined {
  const args: string[] = [];
  cursor.index++;
  while (!cursor.eat(">")) {
    annotations(cursor);
    const text = cursor.eat("?") ? wildcard(cursor) : typeText(cursor);
    if (text === undefined || !(cursor.at(">") || cursor.eat(","))) return undefined;
    args.push(text);
  }
  return args;
}

function typeText(cursor: Cursor): string | undefined {
  let [name, args] = ["", ""];
  do {
    annotations(cursor);
    if (!cursor.isName || cursor.atAny(RESERVED)) return undefined;
    name += (name && ".") + cursor.next().text;
    const given = cursor.at("<") ? typeArguments(cursor) : [];
    if (given === undefined) return undefined;
    args = given.length > 0 ? `<${given}>` : "";
  } while (
    cursor.at(".") &&
    (cursor.at("@", 1) || (cursor.peek().kind === "word" && !RESERVED.has(cursor.peek().text))) &&
    cursor.eat(".")
  );
  return name + args + dimensions(cursor);
}

/** Takes nothing unless there is a type. */
export function maybeType(cursor: Cursor): Of<"TypeAccess"> | undefined {
  const { index, start } = cursor;
  const text = typeText(cursor);
  if (text !== undefined) return cursor.make("TypeAccess", start, { text });
  cursor.index = index;
  return undefined;
}

export function type(cursor: Cursor): Of<"TypeAccess"> {
  return maybeType(cursor) ?? cursor.fail("a type");
}

/** `var` leaves the type to be inferred, and brackets may follow the name. */
export function declaredType(cursor: Cursor, written: Of<"TypeAccess">): Of<"TypeAccess"> | undefined {
  return written.text === "var" ? undefined : { ...written, text: written.text + dimensions(cursor) };
}

export function typeParameters(cursor: Cursor): Of<"TypeParameter">[] {
  if (!cursor.eat("<")) return [];
  return cursor.list(">", () => {
    const { start } = head(cursor);
    const name = cursor.name();
    return cursor.make("TypeParameter", start, {
      name,
      bound: cursor.eat("extends") ? cursor.separated("&", () => type(cursor))[0] : undefined,
    });
  });
}
