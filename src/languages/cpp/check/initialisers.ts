/** Gives a variable its initial value: deduces `auto`, sizes arrays, picks constructors and places the elements of lists. */
import { implied, type Parser } from "../parse/parser.ts";
import { CONSTRUCTOR, type Sym } from "../scope.ts";
import type { Node, Of } from "../tree.ts";
import { isOpen, numberOf } from "../types/conversions.ts";
import {
  AUTO,
  arrayOf,
  bindingsOf,
  classOf,
  decayed,
  hasQualifier,
  INT,
  isAggregate,
  plain,
  substituted,
  type Type,
  UNKNOWN,
  withoutReference,
} from "../types/model.ts";
import { applied, choose, membersOf, unify } from "./calls.ts";
import { constantOf, passed } from "./conversions.ts";

export function deduced(declared: Type, given: Type): Type {
  const bindings = new Map<Type, Type>();
  unify(declared, plain(declared).kind === "reference" ? given : decayed(given), bindings);
  return bindings.has(AUTO) ? substituted(declared, new Map([[AUTO, bindings.get(AUTO) as Type]])) : declared;
}

export function constructorsOf(type: Type): Sym[] {
  return classOf(type)?.members?.own(CONSTRUCTOR) ?? [];
}

export function initialised(parser: Parser, node: Of<"Variable">, written: Node | undefined): Node {
  const symbol = node.symbol as Sym;
  const isMade = symbol.modifiers.has("local") && constructorsOf(symbol.type).length > 0;
  const given = written ?? (isMade ? implied("Construct", node, { args: [] }) : undefined);
  if (given === undefined) return node;
  const only =
    given.type === "List"
      ? given.elements[0]
      : given.type === "Construct" && given.ctype === UNKNOWN
        ? given.args[0]
        : given;
  const type = deduced(symbol.type, only?.ctype ?? UNKNOWN);
  node.init = initialValueFor(parser, type, given);
  const { kind, base, length } = plain(type);
  node.ctype = symbol.type =
    kind === "array" && length === undefined ? arrayOf(base as Type, plain(node.init.ctype).length) : type;
  const isFixed =
    hasQualifier(type, "const") && !hasQualifier(type, "volatile") && !symbol.modifiers.has("field");
  if (isFixed && numberOf(type) !== undefined) symbol.value = constantOf(node.init);
  if (symbol.key !== undefined) symbol.modifiers.add("defined");
  return node;
}

/** `written` may be a list, or the arguments in parentheses as a `Construct` without a type. */
export function initialValueFor(parser: Parser, declared: Type, written: Node): Node {
  const type = withoutReference(declared);
  const args =
    written.type === "List"
      ? written.elements
      : written.type === "Construct" && written.ctype === UNKNOWN
        ? written.args
        : undefined;
  const symbols = constructorsOf(type);
  const isConverted =
    args === undefined &&
    type === declared &&
    !isOpen(written.ctype) &&
    classOf(written.ctype) === undefined &&
    symbols.length > 0;
  if (args === undefined && !isConverted) return passed(written, declared);
  const given = args ?? [written];
  const chosen = choose({ symbols, bindings: bindingsOf(type) }, given);
  if (chosen !== undefined && chosen.score > 0)
    return implied("Construct", written, {
      args: applied(parser, chosen.type, given),
      symbol: chosen.symbol,
      ctype: type,
    });
  if (args === undefined) return written;
  if (written.type === "List" && (isAggregate(type) || (isOpen(type) && given.length !== 1)))
    return placed(parser, written, type);
  if (given.length === 1) return initialValueFor(parser, declared, given[0]);
  return isAggregate(type) || isOpen(type)
    ? implied("Construct", written, { args: given, ctype: type })
    : implied("Literal", written, { text: "0", value: 0n, ctype: INT });
}

function placed(parser: Parser, list: Of<"List">, type: Type): Node {
  const { kind, base, length } = plain(type);
  const fields =
    classOf(type)?.record?.fields.filter(({ name, width }) => name !== "" || width === undefined) ?? [];
  let [next, most] = [0, 0];
  list.slots = list.elements.map((element, position) => {
    const designated = element.type === "Designated" ? element : undefined;
    const named = designated?.name === undefined ? undefined : membersOf(type, designated.name)[0];
    if (designated !== undefined)
      next = named ? fields.indexOf(named) : Number(designated.index?.value ?? Number.NaN);
    const field = named ?? fields[next];
    const target =
      kind === "array" ? (base as Type) : field ? substituted(field.type, bindingsOf(type)) : UNKNOWN;
    const value = designated?.operand ?? element;
    const made = initialValueFor(
      parser,
      target,
      value.type === "Designated" ? implied("List", value, { elements: [value] }) : value,
    );
    if (designated === undefined) list.elements[position] = made;
    else designated.operand = made;
    // Where inner braces are left out, the places of what follows are not worked out.
    if (isAggregate(target) && !isAggregate(made.ctype) && !isOpen(made.ctype)) next = Number.NaN;
    most = Math.max(most, ++next);
    return Number.isNaN(next) ? undefined : kind === "array" ? next - 1 : field;
  });
  return Object.assign(list, {
    ctype:
      kind === "array" && length === undefined && !Number.isNaN(most) ? arrayOf(base as Type, most) : type,
  });
}
