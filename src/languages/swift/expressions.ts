import { precedences, words } from "../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../extract/typed/cursor.ts";
import { operations, skipBrackets } from "../../extract/typed/grammar.ts";
import type { Node } from "../../extract/typed/tree.ts";
import { closure, primary } from "./primary.ts";
import { typeArguments, written } from "./types.ts";

const BINARY = precedences(
  "||",
  "&&",
  "< <= > >= == != === !== ~=",
  "??",
  "is as",
  "..< ...",
  "+ - | ^ &+ &-",
  "* / % & &*",
  "<< >> &<< &>>",
);
const OPERATOR = /^(?:[-+*/%&|^~!=<>\u2190-\u2bff]+|\.\.[.<]|\?\?)$/;
const ASSIGNMENT = /^(?:[-+*/%&|^]|&?<<|&?>>|&[-+*])?=$/;
const MARKERS = words("try await consume copy repeat each unsafe");
const AFTER_TYPE_ARGUMENTS = words("( . ) , ] } { ; : ?");

/** An operator is between two operands if it has space on both sides, or on neither. */
function infixLevel(cursor: Cursor, operator: string): number | undefined {
  if (operator === "is" || operator === "as") return BINARY.get(operator);
  if (!OPERATOR.test(operator) || ASSIGNMENT.test(operator) || operator === "->") return undefined;
  const { length } = operatorAt(cursor);
  const isJoinedAfter =
    cursor.peek(length).start === cursor.peek(length - 1).end &&
    !/^[)\]},:;]$/.test(cursor.peek(length).text.slice(0, Number(cursor.peek(length).kind === "mark")));
  return cursor.isJoined === isJoinedAfter ? (BINARY.get(operator) ?? 1) : undefined;
}

/** In the head of a statement, a `{` starts the body and no closure. */
export function expression(cursor: Cursor, isHead = false): Node {
  const { start } = cursor;
  const left = operated(cursor, isHead);
  if (cursor.at("?") && !cursor.isJoined && cursor.eat("?")) {
    const consequent = expression(cursor);
    cursor.expect(":");
    return cursor.make("Conditional", start, {
      test: left,
      consequent,
      alternate: expression(cursor, isHead),
    });
  }
  const { text: operator, length } = operatorAt(cursor);
  if (!ASSIGNMENT.test(operator)) return left;
  cursor.index += length;
  const right = expression(cursor, isHead);
  return left.type === "ArrayNew"
    ? cursor.make("Destructure", start, { parts: left.elements, init: right })
    : cursor.make("Assign", start, { operator, left, right });
}

export function operated(cursor: Cursor, isHead: boolean): Node {
  function special(operator: string, value: Node, start: number): Node | undefined {
    if (operator === "is")
      return cursor.make("Test", start, {
        value,
        pattern: cursor.make("Pattern", cursor.start, { declared: written(cursor), parts: [] }),
      });
    if (operator !== "as") return undefined;
    if (cursor.isJoined && !cursor.eat("?")) cursor.eat("!");
    return cursor.make("Cast", start, { value, declared: written(cursor) });
  }
  return operations(
    cursor,
    (operator) => infixLevel(cursor, operator),
    () => unary(cursor, isHead),
    special,
  );
}

function unary(cursor: Cursor, isHead: boolean): Node {
  const { start, token } = cursor;
  const next = cursor.peek();
  if (
    cursor.atAny(MARKERS) &&
    (token.text === "try" ||
      token.text === "await" ||
      (next.kind === "word" && !next.afterBreak && !/^(in|is|as|else|where)$/.test(next.text)))
  ) {
    cursor.next();
    if (cursor.isJoined && !cursor.eat("?")) cursor.eat("!");
    return unary(cursor, isHead);
  }
  if (token.kind !== "mark" || !OPERATOR.test(token.text)) return suffixed(cursor, isHead);
  const { text: operator, length } = operatorAt(cursor);
  cursor.index += length;
  // An operator by itself is a function.
  if (cursor.at(")") || cursor.at(",") || cursor.at("]"))
    return cursor.make("Name", start, { name: operator });
  return cursor.make("Unary", start, { operator, operand: unary(cursor, isHead) });
}

export function argument(cursor: Cursor, value = (): Node => expression(cursor)): Node {
  const { start } = cursor;
  return cursor.isName && cursor.at(":", 1)
    ? cursor.make("Labelled", start, { name: [cursor.next(), cursor.next()][0].text, value: value() })
    : value();
}

function withClosures(cursor: Cursor, args: Node[], isHead: boolean): Node[] {
  if (!atClosure(cursor, isHead)) return args;
  args.push(closure(cursor));
  while (cursor.isName && cursor.at(":", 1) && cursor.at("{", 2) && !cursor.at("default"))
    args.push(argument(cursor, () => closure(cursor)));
  return args;
}

/** In a head it is one only if the head goes on after it. */
function atClosure(cursor: Cursor, isHead: boolean): boolean {
  if (!cursor.at("{") || /^(willSet|didSet)$/.test(cursor.peek().text)) return false;
  const after = cursor.peek(cursor.closer() + 1);
  return !isHead || (!after.afterBreak && after.kind === "mark" && /^[{,]$/.test(after.text));
}

function suffixed(cursor: Cursor, isHead: boolean): Node {
  const { start } = cursor;
  let node = primary(cursor);
  for (;;) {
    const { kind, text, afterBreak } = cursor.token;
    const call = (args: Node[]): Node =>
      cursor.make("Call", start, {
        callee: node,
        typeArguments: [],
        args: withClosures(cursor, args, isHead),
      });
    const component = (name: string): Node =>
      cursor.make("Index", start, {
        object: node,
        index: cursor.make("Literal", start, { kind: "number", text: name }),
      });
    if (kind === "number" && text[0] === "." && cursor.next()) node = component(text.slice(1));
    else if (cursor.eat("."))
      node = cursor.token.kind === "number" ? component(cursor.next().text) : selected(cursor, start, node);
    else if (cursor.at("(") && !afterBreak && cursor.at(":", cursor.closer() - 1)) skipBrackets(cursor);
    else if (!afterBreak && cursor.eat("(")) node = call(cursor.list(")", () => argument(cursor)));
    else if (!afterBreak && cursor.eat("["))
      node = cursor.make("Index", start, {
        object: node,
        index: cursor.list("]", () => argument(cursor))[0],
      });
    else if (node.type !== "Literal" && !/^(If|Switch)$/.test(node.type) && atClosure(cursor, isHead))
      node = call([]);
    else if (!cursor.isJoined) return node;
    else if (cursor.at("...") && infixLevel(cursor, text) === undefined)
      node = cursor.make("Unary", start, { operator: cursor.next().text, operand: node });
    else if (
      !cursor.eat("?") &&
      !cursor.eat("!") &&
      !(
        cursor.at("<") &&
        cursor.attempt(
          () => typeArguments(cursor) && (cursor.token.afterBreak || cursor.atAny(AFTER_TYPE_ARGUMENTS)),
        )
      )
    )
      return node;
  }
}

function selected(cursor: Cursor, start: number, object: Node): Node {
  const name = cursor.name();
  if (
    name === "self" ||
    (name === "init" &&
      !/^(This|Super)$/.test(object.type) &&
      (object.type !== "TypeAccess" || object.text !== "?"))
  )
    return object;
  return cursor.make("Member", start, { object, name: name === "init" ? "<init>" : name, safe: false });
}
