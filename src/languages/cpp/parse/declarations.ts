/** Declarations, at the top of a file, in a class and in a block. */

import { SyntaxFault } from "../../../extract/cursor.ts";
import { declareFunction, declareTypedef, declareVariable } from "../check/declare.ts";
import { initialised } from "../check/initialisers.ts";
import type { Inclusion } from "../preprocess/preprocessor.ts";
import { Scope } from "../scope.ts";
import type { Node } from "../tree.ts";
import { AUTO, INT, newType, plain, type Type, UNKNOWN, VOID } from "../types/model.ts";
import { type Declarator, declarator, oldParameters, parameter, typeName } from "./declarators.ts";
import { argumentList, conditional, initialValue, unary } from "./expressions.ts";
import { functionBody } from "./functions.ts";
import { atIdentifier, identifier, name } from "./names.ts";
import { Parser, type TranslationUnit } from "./parser.ts";
import { atDeclaration, attributes, type Specifiers, specifiers } from "./specifiers.ts";
import { atBareMacro, atMacroFunction, macroFunction, skipBareMacro } from "./unknown-macros.ts";

const templateParameters = new WeakMap<Scope, Type[]>();

export function templateParametersOf(scope: Scope): readonly Type[] {
  return templateParameters.get(scope) ?? [];
}

export function parseInclusion(
  unit: TranslationUnit,
  { file, tokens }: Inclusion,
  scope: Scope,
  isExternC = false,
): void {
  const parser = Object.assign(new Parser(unit, file, tokens, scope), { isExternC });
  const body: Node[] = [];
  unit.declarations.roots.set(file, {
    type: "Unit",
    start: 0,
    end: file.source.text.length,
    ctype: UNKNOWN,
    body,
  });
  for (;;) {
    for (const node of parser.items(() => declaration(parser))) body.push(node);
    if (!parser.at("}")) break;
    parser.faults.push(new SyntaxFault("this `}` closes nothing", parser.next().start));
  }
  file.faults.push(...parser.faults);
}

export function declaration(parser: Parser): Node[] {
  if (parser.token.kind === "include")
    parseInclusion(parser.unit, parser.next() as Inclusion, parser.scope, parser.isExternC);
  else if (parser.at("extern") && parser.peek().kind === "string") return linkage(parser);
  else if (parser.atCpp("namespace") || (parser.atCpp("inline") && parser.at("namespace", 1)))
    return namespace(parser);
  else if (parser.atCpp("template") && parser.at("<", 1)) return template(parser);
  else if (parser.eatCpp("export")) return parser.at("{") ? braced(parser) : declaration(parser);
  else if (parser.atCpp("using")) return using(parser);
  else if (atIgnored(parser)) while (!parser.eat(";") && parser.peek(0).kind !== "end") parser.skipGroup();
  else if (atMacroFunction(parser)) return macroFunction(parser);
  else if (atBareMacro(parser)) skipBareMacro(parser);
  else if (!parser.eat(";")) return simpleDeclaration(parser);
  return [];
}

/** These declare nothing that analysis needs. */
function atIgnored(parser: Parser): boolean {
  const { text } = parser.token;
  if (/^(_Static_assert|static_assert|asm|__asm__)$/.test(text)) return true;
  return (
    parser.unit.isCpp &&
    (text === "template" ||
      text === "concept" ||
      atDeductionGuide(parser) ||
      (text === "extern" && parser.at("template", 1)) ||
      (text === "friend" && /class|struct/.test(parser.peek().text)))
  );
}

function atDeductionGuide(parser: Parser): boolean {
  const at = Number(parser.at("explicit"));
  return (
    parser.function === undefined &&
    parser.at("(", at + 1) &&
    parser.at("->", parser.closer(at + 1) + 1) &&
    parser.peek(at).text === parser.peek(parser.closer(at + 1) + 2).text
  );
}

function braced(parser: Parser): Node[] {
  parser.expect("{");
  const body = parser.items(() => declaration(parser));
  parser.expect("}");
  return body;
}

function linkage(parser: Parser): Node[] {
  parser.next();
  return parser.with({ isExternC: parser.next().text === '"C"' }, () =>
    parser.at("{") ? braced(parser) : declaration(parser),
  );
}

