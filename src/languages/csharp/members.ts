/** Methods, properties and fields. */

import { words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { braced, plainly, skipBrackets } from "../../extract/typed/grammar.ts";
import type { Node, Of, Shape } from "../../extract/typed/tree.ts";
import { argumentsUntil, expression } from "./expressions.ts";
import { initialValue, primary } from "./primary.ts";
import { block } from "./statements.ts";
import { attributes, constrain, parameters, typeArguments, typeParameters, written } from "./types.ts";

export type Head = Pick<Shape<"Method">, "annotations" | "modifiers">;

const MODIFIERS = words(
  "public private protected internal static abstract sealed virtual override extern readonly volatile async unsafe new const partial required file ref event fixed implicit explicit",
);

export function headOf(cursor: Cursor): Head {
  const head: Head = { annotations: attributes(cursor), modifiers: [] };
  while (
    cursor.atAny(MODIFIERS) &&
    (cursor.peek().kind !== "mark" || (cursor.at("(", 1) && !cursor.at("new") && !cursor.at("file")))
  )
    head.modifiers.push(...(cursor.eat("const") ? ["static", "const"] : [cursor.next().text]));
  return head;
}

function bodyOf(cursor: Cursor): Node | undefined {
  if (cursor.at("{")) return block(cursor);
  const value = cursor.eat("=>") ? expression(cursor) : undefined;
  cursor.expect(";");
  return value;
}

/** Calls another constructor. */
export function delegation(cursor: Cursor, start: number, object: Node): Node {
  cursor.expect("(");
  return cursor.make("Call", start, {
    callee: cursor.make("Member", start, { object, name: "<init>", safe: false }),
    args: argumentsUntil(cursor, ")"),
    typeArguments: [],
  });
}

/** The rest of one, from after its name. */
export function method(
  cursor: Cursor,
  start: number,
  known: Head & Pick<Shape<"Method">, "name"> & Partial<Shape<"Method">>,
): Of<"Method"> {
  const [generics, all] = [typeParameters(cursor), parameters(cursor)];
  const first = cursor.eat(":") ? delegation(cursor, cursor.start, primary(cursor)) : undefined;
  constrain(cursor, generics);
  const own = bodyOf(cursor);
  const body = first && own ? cursor.make("Block", first.start, { body: [first, own] }) : own;
  const made = cursor.make("Method", start, {
    kind: "method",
    ...known,
    typeParameters: generics,
    params: all,
    body,
  });
  return all[0]?.modifiers.includes("this") ? extending({ ...made, params: all.slice(1) }, all[0]) : made;
}

export function extending(made: Of<"Method">, { declared, name }: Of<"Parameter">): Of<"Method"> {
  return {
    ...made,
    receiver: declared && { ...declared },
    receiverName: name,
    modifiers: made.modifiers.filter((modifier) => modifier !== "static"),
  };
}

/** A property is a field, and each accessor with a body a method too. Those of an indexer are `get_Item` and `set_Item`. */
function property(
  cursor: Cursor,
  start: number,
  head: Head,
  declared: Of<"TypeAccess">,
  name: string,
): Node[] {
  const keys = cursor.at("[") ? parameters(cursor, "]") : [];
  function accessor(first: number, isGetter: boolean): Node[] {
    const body = bodyOf(cursor);
    const value = cursor.make("Parameter", first, {
      ...plainly(),
      name: "value",
      declared: { ...declared },
      varargs: false,
    });
    const identity =
      keys.length > 0
        ? { kind: "method", name: isGetter ? "get_Item" : "set_Item" }
        : { kind: isGetter ? "getter" : "setter", name };
    return body === undefined
      ? []
      : [
          cursor.make("Method", first, {
            ...plainly(...head.modifiers),
            ...identity,
            typeParameters: [],
            params: [...structuredClone(keys), ...(isGetter ? [] : [value])],
            returns: { ...declared },
            body,
          }),
        ];
  }
  const accessors = cursor.at("=>")
    ? accessor(start, true)
    : braced(cursor, () =>
        cursor.members(() => accessor(cursor.start, headOf(cursor) && cursor.name() === "get")),
      );
  const init = cursor.eat("=") ? initialValue(cursor, declared) : undefined;
  return [
    ...(keys.length > 0 ? [] : [cursor.make("Field", start, { ...head, name, declared, init })]),
    ...accessors,
  ];
}

export function memberOf(cursor: Cursor, start: number, head: Head): Node[] {
  if (cursor.eat("~")) return [method(cursor, start, { ...head, name: `~${cursor.name()}` })];
  if (cursor.isName && cursor.at("(", 1))
    return [
      method(cursor, start, {
        ...head,
        name: cursor.name(),
        kind: head.modifiers.includes("static") ? "initializer" : "constructor",
      }),
    ];
  const declared = cursor.at("operator") ? undefined : written(cursor);
  // The interface before the name of an explicit implementation.
  if (cursor.at("::", 1)) cursor.index += 2;
  while (
    cursor.attempt(
      () => cursor.name() !== "" && (!cursor.at("<") || typeArguments(cursor)) && cursor.eat("."),
    )
  );
  if (cursor.eat("operator") || declared === undefined) {
    const first = cursor.start;
    while (!cursor.at("(") || cursor.start === first) cursor.next();
    return [
      method(cursor, start, {
        ...head,
        name: `operator ${cursor.text.slice(first, cursor.start).trim()}`,
        returns: declared,
      }),
    ];
  }
  if (cursor.at("(", 1) || cursor.at("<", 1))
    return [method(cursor, start, { ...head, name: cursor.name(), returns: declared })];
  if (cursor.at("this") || cursor.at("{", 1) || cursor.at("=>", 1))
    return property(cursor, start, head, declared, cursor.name());
  const fields = cursor.separated(",", () => {
    const [first, name] = [cursor.start, cursor.name()];
    if (cursor.at("[")) skipBrackets(cursor);
    return cursor.make("Field", first, {
      ...structuredClone(head),
      name,
      declared: { ...declared },
      init: cursor.eat("=") ? initialValue(cursor, declared) : undefined,
    });
  });
  cursor.expect(";");
  return fields;
}
