/** Enters what a declarator declares into its scope. */
import { addTo } from "../../../support/collections.ts";
import { templateParametersOf } from "../parse/declarations.ts";
import type { Declarator } from "../parse/declarators.ts";
import type { Parser } from "../parse/parser.ts";
import type { Specifiers } from "../parse/specifiers.ts";
import { CONSTRUCTOR, type Scope, type Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { prefixOf, signatureOf } from "../types/identity.ts";
import { newType, plain, type Type } from "../types/model.ts";

type Given = Pick<Specifiers, "modifiers" | "annotations">;

function asTemplate(parser: Parser, symbol: Sym): Sym {
  if (parser.scope.kind !== "template") return symbol;
  symbol.modifiers.add("template");
  symbol.parameters = templateParametersOf(parser.scope);
  return symbol;
}

/** A node that lies on the name. */
function placed<T extends Node>(parser: Parser, at: number, make: () => T): T {
  return parser.with({ index: at + 1 }, make);
}

export function declareTypedef(parser: Parser, name: string, base: Type, at: number): Node {
  const symbol = asTemplate(parser, parser.newSymbol("type", name, base));
  symbol.type = newType("typedef", name, { base, symbol });
  if (base.name.startsWith("(unnamed") && base.members !== undefined) base.name = base.members.name = name;
  symbol.node = placed(parser, at, () => parser.make("TypeDecl", at, { name, body: [], symbol }));
  symbol.scope.add(symbol);
  return symbol.node;
}

/** Gives it the key that it shares with its other declarations. */
function link(parser: Parser, symbol: Sym, earlier: Sym | undefined, suffix: string): void {
  const { scope, modifiers, name } = symbol;
  const isInternal =
    (modifiers.has("static") && scope.kind !== "class") ||
    (scope.kind === "namespace" && scope.name === "" && scope.parent !== undefined);
  const prefix = parser.isExternC || scope.kind === "block" ? "" : prefixOf(scope);
  symbol.key =
    earlier?.key ??
    `${isInternal ? `${parser.file.source.path} ${scope.kind === "block" ? parser.start : ""} ` : ""}${prefix}${name}${suffix}`;
  addTo(parser.unit.declarations.byKey, symbol.key, symbol);
}

export function declareVariable(
  parser: Parser,
  { type, name: written, at, annotations }: Declarator,
  given: Given,
): Of<"Variable"> {
  const scope = written?.qualifier ?? parser.scope.declaring;
  const symbol = asTemplate(
    parser,
    parser.newSymbol("variable", written?.text ?? "", type, given.modifiers, scope),
  );
  const { name, modifiers } = symbol;
  const earlier =
    scope.kind === "block"
      ? undefined
      : scope.own(name, parser.unit.visible).find(({ kind }) => kind === "variable");
  if (scope.kind === "block") modifiers.add("local");
  if (scope.kind === "block" && modifiers.has("thread_local")) modifiers.add("static");
  if (scope.kind === "class" && written?.qualifier === undefined && !modifiers.has("static")) {
    modifiers.add("field");
    scope.owner?.type.record?.fields.push(symbol);
  } else if (scope.kind !== "block" || modifiers.has("static") || modifiers.has("extern")) {
    if (!modifiers.has("extern")) modifiers.add("defined");
    link(parser, symbol, earlier, "");
  }
  const node = placed(parser, at, () =>
    parser.make("Variable", at, {
      name,
      annotations: [...given.annotations, ...annotations],
      symbol,
      ctype: type,
    }),
  );
  symbol.node = node;
  scope.add(symbol);
  return node;
}

function homeOf(parser: Parser, { name }: Declarator, { modifiers }: Given): Scope {
  let scope = name?.qualifier ?? parser.scope.declaring;
  while (modifiers.includes("friend") && !name?.qualifier && scope.kind !== "namespace")
    scope = scope.parent as Scope;
  return scope;
}

export function declareFunction(
  parser: Parser,
  made: Declarator,
  given: Given,
  hasBody: boolean,
): Of<"Function"> {
  const { isCpp, visible } = parser.unit;
  const scope = homeOf(parser, made, given);
  const { params = [], modifiers: after = [] } = made.function ?? {};
  const annotations = [...given.annotations, ...made.annotations];
  const attributes = annotations.map((each) => `@${(each as Of<"Annotation">).name}`);
  const symbol = asTemplate(
    parser,
    parser.newSymbol(
      "function",
      made.name?.text ?? "",
      made.type,
      [...given.modifiers, ...after, ...attributes],
      scope,
    ),
  );
  const { name, modifiers } = symbol;
  const record = scope.kind === "class" ? scope.owner?.type.record : undefined;
  if (record !== undefined && name === scope.name) modifiers.add("constructor");
  if (modifiers.has("override") || modifiers.has("final")) modifiers.add("virtual");
  if (record !== undefined && modifiers.has("virtual")) record.isPolymorphic = true;

  const entry = modifiers.has("constructor") ? CONSTRUCTOR : name;
  const signature = isCpp && !parser.isExternC && name !== "main" ? signatureOf(symbol) : "";
  const others = scope.own(entry, visible).filter(({ kind }) => kind === "function");
  const arityOf = ({ type }: Sym): number | undefined => plain(type).args?.length;
  // The parameters of a template may be named anew, and the stand-ins for system headers differ in small ways.
  const earlier =
    others.find((other) => signature === "" || signatureOf(other) === signature) ??
    (made.name?.qualifier &&
      others.find((other) => arityOf(other) === arityOf(symbol) && !other.modifiers.has("defined")));
  for (const modifier of earlier?.modifiers ?? []) if (modifier !== "defined") modifiers.add(modifier);
  if (hasBody) modifiers.add("defined");
  symbol.least = Math.min(
    earlier?.least ?? Infinity,
    plain(made.type).args?.length ?? 0,
    params.filter(({ init }) => !init).length,
  );
  link(parser, symbol, earlier, signature);
  scope.add(symbol, entry);
  const node = placed(parser, made.at, () =>
    parser.make("Function", made.at, { name, annotations, params, inits: [], symbol }),
  );
  symbol.node = node;
  return node;
}
