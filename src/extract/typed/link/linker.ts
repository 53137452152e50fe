/** Binds the names and types of a whole program, and writes what it finds into the database. */

import type { DatabaseBuilder } from "../../../store/builder.ts";
import { memoised, reachable } from "../../../support/collections.ts";
import { spend } from "../../../support/limits.ts";
import type { LinkedFile, LinkOutcome } from "../../language.ts";
import { NestedTooDeeply } from "../../one-file.ts";
import type { Unit } from "../unit.ts";
import { Binder, type Meaning } from "./binder.ts";
import { Code, type Step } from "./code.ts";
import { Lookup } from "./lookup.ts";
import { Members } from "./members.ts";
import {
  bounded,
  type Definition,
  type Dialect,
  type Member,
  type Source,
  type Type,
  UNKNOWN,
} from "./model.ts";
import { type MemberRowsMaker, Rows } from "./rows.ts";
import { type Library, World } from "./world.ts";

/**
 * A call that could run more of the program's methods than this, as one of `toString` may, is given none of them. The
 * library in `quern/linked/calls` then looks for those that can reach it, and reports the calls for which that fails.
 */
const MOST_LIBRARY_OVERRIDES = 8;
const MOST_OVERRIDES = 24;
const TEST_PATH = /(^|\/)tests?(Fixtures)?\/|_test\.\w+$|\.Tests?\//i;
const NAMED_LIBRARIES = 3;

/** Holds if a concrete class leaves `member` to an object that it holds: by Kotlin's `by`, or an interface that Go embeds. */
function delegates({ source, declaration }: Definition, member: Member): boolean {
  return (
    source !== undefined &&
    declaration.kind === "class" &&
    member.owner.declaration.kind === "interface" &&
    member.modifiers.includes("abstract") &&
    !declaration.modifiers.some((modifier) => modifier === "abstract" || modifier === "sealed")
  );
}

export class Linker {
  readonly world: World;
  readonly members: Members;
  readonly lookup: Lookup;
  /** Those of the source, by the id of their syntax. */
  readonly written = new Map<number, Member>();
  private readonly files: ReadonlyMap<Source, LinkedFile>;
  private readonly tests: ReadonlySet<Source>;
  /** Those of files that others have needed a type from, until their own turn. */
  private readonly binders = new Map<Source, Binder>();
  /** The file whose declarations or code are being linked. */
  private current: Source | undefined;
  private readonly inferred = new Map<Member, Type>();
  private readonly dispatch = new Map<Member, Map<Definition | undefined, Member[]>>();

  constructor(dialects: Readonly<Record<string, Dialect>>, library: Library, files: readonly LinkedFile[]) {
    this.files = new Map(
      files.flatMap((file) =>
        file.facts.unit
          ? [[{ ...(file.facts.unit as Unit), firstId: file.firstId, path: file.path }, file]]
          : [],
      ),
    );
    this.tests = new Set([...this.files.keys()].filter(({ path }) => TEST_PATH.test(path)));
    this.world = new World(dialects, library, [...this.files.keys()]);
    this.members = new Members(this.world);
    this.lookup = new Lookup(this.world, this.members);
    const owners = new Set([
      ...this.world.extended,
      ...this.world.written.values(),
      ...[...this.files.keys()].map((source) => this.world.package(source.package)),
    ]);
    for (const owner of owners) {
      for (const member of [...owner.members.values()].flat())
        if (member.source && member.syntax !== undefined)
          this.written.set(member.source.firstId + member.syntax, member);
    }
  }

  /** The type of a member that leaves it to its initial value or its body. */
  inferredType(member: Member): Type {
    if (!this.inferred.has(member)) {
      this.inferred.set(member, UNKNOWN);
      const origin = member.field === undefined ? member : member.owner.members.get(member.field)?.[0];
      const binder = origin?.source && this.binderOf(origin.source);
      const steps = binder?.code.steps.filter(
        (step) =>
          (step.op === "store"
            ? step.syntax
            : step.op === "return"
              ? binder.code.syntaxOf.get(step.function)
              : -1) === origin?.syntax,
      );
      this.inferred.set(member, binder?.firstKnown(steps?.map(({ operands }) => operands.at(-1))) ?? UNKNOWN);
    }
    return this.inferred.get(member) as Type;
  }

  link(builder: DatabaseBuilder, makeExtra?: MemberRowsMaker): LinkOutcome {
    try {
      return this.linkAll(builder, makeExtra);
    } catch (error) {
      throw error instanceof RangeError && this.current ? new NestedTooDeeply(this.current.path) : error;
    }
  }