function namespace(parser: Parser): Node[] {
  const from = parser.index;
  const isInline = parser.eat("inline");
  parser.next();
  attributes(parser);
  const path = atIdentifier(parser) ? parser.separated("::", () => identifier(parser)) : [""];
  attributes(parser);
  if (parser.eat("=")) {
    const members = name(parser, true).symbols[0]?.members;
    parser.scope.add({ ...parser.newSymbol("namespace", path[0], UNKNOWN), members });
    parser.expect(";");
    return [];
  }
  const scope = path.reduce((outer, text) => {
    const members =
      outer.own(text).find((symbol) => symbol.members)?.members ?? new Scope("namespace", outer, text);
    if (!outer.own(text).some(({ file }) => file === parser.file)) {
      outer.add({ ...parser.newSymbol("namespace", text, UNKNOWN, [], outer), members });
      if (text === "" || isInline) outer.use(members, parser.file);
    }
    return members;
  }, parser.scope);
  const body = parser.with({ scope }, () => braced(parser));
  return [parser.make("Namespace", from, { name: path.join("::"), body })];
}

function using(parser: Parser): Node[] {
  const from = parser.index++;
  const nodes: Node[] = [];
  if (parser.eat("namespace") || parser.eat("enum")) {
    const [symbol] = name(parser, true).symbols;
    const members = symbol?.members ?? symbol?.type.members;
    if (members !== undefined) parser.scope.use(members, parser.file);
  } else if (atIdentifier(parser) && /^([=[]|__attribute__)$/.test(parser.peek().text)) {
    const text = identifier(parser);
    attributes(parser);
    parser.expect("=");
    nodes.push(declareTypedef(parser, text, typeName(parser), from));
  } else {
    parser.eat("typename");
    const { symbols, text } = name(parser, true);
    parser.eat("...");
    for (const symbol of symbols.toReversed()) parser.scope.declaring.add(symbol, text);
  }
  parser.expect(";");
  return nodes;
}

/** Reads `<...>` into a new scope. */
export function templateHead(parser: Parser): Scope {
  const scope = new Scope("template", parser.scope);
  parser.expect("<");
  templateParameters.set(
    scope,
    parser.with({ scope, isInAngles: true }, () => parser.list(">", () => templateParameter(parser, scope))),
  );
  return scope;
}

function templateParameter(parser: Parser, scope: Scope): Type {
  const isTemplate = parser.eat("template") && templateHead(parser);
  const isType = (parser.at("class") || parser.at("typename")) && !parser.at("::", 2) && !parser.at("<", 2);
  if (!isType) {
    const { symbol } = parser.with({ scope: new Scope("block", scope) }, () => parameter(parser));
    parser.eat("...");
    const type = newType("parameter", symbol?.name ?? "");
    // After a concept that is not known, it is a type.
    const isConstrained = symbol?.type.kind === "unknown" && !/_t$/.test(symbol.type.name);
    scope.add(
      parser.newSymbol(
        isConstrained ? "type" : "enumerator",
        type.name,
        isConstrained ? type : (symbol?.type ?? INT),
        [],
        scope,
      ),
    );
    return type;
  }
  parser.next();
  parser.eat("...");
  const type = newType("parameter", atIdentifier(parser) ? identifier(parser) : "");
  if (parser.eat("=")) typeName(parser);
  scope.add(parser.newSymbol("type", type.name, type, isTemplate ? ["template"] : [], scope));
  return type;
}

export function skipConstraint(parser: Parser): void {
  if (!parser.eatCpp("requires")) return;
  do {
    while (parser.eat("requires") && parser.at("(") && parser.at("{", parser.closer() + 1))
      parser.skipGroup();
    if (parser.at("(") || parser.at("{")) parser.skipGroup();
    else if (parser.at("!")) unary(parser);
    else name(parser, true);
  } while (parser.eat("&&") || parser.eat("||"));
}

function template(parser: Parser): Node[] {
  parser.next();
  return parser.with({ scope: templateHead(parser) }, () => {
    skipConstraint(parser);
    return declaration(parser);
  });
}

/** In a `condition` there is one declarator, and what ends it is left. */
export function simpleDeclaration(parser: Parser, isCondition = false): Node[] {
  const from = parser.index;
  const given = specifiers(parser);
  const nodes = [...given.defined];
  if (parser.at(";") && parser.scope.kind === "class" && given.type?.members && given.type.name[0] === "(") {
    const member = declareVariable(parser, { type: given.type, at: from, annotations: [] }, given);
    parser.scope.use(given.type.members);
    nodes.push(member);
  }
  if (
    parser.atCpp("[") ||
    (given.type && plain(given.type) === AUTO && parser.at("[", 1) && /^&&?$/.test(parser.token.text))
  )
    nodes.push(...bindings(parser, given));
  else if (!parser.at(";")) {
    do {
      const isField = parser.scope.declaring.kind === "class";
      const made = declarator(
        parser,
        given.type ?? (parser.unit.isCpp ? VOID : INT),
        isField || given.modifiers.includes("typedef") ? "other" : "variable",
      );
      if (made.name === undefined && !parser.at(":")) parser.fail("a name");
      if (given.modifiers.includes("typedef"))
        nodes.push(declareTypedef(parser, made.name?.text ?? "", made.type, made.at));
      else if (plain(made.type).kind !== "function") nodes.push(variable(parser, made, given));
      else if (functionRest(parser, made, given, nodes)) return nodes;
    } while (!isCondition && parser.eat(","));
  }
  if (!isCondition) parser.expect(";");
  return nodes;
}

/** Gives whether it had a body. */
function functionRest(parser: Parser, made: Declarator, given: Specifiers, nodes: Node[]): boolean {
  skipConstraint(parser);
  const isUnnamed =
    made.function?.params.every((each) => each.name === "" && each.ctype.kind === "unknown") &&
    made.function.params.length > 0;
  if (made.function && isUnnamed && !parser.unit.isCpp && (parser.at("{") || atDeclaration(parser)))
    oldParameters(parser, made.function);
  // Macros from a missing header.
  while (atIdentifier(parser) && /^[A-Z_]/.test(parser.token.text) && parser.next())
    if (parser.at("(")) parser.skipGroup();
  const hasBody = made.function !== undefined && (parser.at("{") || parser.atCpp(":") || parser.atCpp("try"));
  const node = declareFunction(parser, made, given, hasBody);
  nodes.push(node);
  if (hasBody) functionBody(parser, node, made);
  else if (parser.eat("=")) parser.next();
  return hasBody;
}

function variable(parser: Parser, made: Declarator, given: Specifiers): Node {
  const node = declareVariable(parser, made, given);
  const { symbol } = node;
  if (symbol?.modifiers.has("field") && parser.eat(":"))
    symbol.width = Number(conditional(parser).value ?? 1);
  attributes(parser, node.annotations);
  const scope = made.name?.qualifier
    ? Object.assign(new Scope("block", parser.scope), { home: made.name.qualifier })
    : parser.scope;
  const from = parser.index;
  const written = parser.with({ scope }, () =>
    parser.eat("=") || parser.atCpp("{")
      ? initialValue(parser)
      : parser.atCpp("(")
        ? parser.make("Construct", from, { args: argumentList(parser) })
        : undefined,
  );
  return initialised(parser, node, written);
}

/** Each name of `auto [a, b] = whole` is taken as an element of the whole. */
function bindings(parser: Parser, given: Specifiers): Node[] {
  const from = parser.index;
  while (!parser.eat("[")) parser.next();
  const parts = parser.list("]", () => {
    const at = parser.index;
    return declareVariable(parser, { type: UNKNOWN, at, annotations: [], name: name(parser, false) }, given);
  });
  const whole = variable(parser, { type: AUTO, at: from, annotations: [] }, given);
  const named = (): Node => parser.make("Name", from, { name: "", symbol: whole.symbol, ctype: whole.ctype });
  for (const [position, part] of parts.entries()) {
    const index = parser.make("Literal", from, {
      text: String(position),
      value: BigInt(position),
      ctype: INT,
    });
    part.init = parser.make("Index", from, { object: named(), index });
  }
  return [whole, ...parts];
}
