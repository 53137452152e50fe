/** Writes a type or a declaration into the database when it is first mentioned. */
import type { DatabaseBuilder } from "../../store/builder.ts";
import { memoised } from "../../support/collections.ts";
import { decayedParameter } from "./check/calls.ts";
import type { Linkage } from "./linkage.ts";
import { isLocal, type Scope, type Sym } from "./scope.ts";
import type { Node } from "./tree.ts";
import { numberOf } from "./types/conversions.ts";
import { identityOf, prefixOf, signatureOf, typeText } from "./types/identity.ts";
import { alignmentOf, sizeOf } from "./types/layout.ts";
import { BOOL, classOf, plain, type Type } from "./types/model.ts";

const LARGEST_INT = 2 ** 31 - 1;

function namespaceOf(scope: Scope | undefined): string {
  return scope === undefined || scope.kind === "namespace"
    ? prefixOf(scope).slice(0, -2)
    : namespaceOf(scope.parent);
}

export class Rows {
  private readonly builder: DatabaseBuilder;
  private readonly linkage: Linkage;
  private readonly idOf: (node: Node | undefined) => number | undefined;
  private readonly ids = new Map<object | string, number>();

  constructor(builder: DatabaseBuilder, linkage: Linkage, idOf: Rows["idOf"]) {
    this.builder = builder;
    this.linkage = linkage;
    this.idOf = idOf;
  }

  type(type: Type): number {
    return this.once(type, (id) => {
      const { builder } = this;
      const { kind, base, args = [], length, record, symbol } = type;
      const name = symbol === undefined ? typeText(type, true) : type.name;
      builder.add("types", [id, namespaceOf(symbol?.scope), name, record?.key ?? kind]);
      builder.add("identities", [id, typeText(type)]);
      if (base !== undefined && kind !== "unknown" && kind !== "constant")
        builder.add("type_bases", [id, this.type(base)]);
      for (const [position, argument] of args.entries())
        builder.add("type_arguments", [id, position, this.type(argument)]);
      const [bytes, number] = [sizeOf(type), numberOf(type)];
      if (bytes !== undefined && bytes <= LARGEST_INT)
        builder.add("type_sizes", [id, bytes, alignmentOf(type) ?? 1]);
      if (length !== undefined && Math.abs(length) <= LARGEST_INT) builder.add("type_lengths", [id, length]);
      if (number?.kind === "integer")
        builder.add("type_integers", [
          id,
          number === BOOL ? 1 : 8 * (bytes as number),
          number.isSigned as boolean,
        ]);
      for (const parent of record?.bases ?? [])
        builder.add("type_supers", [id, this.type(classOf(parent) ?? parent)]);
      this.describe(
        id,
        kind === "specified" || kind === "reference"
          ? type.name.split(" ")
          : type.isVariadic
            ? ["varargs"]
            : [],
        symbol?.node,
      );
    });
  }

  symbol(given: Sym): number {
    if (given.kind === "type") return this.type(given.type);
    const symbol = this.linkage.canonical(given);
    return this.once(symbol, (id) => {
      const { builder } = this;
      const { kind, name, type, modifiers, node } = symbol;
      builder.add("identities", [id, identityOf(symbol)]);
      if (isLocal(symbol)) builder.add("locals", [id, name, this.type(type)]);
      else this.member(id, symbol);
      const isPublic = kind === "function" && !(modifiers.has("static") && symbol.scope.kind !== "class");
      // A function that is only declared is a library's.
      const isWritten = kind !== "function" || node?.type !== "Function" || node.body !== undefined;
      this.describe(
        id,
        [...modifiers, ...(isPublic ? ["public"] : []), ...(kind === "enumerator" ? [kind] : [])],
        isWritten ? node : undefined,
      );
    });
  }

  private member(id: number, symbol: Sym): void {
    const { builder } = this;
    const { kind, name, type, scope, modifiers, offset, width } = symbol;
    const isFunction = kind === "function";
    const signature =
      !isFunction || modifiers.has("guessed")
        ? ""
        : signatureOf(symbol)
            .replace(/ const$/, "")
            .replaceAll(", ", ",");
    const owner =
      scope.kind === "class" && scope.owner
        ? this.type(scope.owner.type)
        : this.namespace(namespaceOf(scope));
    builder.add("members", [
      id,
      owner,
      name,
      !isFunction ? "field" : modifiers.has("constructor") ? "constructor" : "method",
      signature,
    ]);
    const { base = type, args = [], isVariadic } = isFunction ? plain(type) : {};
    for (const [position, each] of [
      base,
      ...args.map((part) => (plain(part).kind === "reference" ? part : decayedParameter(part))),
    ].entries())
      builder.add("member_types", [id, position - 1, this.type(each)]);
    if (isVariadic) builder.add("modifiers", [id, "varargs"]);
    if (offset !== undefined && offset <= LARGEST_INT)
      builder.add("field_places", [id, offset, Math.min(LARGEST_INT, width ?? 8 * (sizeOf(type) ?? 0))]);
    if (width !== undefined) builder.add("modifiers", [id, "bitfield"]);
    for (const other of new Set(this.linkage.overridersOf(symbol).map((each) => this.symbol(each))))
      builder.add("member_overrides", [other, id]);
  }

  private namespace(name: string): number {
    return memoised(this.ids, name, () => {
      const id = this.builder.newIds(1);
      this.builder.add("types", [id, name, "", "package"]);
      return id;
    });
  }

  private describe(id: number, modifiers: readonly string[], node: Node | undefined): void {
    for (const modifier of new Set(modifiers)) this.builder.add("modifiers", [id, modifier]);
    const syntax = this.idOf(node);
    if (syntax !== undefined) this.builder.add("declarations", [id, syntax]);
  }

  /** The id is known before the rows are written, since those may lead back to it. */
  private once(thing: object, write: (id: number) => void): number {
    let id = this.ids.get(thing);
    if (id === undefined) {
      id = this.builder.newIds(1);
      this.ids.set(thing, id);
      write(id);
    }
    return id;
  }
}
