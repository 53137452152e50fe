/** Types and modifiers. */

import { words } from "../../../extract/cursor.ts";
import type { Cursor } from "../../../extract/typed/cursor.ts";
import { splitMarks } from "../../../extract/typed/link/marks.ts";
import type { Of } from "../../../extract/typed/tree.ts";
import { FORCED, SUPPRESSED, UNSUPPRESSED } from "../generics/wildcards.ts";
import type { Head } from "../java/types.ts";
import { args } from "./expressions.ts";

const MODIFIERS = words(
  "public protected private internal abstract final open override sealed data enum annotation inner value inline noinline crossinline reified suspend tailrec operator infix external const lateinit vararg expect actual companion",
);
const NOT_AFTER_MODIFIER = words("in is as else");
const ARRAYS: Readonly<Record<string, string>> = {
  ByteArray: "byte[]",
  CharArray: "char[]",
  IntArray: "int[]",
  LongArray: "long[]",
};

function annotation(cursor: Cursor, start: number): Of<"Annotation"> {
  const name = cursor.dottedName();
  if (cursor.at("<") && cursor.isJoined) typeArguments(cursor);
  return cursor.make("Annotation", start, {
    name,
    args: cursor.at("(") && cursor.isJoined ? args(cursor) : [],
  });
}

export function annotations(cursor: Cursor): Of<"Annotation">[] {
  const found: Of<"Annotation">[] = [];
  while (cursor.at("@")) {
    const { start } = cursor.next();
    if (cursor.at(":", 1)) cursor.index += 2;
    if (!cursor.eat("[")) found.push(annotation(cursor, start));
    else while (!cursor.eat("]")) found.push(annotation(cursor, cursor.start));
  }
  return found;
}

function wildcardMark(found: readonly Of<"Annotation">[]): string | undefined {
  for (const { name, args: given } of found) {
    const mark = `@${name.slice(name.lastIndexOf(".") + 1)}`;
    const value = given[0]?.type === "Labelled" ? given[0].value : given[0];
    if (mark === SUPPRESSED && value?.type === "Literal" && value.text === "false") return UNSUPPRESSED;
    if (mark === SUPPRESSED || mark === FORCED) return mark;
  }
  return undefined;
}

export function head(cursor: Cursor): Head {
  const found: Head = { start: cursor.start, annotations: [], modifiers: [] };
  for (;;) {
    found.annotations.push(...annotations(cursor));
    const next = cursor.peek();
    if (
      cursor.at("context") &&
      cursor.at("(", 1) &&
      cursor.peek(cursor.closer(1) + 1).kind === "word" &&
      /^(fun|va[lr]|private|public|internal|protected|suspend|override|inline|operator|infix|abstract|open|tailrec)$/.test(
        cursor.peek(cursor.closer(1) + 1).text,
      )
    )
      cursor.index += cursor.closer(1) + 1;
    else if (
      (cursor.atAny(MODIFIERS) &&
        (next.kind === "word" || next.kind === "quoted" || cursor.at("@", 1)) &&
        !NOT_AFTER_MODIFIER.has(next.text)) ||
      (cursor.at("fun") && cursor.at("interface", 1))
    )
      found.modifiers.push(cursor.next().text);
    else break;
  }
  // Linking sees the names of annotations, and not their arguments.
  if (wildcardMark(found.annotations) === UNSUPPRESSED) found.modifiers.push(UNSUPPRESSED);
  return found;
}

export function typeArguments(cursor: Cursor): Of<"TypeAccess">[] {
  cursor.expect("<");
  return cursor.list(">", () => {
    if (cursor.at("*")) return cursor.make("TypeAccess", cursor.next().start, { text: "?" });
    const isProjected = (cursor.at("in") || cursor.at("out")) && !cursor.at(">", 1) && !cursor.at(",", 1);
    const mark = isProjected ? `? ${cursor.next().text === "in" ? "super" : "extends"} ` : "";
    const written = type(cursor);
    return { ...written, text: mark + written.text };
  });
}

/** An array of the JVM takes no wildcard. */
function elementOf(argument: string): string {
  const { bound, text } = splitMarks(argument);
  return bound === "super" || text === "?" ? "Any" : text;
}

function namedType(cursor: Cursor, isReceiver: boolean): string {
  let [name, given]: [string, string[]] = ["", []];
  do {
    name += (name && ".") + cursor.name();
    given = cursor.at("<") ? typeArguments(cursor).map(({ text }) => text) : [];
    // The last name after a receiver is that of what is being declared.
  } while (
    cursor.at(".") &&
    cursor.peek().kind !== "mark" &&
    (!isReceiver || cursor.at(".", 2) || cursor.at("?.", 2) || cursor.at("<", 2)) &&
    cursor.eat(".")
  );
  return name === "Array" && given.length === 1
    ? `${elementOf(given[0])}[]`
    : (ARRAYS[name] ?? name + (given.length > 0 ? `<${given}>` : ""));
}

/** A function type is `kotlin.Function` of its parameters and result. That of a lambda's `this` is left out. */
function functionType(cursor: Cursor): string {
  const isFunction = cursor.at("->", cursor.closer() + 1);
  cursor.expect("(");
  const parts = cursor.list(")", () => {
    if (cursor.at(":", 1)) cursor.index += 2;
    return type(cursor).text;
  });
  return isFunction && cursor.eat("->")
    ? `kotlin.Function<${[...parts, type(cursor).text]}>`
    : (parts[0] ?? cursor.fail("a type"));
}

export function type(cursor: Cursor, isReceiver = false): Of<"TypeAccess"> {
  const { start } = cursor;
  const mark = wildcardMark(annotations(cursor));
  if (cursor.at("suspend") && (cursor.at("(", 1) || cursor.peek().kind === "word")) cursor.next();
  if (cursor.at("context") && cursor.at("(", 1)) cursor.index += cursor.closer(1) + 1;
  let text = cursor.at("(") ? functionType(cursor) : namedType(cursor, isReceiver);
  while (cursor.at("?") && !cursor.token.afterBreak) cursor.next();
  if ((cursor.at(".") || cursor.at("?.")) && cursor.at("(", 1) && cursor.next()) text = functionType(cursor);
  if (cursor.eat("&")) type(cursor, isReceiver);
  return cursor.make("TypeAccess", start, {
    text: mark === undefined ? text : `${mark} ${splitMarks(text).text}`,
  });
}

export function typeParameters(cursor: Cursor): Of<"TypeParameter">[] {
  if (!cursor.eat("<")) return [];
  return cursor.list(">", () => {
    const { start } = head(cursor);
    const isVariant = (cursor.at("in") || cursor.at("out")) && cursor.peek().kind === "word";
    return cursor.make("TypeParameter", start, {
      variance: isVariant ? cursor.next().text : undefined,
      name: cursor.name(),
      bound: cursor.eat(":") ? type(cursor) : undefined,
    });
  });
}

export function constraints(cursor: Cursor): void {
  if (cursor.at("where") && cursor.at(":", 2) && cursor.eat("where"))
    cursor.separated(",", () => cursor.name() && cursor.eat(":") && type(cursor));
}
