/** Decides what a call names. */

import type { Builtin } from "../../engine/builtins/builtin.ts";
import { allBuiltins, builtinsNamed } from "../../engine/builtins/index.ts";
import { distinct } from "../../support/collections.ts";
import { dispatchOf, qlClassesOf } from "../lower/dispatch.ts";
import type { Lowered } from "../lower/lowered.ts";
import { relationOf } from "../lower/predicates.ts";
import { type Key, keyOf } from "../names/declarations.ts";
import { visibleIn } from "../names/lookup.ts";
import { resolvePredicate, resolveType } from "../names/resolve.ts";
import { hintAmong } from "../names/suggest.ts";
import type { Call, Name, Super } from "../syntax/ast.ts";
import type { Signature } from "../types/callables.ts";
import {
  declaredMembers,
  declarerOf,
  exportedMembers,
  extendsOpenly,
  inheritedMembers,
  type Member,
  memberKeys,
  mostSpecific,
} from "../types/members.ts";
import { ancestorsOf, isFaulty } from "../types/subtyping.ts";
import { type ClassType, PRIMITIVES, type Type } from "../types/types.ts";
import type { Scope } from "./scope.ts";

export interface RelationTarget {
  readonly kind: "relation";
  readonly relation: Lowered;
  readonly signature: Signature;
  /** The member, if the call dispatches. */
  readonly dispatched?: Member;
}

export type Target = RelationTarget | { readonly kind: "builtin"; readonly overloads: readonly Builtin[] };

/** The target of a call without a receiver, and whether `this` is meant as one. */
export function plainTarget(
  scope: Scope,
  { target: path, args }: Call,
): { target?: Target; onThis: boolean } {
  const { module, member } = scope.setting;
  const { name, qualifier } = path;
  const key = keyOf("predicate", name.text, args.length);
  const isDeclared = (): boolean => qualifier !== undefined || visibleIn(module, key).length > 0;
  if (member !== undefined && qualifier === undefined) {
    const [found] = membersOn(scope, member.owner, key);
    // A type argument may have members that the template, which saw only its signature, never meant.
    const isMeant = found && (module.checked || !module.isInInstance || found.module.file === module.file);
    const target = isMeant || !isDeclared() ? findMember(scope, member.owner, name, args.length) : undefined;
    if (target !== undefined) return { target, onThis: true };
    if (isFaulty(member.owner) && !isDeclared()) return { onThis: false };
  }
  const functions = builtinsNamed(name.text).filter(
    ({ form, types }) => form === "function" && types.length === args.length,
  );
  if (functions.length > 0 && !isDeclared())
    return { target: { kind: "builtin", overloads: functions }, onThis: false };
  const callable = resolvePredicate(module, path, args.length);
  return {
    target: callable && { kind: "relation", relation: relationOf(callable), signature: callable.signature },
    onThis: false,
  };
}

export function memberTarget(scope: Scope, receiver: Type, name: Name, arity: number): Target | undefined {
  scope.module.world.observer?.sought(scope.module, name, { receiver });
  return findMember(scope, receiver, name, arity) ?? reportNoMember(scope, [receiver], name, arity);
}

/** Through an open base, `super` calls that very definition. Through any other supertype it dispatches. */
export function superTarget(
  scope: Scope,
  owner: ClassType,
  syntax: Super,
  name: Name,
  arity: number,
): Target | undefined {
  const { module } = scope;
  const named = syntax.type && resolveType(module, syntax.type);
  if (named !== undefined && !ancestorsOf(owner).has(named) && !isFaulty(owner) && !isFaulty(named)) {
    return module.error(syntax, `\`${named.name}\` is not a supertype of \`${owner.name}\``);
  }
  const key = keyOf("predicate", name.text, arity);
  const through = (types: readonly Type[]): readonly Member[] =>
    mostSpecific(types.flatMap((type) => exportedMembers(type, key)));
  const inherited = named === undefined ? inheritedMembers(owner, key) : through([named]);
  const found = inherited.length > 0 || named !== undefined ? inherited : through(owner.instanceOf);
  if (found.length === 0)
    return (
      builtinTarget(scope, owner, name, arity) ??
      reportNoMember(scope, named ? [named] : owner.supertypes, name, arity)
    );
  if (module.checked && found.length > 1) {
    const choices = found.map((member) => `${member.owner.name}.super`).join(" or ");
    module.error(name, `several supertypes have \`${name.text}\``, `write ${choices}`);
  }
  const isOpen = named === undefined || (named.kind === "class" && extendsOpenly(owner, named));
  return targetOf(
    scope,
    found[0],
    name,
    isOpen && inherited.length > 0 && extendsOpenly(owner, found[0].owner),
  );
}

