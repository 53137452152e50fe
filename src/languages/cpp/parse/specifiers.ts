/** What comes before the declarators: storage classes, qualifiers, attributes and a type. */
import { words } from "../../../extract/cursor.ts";
import type { Node } from "../tree.ts";
import { AUTO, builtIn, decltypeOf, referenceTo, specified, type Type, UNKNOWN } from "../types/model.ts";
import { classSpecifier, enumSpecifier } from "./classes.ts";
import { atMemberPointer, typeName } from "./declarators.ts";
import { expression } from "./expressions.ts";
import { atIdentifier, atName, name, supposedType, typeOfName } from "./names.ts";
import type { Parser } from "./parser.ts";

export interface Specifiers {
  /** Absent for a constructor, and for old C's implicit `int`. */
  readonly type: Type | undefined;
  readonly modifiers: string[];
  readonly annotations: Node[];
  /** The classes and enumerations that they define. */
  readonly defined: Node[];
}

const both = (c: string, cpp: string): ReadonlySet<string>[] => [words(c), words(`${c} ${cpp}`)];
const MODIFIERS = both(
  "typedef static extern inline register _Noreturn _Thread_local __thread _Complex",
  "virtual explicit friend constexpr consteval constinit mutable thread_local typename",
);
const NUMBERS = both(
  "void char short int long float double signed unsigned _Bool __int128 __int64",
  "bool wchar_t char8_t char16_t char32_t",
);
const TAGS = both("struct union enum", "class");
const TYPE_OPERATORS = both("typeof __typeof __typeof__ _Atomic", "decltype");
export const QUALIFIERS: ReadonlySet<string> = words("const volatile restrict");
const ATTRIBUTES = words("__attribute__ __attribute __declspec alignas _Alignas __asm__ __asm asm _Pragma");

function atOneOf(parser: Parser, sets: readonly ReadonlySet<string>[]): boolean {
  return parser.atAny(sets[Number(parser.unit.isCpp)]);
}

export function atSpecifierKeyword(parser: Parser): boolean {
  return (
    [MODIFIERS, NUMBERS, TAGS, TYPE_OPERATORS].some((sets) => atOneOf(parser, sets)) ||
    parser.atAny(QUALIFIERS) ||
    parser.at("auto")
  );
}

/** Adds a node for each name in any attributes that start here. */
export function attributes(parser: Parser, found: Node[] = []): Node[] {
  while ((parser.atAny(ATTRIBUTES) && parser.at("(", 1)) || (parser.at("[") && parser.at("[", 1))) {
    const isNamed = !/asm|lignas|Pragma/.test(parser.token.text);
    if (parser.token.kind === "word") parser.next();
    const end = parser.index + parser.closer();
    while (parser.index <= end) {
      const { kind, text } = parser.next();
      if (kind !== "word" || !isNamed) continue;
      found.push(parser.make("Annotation", parser.index - 1, { name: text.replace(/^__|__$/g, "") }));
      if (parser.at("(")) parser.skipGroup();
    }
  }
  return found;
}

function numberType(keywords: readonly string[]): Type {
  const has = (word: string): boolean => keywords.includes(word);
  const longs = keywords.filter((word) => word === "long").length + (has("__int64") ? 2 : 0);
  if (has("double")) return builtIn(longs > 0 ? "long double" : "double");
  if (has("char")) return builtIn(has("unsigned") ? "unsigned char" : has("signed") ? "signed char" : "char");
  const whole = keywords.find((word) => /void|float|ool$|_t$/.test(word));
  if (whole !== undefined) return builtIn(whole === "_Bool" ? "bool" : whole);
  const size = has("short")
    ? "short"
    : has("__int128")
      ? "__int128"
      : ["int", "long", "long long"][Math.min(longs, 2)];
  return builtIn(has("unsigned") ? `unsigned ${size}` : size);
}

function typeOperator(parser: Parser): Type {
  const { text } = parser.next();
  if (!parser.eat("(")) return UNKNOWN;
  return parser.with({ isInAngles: false }, () => {
    const written = parser.attempt(
      () => (text !== "decltype" || parser.at("auto")) && [typeName(parser)].find(() => parser.eat(")")),
    );
    if (written !== undefined) return written;
    const isParenthesised = parser.at("(");
    const { type, ctype, symbol } = expression(parser);
    parser.expect(")");
    const isNamed = text === "decltype" && (type === "Name" || type === "Member");
    const result = decltypeOf(
      !isNamed ? ctype : isParenthesised ? referenceTo(ctype) : (symbol?.type ?? ctype),
    );
    return parser.eatCpp("::") ? supposedType(name(parser, true)) : result;
  });
}

