/** Checks that modules and the arguments of instantiations are what their signatures ask for. */
import { extentOf } from "../lower/types.ts";
import { splitKey } from "../names/declarations.ts";
import { ownEntity } from "../names/entities.ts";
import { exportedBy, isDefault } from "../names/lookup.ts";
import type { Binding, Entity, Module } from "../names/module.ts";
import { resolveSignature } from "../names/resolve.ts";
import type { Extent, ModuleDecl, Path } from "../syntax/ast.ts";
import type { Signature } from "../types/callables.ts";
import { declaredMembers, exportedMembers } from "../types/members.ts";
import { isFaulty, isSubtype } from "../types/subtyping.ts";
import { type ClassType, type Type, withoutAlias } from "../types/types.ts";

export function checkArguments(scope: Module, path: Path, instance: Module): void {
  (instance.syntax as ModuleDecl).parameters.forEach((parameter, index) => {
    const signature = resolveSignature(instance.header(), parameter.signature);
    if (signature !== undefined)
      checkConformance(scope, path.args?.[index] ?? path, instance.args[index], signature);
  });
}

export function checkConformance(scope: Module, at: Extent, entity: Entity, signature: Entity): void {
  for (const fault of mismatches(entity, signature)) {
    scope.error(at, `\`${entity.name}\` does not fit the signature \`${signature.name}\`: ${fault}`);
  }
}

function mismatches(entity: Entity, signature: Entity): string[] {
  if (entity.kind === "module" && signature.kind === "module")
    return moduleMismatches(entity, signature.viewOf(entity));
  if ("signature" in entity && "signature" in signature)
    return predicateMismatches(entity.name, entity.signature, signature.signature);
  if (
    signature.kind !== "class" ||
    entity.kind === "module" ||
    entity.kind === "template" ||
    "signature" in entity
  )
    return [];
  return typeMismatches(withoutAlias(entity), signature);
}

function moduleMismatches(module: Module, view: Module): string[] {
  return [...view.contents.declared.keys()].flatMap((key) => {
    const [supplied] = exportedBy(module, key);
    if (supplied === undefined) {
      const { namespace, name, arity } = splitKey(key);
      return isDefault(view.own(key) as Binding)
        ? []
        : [`it has no ${namespace} \`${arity === undefined ? name : `${name}/${arity}`}\``];
    }
    const [actual, required] = [module.world.attempts.run(supplied.entity), ownEntity(view, key)];
    return actual === undefined || required === undefined ? [] : mismatches(actual, required);
  });
}

function typeMismatches(type: Type, signature: ClassType): string[] {
  if (isFaulty(type)) return [];
  const faults = signature.supertypes
    .filter((supertype) => !isSubtype(type, supertype))
    .map(({ name }) => `\`${type.name}\` is not a subtype of \`${name}\``);
  if (extentOf(signature)?.isFinite && !extentOf(type)?.isFinite)
    faults.push(`\`${type.name}\` has infinitely many values`);
  for (const [key, required] of declaredMembers(signature)) {
    const [member] = exportedMembers(type, key);
    if (member !== undefined)
      faults.push(
        ...predicateMismatches(`${type.name}.${member.name}`, member.signature, required.signature),
      );
    // The members of a primitive type are built in.
    else if (type.valueType === "entity")
      faults.push(`\`${type.name}\` has no member predicate \`${required.name}\``);
  }
  return faults;
}

function predicateMismatches(name: string, actual: Signature, required: Signature): string[] {
  if (actual.parameters.length !== required.parameters.length)
    return [`\`${name}\` has the wrong number of parameters`];
  const faults = required.parameters.flatMap((expected, index) => {
    const type = actual.parameters[index];
    return isSubtype(type, expected) && isSubtype(expected, type)
      ? []
      : `parameter ${index + 1} of \`${name}\` must be \`${expected.name}\`, not \`${type.name}\``;
  });
  if (
    actual.result === undefined || required.result === undefined
      ? actual.result !== required.result
      : !isSubtype(actual.result, required.result)
  ) {
    faults.push(
      `\`${name}\` must have ${required.result === undefined ? "no result" : `a result of \`${required.result.name}\``}`,
    );
  }
  return faults;
}
