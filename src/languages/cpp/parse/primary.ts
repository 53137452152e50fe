/** Literals, names, and what else has no operator. */
import { words } from "../../../extract/cursor.ts";
import { characterOf, contentOf, integerOf } from "../arithmetic.ts";
import { checkName, membersOf } from "../check/calls.ts";
import { markAddressed } from "../check/conversions.ts";
import { initialValueFor } from "../check/initialisers.ts";
import { checkCast } from "../check/operators.ts";
import type { Node } from "../tree.ts";
import { fitted } from "../types/conversions.ts";
import {
  arrayOf,
  BOOL,
  builtIn,
  CHAR,
  decayed,
  INT,
  isAggregate,
  NULLPTR,
  plain,
  SIZE,
  specified,
  type Type,
  UNKNOWN,
  VOID,
} from "../types/model.ts";
import { typeName } from "./declarators.ts";
import { argumentList, assignment, expression, initialValue, unevaluated } from "./expressions.ts";
import { lambda } from "./functions.ts";
import { atName, name, supposedType, typeOfName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { atSpecifierKeyword, specifiers } from "./specifiers.ts";
import { block } from "./statements.ts";

const CASTS = words("static_cast const_cast reinterpret_cast dynamic_cast");
const UNEVALUATED = words("noexcept typeid requires");
const CHARACTERS: Readonly<Record<string, string>> = { L: "wchar_t", u: "char16_t", U: "char32_t" };

function characterType(literal: string): Type | undefined {
  return literal[1] === "8" ? undefined : builtIn(CHARACTERS[literal[0]]);
}

function number(text: string): { ctype: Type; value?: bigint } {
  const integer = integerOf(text);
  if (integer === undefined)
    return {
      ctype: !/^[\d.]+(e[-+]?\d+)?[fl]?$|^0x.*p/i.test(text)
        ? UNKNOWN
        : builtIn(/f$/i.test(text) ? "float" : /l$/i.test(text) ? "long double" : "double"),
    };
  const { value, suffix } = integer;
  const signs = suffix.includes("u") ? ["unsigned "] : text[0] === "0" ? ["", "unsigned "] : [""];
  const types = ["int", "long", "long long"]
    .slice(suffix.split(/[lz]/).length - 1)
    .flatMap((size) => signs.map((sign) => builtIn(sign + size)));
  const ctype = types.find((type) => fitted(value, type) === value) ?? SIZE;
  return { ctype, value: fitted(value, ctype) };
}

/** A macro from a missing header may stand among the parts, as in `"%" PRIu64`. The length is then not known. */
function string(parser: Parser): Node {
  const from = parser.index;
  const element = characterType(parser.token.text) ?? CHAR;
  let [text, isWhole] = ["", true];
  for (
    let next = parser.token;
    next.kind === "string" || (next.kind === "word" && parser.find(next.text).length === 0);
    next = parser.token
  ) {
    if (next.kind === "string") text += contentOf(next.text);
    else isWhole = false;
    parser.next();
    if (next.kind === "word" && next.isSpaced && parser.at("(")) parser.skipGroup();
  }
  const length = element === CHAR && /[^\0-\xff]/.test(text) ? Buffer.byteLength(text) : text.length;
  return parser.make("String", from, {
    text,
    ctype: arrayOf(
      parser.unit.isCpp ? specified(element, ["const"]) : element,
      isWhole ? length + 1 : undefined,
    ),
  });
}

export function primary(parser: Parser): Node {
  const from = parser.index;
  const { kind, text } = parser.token;
  if (
    kind === "string" ||
    (kind === "word" && parser.peek().kind === "string" && parser.find(text).length === 0)
  )
    return string(parser);
  if (kind === "number") return parser.make("Literal", from, { text: parser.next().text, ...number(text) });
  if (kind === "char")
    return parser.make("Literal", from, {
      text: parser.next().text,
      value: characterOf(text),
      ctype: characterType(text) ?? (parser.unit.isCpp ? CHAR : INT),
    });
  if (parser.eat("(")) return parenthesised(parser, from);
  if (Object.hasOwn(BUILT_INS, text) && parser.at("(", 1)) {
    parser.index += 2;
    return BUILT_INS[text](parser, from);
  }
  if (parser.unit.isCpp) {
    if (parser.at("[")) return lambda(parser);
    if (parser.eat("this")) return parser.make("This", from, { ctype: parser.thisType ?? UNKNOWN });
    if (parser.eat("nullptr")) return parser.make("Literal", from, { text, value: 0n, ctype: NULLPTR });
    if (parser.eat("true") || parser.eat("false"))
      return parser.make("Literal", from, { text, value: BigInt(text === "true"), ctype: BOOL });
    if (parser.atAny(UNEVALUATED)) return unevaluated(parser);
    if (parser.atAny(CASTS) && parser.next() && parser.eat("<")) {
      const type = typeName(parser);
      parser.expect(">");
      return checkCast(
        parser.make("Cast", from, { operand: argumentList(parser)[0] ?? parser.fail("an operand") }),
        type,
      );
    }
    if (atSpecifierKeyword(parser)) return construction(parser, specifiers(parser).type ?? UNKNOWN, from);
  }
  if (!atName(parser)) parser.fail("an expression");
  const found = name(parser, false);
  const type =
    typeOfName(found) ?? (parser.atCpp("{") && found.symbols.length === 0 ? supposedType(found) : undefined);
  return type !== undefined && parser.unit.isCpp
    ? construction(parser, type, from)
    : checkName(parser, parser.make("Name", from, { name: found.text }), found);
}

function parenthesised(parser: Parser, from: number): Node {
  const inner = parser.with({ isInAngles: false }, () =>
    parser.at("{") ? block(parser) : expression(parser),
  );
  parser.expect(")");
  if (inner.type !== "Block") return inner;
  const last = inner.body.at(-1);
  return parser.make("StatementExpr", from, {
    body: inner,
    ctype: (last?.type === "ExprStmt" && last.operand?.ctype) || VOID,
  });
}

function construction(parser: Parser, type: Type, from: number): Node {
  if (!parser.at("{") && !parser.at("("))
    return parser.make("Sizeof", from, { operator: "type", measured: type });
  const written = parser.at("{")
    ? initialValue(parser)
    : parser.make("Construct", from, { args: argumentList(parser) });
  const made = initialValueFor(parser, type, Object.assign(written, { start: parser.tokens[from].start }));
  return made === written || isAggregate(type)
    ? made
    : checkCast(parser.make("Cast", from, { operand: Object.assign(made, { converted: undefined }) }), type);
}

/** The operators that look like calls. Each starts after its parenthesis. */
const BUILT_INS: Readonly<Record<string, (parser: Parser, from: number) => Node>> = {
  __builtin_va_arg(parser: Parser, from: number): Node {
    const operand = assignment(parser);
    parser.expect(",");
    const [ctype = UNKNOWN] = parser.list(")", () => typeName(parser));
    return parser.make("Unary", from, {
      operator: "va_arg",
      operand: markAddressed(operand),
      postfix: false,
      ctype,
    });
  },
  __builtin_offsetof(parser: Parser, from: number): Node {
    const open = parser.index - 1;
    const measured = typeName(parser);
    const bits = parser.at(")", 2) ? membersOf(measured, parser.peek().text)[0]?.offset : undefined;
    parser.index = open;
    parser.skipGroup();
    return parser.make("Sizeof", from, {
      operator: "offsetof",
      measured,
      ctype: SIZE,
      value: bits === undefined ? undefined : BigInt(bits >> 3),
    });
  },
  __builtin_expect: (parser) => parser.list(")", () => assignment(parser))[0],
  _Generic(parser: Parser): Node {
    const type = plain(decayed(assignment(parser).ctype));
    parser.expect(",");
    const choices = parser.list(")", () => ({
      when: parser.eat("default") ? undefined : plain(typeName(parser)),
      value: parser.eat(":") ? assignment(parser) : parser.fail("`:`"),
    }));
    return (
      choices.find(({ when }) => when === type) ??
      choices.find(({ when }) => when === undefined) ??
      choices[0]
    ).value;
  },
};
