import { words } from "../../../extract/cursor.ts";
import { Scope } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import {
  arrayOf,
  functionOf,
  INT,
  plain,
  pointerTo,
  referenceTo,
  specified,
  type Type,
  UNKNOWN,
} from "../types/model.ts";
import { expression, initialValue } from "./expressions.ts";
import { atIdentifier, atName, type Name, name, supposedType } from "./names.ts";
import type { Parser } from "./parser.ts";
import { atDeclaration, attributes, QUALIFIERS, specifiers } from "./specifiers.ts";

export interface Declarator {
  type: Type;
  name?: Name;
  /** The place of its name among the tokens. */
  at: number;
  /** Of a function: the scope that holds its parameters, and what comes after them. */
  function?: { readonly scope: Scope; readonly params: Of<"Variable">[]; readonly modifiers: string[] };
  readonly annotations: Node[];
}

type Wrapper = (inner: Type) => Type;

const AFTER_PARAMETERS = words("const volatile & && override final noexcept throw mutable constexpr");

export function typeName(parser: Parser): Type {
  const { type } = specifiers(parser);
  const made = declarator(parser, type ?? parser.fail("a type"), "abstract");
  return made.type;
}

/** That of a `variable` may be followed by arguments in parentheses. That of `new` ends before any bracket. */
export function declarator(
  parser: Parser,
  base: Type,
  use: "variable" | "other" | "abstract" | "new",
): Declarator {
  const made: Declarator = { type: base, at: parser.index, annotations: [] };
  made.type = layer(parser, made, use)(base);
  return made;
}

function layer(parser: Parser, made: Declarator, use: string): Wrapper {
  const prefixes = pointers(parser, made);
  let inner: Wrapper | undefined;
  const isNamed = use === "variable" || use === "other";
  parser.eat(isNamed && atIdentifier(parser, 1) ? "..." : "");
  if (use !== "new" && parser.at("(") && opensDeclarator(parser, isNamed)) {
    parser.next();
    inner = layer(parser, made, isNamed ? "other" : use);
    parser.expect(")");
  } else if (isNamed && (atName(parser) || parser.atCpp("~"))) {
    // A calling convention or a qualifier from a missing header.
    if (
      atIdentifier(parser, 1) &&
      /^[A-Z_]+$/.test(parser.token.text) &&
      (parser.at("(", 2) || /^[a-z]/.test(parser.peek().text)) &&
      !/^(__attribute__|asm|final|override)$/.test(parser.peek().text)
    )
      parser.next();
    made.at = parser.index;
    made.name = name(parser, true);
  }
  const suffixes: Wrapper[] = [];
  while (use !== "new") {
    attributes(parser, made.annotations);
    if (parser.at("[")) suffixes.unshift(arraySuffix(parser));
    else if (parser.at("(") && (use !== "variable" || inner || opensParameters(parser, made.name?.qualifier)))
      suffixes.unshift(functionSuffix(parser, made));
    else break;
  }
  return (base) =>
    (inner ?? ((type: Type): Type => type))(
      [...prefixes, ...suffixes].reduce((type, wrap) => wrap(type), base),
    );
}

function pointers(parser: Parser, made: Declarator): Wrapper[] {
  const wrappers: Wrapper[] = [];
  for (;;) {
    attributes(parser, made.annotations);
    const { text } = parser.token;
    if (parser.eat("*") || parser.eat("^")) wrappers.push(pointerTo);
    else if (parser.eatCpp("&") || parser.eatCpp("&&")) wrappers.push((type) => referenceTo(type, text));
    else if (parser.atAny(QUALIFIERS) && parser.next())
      wrappers.push((type) => specified(type, text === "restrict" ? [] : [text]));
    else if (atMemberPointer(parser, 0) && name(parser, true)) parser.expect("::");
    else return wrappers;
  }
}

export function atMemberPointer(parser: Parser, from: number): boolean {
  let ahead = from;
  while (atIdentifier(parser, ahead) && parser.at("::", ahead + 1)) ahead += 2;
  return ahead > from && parser.at("*", ahead);
}

