import { words } from "../../../extract/cursor.ts";
import { PRECEDENCE } from "../arithmetic.ts";
import { checkCall, checkMember, membersOf, pointee } from "../check/calls.ts";
import { initialValueFor } from "../check/initialisers.ts";
import {
  checkAssign,
  checkBinary,
  checkCast,
  checkConditional,
  checkIndex,
  checkUnary,
} from "../check/operators.ts";
import type { Node } from "../tree.ts";
import { alignmentOf, sizeOf } from "../types/layout.ts";
import { BOOL, pointerTo, SIZE, type Type, UNKNOWN, VOID, withoutReference } from "../types/model.ts";
import { declarator, typeName } from "./declarators.ts";
import { atIdentifier, identifier, name } from "./names.ts";
import { type Parser, SECOND_HALF } from "./parser.ts";
import { primary } from "./primary.ts";
import { atDeclaration, specifiers } from "./specifiers.ts";

const ASSIGNMENTS = words("= += -= *= /= %= &= |= ^= <<= >>=");
const PREFIXES = words("++ -- + - ! ~ * &");
const MEASURES = words("sizeof _Alignof __alignof__ __alignof alignof");

export function expression(parser: Parser): Node {
  const from = parser.index;
  let left = assignment(parser);
  while (parser.eat(",") && !parser.eat("..."))
    left = checkBinary(
      parser,
      parser.make("Binary", from, { operator: ",", left, right: assignment(parser) }),
    );
  return left;
}

export function assignment(parser: Parser): Node {
  const from = parser.index;
  if (parser.eatCpp("throw"))
    return parser.make("Throw", from, {
      operand: /^[;):,]$/.test(parser.token.text) ? undefined : assignment(parser),
      ctype: VOID,
    });
  const left = conditional(parser);
  if (!parser.atAny(ASSIGNMENTS)) return left;
  return checkAssign(
    parser,
    parser.make("Assign", from, { operator: parser.next().text, left, right: initialValue(parser) }),
  );
}

/** An expression without a comma, or a list in braces. */
export function initialValue(parser: Parser): Node {
  const from = parser.index;
  if (!parser.eat("{")) return assignment(parser);
  return parser.make("List", from, {
    elements: parser.with({ isInAngles: false }, () => parser.list("}", () => designated(parser))),
  });
}

function designated(parser: Parser, isContinued = false): Node {
  const from = parser.index;
  if (parser.eat("."))
    return parser.make("Designated", from, { name: identifier(parser), operand: designated(parser, true) });
  if (
    parser.at("[") &&
    (isContinued || /^[=.[]$/.test(parser.peek(parser.closer() + 1).text)) &&
    parser.next()
  ) {
    const index = parser.separated("...", () => conditional(parser)).at(-1);
    parser.expect("]");
    return parser.make("Designated", from, { index, operand: designated(parser, true) });
  }
  if (isContinued) parser.eat("=");
  const value = initialValue(parser);
  parser.eat("...");
  return value;
}

export function argumentList(parser: Parser): Node[] {
  parser.expect("(");
  return parser.with({ isInAngles: false }, () =>
    parser.list(")", () => {
      const from = parser.index;
      // A macro from a missing header may take a type.
      const measured =
        !parser.unit.isCpp && atDeclaration(parser)
          ? parser.attempt(() => [typeName(parser)].find(() => /^[,)]$/.test(parser.token.text)))
          : undefined;
      const argument = measured
        ? parser.make("Sizeof", from, { operator: "type", measured })
        : initialValue(parser);
      parser.eat("...");
      return argument;
    }),
  );
}

export function conditional(parser: Parser): Node {
  const from = parser.index;
  const test = binary(parser, 1);
  if (!parser.eat("?")) return test;
  const consequent = parser.at(":") ? undefined : expression(parser);
  parser.expect(":");
  return checkConditional(
    parser.make("Conditional", from, { test, consequent, alternate: assignment(parser) }),
  );
}

function binary(parser: Parser, least: number): Node {
  const from = parser.index;
  let left = unary(parser);
  for (;;) {
    const isShift = parser.at(">") && parser.peek().hidden === SECOND_HALF;
    const operator = isShift ? ">>" : parser.token.kind === "mark" ? parser.token.text : "";
    const precedence = PRECEDENCE.get(operator) ?? 0;
    if (precedence < least || (parser.isInAngles && parser.at(">"))) return left;
    parser.index += isShift ? 2 : 1;
    // A fold over a pack is taken as its one operand.
    if (!parser.eat("..."))
      left = checkBinary(
        parser,
        parser.make("Binary", from, { operator, left, right: binary(parser, precedence + 1) }),
      );
  }
}

