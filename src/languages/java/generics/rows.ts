/** Writes the generic signature of each member, as the JVM has it. */
import { scopeOf } from "../../../extract/typed/link/members.ts";
import {
  ARRAY,
  type Definition,
  type Member,
  qualifiedName,
  UNKNOWN,
} from "../../../extract/typed/link/model.ts";
import type { Rows } from "../../../extract/typed/link/rows.ts";
import type { World } from "../../../extract/typed/link/world.ts";
import type { DatabaseBuilder } from "../../../store/builder.ts";
import { memoised } from "../../../support/collections.ts";
import { readUsage, type Usage } from "./usage.ts";
import { SUPPRESSED, UNSUPPRESSED, withWildcards } from "./wildcards.ts";

interface Row {
  readonly id: number;
  readonly text: string;
}

function settingAround(member: Member): string | undefined {
  const levels = [member.modifiers];
  for (let owner: Definition | undefined = member.owner; owner; owner = owner.outer)
    levels.push(owner.declaration.modifiers);
  return levels.flatMap((modifiers) =>
    [UNSUPPRESSED, SUPPRESSED].filter((mark) => modifiers.includes(mark)),
  )[0];
}

export class GenericRows {
  private readonly builder: DatabaseBuilder;
  private readonly world: World;
  private readonly rows: Rows;
  private readonly known = new Map<string, Row>();

  constructor(builder: DatabaseBuilder, world: World, rows: Rows) {
    this.builder = builder;
    this.world = world;
    this.rows = rows;
  }

  write(member: Member, id: number, overridden: readonly Member[]): void {
    const isKotlin = member.source?.dialect === "kotlin";
    const original = overridden.find(({ source }) => source?.dialect === "java");
    for (let position = -1; position < member.params.length; position++) {
      const written = this.usageAt(member, position);
      if (written === undefined) continue;
      const usage = isKotlin
        ? withWildcards(written, {
            isParameter: position >= 0 || (member.kind === "field" && member.modifiers.includes("var")),
            setting: settingAround(member),
            prototype: original && this.usageAt(original, position),
          })
        : written;
      this.rows.add("member_type_usages", id, position, this.row(usage).id);
    }
  }

  private usageAt(member: Member, position: number): Usage | undefined {
    const text = position < 0 ? member.type : member.params[position].type;
    return text === undefined || text === "?" ? undefined : readUsage(this.world, text, scopeOf(member));
  }

  private row(usage: Usage): Row {
    const { type, bound } = usage;
    if (bound !== undefined) {
      const inner = this.row({ ...usage, bound: undefined });
      return this.interned(bound, `? ${bound} ${inner.text}`, bound === "super" ? UNKNOWN : type, [inner]);
    }
    const { definition, variable } = type;
    if (definition === undefined)
      return this.interned(variable === undefined ? "unbounded" : "variable", variable ?? "?", type, []);
    if (definition.name === ARRAY) {
      const element = this.row({ ...usage.parts[0], bound: undefined });
      return this.interned("array", `${element.text}[]`, type, [element]);
    }
    const parts = usage.parts.map((part) => this.row(this.boxed(part)));
    const name = qualifiedName(definition);
    return parts.length === 0
      ? this.interned("plain", name, type, [])
      : this.interned("parameterized", `${name}<${parts.map(({ text }) => text)}>`, type, parts);
  }

  private boxed(usage: Usage): Usage {
    const { definition } = usage.type;
    if (definition?.declaration.kind !== "primitive") return usage;
    return {
      ...usage,
      type: this.world.builtIn(this.world.dialect.boxes.get(definition.name) ?? "kotlin.Unit"),
    };
  }

  private interned(kind: string, text: string, type: Usage["type"], parts: readonly Row[]): Row {
    const erasure = this.rows.erased(type);
    // Two variables of one name may have different bounds.
    return memoised(
      this.known,
      `${kind} ${erasure} ${parts.length === 0 ? text : parts.map(({ id }) => id)}`,
      () => {
        const id = this.builder.newIds(1);
        this.builder.add("type_usages", [id, kind, text, erasure]);
        for (const [position, part] of parts.entries())
          this.rows.add("type_usage_parts", id, position, part.id);
        return { id, text };
      },
    );
  }
}