function opensDeclarator(parser: Parser, isNamed: boolean): boolean {
  if (/^(\*|&&?|\^|__attribute__)$/.test(parser.peek().text) || atMemberPointer(parser, 1)) return true;
  return (
    isNamed &&
    atIdentifier(parser, 1) &&
    (parser.at("*", 2)
      ? /^[A-Z_]+$/.test(parser.peek().text) && parser.at(")", 4)
      : parser.find(parser.peek().text)[0]?.kind !== "type")
  );
}

function opensParameters(parser: Parser, home: Scope | undefined): boolean {
  if (
    !parser.unit.isCpp ||
    parser.at(")", 1) ||
    parser.at("...", 1) ||
    /^([{:]|const)$/.test(parser.peek(parser.closer() + 1).text)
  )
    return true;
  const scope = Object.assign(new Scope("block", parser.scope), { home });
  return parser.with(
    { index: parser.index + 1, scope },
    () =>
      atDeclaration(parser) ||
      (parser.function === undefined && atName(parser) && name(parser, true).symbols.length === 0),
  );
}

function arraySuffix(parser: Parser): Wrapper {
  parser.expect("[");
  while (parser.atAny(QUALIFIERS) || parser.at("static")) parser.next();
  const value = parser.at("]")
    ? undefined
    : parser.with({ isInAngles: false }, () => expression(parser).value);
  parser.expect("]");
  return (element) => arrayOf(element, value === undefined || value >= 1n << 31n ? undefined : Number(value));
}

export function functionSuffix(parser: Parser, made: Declarator): Wrapper {
  const scope = Object.assign(new Scope("block", parser.scope), { home: made.name?.qualifier });
  return parser.with({ scope, isInAngles: false }, () => {
    let isVariadic = false;
    const listed = parser.eat("(")
      ? parser
          .list(")", () => {
            const each = parser.at("...") ? [] : [parameter(parser)];
            isVariadic =
              (parser.eat("...") &&
                (each.length === 0 || !parser.unit.isCpp || plain(each[0].ctype).kind !== "parameter")) ||
              isVariadic;
            return each;
          })
          .flat()
      : [];
    const params = listed.length === 1 && plain(listed[0].ctype).kind === "void" ? [] : listed;
    const modifiers: string[] = [];
    let trailing: Type | undefined;
    while (attributes(parser, made.annotations) && parser.unit.isCpp) {
      if (parser.eat("->")) trailing = typeName(parser);
      else if (!parser.atAny(AFTER_PARAMETERS)) break;
      else if (modifiers.push(parser.next().text) && parser.at("(")) parser.skipGroup();
    }
    made.function ??= { scope, params, modifiers };
    return (result) =>
      functionOf(
        trailing ?? result,
        params.map(({ ctype }) => ctype),
        isVariadic,
      );
  });
}

export function parameter(parser: Parser): Of<"Variable"> {
  const from = parser.index;
  const { type, annotations, modifiers } = specifiers(parser);
  const base =
    type ??
    (modifiers.length > 0
      ? INT
      : atName(parser)
        ? supposedType(name(parser, true))
        : parser.fail("a parameter"));
  const made = declarator(parser, base, "other");
  // A macro from a missing header, such as one that says that it is unused.
  if (atIdentifier(parser)) parser.next();
  const symbol = parser.newSymbol("variable", made.name?.text ?? "", made.type, ["local", "parameter"]);
  symbol.node = parser.make("Variable", made.name ? made.at : from, {
    name: symbol.name,
    annotations,
    symbol,
    ctype: made.type,
  });
  if (parser.eat("=")) symbol.node.init = initialValue(parser);
  parser.scope.add(symbol);
  return symbol.node;
}

/** The parameters of old C are only names, which declarations after the parentheses give types. */
export function oldParameters(parser: Parser, { params, scope }: NonNullable<Declarator["function"]>): void {
  const types = new Map<string | undefined, Type>();
  while (!parser.at("{")) {
    const base = specifiers(parser).type ?? INT;
    for (const made of parser.separated(",", () => declarator(parser, base, "other")))
      types.set(made.name?.text, made.type);
    parser.expect(";");
  }
  for (const node of params) {
    if (node.name !== "" || node.ctype === UNKNOWN) continue;
    const { name: text } = node.ctype;
    const symbol = scope.add(
      parser.newSymbol("variable", text, types.get(text) ?? INT, ["local", "parameter"], scope),
    );
    symbol.node = Object.assign(node, { name: text, symbol, ctype: symbol.type });
  }
}