/** `isMacro` for a name that nothing declares and that a type follows, as an export macro from a missing header does. */
function namedType(parser: Parser, hasModifiers: boolean): { type: Type; isMacro: boolean } | undefined {
  return parser.attempt(() => {
    const found = name(parser, true);
    const { text, qualifier, symbols } = found;
    const owner = qualifier ?? parser.scope.declaring;
    const startsPointer = parser.at("*", 1) || parser.at("&", 1);
    if (
      /^(~|operator\b)/.test(text) ||
      (parser.at("(") && !startsPointer && text === owner.name && parser.function === undefined)
    )
      return undefined;
    const type = typeOfName(found);
    if (type !== undefined) return { type, isMacro: false };
    if (symbols.length > 0 && !atIdentifier(parser)) return undefined;
    // Old C may leave the type out.
    if (
      !parser.unit.isCpp &&
      ((parser.at("(") && !startsPointer) || (hasModifiers && /^[=;]$/.test(parser.token.text)))
    )
      return undefined;
    const isBeforeType =
      atOneOf(parser, NUMBERS) ||
      atOneOf(parser, TAGS) ||
      (atIdentifier(parser) &&
        (atIdentifier(parser, 1) || parser.at("*", 1)) &&
        !ATTRIBUTES.has(parser.peek().text));
    return { type: supposedType(found), isMacro: isBeforeType };
  });
}

export function specifiers(parser: Parser): Specifiers {
  const [modifiers, qualifiers, keywords]: string[][] = [[], [], []];
  const [annotations, defined]: Node[][] = [[], []];
  let type: Type | undefined;
  for (;;) {
    attributes(parser, annotations);
    const hasType = type !== undefined || keywords.length > 0;
    if (atOneOf(parser, MODIFIERS)) {
      modifiers.push(parser.next().text);
      if (modifiers.at(-1) === "explicit" && parser.at("(")) parser.skipGroup();
    } else if (parser.atAny(QUALIFIERS)) qualifiers.push(parser.next().text);
    else if (
      atOneOf(parser, NUMBERS) &&
      !(hasType && modifiers.includes("typedef") && parser.at(";", 1) && /_t$|bool/.test(parser.token.text))
    )
      keywords.push(parser.next().text);
    else if (parser.eat("auto")) type = parser.unit.isCpp ? AUTO : type;
    else if (parser.at("_Atomic") && !parser.at("(", 1)) parser.next();
    else if (hasType) break;
    else if (atOneOf(parser, TAGS))
      type = (parser.at("enum") ? enumSpecifier : classSpecifier)(parser, defined);
    else if (atOneOf(parser, TYPE_OPERATORS)) type = typeOperator(parser);
    else {
      const named = atName(parser) ? namedType(parser, modifiers.length > 0) : undefined;
      if (named === undefined) break;
      if (!named.isMacro) type = named.type;
    }
  }
  if (keywords.length > 0) type = numberType(keywords);
  if (modifiers.includes("constexpr")) qualifiers.push("const");
  return {
    type:
      type &&
      specified(
        type,
        qualifiers.filter((each) => each !== "restrict"),
      ),
    modifiers,
    annotations,
    defined,
  };
}

/** Whether a declaration starts here, and no expression. A name that is not known is judged by what follows it. */
export function atDeclaration(parser: Parser): boolean {
  if (parser.at("typename") || atOneOf(parser, NUMBERS))
    return !(
      parser.unit.isCpp &&
      parser.at("(", 1) &&
      !parser.at("*", 2) &&
      !parser.at("&", 2) &&
      !atMemberPointer(parser, 2)
    );
  if (atSpecifierKeyword(parser) || (parser.atAny(ATTRIBUTES) && !/asm/.test(parser.token.text))) return true;
  if (!atName(parser)) return false;
  const { index } = parser;
  const found = parser.attempt(() => name(parser, true));
  const isDeclaration =
    found !== undefined &&
    continuesDeclaration(parser, typeOfName(found) !== undefined, found.symbols.length > 0);
  parser.index = index;
  return isDeclaration;
}

function continuesDeclaration(parser: Parser, isType: boolean, isKnown: boolean): boolean {
  const isPointerTo =
    parser.at("(") &&
    (parser.at("*", 1) || parser.at("&", 1)) &&
    /^[([]$/.test(parser.peek(parser.closer() + 1).text);
  if (isType) return !parser.unit.isCpp || isPointerTo || !(parser.at("(") || parser.at("{"));
  if (parser.token.kind === "word") return true;
  let ahead = 0;
  while (/^(\*|&&?|const)$/.test(parser.peek(ahead).text)) ahead++;
  if (isKnown || ahead === 0) return false;
  return atIdentifier(parser, ahead)
    ? /^[=;,[:{]$/.test(parser.peek(ahead + 1).text)
    : /^[),>]$/.test(parser.peek(ahead).text) || (parser.at("(", ahead) && parser.at("*", ahead + 1));
}
