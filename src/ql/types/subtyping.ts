/** How types relate. */
import { memoised, reachable } from "../../support/collections.ts";
import { ERROR_TYPE, type Type } from "./types.ts";

const ancestorSets = new WeakMap<Type, ReadonlySet<Type>>();

/** The type and all its supertypes. */
export function ancestorsOf(type: Type): ReadonlySet<Type> {
  return memoised(ancestorSets, type, () => reachable([type], (ancestor) => ancestor.supertypes));
}

/** Holds if the type is, or comes from, one that has been reported as wrong. */
export function isFaulty(type: Type): boolean {
  return ancestorsOf(type).has(ERROR_TYPE);
}

export function isSubtype(type: Type, supertype: Type): boolean {
  if (ancestorsOf(type).has(supertype) || isFaulty(type) || isFaulty(supertype)) return true;
  if (supertype.kind === "class") return false;
  const own = leavesOf(type);
  const allowed = leavesOf(supertype);
  return own !== undefined && allowed !== undefined && [...own].every((leaf) => allowed.has(leaf));
}

/** Holds if values of the two types may be compared. */
export function areCompatible(a: Type, b: Type): boolean {
  if (a === b) return true;
  const others = universesOf(b);
  return universesOf(a).some((universe) => others.includes(universe)) || isFaulty(a) || isFaulty(b);
}

const universes = new WeakMap<Type, readonly unknown[]>();

/** The types at the top of a type's hierarchy. All the types of a database have one in common. */
function universesOf(type: Type): readonly unknown[] {
  return memoised(universes, type, () => {
    if (type.kind === "database" || isFreshEntity(type)) return ["database"];
    const above = type.kind === "union" ? type.alternatives : type.supertypes;
    return above.length === 0 ? [type] : [...new Set(above.flatMap(universesOf))];
  });
}

/** The values of `QlBuiltins::NewEntity` are to become entities of a database. */
export function isFreshEntity(type: Type): boolean {
  return (
    type.kind === "newtype" && type.module.world.isPrelude(type.module) && type.module.name === "NewEntity"
  );
}

/** Holds if the declarations alone show that no value has both types. */
export function areDisjoint(a: Type, b: Type): boolean {
  const [first, second] = [leavesOf(a), leavesOf(b)];
  if (first === undefined || second === undefined) return false;
  const [fewer, more] = first.size < second.size ? [first, second] : [second, first];
  for (const leaf of fewer) if (more.has(leaf)) return false;
  return true;
}

const leafSets = new WeakMap<Type, ReadonlySet<Type> | undefined>();

/** The branches or undivided database types that a type's values may be in, if that is known. */
function leavesOf(type: Type): ReadonlySet<Type> | undefined {
  return memoised(leafSets, type, () => {
    switch (type.kind) {
      case "branch":
        return new Set([type]);
      case "newtype":
        return new Set(type.branches);
      case "database":
        return new Set(
          [...reachable([type], (part) => part.subtypes)].filter((part) => part.subtypes.length === 0),
        );
      case "union":
        return new Set(type.alternatives.flatMap((alternative) => [...(leavesOf(alternative) ?? [])]));
      default: {
        const [first, ...rest] = type.supertypes.map(leavesOf).filter((leaves) => leaves !== undefined);
        return rest.length === 0
          ? first
          : new Set([...first].filter((leaf) => rest.every((leaves) => leaves.has(leaf))));
      }
    }
  });
}

/** The most specific type that both are known to have. They must be compatible. */
export function commonSupertype(a: Type, b: Type): Type {
  if (isSubtype(b, a)) return a;
  if (isSubtype(a, b)) return b;
  const shared = [...ancestorsOf(a)].filter((ancestor) => ancestorsOf(b).has(ancestor));
  const isLowest = (type: Type): boolean =>
    !shared.some((other) => other !== type && ancestorsOf(other).has(type));
  return shared.find(isLowest) ?? a;
}
