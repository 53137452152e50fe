/** Binds names and members, and chooses among overloads. */
import type { Name } from "../parse/names.ts";
import { implied, type Overloads, type Parser } from "../parse/parser.ts";
import type { Scope, Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { isOpen, promoted, suitability } from "../types/conversions.ts";
import {
  arrayOf,
  bindingsOf,
  builtIn,
  CHAR,
  classOf,
  decayed,
  elementOf,
  hasQualifier,
  INT,
  plain,
  specified,
  substituted,
  type Type,
  UNKNOWN,
  withoutReference,
} from "../types/model.ts";
import { convert, markAddressed, passed } from "./conversions.ts";
import { initialValueFor } from "./initialisers.ts";

export function membersOf(type: Type, name: string): Sym[] {
  return classOf(type)?.members?.member(name) ?? [];
}

/** What the template parameters stand for in `scope`, which is that of the class of `type` or of a base. */
function bindingsIn(type: Type, scope: Scope | undefined, depth = 0): Map<Type, Type> {
  const [own, bindings] = [classOf(type), bindingsOf(type)];
  if (own?.members === scope || depth > 16) return bindings;
  return (
    (own?.record?.bases ?? [])
      .map((base) => bindingsIn(substituted(base, bindings), scope, depth + 1))
      .find(({ size }) => size > 0) ?? bindings
  );
}

/** What `->` on it leads to. */
export function pointee(parser: Parser, object: Node): Type {
  return elementOf(overloaded(parser, "operator->", object, [])?.ctype ?? object.ctype) ?? UNKNOWN;
}

export function checkName(parser: Parser, node: Of<"Name">, found: Name): Node {
  const { symbols, qualifier, bindings, args, text } = found;
  if (/^__(func|FUNCTION|PRETTY_FUNCTION)__$/.test(text))
    return implied("String", node, { text: parser.function?.name ?? "", ctype: arrayOf(CHAR, undefined) });
  const symbol =
    symbols[0] ??
    parser.guess(
      parser.at("(") ? "function" : "variable",
      text,
      qualifier ?? parser.unit.declarations.global,
    );
  const { modifiers, scope, kind } = symbol;
  const isMember =
    modifiers.has("field") ||
    (kind === "function" && scope.kind === "class" && !modifiers.has("static") && parser.at("("));
  if (isMember && parser.thisType !== undefined) {
    const object = implied("This", node, { ctype: parser.thisType });
    return checkMember(
      parser,
      implied("Member", node, { object, name: text, arrow: true }),
      parser.thisType.base as Type,
      found,
    );
  }
  if (kind === "function")
    parser.overloads.set(node, {
      symbols: symbols.length > 0 ? symbols : [symbol],
      bindings,
      explicit: args,
    });
  // A lambda may change what it captures.
  if (
    modifiers.has("local") &&
    functionAround(scope) !== parser.function &&
    parser.function?.modifiers.has("lambda") &&
    symbol.value === undefined
  )
    symbol.isAddressed = true;
  return Object.assign(node, {
    symbol,
    value: symbol.value,
    ctype: modifiers.has("parameter")
      ? decayedParameter(symbol.type)
      : withoutReference(substituted(symbol.type, bindings)),
  });
}

export function decayedParameter(type: Type): Type {
  return withoutReference(decayed(type));
}

/** The scope of its parameters is just outside a function's own. */
function functionAround(scope: Scope | undefined): Sym | undefined {
  return (
    scope &&
    (scope.owner?.kind === "function" ? scope.owner : (scope.parametersOf ?? functionAround(scope.parent)))
  );
}

export function checkMember(
  parser: Parser,
  node: Of<"Member">,
  owner: Type,
  { symbols, args, qualifier }: Name,
): Node {
  const [symbol] = symbols;
  if (symbol === undefined) return node;
  const bindings = bindingsIn(owner, symbol.scope);
  if (symbol.kind === "function") parser.overloads.set(node, { symbols, bindings, explicit: args });
  const type = withoutReference(substituted(symbol.type, bindings));
  const ctype =
    symbol.kind === "variable" && hasQualifier(owner, "const") ? specified(type, ["const"]) : type;
  return Object.assign(node, {
    symbol,
    ctype,
    value: symbol.modifiers.has("field") ? undefined : symbol.value,
    isQualified: qualifier !== undefined,
  });
}

/** Binds the template parameters in `pattern` that are still open, so that it becomes `actual`. */
export function unify(pattern: Type, actual: Type, bindings: Map<Type, Type>): void {
  const [wanted, given] = [plain(pattern), plain(actual)];
  if (wanted.kind === "parameter") {
    if (!bindings.has(wanted))
      bindings.set(wanted, actual.kind === "specified" ? (actual.base as Type) : actual);
  } else if (wanted.kind === "reference") unify(wanted.base as Type, actual, bindings);
  else if (wanted.kind === "pointer") unify(wanted.base as Type, elementOf(given) ?? UNKNOWN, bindings);
  else if (wanted.kind === "instance")
    for (const [index, part] of (wanted.args ?? []).entries())
      unify(part, given.args?.[index] ?? UNKNOWN, bindings);
}

/** The best function for the arguments, with its type. Among equals, the one declared last. */
export function choose(
  { symbols, bindings: given, explicit }: Overloads,
  args: readonly Node[],
): { symbol: Sym; type: Type; score: number } | undefined {
  let best: ReturnType<typeof choose>;
  for (const symbol of symbols) {
    const { args: params = [], isVariadic } = plain(symbol.type);
    if (symbol.kind !== "function") continue;
    const bindings = new Map(given);
    for (const [index, parameter] of (symbol.parameters ?? []).entries())
      if (explicit?.[index]) bindings.set(parameter, explicit[index]);
    const fits = args.map(({ ctype }, index) =>
      index < params.length
        ? suitability(ctype, substituted(params[index], bindings))
        : Number(isVariadic === true || symbol.parameters !== undefined),
    );
    const score =
      args.length < (symbol.least ?? 0) || fits.includes(0) ? 0 : fits.reduce((sum, fit) => sum + fit, 1);
    if (best !== undefined && score <= best.score) continue;
    if (symbol.parameters !== undefined)
      for (const [index, { ctype }] of args.slice(0, params.length).entries())
        unify(params[index], plain(params[index]).kind === "reference" ? ctype : decayed(ctype), bindings);
    best = { symbol, score, type: plain(substituted(symbol.type, bindings)) };
  }
  return best;
}

/** Converts the arguments for a function of that type. */
export function applied(parser: Parser, type: Type, args: readonly Node[]): Node[] {
  return args.map((argument, index) => {
    const parameter = type.args?.[index];
    if (parameter !== undefined)
      return argument.type === "List"
        ? initialValueFor(parser, parameter, argument)
        : passed(argument, parameter);
    // A function that is not known may take a reference.
    if (
      parser.unit.isCpp &&
      type.kind !== "function" &&
      argument.symbol?.node?.type === "Variable" &&
      !argument.symbol.node.init &&
      !argument.symbol.modifiers.has("parameter")
    )
      argument.isBound = Boolean(markAddressed(argument));
    return convert(
      argument,
      plain(argument.ctype).name === "float" ? builtIn("double") : promoted(argument.ctype),
    );
  });
}

export function checkCall(parser: Parser, node: Of<"Call">): Node {
  const { callee, args } = node;
  const overloads = parser.overloads.get(callee);
  const chosen = overloads && choose(overloads, args);
  const asObject = chosen ? undefined : overloaded(parser, "operator()", callee, args, node);
  if (asObject?.symbol?.modifiers.has("defined")) return asObject;
  const pointed = plain(elementOf(callee.ctype) ?? callee.ctype);
  const type =
    chosen?.type ??
    (asObject?.symbol?.modifiers.has("lambda")
      ? plain(asObject.symbol.type)
      : pointed.args?.[0]?.kind === "function" && pointed.kind === "instance"
        ? pointed.args[0]
        : pointed);
  if (chosen !== undefined) callee.symbol = node.symbol = chosen.symbol;
  node.args = applied(parser, type.kind === "function" ? type : UNKNOWN, args);
  node.ctype = type.kind === "function" ? withoutReference(type.base as Type) : UNKNOWN;
  return node;
}

/** The call that an operator stands for, if its first operand, or its second, is an object that has one. */
export function overloaded(
  parser: Parser,
  name: string,
  first: Node,
  rest: readonly Node[],
  whole: Node = first,
): Of<"Call"> | undefined {
  if (![first, ...rest].some(({ ctype }) => classOf(ctype))) return undefined;
  const members = membersOf(first.ctype, name);
  const own = choose({ symbols: members, bindings: bindingsIn(first.ctype, members[0]?.scope) }, rest);
  const nearby = [first, ...rest].flatMap(
    ({ ctype }) => classOf(ctype)?.symbol?.scope.own(name, parser.unit.visible) ?? [],
  );
  const takesClass = ({ scope, type }: Sym): boolean =>
    scope.kind !== "class" &&
    [first, ...rest].some(
      ({ ctype }, index) =>
        classOf(ctype) &&
        suitability(ctype, plain(type).args?.[index] ?? INT) >= 4 &&
        !isOpen(withoutReference(plain(type).args?.[index] ?? INT)),
    );
  const free = name.startsWith("operator")
    ? choose({ symbols: [...parser.find(name), ...nearby].filter(takesClass), bindings: new Map() }, [
        first,
        ...rest,
      ])
    : undefined;
  const isOwn = own !== undefined && own.score > 0 && own.score + 8 >= (free?.score ?? 0);
  const chosen = isOwn ? own : free;
  if (chosen === undefined || chosen.score === 0) return undefined;
  const { symbol, type } = chosen;
  const callee = isOwn
    ? implied("Member", whole, { object: first, name, arrow: false, symbol })
    : implied("Name", whole, { name, symbol });
  return implied("Call", whole, {
    callee,
    symbol,
    args: applied(parser, type, isOwn ? rest : [first, ...rest]),
    ctype: withoutReference(type.base as Type),
  });
}
