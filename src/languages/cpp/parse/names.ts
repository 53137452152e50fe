/** Qualified names, and the arguments of templates. */
import { words } from "../../../extract/cursor.ts";
import { memoised } from "../../../support/collections.ts";
import { Scope, type Sym, tagOf } from "../scope.ts";
import { typeText } from "../types/identity.ts";
import {
  bindingsOf,
  classOf,
  constantOf,
  instanceOf,
  plain,
  pointerTo,
  referenceTo,
  substituted,
  type Type,
  unknownNamed,
} from "../types/model.ts";
import { typeName } from "./declarators.ts";
import { conditional } from "./expressions.ts";
import { type Parser, SECOND_HALF } from "./parser.ts";
import { specifiers } from "./specifiers.ts";

export interface Name {
  readonly text: string;
  /** What comes before the last `::`. One that is not known is an empty stand-in. */
  readonly qualifier?: Scope;
  readonly bindings: ReadonlyMap<Type, Type>;
  readonly symbols: readonly Sym[];
  readonly args?: readonly Type[];
}

const KEYWORDS =
  "if else while do for switch case default break continue return goto sizeof typedef struct union enum static extern const volatile void char short int long float double signed unsigned inline register auto";
const RESERVED = [
  words(KEYWORDS),
  words(
    `${KEYWORDS} new delete this throw try catch using namespace template typename class true false nullptr bool static_cast const_cast dynamic_cast reinterpret_cast noexcept virtual constexpr requires`,
  ),
];
/** What may follow the arguments of a template that is not known to be one, in an expression. */
const AFTER_ARGUMENTS = words("( :: { ) , ; } ] || && ? : == !=");
const NO_BINDINGS: ReadonlyMap<Type, Type> = new Map();
const standIns = new WeakMap<Scope, Map<string, Scope>>();

export function atIdentifier(parser: Parser, ahead = 0): boolean {
  const { kind, text } = parser.peek(ahead);
  return kind === "word" && !RESERVED[Number(parser.unit.isCpp)].has(text);
}

export function atName(parser: Parser): boolean {
  return atIdentifier(parser) || parser.atCpp("::");
}

export function identifier(parser: Parser): string {
  return atIdentifier(parser) ? parser.next().text : parser.fail("a name");
}

/** `isType` if it cannot be the left side of a `<`. `first` is where to look for its first part. */
export function name(parser: Parser, isType: boolean, first?: (text: string) => Sym[]): Name {
  const { visible, isCpp, declarations } = parser.unit;
  let qualifier = parser.eatCpp("::") ? declarations.global : undefined;
  let bindings = NO_BINDINGS;
  for (;;) {
    const isTemplate = parser.eatCpp("template");
    const text = unqualifiedName(parser);
    const symbols = qualifier?.member(text, visible) ?? first?.(text) ?? parser.find(text);
    const args = !parser.atCpp("<")
      ? undefined
      : isTemplate || symbols.some(({ modifiers }) => modifiers.has("template"))
        ? parser.attempt(() => templateArguments(parser))
        : symbols.length === 0
          ? parser.attempt(() =>
              [templateArguments(parser)].find(
                () => isType || parser.atAny(AFTER_ARGUMENTS) || (parser.isInAngles && parser.at(">")),
              ),
            )
          : undefined;
    const part = { text, qualifier, bindings, symbols, args };
    if (!isCpp || !parser.at("::") || parser.at("*", 1)) return part;
    parser.next();
    const type = typeOfName(part);
    const outer = qualifier ?? declarations.global;
    bindings = type === undefined ? NO_BINDINGS : bindingsOf(type);
    qualifier =
      symbols.find(({ members }) => members)?.members ??
      (type && (classOf(type) ?? plain(type)).members) ??
      memoised(
        memoised(standIns, outer, () => new Map()),
        text,
        () => new Scope("namespace", outer, text),
      );
  }
}

function unqualifiedName(parser: Parser): string {
  if (parser.eatCpp("~")) return `~${identifier(parser)}`;
  if (!parser.eatCpp("operator")) return identifier(parser);
  if ((parser.token.kind === "word" || parser.at("::")) && !parser.at("new") && !parser.at("delete")) {
    let { type } = specifiers(parser);
    while (type && /^(\*|&&?)$/.test(parser.token.text))
      type = parser.next().text === "*" ? pointerTo(type) : referenceTo(type);
    return `operator ${typeText(type ?? parser.fail("a type"))}`;
  }
  let { text, kind } = parser.next();
  if (
    text === "(" ||
    text === "[" ||
    parser.token.hidden === SECOND_HALF ||
    (kind === "string" && parser.token.kind === "word")
  )
    text += parser.next().text;
  else if (kind === "word" && parser.at("[")) text += parser.next().text + parser.next().text;
  return `operator${kind === "word" ? " " : ""}${text}`;
}

/** Each argument is tried as a type and then as a value, so without remembering, each level of nesting doubles the work. */
export function templateArguments(parser: Parser): Type[] {
  const { args, end } = memoised(parser.argumentLists, parser.index, () => ({
    args: parser.attempt(() => readArguments(parser)),
    end: parser.index,
  }));
  parser.index = end;
  return args ?? parser.fail("the arguments of a template");
}

function readArguments(parser: Parser): Type[] {
  parser.expect("<");
  return parser.with({ isInAngles: true }, () =>
    parser.list(">", () => {
      const type = parser.attempt(() =>
        [typeName(parser)].find(() => parser.at(",") || parser.at(">") || parser.at("...")),
      );
      const value = type === undefined ? conditional(parser).value : undefined;
      parser.eat("...");
      return type ?? constantOf(value === undefined ? undefined : Number(value));
    }),
  );
}

/** Nothing if it names something else, or nothing that is known. */
export function typeOfName({ symbols, bindings, args, qualifier, text }: Name): Type | undefined {
  const [symbol] = symbols;
  if (symbol?.kind !== "type") return symbols.length === 0 ? qualifier?.own(tagOf(text))[0]?.type : undefined;
  const type = substituted(symbol.type, bindings);
  if (args === undefined) return type;
  if (symbol.type.kind === "class") return instanceOf(symbol.type, args);
  return substituted(
    type,
    new Map(symbol.parameters?.map((parameter, index) => [parameter, args[index] ?? parameter])),
  );
}

/** The type that a name is taken for where nothing declares it. */
export function supposedType({ text, qualifier, args }: Name): Type {
  const type = unknownNamed(qualifier?.name ? `${qualifier.name}::${text}` : text);
  return args === undefined ? type : instanceOf(type, args);
}
