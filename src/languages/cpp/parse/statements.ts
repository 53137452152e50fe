import { overloaded } from "../check/calls.ts";
import { convert, markAddressed } from "../check/conversions.ts";
import { deduced, initialValueFor } from "../check/initialisers.ts";
import type { Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { promoted } from "../types/conversions.ts";
import { elementOf, plain, type Type, UNKNOWN, withoutReference } from "../types/model.ts";
import { declaration, simpleDeclaration } from "./declarations.ts";
import { parameter } from "./declarators.ts";
import { conditional, expression, initialValue } from "./expressions.ts";
import { atIdentifier, identifier } from "./names.ts";
import { implied, type Parser } from "./parser.ts";
import { atDeclaration, attributes } from "./specifiers.ts";

export function block(parser: Parser): Of<"Block"> {
  const from = parser.index;
  parser.expect("{");
  const body = parser.inBlock(() => parser.items(() => statement(parser)));
  parser.expect("}");
  return parser.make("Block", from, { body });
}

/** A label is a statement by itself, so one that is the body of another takes the next with it. */
function body(parser: Parser): Node {
  const from = parser.index;
  const parts = [statement(parser)];
  while (/^(Case|Label)$/.test(parts[parts.length - 1].type) && !parser.at("}"))
    parts.push(statement(parser));
  return parts.length === 1 ? parts[0] : parser.make("Block", from, { body: parts });
}

function ended<T>(parser: Parser, part: T, mark = ";"): T {
  parser.expect(mark);
  return part;
}

function optional(parser: Parser, end: string): Node | undefined {
  return ended(
    parser,
    parser.at(end) ? undefined : parser.at("{") ? initialValue(parser) : expression(parser),
    end,
  );
}

function statement(parser: Parser): Node {
  if (parser.at("[") || parser.at("__attribute__")) attributes(parser);
  const from = parser.index;
  const { kind, text } = parser.token;
  if (parser.at("{")) return block(parser);
  const isKeyword =
    kind === "word" &&
    Object.hasOwn(KEYWORDS, text) &&
    (parser.unit.isCpp || !/^(try|co_return)$/.test(text));
  if (isKeyword && parser.next()) return KEYWORDS[text](parser, from);
  if (atIdentifier(parser) && parser.at(":", 1))
    return parser.make("Label", from, { name: ended(parser, identifier(parser), ":") });
  if (
    /^(_Static_assert|static_assert)$/.test(text) ||
    parser.atCpp("using") ||
    parser.atCpp("namespace") ||
    atDeclaration(parser)
  )
    return parser.make("Declare", from, { body: declaration(parser) });
  const operand = parser.at(";") ? undefined : expression(parser);
  // A macro from a missing header that stands for the head of a loop.
  if (operand?.type === "Call" && operand.symbol?.modifiers.has("guessed") && parser.at("{"))
    return parser.make("While", from, { test: operand, body: block(parser) });
  return parser.make("ExprStmt", from, { operand: ended(parser, operand) });
}

/** What is in the parentheses of an `if`, a `while` or a `switch`. */
function condition(parser: Parser): { init?: Node; test: Node } {
  parser.expect("(");
  const from = parser.index;
  const parts: Node[] = [];
  for (;;) {
    attributes(parser);
    const at = parser.index;
    const declared = parser.unit.isCpp && atDeclaration(parser) ? simpleDeclaration(parser, true) : undefined;
    const last = declared?.at(-1);
    const test = last
      ? implied("Name", last, {
          name: last.symbol?.name ?? "",
          symbol: last.symbol,
          ctype: withoutReference(last.ctype),
        })
      : expression(parser);
    if (declared !== undefined) parts.push(parser.make("Declare", at, { body: declared }));
    if (!parser.eatCpp(";"))
      return ended(
        parser,
        { init: parts.length > 0 ? parser.make("Block", from, { body: parts }) : undefined, test },
        ")",
      );
    if (declared === undefined) parts.push(parser.make("ExprStmt", at, { operand: test }));
  }
}

function forLoop(parser: Parser, from: number): Node {
  parser.expect("(");
  const at = parser.index;
  let isRange = parser.unit.isCpp;
  for (let ahead = 0; isRange && !parser.at(")", ahead); ahead = parser.closer(ahead) + 1)
    isRange = !parser.at(";", ahead) && parser.peek(ahead).kind !== "end";
  if (!isRange) {
    const init = statement(parser);
    const isDeclared = parser.unit.isCpp && atDeclaration(parser);
    const test = isDeclared
      ? ended(parser, simpleDeclaration(parser, true).map((each) => (each as Of<"Variable">).init)[0])
      : optional(parser, ";");
    return parser.make("For", from, { init, test, update: optional(parser, ")"), body: body(parser) });
  }
  const variable = parser.make("Declare", at, { body: simpleDeclaration(parser, true) });
  parser.expect(":");
  const items = optional(parser, ")") ?? parser.fail("a range");
  const first = overloaded(parser, "begin", items, []);
  const element =
    elementOf(first?.ctype ?? items.ctype) ??
    (first && overloaded(parser, "operator*", first, [])?.ctype) ??
    UNKNOWN;
  const [declared] = variable.body;
  if (declared?.symbol) declared.ctype = declared.symbol.type = deduced(declared.symbol.type, element);
  return parser.make("RangeFor", from, { variable, items, body: body(parser) });
}

export function tryBlock(parser: Parser, from: number): Node {
  const guarded = block(parser);
  const handlers: Of<"Handler">[] = [];
  for (let at = parser.index; parser.eat("catch"); at = parser.index) {
    parser.expect("(");
    const handler = (): Of<"Handler"> =>
      parser.make("Handler", at, {
        variable: ended(parser, parser.eat("...") ? undefined : parameter(parser), ")"),
        body: block(parser),
      });
    handlers.push(parser.inBlock(handler));
  }
  return parser.make("Try", from, { body: guarded, handlers });
}

function returning(parser: Parser, from: number): Node {
  const written = optional(parser, ";");
  const owner = parser.function as Sym;
  if (written === undefined || owner === undefined) return parser.make("Return", from, { operand: written });
  const signature = plain(owner.type);
  const result = deduced(signature.base as Type, written.ctype);
  if (result !== signature.base) owner.type = { ...signature, base: result, derived: new Map() };
  return parser.make("Return", from, { operand: initialValueFor(parser, result, written) });
}

function caseLabel(parser: Parser, from: number): Node {
  const test = parser.at(":") ? undefined : conditional(parser);
  const node = parser.make("Case", from, {
    test,
    last: ended(parser, parser.eat("...") ? conditional(parser) : undefined, ":"),
  });
  parser.cases.push(node);
  return node;
}

function assembly(parser: Parser, from: number): Node {
  while (parser.token.kind === "word") parser.next();
  const args: Node[] = [];
  const end = parser.index + parser.closer();
  for (parser.next(); parser.index <= end; ) {
    if (parser.next().kind === "string" && parser.eat("("))
      args.push(markAddressed(ended(parser, expression(parser), ")")));
  }
  parser.eat(";");
  return parser.make("Asm", from, { args });
}

const KEYWORDS: Readonly<Record<string, (parser: Parser, from: number) => Node>> = {
  if: (parser, from) =>
    parser.inBlock(() => {
      parser.eatCpp("constexpr");
      return parser.make("If", from, {
        ...condition(parser),
        consequent: body(parser),
        alternate: parser.eat("else") ? body(parser) : undefined,
      });
    }),
  while: (parser, from) =>
    parser.inBlock(() => parser.make("While", from, { ...condition(parser), body: body(parser) })),
  do(parser: Parser, from: number): Node {
    const repeated = ended(parser, body(parser), "while");
    return parser.make("Do", from, { body: repeated, test: ended(parser, condition(parser).test) });
  },
  for: (parser, from) => parser.inBlock(() => forLoop(parser, from)),
  switch: (parser, from) =>
    parser.inBlock(() => {
      const { init, test } = condition(parser);
      const cases: Of<"Case">[] = [];
      return parser.make("Switch", from, {
        init,
        test: convert(test, promoted(test.ctype)),
        cases,
        body: parser.with({ cases }, () => body(parser)),
      });
    }),
  case: caseLabel,
  default: caseLabel,
  break: (parser, from) => parser.make("Break", from, ended(parser, {})),
  continue: (parser, from) => parser.make("Continue", from, ended(parser, {})),
  goto: (parser, from) =>
    parser.make(
      "Goto",
      from,
      ended(parser, parser.eat("*") ? { operand: expression(parser) } : { name: identifier(parser) }),
    ),
  return: returning,
  co_return: returning,
  try: tryBlock,
  asm: assembly,
  __asm: assembly,
  __asm__: assembly,
};
