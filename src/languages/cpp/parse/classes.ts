/** Classes, unions and enumerations. */
import { Scope, type Sym, tagOf } from "../scope.ts";
import type { Node } from "../tree.ts";
import { fitted } from "../types/conversions.ts";
import { layOut } from "../types/layout.ts";
import { builtIn, type ClassBody, classOf, INT, LONG, newType, type Type } from "../types/model.ts";
import { declaration, templateParametersOf } from "./declarations.ts";
import { conditional } from "./expressions.ts";
import { atIdentifier, atName, identifier, type Name, name } from "./names.ts";
import type { Parser } from "./parser.ts";
import { attributes, specifiers } from "./specifiers.ts";

/** Finds the type of that tag, or declares it. A definition completes only a type of its own scope. */
function tagged(
  parser: Parser,
  kind: "class" | "enum",
  written: Name | undefined,
  isDefinition: boolean,
): Type {
  const text = written?.text ?? `(unnamed at ${parser.file.source.positionAt(parser.start).line})`;
  let scope = written?.qualifier ?? parser.scope.declaring;
  const isAlone = isDefinition || parser.at(";");
  while (
    scope.parent !== undefined &&
    scope.kind !== "namespace" &&
    !(isAlone && (parser.unit.isCpp || scope.kind === "block"))
  )
    scope = scope.parent;
  const [known] =
    isAlone || written?.qualifier ? scope.own(tagOf(text), parser.unit.visible) : parser.find(tagOf(text));
  const isSpecialisation = isDefinition && written?.args !== undefined;
  if (written && known && !isSpecialisation && !(isDefinition && known.type.members)) return known.type;
  const symbol = parser.newSymbol(
    "type",
    text,
    INT,
    parser.scope.kind === "template" ? ["template"] : [],
    scope,
  );
  symbol.type = newType(kind, text, { symbol, base: kind === "enum" ? INT : undefined });
  if (written === undefined || isSpecialisation) return symbol.type;
  scope.add(symbol, tagOf(text));
  if (parser.unit.isCpp && scope.own(text, parser.unit.visible).length === 0) scope.add(symbol);
  return symbol.type;
}

function tagName(parser: Parser): Name | undefined {
  // An export macro from a missing header.
  if (
    atIdentifier(parser) &&
    atIdentifier(parser, 1) &&
    !parser.at("final", 1) &&
    /^[A-Z_\d]+$/.test(parser.token.text) &&
    /^([{:]|final)$/.test(parser.peek(2).text)
  )
    parser.next();
  return atName(parser) ? name(parser, true) : undefined;
}

export function classSpecifier(parser: Parser, defined: Node[]): Type {
  const from = parser.index;
  const key = parser.next().text;
  const annotations = attributes(parser);
  const written = tagName(parser);
  if (/^[{:]$/.test(parser.peek().text)) parser.eatCpp("final");
  const isDefinition =
    parser.at("{") || (parser.atCpp(":") && (parser.scope.kind !== "block" || atBases(parser)));
  const type = tagged(parser, "class", written, isDefinition);
  if (!isDefinition) return type;
  const symbol = type.symbol as Sym;
  const record: ClassBody = {
    key,
    bases: [],
    fields: [],
    subclasses: [],
    parameters: templateParametersOf(parser.scope),
    isPolymorphic: false,
  };
  const scope = Object.assign(new Scope("class", parser.scope, type.name, symbol), {
    home: written?.qualifier,
  });
  Object.assign(type, { members: scope, record });
  if (parser.eat(":")) parser.separated(",", () => inherit(parser, type, record));
  parser.expect("{");
  const isOutermost = parser.deferred === undefined;
  const deferred = parser.deferred ?? [];
  const body = parser.with(
    { scope, deferred, function: undefined, isInAngles: false, isExternC: false },
    () => parser.items(() => member(parser)),
  );
  parser.expect("}");
  symbol.node = parser.make("TypeDecl", from, { name: type.name, body, symbol });
  record.isPacked = attributes(parser, annotations).some(
    (each) => each.type === "Annotation" && each.name === "packed",
  );
  layOut(record);
  if (isOutermost) for (const parse of deferred) parse();
  defined.push(symbol.node);
  return type;
}

/** In a block, a `:` may also come before the range of a loop, which ends at a `)`. */
function atBases(parser: Parser): boolean {
  let ahead = 1;
  while (!/^[{;)]$/.test(parser.peek(ahead).text) && parser.peek(ahead).kind !== "end")
    ahead = parser.closer(ahead) + 1;
  return parser.at("{", ahead);
}

function inherit(parser: Parser, type: Type, record: ClassBody): void {
  while (/^(public|protected|private|virtual)$/.test(parser.token.text)) parser.next();
  const base = specifiers(parser).type ?? parser.fail("a class");
  parser.eat("...");
  if (classOf(base) === type) return;
  const inherited = classOf(base)?.record;
  record.bases.push(base);
  inherited?.subclasses.push(type);
  record.isPolymorphic ||= inherited?.isPolymorphic ?? false;
}

/** Qt's `signals:` is like `public:`. */
function atAccessLabel(parser: Parser): boolean {
  const { text } = parser.token;
  return (
    /^(public|protected|private)$/.test(text) || (/^(signals|Q_SIGNALS)$/.test(text) && parser.at(":", 1))
  );
}

function member(parser: Parser): Node[] {
  if (!parser.unit.isCpp || !atAccessLabel(parser)) return declaration(parser);
  do parser.next();
  while (!parser.eat(":"));
  return [];
}

export function enumSpecifier(parser: Parser, defined: Node[]): Type {
  const from = parser.index++;
  const isScoped = parser.eatCpp("class") || parser.eatCpp("struct");
  attributes(parser);
  const written = tagName(parser);
  const underlying =
    parser.at(":") && parser.peek().kind !== "number" && parser.next() ? specifiers(parser).type : undefined;
  const type = tagged(parser, "enum", written, parser.at("{"));
  type.base = underlying ?? type.base;
  if (!parser.eat("{")) return type;
  const symbol = type.symbol as Sym;
  const members = new Scope("class", parser.scope, type.name, symbol);
  type.members = members;
  let next: bigint | undefined = 0n;
  const body = parser.list("}", () => {
    const at = parser.index;
    const enumerator = parser.newSymbol(
      "enumerator",
      identifier(parser),
      type,
      [],
      isScoped ? members : symbol.scope,
    );
    enumerator.node = parser.make("TypeDecl", at, { name: enumerator.name, body: [], symbol: enumerator });
    attributes(parser);
    enumerator.value = parser.eat("=")
      ? parser.with({ scope: members }, () => conditional(parser).value)
      : next;
    next = enumerator.value === undefined ? undefined : enumerator.value + 1n;
    if (underlying === undefined && fitted(enumerator.value, type) !== enumerator.value)
      type.base =
        [builtIn("unsigned int")].find((wider) => fitted(enumerator.value, wider) === enumerator.value) ??
        LONG;
    members.add(enumerator);
    if (!isScoped) symbol.scope.add(enumerator);
    return enumerator.node;
  });
  symbol.node = parser.make("TypeDecl", from, { name: type.name, body, symbol });
  defined.push(symbol.node);
  return type;
}
