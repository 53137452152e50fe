/** Which modules belong to a program. A class adds to abstract classes and overrides members only if its module does. */
import { memoised, reachable } from "../../support/collections.ts";
import { instantiationsIn } from "./declarations.ts";
import { ownEntity } from "./entities.ts";
import type { Entity, Module } from "./module.ts";
import { resolveModule } from "./resolve.ts";

export function activeModules(query: Module): Set<Module> {
  return reachable([query], referencesOf);
}

const references = new WeakMap<Module, readonly Module[]>();

/** What a module imports, declares, instantiates or is inside. */
export function referencesOf(module: Module): readonly Module[] {
  return memoised(references, module, () => {
    const { world, syntax, file, parent } = module;
    const mentioned = [
      parent,
      ...module.imports.map(({ target }) => world.attempts.run(target)),
      ...entitiesOf(module, "module"),
      ...instantiationsIn(syntax, file.source.text).map((path) => resolveModule(module, path)),
    ];
    return mentioned.flatMap((entity) => (entity?.kind === "module" && !entity.isSignature ? entity : []));
  });
}

/** The entities that a module's own text declares in a namespace, or gives another name. */
export function entitiesOf(module: Module, namespace: "module" | "type" | "predicate"): Entity[] {
  const keys = [...module.contents.declared.keys()].filter((key) => key.startsWith(`${namespace}:`));
  return keys.flatMap((key) => ownEntity(module, key) ?? []);
}