  private linkAll(builder: DatabaseBuilder, makeExtra?: MemberRowsMaker): LinkOutcome {
    const rows = new Rows(builder, this, makeExtra);
    const missing = new Map<string, number>();
    let [calls, resolved] = [0, 0];
    for (const definition of this.world.written.values()) {
      this.current = definition.source;
      rows.type(definition);
    }
    for (const source of this.files.keys()) {
      this.current = source;
      const binder = this.binderOf(source);
      for (const [id, syntax] of binder.code.syntaxOf) {
        const member = this.written.get(source.firstId + syntax);
        if (member !== undefined) builder.add("member_bodies", [rows.member(member), source.firstId + id]);
      }
      for (const step of binder.code.steps) {
        spend();
        const meaning = binder.meaningOf(step);
        this.write(rows, source.firstId + step.id, step, meaning, binder);
        if (binder.copies(step) || binder.isCopiedIn(step))
          builder.add("ir_tags", [source.firstId + step.id, "copies"]);
        if (step.op !== "call") continue;
        const { member } = meaning.chosen ?? {};
        const library = member?.modifiers.includes("guessed")
          ? (/^(?:[^./]*[./]){3}|.*/.exec(member.owner.package) as string[])[0].replace(/[./]$/, "") ||
            member.owner.name
          : undefined;
        calls++;
        if (library) missing.set(library, (missing.get(library) ?? 0) + 1);
        else if (library === undefined && (member !== undefined || meaning.type !== UNKNOWN)) resolved++;
      }
      this.binders.delete(source);
    }
    for (const member of this.written.values()) {
      this.current = member.source;
      rows.member(member);
    }
    const worst = [...missing]
      .sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1))
      .slice(0, NAMED_LIBRARIES)
      .map(([name, count]) => `${name} (${count})`);
    const note = `${Math.floor((100 * resolved) / Math.max(1, calls))}% of ${calls.toLocaleString("en")} calls were resolved.${worst.length === 0 ? "" : ` The most missed libraries: ${worst.join(", ")}.`}`;
    return { note };
  }

  private binderOf(source: Source): Binder {
    return memoised(
      this.binders,
      source,
      () => new Binder(this, source, new Code((this.files.get(source) as LinkedFile).facts)),
    );
  }

  private write(
    rows: Rows,
    id: number,
    step: Step,
    { type, isType, package: home, chosen, isShifted, isReference }: Meaning,
    binder: Binder,
  ): void {
    const { definition } = bounded(type);
    if (isType || home !== undefined) rows.add("ir_qualifiers", id);
    if (definition !== undefined && step.op !== "store") rows.add("ir_types", id, rows.erased(type));
    if (chosen === undefined) return;
    const { member } = chosen;
    rows.add("ir_members", id, rows.member(member));
    if (member.kind === "field" || isReference) return;
    const object = step.op === "call" ? step.operands[0]?.operands[0] : step.operands[0];
    const isFixed =
      member.kind === "constructor" ||
      object?.name === "super" ||
      (this.world.dialect.hasPaths && member.owner.declaration.kind !== "interface") ||
      member.modifiers.includes("static") ||
      member.modifiers.includes("private");
    for (const target of isFixed
      ? [member]
      : this.targetsOf(member, bounded(binder.meaningOf(object).type).definition, binder.source)) {
      if (target.source !== undefined && !target.modifiers.includes("abstract"))
        rows.add("ir_targets", id, rows.member(target), Number(isShifted ?? false));
    }
  }

  /** The member, and what overrides it in the subtypes of the receiver's type. Those in a test count only in its own file. */
  private targetsOf(member: Member, receiver: Definition | undefined, caller: Source): Member[] {
    const overrides = memoised(
      memoised(this.dispatch, member, () => new Map<Definition | undefined, Member[]>()),
      receiver,
      () => {
        const top =
          receiver &&
          !delegates(receiver, member) &&
          this.world.asAncestor(this.world.selfType(receiver), member.owner)
            ? receiver
            : member.owner;
        return [...reachable(top.subtypes, ({ subtypes }) => subtypes)]
          .flatMap(({ members }) => members.get(member.name) ?? [])
          .filter((other) => other.source !== undefined && this.members.overrides(other, member));
      },
    ).filter(({ source }) => source === caller || !this.tests.has(source as Source));
    const most = member.source === undefined ? MOST_LIBRARY_OVERRIDES : MOST_OVERRIDES;
    return overrides.length <= most ? [member, ...overrides] : [member];
  }
}