function membersOn({ setting: { member } }: Scope, receiver: Type, key: Key): readonly Member[] {
  if (member === undefined || receiver !== member.owner) return exportedMembers(receiver, key);
  const own = declaredMembers(member.owner).get(key);
  const inherited = inheritedMembers(member.owner, key);
  if (!member.isCharacteristic) return own === undefined ? inherited : [own];
  if (inherited.length > 0) return inherited;
  const borrowed = member.owner.instanceOf.flatMap((type) => exportedMembers(type, key));
  return borrowed.length > 0 || own === undefined ? borrowed : [own];
}

function findMember(scope: Scope, receiver: Type, name: Name, arity: number): Target | undefined {
  const [found] = membersOn(scope, receiver, keyOf("predicate", name.text, arity));
  return found === undefined
    ? builtinTarget(scope, receiver, name, arity)
    : targetOf(scope, found, name, false);
}

function targetOf({ module }: Scope, member: Member, name: Name, isDirect: boolean): Target {
  if (module.checked && member.is("deprecated")) module.world.deprecated(module, name, "predicate");
  module.world.observer?.found(module, name, declarerOf(member));
  const { signature } = member;
  if (isDirect) return { kind: "relation", relation: relationOf(member), signature };
  return { kind: "relation", relation: dispatchOf(member), signature, dispatched: member };
}

function builtinTarget({ module }: Scope, receiver: Type, name: Name, arity: number): Target | undefined {
  if (name.text === "getAQlClass" && arity === 0 && receiver.valueType === "entity") {
    const signature = { parameters: [], result: PRIMITIVES.string };
    return { kind: "relation", relation: qlClassesOf(receiver, module.world), signature };
  }
  const overloads = methodsOf(receiver, builtinsNamed(name.text)).filter(
    (method) => arityOf(method) === arity,
  );
  return overloads.length === 0 ? undefined : { kind: "builtin", overloads };
}

function methodsOf(receiver: Type, builtins: readonly Builtin[]): Builtin[] {
  // An extension id is the number of its row.
  if (ancestorsOf(receiver).has(PRIMITIVES.entity))
    return builtins.filter(({ id }) => id === "toString(int,string)");
  const { valueType } = receiver;
  return builtins.filter(
    ({ form, types }) =>
      form === "method" && (types[0] === valueType || (types[0] === "float" && valueType === "int")),
  );
}

function arityOf({ types, hasResult }: Builtin): number {
  return types.length - 1 - Number(hasResult);
}

function reportNoMember({ module }: Scope, receivers: readonly Type[], name: Name, arity: number): undefined {
  if (name.text === "" || receivers.some(isFaulty)) return undefined;
  const key = keyOf("predicate", name.text, arity);
  const keys = receivers.flatMap((receiver) => [
    ...memberKeys(receiver),
    ...methodsOf(receiver, allBuiltins()).map((method) => keyOf("predicate", method.name, arityOf(method))),
  ]);
  const lender = receivers
    .flatMap((receiver) => [...ancestorsOf(receiver)])
    .find((type) => exportedMembers(type, key).length > 0);
  const hint = keys.includes(key)
    ? `\`${name.text}\` is private`
    : lender
      ? `\`${lender.name}\` has it, but \`instanceof\` inherits nothing: cast to it, or call it on \`super\``
      : hintAmong(keys, key);
  const owners = distinct(receivers.map((receiver) => `\`${receiver.name}\``)).join(" or ");
  return module.error(name, `${owners} has no member predicate \`${name.text}/${arity}\``, hint);
}
