import { precedences, words } from "../../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../../extract/typed/cursor.ts";
import type { Node, Of } from "../../../extract/typed/tree.ts";
import { anonymousFunction, objectExpression } from "./declarations.ts";
import { LEXICON } from "./lexicon.ts";
import { inlined } from "./scope-functions.ts";
import { control, lambda } from "./statements.ts";
import { annotations, type, typeArguments } from "./types.ts";

const INFIX = "(infix)";
const BINARY = precedences(
  "||",
  "&&",
  "== != === !==",
  "< > <= >=",
  "in !in is !is",
  "?:",
  INFIX,
  ".. ..<",
  "+ -",
  "* / %",
  "as",
);
/** The operators that may start a line. */
const CONTINUING = words("|| && ?: as");
const ASSIGNMENTS = words("= += -= *= /= %=");
const PREFIXES = words("+ - ! ++ --");
const NO_INFIX = words("else catch finally while where by get set if");
const AFTER_TYPE_ARGUMENTS = words("( { :: .");

/** `inBrackets` where a line break ends nothing. `refusesLambda` before the body of a class. */
export interface Mode {
  readonly inBrackets?: boolean;
  readonly refusesLambda?: boolean;
}

export const BRACKETED: Mode = { inBrackets: true };

export function expression(cursor: Cursor, mode: Mode = {}): Node {
  const { start } = cursor;
  const left = binary(cursor, 1, mode);
  return cursor.atAny(ASSIGNMENTS)
    ? cursor.make("Assign", start, { operator: cursor.next().text, left, right: expression(cursor, mode) })
    : left;
}

export function typeTest(cursor: Cursor, start: number, value: Node | undefined): Node {
  const isNegated = cursor.next().text === "!is";
  const test = cursor.make("Test", start, {
    value,
    pattern: cursor.make("Pattern", cursor.start, { declared: type(cursor), parts: [] }),
  });
  return isNegated ? cursor.make("Unary", start, { operator: "!", operand: test }) : test;
}

function binary(cursor: Cursor, lowest: number, mode: Mode): Node {
  const { start } = cursor;
  let left = unary(cursor, mode);
  for (;;) {
    const { text, length } = operatorAt(cursor);
    const operator = cursor.isName && !BINARY.has(text) && !NO_INFIX.has(text) ? INFIX : text;
    const level = BINARY.get(operator) ?? 0;
    if (level < lowest || (cursor.token.afterBreak && !mode.inBrackets && !CONTINUING.has(operator)))
      return left;
    if (operator.endsWith("is")) left = typeTest(cursor, start, left);
    else if (operator === INFIX) {
      const callee = cursor.make("Member", start, { object: left, name: cursor.name(), safe: false });
      left = cursor.make("Call", start, {
        callee,
        args: [binary(cursor, level + 1, mode)],
        typeArguments: [],
      });
    } else {
      cursor.index += length;
      if (operator === "as") cursor.eat("?");
      left =
        operator === "as"
          ? cursor.make("Cast", start, { value: left, declared: type(cursor) })
          : cursor.make("Binary", start, {
              operator: operator === "!in" ? "not in" : operator,
              left,
              right: binary(cursor, level + 1, mode),
            });
    }
  }
}

function unary(cursor: Cursor, mode: Mode): Node {
  annotations(cursor);
  const { start } = cursor;
  if (cursor.atAny(PREFIXES))
    return cursor.make("Unary", start, { operator: cursor.next().text, operand: unary(cursor, mode) });
  let object = primary(cursor, mode);
  for (
    let next = suffix(cursor, object, start, mode);
    next !== undefined;
    next = suffix(cursor, object, start, mode)
  )
    object = next;
  return object;
}

export function args(cursor: Cursor): Node[] {
  cursor.expect("(");
  return cursor.list(")", () => {
    const { start } = cursor;
    const name = cursor.isName && cursor.at("=", 1) ? [cursor.next(), cursor.next()][0].text : undefined;
    const label = cursor.eat("*") ? "*" : name;
    const value = expression(cursor, BRACKETED);
    return label === undefined ? value : cursor.make("Labelled", start, { name: label, value });
  });
}

