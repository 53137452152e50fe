/** Types, as the text that linking reads. */

import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { plainly, skipBrackets, typeAccess } from "../../extract/typed/grammar.ts";
import { type Of, POINTER } from "../../extract/typed/tree.ts";

export const BASIC = words(
  "bool string error any byte rune int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32 float64 complex64 complex128",
);
const STARTS = words("* [ ( <- func map chan struct interface");

/** By file, the path of each package under its name there. */
export const packagesOf = new WeakMap<Cursor, Map<string, string>>();

export function atType(cursor: Cursor): boolean {
  return !cursor.token.afterBreak && (cursor.isName || cursor.atAny(STARTS));
}

export function typeText(cursor: Cursor): string {
  if (cursor.eat("*")) return typeText(cursor) + POINTER;
  if (cursor.eat("~")) return typeText(cursor);
  if (cursor.at("[")) {
    skipBrackets(cursor);
    return `${typeText(cursor)}[]`;
  }
  if (cursor.eat("(")) return cursor.list(")", () => typeText(cursor))[0] ?? cursor.fail("a type");
  if (cursor.eat("<-") || cursor.at("chan")) {
    cursor.expect("chan");
    cursor.eat("<-");
    return `chan<${typeText(cursor)}>`;
  }
  if (cursor.eat("map")) {
    cursor.expect("[");
    return `map<${cursor.list("]", () => typeText(cursor))},${typeText(cursor)}>`;
  }
  if (cursor.eat("func"))
    return `func<${[...parameters(cursor).map(({ declared }) => declared?.text), resultType(results(cursor))]}>`;
  if (cursor.eat("struct") || cursor.eat("interface")) {
    skipBrackets(cursor);
    return "any";
  }
  let name = cursor.name();
  if (cursor.eat(".")) name = `${packagesOf.get(cursor)?.get(name) ?? name}.${cursor.name()}`;
  const hasArguments = cursor.at("[") && cursor.isJoined && !cursor.at("]", 1) && cursor.eat("[");
  return hasArguments ? `${name}<${cursor.list("]", () => typeText(cursor))}>` : name;
}

export function written(cursor: Cursor): Of<"TypeAccess"> {
  return typeAccess(cursor, typeText);
}

/** A copy, for a second name that shares the type. */
export function again(access: Of<"TypeAccess"> | undefined): Of<"TypeAccess"> | undefined {
  return access && { ...access };
}

/** `a []int` has a name, and `List[int]` has none. */
export function atNameAndType(cursor: Cursor): boolean {
  const next = cursor.peek();
  if (!cursor.isName || cursor.atAny(STARTS) || next.afterBreak) return false;
  if (!cursor.at("[", 1))
    return next.kind === "word" || cursor.at("...", 1) || (next.kind === "mark" && STARTS.has(next.text));
  const after = cursor.peek(cursor.closer(1) + 1);
  return !after.afterBreak && (after.kind === "word" || (after.kind === "mark" && STARTS.has(after.text)));
}

export function parameters(cursor: Cursor): Of<"Parameter">[] {
  cursor.expect("(");
  const all = cursor.list(")", () => {
    const { start } = cursor;
    const name = atNameAndType(cursor) ? cursor.name() : "";
    const varargs = cursor.eat("...");
    return cursor.make("Parameter", start, { ...plainly(), name, varargs, declared: written(cursor) });
  });
  // In `a, b int`, what looked like a type is a name.
  for (let index = all.length - 2; index >= 0; index--) {
    const [own, next] = [all[index], all[index + 1]];
    if (own.name === "" && next.name !== "")
      Object.assign(own, { name: own.declared?.text, declared: again(next.declared) });
  }
  return all;
}

export function results(cursor: Cursor): Of<"Parameter">[] {
  const { start } = cursor;
  if (!atType(cursor)) return [];
  return cursor.at("(")
    ? parameters(cursor)
    : [
        cursor.make("Parameter", start, {
          ...plainly(),
          name: "",
          varargs: false,
          declared: written(cursor),
        }),
      ];
}

export function resultType(all: readonly Of<"Parameter">[]): string {
  const texts = all.map(({ declared }) => declared?.text);
  return texts.length > 1 ? `tuple<${texts}>` : (texts[0] ?? "void");
}

export function typeParameters(cursor: Cursor): Of<"TypeParameter">[] {
  if (!cursor.eat("[")) return [];
  return cursor.list("]", () => {
    const { start } = cursor;
    const name = cursor.name();
    const bounds = cursor.at(",") ? [] : cursor.separated("|", () => written(cursor));
    return cursor.make("TypeParameter", start, {
      name,
      bound: bounds.length === 1 && bounds[0].text !== "comparable" ? bounds[0] : undefined,
    });
  });
}