/** A type in parentheses. A name that is not known is one only if an operand follows, or `isAlone`. */
function typeInParentheses(parser: Parser, isAlone: boolean): Type | undefined {
  if (!parser.at("(")) return undefined;
  return parser.attempt(() => {
    parser.next();
    const isUnknown =
      atIdentifier(parser) && parser.at(")", 1) && parser.find(parser.token.text).length === 0;
    const after = parser.peek(2);
    const isCast =
      after.kind === "mark"
        ? /^[{~!]$/.test(after.text) ||
          (/_t$/.test(parser.token.text) && (isAlone || /^[(*&-]$/.test(after.text)))
        : after.kind !== "end";
    return (
      (isUnknown ? isCast : atDeclaration(parser)) &&
      parser.with({ isInAngles: false }, () => [typeName(parser)].find(() => parser.eat(")")))
    );
  });
}

export function unary(parser: Parser): Node {
  const from = parser.index;
  if (parser.atAny(PREFIXES))
    return checkUnary(
      parser,
      parser.make("Unary", from, { operator: parser.next().text, operand: unary(parser), postfix: false }),
    );
  if (parser.eat("&&"))
    return parser.make("Literal", from, { text: identifier(parser), ctype: pointerTo(VOID) });
  if (parser.atAny(MEASURES)) return measure(parser);
  if (parser.unit.isCpp) {
    if (parser.at("...") && PRECEDENCE.has(parser.peek().text)) parser.index += 2;
    if (parser.eat("co_await") || parser.eat("co_yield")) return unary(parser);
    if (parser.at("new", 1) || parser.at("delete", 1)) parser.eat("::");
    if (parser.eat("new")) return allocation(parser, from);
    if (parser.eat("delete"))
      return parser.make("Delete", from, {
        array: parser.eat("[") && parser.eat("]"),
        operand: unary(parser),
        ctype: VOID,
      });
  }
  const type = typeInParentheses(parser, false);
  if (type === undefined) return postfix(parser, primary(parser), from);
  if (parser.at("{")) return postfix(parser, initialValueFor(parser, type, initialValue(parser)), from);
  return checkCast(parser.make("Cast", from, { operand: unary(parser) }), type);
}

function measure(parser: Parser): Node {
  const from = parser.index;
  const operator = parser.next().text === "sizeof" ? "sizeof" : "alignof";
  if (parser.eat("...")) {
    parser.skipGroup();
    return parser.make("Sizeof", from, { operator: "sizeof...", ctype: SIZE });
  }
  const written = typeInParentheses(parser, true);
  const operand = written === undefined ? unary(parser) : undefined;
  const measured = withoutReference(written ?? operand?.ctype ?? UNKNOWN);
  const bytes = (operator === "sizeof" ? sizeOf : alignmentOf)(measured);
  return parser.make("Sizeof", from, {
    operator,
    operand,
    measured,
    ctype: SIZE,
    value: bytes === undefined ? undefined : BigInt(bytes),
  });
}

function allocation(parser: Parser, from: number): Node {
  let type = typeInParentheses(parser, true);
  const placement = type === undefined && parser.at("(") ? argumentList(parser) : [];
  type ??=
    typeInParentheses(parser, true) ??
    declarator(parser, specifiers(parser).type ?? parser.fail("a type"), "new").type;
  const array = parser.eat("[");
  const extent = array ? parser.list("]", () => assignment(parser))[0] : undefined;
  while (parser.at("[")) parser.skipGroup();
  const written = parser.at("{")
    ? initialValue(parser)
    : parser.make("Construct", from, { args: parser.at("(") ? argumentList(parser) : [] });
  const init = array ? undefined : initialValueFor(parser, type, written);
  return parser.make("New", from, { placement, extent, init, array, ctype: pointerTo(type) });
}

function postfix(parser: Parser, first: Node, from: number): Node {
  for (let operand = first; ; ) {
    const { kind, text } = parser.token;
    if (kind !== "mark") return operand;
    if (text === "(")
      operand = checkCall(parser, parser.make("Call", from, { callee: operand, args: argumentList(parser) }));
    else if (parser.eat("[")) {
      const index = parser.with({ isInAngles: false }, () =>
        parser.at("{") ? initialValue(parser) : expression(parser),
      );
      parser.expect("]");
      operand = checkIndex(parser, parser.make("Index", from, { object: operand, index }));
    } else if (parser.eat(".") || parser.eat("->")) {
      const owner = text === "->" ? pointee(parser, operand) : operand.ctype;
      const found = name(parser, false, (word) =>
        parser.at("::") ? parser.find(word) : membersOf(owner, word),
      );
      operand = checkMember(
        parser,
        parser.make("Member", from, { object: operand, name: found.text, arrow: text === "->" }),
        owner,
        found,
      );
    } else if (parser.eat("++") || parser.eat("--"))
      operand = checkUnary(parser, parser.make("Unary", from, { operator: text, operand, postfix: true }));
    else return operand;
  }
}

/** `noexcept(...)`, `typeid(...)` and `requires`, whose insides play no part. */
export function unevaluated(parser: Parser): Node {
  const from = parser.index;
  const operator = parser.next().text;
  do parser.skipGroup();
  while (operator === "requires" && parser.at("{") && parser.tokens[parser.index - 1].text === ")");
  return parser.make("Sizeof", from, { operator, ctype: operator === "typeid" ? UNKNOWN : BOOL });
}
