/** Writes a type or member into the database when it is first mentioned. */

import type { DatabaseBuilder } from "../../../store/builder.ts";
import { memoised } from "../../../support/collections.ts";
import type { Linker } from "./linker.ts";
import { scopeOf } from "./members.ts";
import {
  ARRAY,
  bounded,
  type Definition,
  isCopied,
  type Member,
  qualifiedName,
  type Type,
  UNKNOWN,
} from "./model.ts";
import type { World } from "./world.ts";

/** What one language records of a member, beyond what all do. */
export interface MemberRows {
  write(member: Member, id: number, overridden: readonly Member[]): void;
}

export type MemberRowsMaker = (builder: DatabaseBuilder, world: World, rows: Rows) => MemberRows;

export class Rows {
  private readonly builder: DatabaseBuilder;
  private readonly linker: Linker;
  private readonly extra?: MemberRows;
  private readonly ids = new Map<object | string, number>();

  constructor(builder: DatabaseBuilder, linker: Linker, makeExtra?: MemberRowsMaker) {
    this.builder = builder;
    this.linker = linker;
    this.extra = makeExtra?.(builder, linker.world, this);
  }

  /** A row of ids and numbers. */
  add(table: string, ...codes: number[]): void {
    this.builder.table(table).add(codes);
  }

  erased(type: Type): number {
    const { definition } = bounded(type);
    if (definition?.name !== ARRAY)
      return this.type(
        definition ?? (this.linker.world.builtIn(this.linker.world.dialect.root).definition as Definition),
      );
    const name = this.nameOf(type);
    return memoised(this.ids, name, () => {
      const id = this.builder.newIds(1);
      this.builder.add("types", [id, "", name.slice(name.lastIndexOf(".") + 1), "array"]);
      return id;
    });
  }

  type(definition: Definition): number {
    return this.once(definition, (id) => {
      const { declaration, source, candidates = [] } = definition;
      this.builder.add("types", [id, definition.package, definition.name, declaration.kind]);
      for (const parent of this.linker.world.supersOf(definition))
        this.add("type_supers", id, this.erased(parent));
      for (const candidate of candidates) this.builder.add("type_candidates", [id, candidate]);
      this.describe(id, declaration, source?.firstId);
    });
  }

  member(member: Member): number {
    return this.once(member, (id) => {
      const { world, members } = this.linker;
      const { owner, kind, source, field } = member;
      const params = member.params.map(({ type }) =>
        type === "?" ? undefined : world.names.type(type, scopeOf(member)),
      );
      const name = kind === "constructor" ? owner.name.slice(owner.name.lastIndexOf("$") + 1) : member.name;
      this.builder.add("members", [
        id,
        this.type(owner),
        name,
        kind,
        kind === "field" ? "" : `(${params.map((type) => (type ? this.nameOf(type) : "?"))})`,
      ]);
      for (const [position, type] of [
        member.type === undefined || member.type === "?"
          ? undefined
          : world.names.type(member.type, scopeOf(member)),
        ...params,
      ].entries()) {
        if (type !== undefined) this.add("member_types", id, position - 1, this.erased(type));
      }
      this.describe(id, member, source?.firstId);
      if (kind === "field" && isCopied(world.names.type(member.type, scopeOf(member)), world.dialect))
        this.builder.add("modifiers", [id, "inline"]);
      const backing =
        field === undefined ? undefined : owner.members.get(field)?.find((other) => other.kind === "field");
      if (backing !== undefined) this.add("member_fields", id, this.member(backing));
      const overridden = (source && kind !== "field" ? members.named(world.selfType(owner), member.name) : [])
        .map((candidate) => candidate.member)
        .filter((other) => other.owner !== owner && members.overrides(member, other));
      for (const other of overridden) this.add("member_overrides", id, this.member(other));
      this.extra?.write(member, id, overridden);
    });
  }

  private nameOf(type: Type): string {
    const { definition, args } = bounded(type);
    if (definition === undefined) return this.linker.world.dialect.root;
    return definition.name === ARRAY ? `${this.nameOf(args[0] ?? UNKNOWN)}[]` : qualifiedName(definition);
  }

  private describe(
    id: number,
    { modifiers, syntax }: { modifiers: readonly string[]; syntax?: number },
    firstId: number | undefined,
  ): void {
    for (const modifier of modifiers) this.builder.add("modifiers", [id, modifier]);
    if (firstId !== undefined && syntax !== undefined) this.add("declarations", id, firstId + syntax);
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