function atLambda(cursor: Cursor, { refusesLambda }: Mode): boolean {
  return !refusesLambda && (cursor.at("{") || (cursor.isName && cursor.at("@", 1) && cursor.at("{", 2)));
}

function suffix(cursor: Cursor, object: Node, start: number, mode: Mode): Node | undefined {
  if (cursor.at(".") || cursor.at("?."))
    return cursor.make("Member", start, { object, safe: cursor.next().text === "?.", name: cursor.name() });
  const isCallable = object.type === "Name" || object.type === "Member";
  if (cursor.token.afterBreak && !mode.inBrackets && !(isCallable && cursor.at("{"))) return undefined;
  if (cursor.at("++") || cursor.at("--"))
    return cursor.make("Unary", start, { operand: object, operator: cursor.next().text });
  if (cursor.at("!") && cursor.isJoined && cursor.at("!", 1))
    return cursor.make("Unary", start, {
      operand: object,
      operator: cursor.next().text + cursor.next().text,
    });
  if (cursor.eat("["))
    return cursor.make("Index", start, {
      object,
      index: cursor.list("]", () => expression(cursor, BRACKETED))[0],
    });
  if (cursor.at("?") && cursor.at("::", 1)) cursor.next();
  if (cursor.eat("::")) {
    const name = cursor.name();
    return name === "class"
      ? cursor.make("TypeLiteral", start, {
          declared: cursor.make("TypeAccess", start, { text: object.type === "Name" ? object.name : "?" }),
        })
      : cursor.make("Reference", start, { object, name });
  }
  const generics =
    isCallable && cursor.at("<")
      ? cursor.attempt(() =>
          ((given): Of<"TypeAccess">[] | false => cursor.atAny(AFTER_TYPE_ARGUMENTS) && given)(
            typeArguments(cursor),
          ),
        )
      : undefined;
  if (!cursor.at("(") && !atLambda(cursor, mode)) return generics && object;
  const given = cursor.at("(") ? args(cursor) : [];
  if (atLambda(cursor, mode)) given.push(lambda(cursor, "name" in object ? object.name : undefined));
  const call = cursor.make("Call", start, { callee: object, args: given, typeArguments: generics ?? [] });
  return inlined(call) ?? call;
}

export function labelAfter(cursor: Cursor): string | undefined {
  return cursor.at("@") && cursor.isJoined && cursor.eat("@") ? cursor.name() : undefined;
}

function primary(cursor: Cursor, mode: Mode): Node {
  const { start, token } = cursor;
  if (token.parts !== undefined) {
    cursor.next();
    const parts = token.parts.flatMap((part) =>
      typeof part === "object"
        ? cursor.inside(LEXICON, part.start, part.end, () => expression(cursor, BRACKETED))
        : part === ""
          ? []
          : cursor.make("Literal", start, { kind: "string", text: part }),
    );
    return cursor.make("Template", start, { parts });
  }
  if (token.kind === "string" || token.kind === "char" || token.kind === "number")
    return cursor.make("Literal", start, { kind: token.kind, text: cursor.next().text });
  if (cursor.eat("("))
    return cursor.list(")", () => expression(cursor, BRACKETED))[0] ?? cursor.fail("an expression");
  if (cursor.eat("["))
    return cursor.make("ArrayNew", start, {
      sizes: [],
      elements: cursor.list("]", () => expression(cursor, BRACKETED)),
    });
  if (atLambda(cursor, {})) return lambda(cursor, undefined);
  if (cursor.eat("::")) return cursor.make("Reference", start, { name: cursor.name() });
  if (cursor.at("true") || cursor.at("false") || cursor.at("null"))
    return cursor.make("Literal", start, {
      kind: token.text === "null" ? "null" : "boolean",
      text: cursor.next().text,
    });
  if (cursor.eat("this")) return cursor.make("This", start, { label: labelAfter(cursor) });
  if (cursor.eat("super")) {
    if (cursor.at("<")) typeArguments(cursor);
    return cursor.make("Super", start, { label: labelAfter(cursor) });
  }
  if (cursor.at("object")) return objectExpression(cursor);
  if (cursor.at("fun")) return anonymousFunction(cursor);
  return (
    control(cursor, mode) ??
    (cursor.isName ? cursor.make("Name", start, { name: cursor.name() }) : cursor.fail("an expression"))
  );
}
