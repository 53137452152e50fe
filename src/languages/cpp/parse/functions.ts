/** The bodies of functions, and lambdas. */

import { declareVariable } from "../check/declare.ts";
import { initialised, initialValueFor } from "../check/initialisers.ts";
import { CONSTRUCTOR, Scope, type Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { AUTO, newType, pointerTo, UNKNOWN } from "../types/model.ts";
import { skipConstraint, templateHead } from "./declarations.ts";
import { type Declarator, functionSuffix } from "./declarators.ts";
import { argumentList, initialValue } from "./expressions.ts";
import { atIdentifier, name, supposedType, typeOfName } from "./names.ts";
import { implied, type Parser } from "./parser.ts";
import { block, tryBlock } from "./statements.ts";

export function functionBody(parser: Parser, node: Of<"Function">, made: Declarator): void {
  const symbol = node.symbol as Sym;
  const owner =
    symbol.scope.kind === "class" && !symbol.modifiers.has("static") ? symbol.scope.owner?.type : undefined;
  const scope = bodyScope(made, symbol);
  const { declarations } = parser.unit;

  function parse(): void {
    const known = parser.faults.length;
    declarations.functions++;
    declarations.spoiltFunctions++;
    parser.with({ scope, function: symbol, thisType: owner && pointerTo(owner), deferred: undefined }, () => {
      const from = parser.index;
      const isTry = parser.eatCpp("try");
      if (parser.eat(":")) node.inits = parser.separated(",", () => memberInitialiser(parser, symbol.scope));
      node.body = isTry ? tryBlock(parser, from) : block(parser);
    });
    if (parser.faults.length === known) declarations.spoiltFunctions--;
  }

  if (parser.deferred === undefined) parse();
  else {
    const { index } = parser;
    parser.deferred.push(() => parser.with({ index }, () => parser.guarded(parse)));
    skipBody(parser);
  }
}

function bodyScope(made: Declarator, symbol: Sym): Scope {
  return new Scope(
    "block",
    made.function && Object.assign(made.function.scope, { parametersOf: symbol }),
    "",
    symbol,
  );
}

function skipBody(parser: Parser): void {
  // The braces of an initialiser come after its name.
  const isInitialiser = (): boolean =>
    hasInitialisers && !/^([)}]|\.\.\.)$/.test(parser.tokens[parser.index - 1].text);
  parser.eat("try");
  const hasInitialisers = parser.at(":");
  do {
    while (parser.token.kind !== "end" && (!parser.at("{") || isInitialiser())) parser.skipGroup();
    parser.skipGroup();
  } while (parser.at("catch"));
}

function memberInitialiser(parser: Parser, owner: Scope): Node {
  const from = parser.index;
  const found = name(
    parser,
    true,
    (text) => [owner.own(text), parser.find(text)].find((symbols) => symbols.length > 0) ?? [],
  );
  const object = parser.make("This", from, { ctype: parser.thisType ?? UNKNOWN });
  const written = parser.at("{")
    ? initialValue(parser)
    : parser.make("Construct", from, { args: argumentList(parser) });
  parser.eat("...");
  const [symbol] = found.symbols;
  if (symbol?.kind !== "variable") {
    const made = initialValueFor(parser, typeOfName(found) ?? supposedType(found), written);
    const callee = implied("Member", object, { object, name: CONSTRUCTOR, arrow: true });
    return made.type === "Construct"
      ? parser.make("Call", from, { callee, args: made.args, symbol: made.symbol })
      : made;
  }
  const left = implied("Member", object, {
    object,
    name: symbol.name,
    arrow: true,
    symbol,
    ctype: symbol.type,
  });
  return parser.make("Assign", from, {
    operator: "=",
    left,
    right: initialValueFor(parser, symbol.type, written),
    ctype: symbol.type,
  });
}

function captures(parser: Parser): Node[] {
  parser.expect("[");
  return parser
    .list("]", () => {
      while (
        parser.eat("&") ||
        parser.eat("=") ||
        parser.eat("*") ||
        parser.eat("this") ||
        parser.eat("...")
      );
      if (!atIdentifier(parser)) return [];
      const made = { type: AUTO, at: parser.index, name: name(parser, false), annotations: [] };
      parser.eat("...");
      if (parser.at(",") || parser.at("]")) return [];
      const written = parser.at("(")
        ? argumentList(parser)[0]
        : (parser.eat("=") || parser.at("{")) && initialValue(parser);
      return [
        initialised(
          parser,
          declareVariable(parser, made, { modifiers: [], annotations: [] }),
          written || undefined,
        ),
      ];
    })
    .flat();
}

export function lambda(parser: Parser): Node {
  const from = parser.index;
  const { line, column } = parser.file.source.positionAt(parser.start);
  const owner = parser.newSymbol("type", `(lambda at ${line}:${column})`, UNKNOWN);
  const members = new Scope("class", parser.scope, owner.name, owner);
  owner.type = newType("class", owner.name, { symbol: owner, members });
  return parser.with(
    { scope: new Scope("block", parser.scope), isInAngles: false, deferred: undefined },
    () => {
      const made: Declarator = { type: AUTO, at: from, annotations: [] };
      const held = captures(parser);
      if (parser.at("<")) parser.scope = templateHead(parser);
      const symbol = members.add(
        parser.newSymbol("function", "operator()", functionSuffix(parser, made)(AUTO), ["lambda"], members),
      );
      skipConstraint(parser);
      const body = parser.with({ scope: bodyScope(made, symbol), function: symbol }, () => block(parser));
      symbol.node = parser.make("Function", from, {
        name: "",
        annotations: [],
        params: made.function?.params ?? [],
        inits: [],
        body,
        symbol,
      });
      return parser.make("Lambda", from, { captures: held, function: symbol.node, ctype: owner.type });
    },
  );
}
