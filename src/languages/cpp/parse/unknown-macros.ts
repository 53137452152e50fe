/** Macros from a missing header, in the place of a declaration. By custom their names have only capitals. */
import { words } from "../../../extract/cursor.ts";
import { declareFunction } from "../check/declare.ts";
import { Scope } from "../scope.ts";
import type { Node } from "../tree.ts";
import { functionOf, VOID } from "../types/model.ts";
import type { Declarator } from "./declarators.ts";
import { functionBody } from "./functions.ts";
import type { Parser } from "./parser.ts";

/** No type comes before these. */
const DECLARATION_STARTS = words("static typedef extern template namespace using public protected private }");

function atUnknownMacro(parser: Parser): boolean {
  const { kind, text } = parser.token;
  return (
    parser.function === undefined &&
    kind === "word" &&
    /^[A-Z_][A-Z_\d]{2,}$/.test(text) &&
    parser.find(text).length === 0
  );
}

function afterArguments(parser: Parser): string {
  return parser.peek(parser.closer(1) + 1).text;
}

export function atBareMacro(parser: Parser): boolean {
  if (!atUnknownMacro(parser)) return false;
  if (parser.at("(", 1)) return !/^[{:(]$/.test(afterArguments(parser));
  return DECLARATION_STARTS.has(parser.peek().text) || /^(end|include)$/.test(parser.peek().kind);
}

/** It may be the start of a chain of calls. */
export function skipBareMacro(parser: Parser): void {
  do {
    parser.next();
    if (parser.at("(")) parser.skipGroup();
  } while (parser.eat("->") || parser.eat("."));
}

/** As in `TEST(Suite, Name) { ... }`. In C, names alone are the parameters of an old function. */
export function atMacroFunction(parser: Parser): boolean {
  return (
    atUnknownMacro(parser) &&
    parser.at("(", 1) &&
    afterArguments(parser) === "{" &&
    (parser.unit.isCpp || parser.peek(2).kind === "string")
  );
}

/** The whole invocation is the function's name. */
export function macroFunction(parser: Parser): Node[] {
  const at = parser.index++;
  parser.skipGroup();
  const text = parser.tokens
    .slice(at, parser.index)
    .map((token) => token.text)
    .join("");
  const made: Declarator = {
    type: functionOf(VOID, [], false),
    name: { text, bindings: new Map(), symbols: [] },
    at,
    annotations: [],
    function: { scope: new Scope("block", parser.scope), params: [], modifiers: [] },
  };
  const node = declareFunction(parser, made, { modifiers: ["static"], annotations: [] }, true);
  functionBody(parser, node, made);
  return [node];
}
