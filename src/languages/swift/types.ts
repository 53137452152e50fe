/** Types, attributes and parameters. An optional is the type that it wraps. */

import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { skipBrackets, typeAccess } from "../../extract/typed/grammar.ts";
import type { Of } from "../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";

const SPECIFIERS = words(
  "some any inout borrowing consuming sending isolated each repeat __owned __shared ~",
);
const EFFECTS = words("async throws rethrows");

export function attributes(cursor: Cursor): Of<"Annotation">[] {
  const made: Of<"Annotation">[] = [];
  while (cursor.at("@")) {
    const [{ start }, name] = [cursor.next(), cursor.dottedName()];
    if (cursor.at("<")) typeArguments(cursor);
    if (cursor.at("(") && cursor.isJoined) skipBrackets(cursor);
    made.push(cursor.make("Annotation", start, { name, args: [] }));
  }
  return made;
}

export function skipEffects(cursor: Cursor): void {
  while (cursor.atAny(EFFECTS)) if (cursor.next() && cursor.at("(") && cursor.isJoined) skipBrackets(cursor);
}

export function typeArguments(cursor: Cursor): string[] {
  cursor.expect("<");
  return cursor.list(">", () => (cursor.token.kind === "number" ? cursor.next().text : typeText(cursor)));
}

function inBrackets(cursor: Cursor): string {
  const parts = cursor.list(")", () => {
    if (cursor.isName && (cursor.at(":", 1) || (cursor.peek().kind === "word" && cursor.at(":", 2))))
      while (cursor.next().text !== ":");
    return [typeText(cursor), cursor.eat("...")][0];
  });
  skipEffects(cursor);
  return cursor.eat("->")
    ? `func<${[...parts, typeText(cursor)]}>`
    : parts.length === 1
      ? (parts[0] as string)
      : `tuple<${parts}>`;
}

export function typeText(cursor: Cursor): string {
  while (
    attributes(cursor).length > 0 ||
    (cursor.atAny(SPECIFIERS) && !/^[.,)>:]$/.test(cursor.peek().text) && cursor.next())
  );
  let text: string;
  if (cursor.eat("(")) text = inBrackets(cursor);
  else if (cursor.eat("[")) {
    const parts = cursor.separated(":", () => typeText(cursor));
    cursor.expect("]");
    text = parts.length > 1 ? `map<${parts}>` : `${parts[0]}[]`;
  } else text = cursor.name();
  for (let args: string[] = []; ; ) {
    const given = cursor.at("<") ? cursor.attempt(() => typeArguments(cursor)) : undefined;
    if (given !== undefined) args = given;
    else if (cursor.at(".") && cursor.isJoined && cursor.peek().kind !== "mark")
      text += `${cursor.next().text}${cursor.name()}`;
    else if (cursor.at("&") && cursor.eat("&")) typeText(cursor);
    else if (!(cursor.isJoined && (cursor.eat("?") || cursor.eat("!") || cursor.eat("??"))))
      return args.length === 0
        ? text.replace(/^Swift\./, "")
        : text === "Array"
          ? `${args[0]}[]`
          : /^(Optional|EventLoopFuture)$/.test(text)
            ? args[0]
            : `${text === "Dictionary" ? "map" : text}<${args}>`;
  }
}

export function written(cursor: Cursor): Of<"TypeAccess"> {
  return typeAccess(cursor, typeText);
}

export function typeParameters(cursor: Cursor): Of<"TypeParameter">[] {
  if (!cursor.eat("<")) return [];
  return cursor.list(">", () => {
    if (!cursor.eat("each")) cursor.eat("let");
    return cursor.make("TypeParameter", cursor.start, {
      name: cursor.name(),
      bound: cursor.eat(":") ? written(cursor) : undefined,
    });
  });
}

export function skipRequirements(cursor: Cursor): void {
  if (cursor.eat("where")) cursor.separated(",", () => [typeText(cursor), cursor.next(), typeText(cursor)]);
}

/** Those of a closure have no labels, and need no types. Those of an enumeration's case need no names. */
export function parameters(cursor: Cursor, owner: "function" | "closure" | "case"): Of<"Parameter">[] {
  cursor.expect("(");
  return cursor.list(")", () => {
    const [{ start }, annotations] = [cursor, attributes(cursor)];
    const isNamed = owner !== "case" || cursor.at(":", 1) || cursor.at(":", 2);
    const first = isNamed ? cursor.name() : "_";
    const name = isNamed && cursor.isName ? cursor.name() : first;
    const hasType = cursor.eat(":") || !isNamed;
    const modifiers = cursor.at("inout") ? ["ref"] : [];
    const declared = hasType ? written(cursor) : undefined;
    return cursor.make("Parameter", start, {
      annotations,
      modifiers,
      name,
      label: owner === "closure" ? undefined : first,
      declared,
      varargs: cursor.eat("..."),
      init: cursor.eat("=") ? expression(cursor) : undefined,
    });
  });
}
