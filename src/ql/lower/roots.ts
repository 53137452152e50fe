import { entitiesOf } from "../names/activation.ts";
import type { Module } from "../names/module.ts";
import { declaredMembers } from "../types/members.ts";
import { characteristicOf } from "./classes.ts";
import type { Lowered } from "./lowered.ts";
import { relationOf } from "./predicates.ts";

/** The relations of all that a module and those nested in it declare, apart from templates. */
export function definitionsIn(module: Module): Lowered[] {
  return (["module", "type", "predicate"] as const)
    .flatMap((namespace) => entitiesOf(module, namespace))
    .filter((entity) => !("module" in entity) || entity.module === module)
    .flatMap((entity): Lowered | Lowered[] => {
      switch (entity.kind) {
        case "module":
          return entity.parent === module && entity.args.length === 0 ? definitionsIn(entity) : [];
        case "class":
          return [characteristicOf(entity), ...[...declaredMembers(entity).values()].map(relationOf)];
        case "predicate":
        case "constructor":
          return relationOf(entity);
        default:
          return [];
      }
    });
}
