/** Types, attributes and parameters. */

import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { skipBrackets, typeAccess } from "../../extract/typed/grammar.ts";
import type { Of } from "../../extract/typed/tree.ts";
import { argumentsUntil, expression } from "./expressions.ts";

export const KEYWORD_TYPES: ReadonlyMap<string, string> = new Map(
  "bool:Boolean byte:Byte sbyte:SByte char:Char short:Int16 ushort:UInt16 int:Int32 uint:UInt32 long:Int64 ulong:UInt64 nint:IntPtr nuint:UIntPtr float:Single double:Double decimal:Decimal string:String object:Object dynamic:Object"
    .split(" ")
    .map((pair) => [pair.split(":")[0], `System.${pair.split(":")[1]}`]),
);
export const RESERVED = words(
  "as base break case catch checked class const continue default delegate do else enum false finally fixed for foreach goto if in interface is lock namespace new null operator out ref return sizeof stackalloc struct switch this throw true try typeof unchecked using while",
);
const PASSING = words("ref out in params this scoped readonly");
const AFTER_NULLABLE = words(") ] } , ; > = [ ?? { => :");

export function atName(cursor: Cursor): boolean {
  return cursor.isName && !cursor.atAny(RESERVED);
}

export function typeArguments(cursor: Cursor): string[] {
  const args: string[] = [];
  for (cursor.expect("<"); !cursor.eat(">"); )
    if (!cursor.eat(","))
      args.push(cursor.at(",", -1) || cursor.at("<", -1) ? typeText(cursor) : cursor.fail("`,`"));
  return args;
}

/** After `is` or `as`, a `?` may start a conditional. */
export function typeText(cursor: Cursor, isInExpression = false): string {
  let text = cursor.at("(") ? tuple(cursor) : named(cursor);
  for (;;) {
    if (cursor.at("[") && (cursor.at("]", 1) || cursor.at(",", 1))) {
      skipBrackets(cursor);
      text += "[]";
    } else if (
      cursor.at("?") &&
      (!isInExpression ||
        (cursor.peek().kind === "mark" && AFTER_NULLABLE.has(cursor.peek().text) && !cursor.at("[", 1)))
    )
      cursor.next();
    else if (isInExpression || !cursor.eat("*")) return text;
  }
}

function tuple(cursor: Cursor): string {
  cursor.expect("(");
  const parts = cursor.list(")", () => [typeText(cursor), atName(cursor) && cursor.name()][0]);
  return parts.length > 1 ? `tuple<${parts}>` : cursor.fail("`,`");
}

function named(cursor: Cursor): string {
  if (cursor.at("delegate") && cursor.at("*", 1)) {
    while (!cursor.at("<")) cursor.next();
    return `func<${typeArguments(cursor)}>`;
  }
  if (cursor.at("::", 1)) cursor.index += 2;
  const names: string[] = [];
  let args: string[] = [];
  do {
    names.push(atName(cursor) ? cursor.name() : cursor.fail("a type"));
    args = cursor.at("<") ? typeArguments(cursor) : [];
  } while (
    cursor.peek().kind !== "mark" &&
    !cursor.at("this", 1) &&
    !cursor.at("operator", 1) &&
    cursor.eat(".")
  );
  const name = names.join(".");
  if (/^(System\.)?(Func|Action|Predicate)$/.test(name))
    return `func<${name.endsWith("Func") ? args : [...args, "void"]}>`;
  // A task stands for its result.
  if (args.length === 1 && /^([\w.]+\.)?(Task|ValueTask|Nullable|Expression)$/.test(name)) return args[0];
  return args.length === 0 ? name : `${name}<${args}>`;
}

export function written(cursor: Cursor, isInExpression = false): Of<"TypeAccess"> {
  return typeAccess(cursor, () => typeText(cursor, isInExpression));
}

export function unlessVar(declared: Of<"TypeAccess">): Of<"TypeAccess"> | undefined {
  return declared.text === "var" ? undefined : declared;
}

export function attributes(cursor: Cursor): Of<"Annotation">[] {
  const made: Of<"Annotation">[] = [];
  while (cursor.eat("[")) {
    if (cursor.at(":", 1)) cursor.index += 2;
    made.push(
      ...cursor.list("]", () =>
        cursor.make("Annotation", cursor.start, {
          name: named(cursor).replace(/(Attribute)?(<.*)?$/, ""),
          args: cursor.eat("(") ? argumentsUntil(cursor, ")") : [],
        }),
      ),
    );
  }
  return made;
}

/** Those of a lambda need no types. */
export function parameters(cursor: Cursor, close = ")"): Of<"Parameter">[] {
  cursor.next();
  return cursor.list(close, () => {
    const { start } = cursor;
    const annotations = attributes(cursor);
    const modifiers: string[] = [];
    while (cursor.atAny(PASSING)) modifiers.push(cursor.next().text.replace("out", "ref"));
    const declared = cursor.at(",", 1) || cursor.at(close, 1) ? undefined : written(cursor);
    const varargs = modifiers.includes("params");
    if (varargs && declared) declared.text = declared.text.replace(/\[\]$|^[\w.]+<(.*)>$/, "$1");
    const name = cursor.isName ? cursor.name() : "";
    return cursor.make("Parameter", start, {
      annotations,
      modifiers,
      declared,
      varargs,
      name,
      init: cursor.eat("=") ? expression(cursor) : undefined,
    });
  });
}

export function typeParameters(cursor: Cursor): Of<"TypeParameter">[] {
  if (!cursor.eat("<")) return [];
  return cursor.list(">", () => {
    attributes(cursor);
    if (cursor.at("in") || cursor.at("out")) cursor.next();
    return cursor.make("TypeParameter", cursor.start, { name: cursor.name() });
  });
}

/** Reads any `where` clauses, and keeps the first type of each as a bound. */
export function constrain(cursor: Cursor, generics: readonly Of<"TypeParameter">[]): void {
  while (cursor.eat("where")) {
    const name = cursor.name();
    cursor.expect(":");
    const bounds = cursor.separated(",", () => {
      if (atName(cursor) && !/^(notnull|unmanaged|allows)$/.test(cursor.token.text)) return [written(cursor)];
      cursor.index += cursor.at("new") || cursor.at("allows") ? 3 : 1;
      cursor.eat("?");
      return [];
    });
    for (const parameter of generics) if (parameter.name === name) [parameter.bound] = bounds.flat();
  }
}
