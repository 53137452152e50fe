/** The member predicates and fields of classes: which are declared, inherited and overridden. */

import { distinct, memoised, reachable } from "../../support/collections.ts";
import { type Key, keyOf } from "../names/declarations.ts";
import type { Declarer } from "../names/observer.ts";
import { resolveType } from "../names/resolve.ts";
import { type Field as FieldDecl, hasAnnotation } from "../syntax/ast.ts";
import { DeclaredPredicate } from "./callables.ts";
import { ancestorsOf } from "./subtyping.ts";
import type { ClassType, Type } from "./types.ts";

export type Member = DeclaredPredicate & { readonly owner: ClassType };

export function memberKey({ syntax }: DeclaredPredicate): Key {
  return keyOf("predicate", syntax.name.text, syntax.parameters.length);
}

const declarations = new WeakMap<ClassType, ReadonlyMap<Key, Member>>();

export function declaredMembers(owner: ClassType): ReadonlyMap<Key, Member> {
  return memoised(declarations, owner, () => {
    const members = owner.syntax.members
      .filter((member) => member.kind === "predicate")
      .map((syntax) => new DeclaredPredicate(syntax, owner.module, owner) as Member);
    return new Map(members.map((member) => [memberKey(member), member]));
  });
}

/** The members that a call on a value of the type may name. A valid class has at most one. */
export function exportedMembers(type: Type, key: Key): readonly Member[] {
  if (type.kind !== "class") return [];
  const own = declaredMembers(type).get(key);
  return own === undefined || own.is("private") ? inheritedMembers(type, key) : [own];
}

const inheritances = new WeakMap<ClassType, Map<Key, readonly Member[]>>();

/** Those that come through a final base are last. */
export function inheritedMembers(heir: ClassType, key: Key): readonly Member[] {
  return memoised(
    memoised(inheritances, heir, () => new Map()),
    key,
    () => {
      const bases = heir.bases.toSorted((a, b) => Number(a.isFinal) - Number(b.isFinal));
      return mostSpecific(bases.flatMap(({ type }) => exportedMembers(type, key)));
    },
  );
}

export function mostSpecific(members: readonly Member[]): readonly Member[] {
  if (members.length < 2) return members;
  const isHidden = (member: Member): boolean =>
    members.some((other) => other !== member && ancestorsOf(other.owner).has(member.owner));
  return distinct(members).filter((member) => !isHidden(member));
}

const openAncestors = new WeakMap<ClassType, ReadonlySet<ClassType>>();

/** The classes that a class extends directly, other than finally. */
export function openBases({ bases }: ClassType): ClassType[] {
  return bases.flatMap(({ type, isFinal }) => (type.kind === "class" && !isFinal ? type : []));
}

/** Holds if `heir` is the class, or extends it with no final step on the way. */
export function extendsOpenly(heir: ClassType, ancestor: ClassType): boolean {
  return memoised(openAncestors, heir, () => reachable([heir], openBases)).has(ancestor);
}

/** The members that a member of this name would override directly, were it marked `override`. */
export function overridable(member: Member): Member[] {
  const key = memberKey(member);
  const inherited = openBases(member.owner).flatMap((base) =>
    exportedMembers(base, key).filter(({ owner }) => extendsOpenly(base, owner)),
  );
  return distinct(inherited).filter((other) => !other.is("final"));
}

const overrides = new WeakMap<Member, readonly Member[]>();

export function overriddenBy(member: Member): readonly Member[] {
  return memoised(overrides, member, () => (member.is("override") ? overridable(member) : []));
}

/** The definitions that a member overrides, directly or not, and that override nothing. It may be its own. */
export function rootsOf(member: Member): Member[] {
  return [...reachable([member], overriddenBy)].filter((other) => overriddenBy(other).length === 0);
}

/** The keys of all that can be called on a type. */
export function memberKeys(type: Type): Key[] {
  const classes = reachable([type], (heir) =>
    heir.kind === "class" ? heir.bases.map((base) => base.type) : [],
  );
  return distinct(
    [...classes].flatMap((owner) => (owner.kind === "class" ? [...declaredMembers(owner).keys()] : [])),
  );
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly owner: ClassType;
  readonly syntax: FieldDecl;
  /** The inherited fields whose value this one narrows, and shares. */
  readonly overrides: readonly Field[];
}

const fieldLists = new WeakMap<ClassType, readonly Field[]>();

/** Every field that a class has, hidden or not: the inherited ones, and then its own. */
export function fieldsOf(owner: ClassType): readonly Field[] {
  return memoised(fieldLists, owner, () => {
    const inherited = distinct(
      owner.bases.flatMap(({ type }) => (type.kind === "class" ? fieldsOf(type) : [])),
    );
    const own = owner.syntax.members
      .filter((member) => member.kind === "field")
      .map((syntax): Field => {
        const name = syntax.name.text;
        const overrides = hasAnnotation(syntax, "override")
          ? inherited.filter((field) => field.name === name)
          : [];
        return { name, type: resolveType(owner.module, syntax.type), owner, syntax, overrides };
      });
    return [...inherited, ...own];
  });
}

/** The field that a name means inside a class. */
export function visibleField(owner: ClassType, name: string): Field | undefined {
  return fieldsOf(owner).findLast(
    (field) => field.name === name && (field.owner === owner || !hasAnnotation(field.syntax, "private")),
  );
}

export function declarerOf(member: Member): Declarer {
  const { module, syntax } = member;
  const [root = member] = rootsOf(member);
  return { module, syntax, name: syntax.name, root: root === member ? undefined : declarerOf(root) };
}
