/** Turns paths into entities. Each function reports why it fails, and then gives `undefined`. */
import { distinct } from "../../support/collections.ts";
import { formatPlace } from "../../support/diagnostic.ts";
import { hasAnnotation, type Import, type Name, type Path, type PredicateRef } from "../syntax/ast.ts";
import type { Callable } from "../types/callables.ts";
import { ERROR_TYPE, type FinalAlias, type Type, withoutAlias } from "../types/types.ts";
import { type Key, keyOf, type Namespace } from "./declarations.ts";
import { instantiate } from "./instantiate.ts";
import { exportedBy, isDefault, visibleIn } from "./lookup.ts";
import type { Binding, Entity, Module, Template } from "./module.ts";
import { reportUnknown } from "./suggest.ts";

/** Gives the error type, which causes no further errors, where there is no such type. */
export function resolveType(scope: Module, path: Path): Type {
  return withoutAlias(resolveTypeOrAlias(scope, path) ?? ERROR_TYPE);
}

export function resolveTypeOrAlias(scope: Module, path: Path): Type | FinalAlias | undefined {
  if (path.args !== undefined)
    return scope.error(path, `a type such as \`${path.name.text}\` takes no arguments`);
  return resolveName(scope, path, "type") as Type | FinalAlias | undefined;
}

export function resolvePredicateRef(scope: Module, { path, arity }: PredicateRef): Callable | undefined {
  return resolvePredicate(scope, path, arity);
}

export function resolvePredicate(scope: Module, path: Path, arity: number): Callable | undefined {
  return resolveName(scope, path, "predicate", arity) as Callable | undefined;
}

export function resolveModule(scope: Module, path: Path): Module | undefined {
  return requireArguments(scope, path, resolveModuleOrTemplate(scope, path));
}

export function resolveModuleOrTemplate(scope: Module, path: Path): Module | Template | undefined {
  const isUnknown =
    path.qualifier === undefined && visibleIn(scope, keyOf("module", path.name.text)).length === 0;
  const file = isUnknown ? scope.world.importFile([path.name.text], scope) : undefined;
  return applyArguments(scope, path, file ?? resolveName(scope, path, "module"));
}

export function resolveSignatureModule(scope: Module, path: Path): Module | undefined {
  return requireArguments(
    scope,
    path,
    applyArguments(scope, path, resolveName(scope, path, "module signature")),
  );
}

/** What a module's parameter must be like: a predicate without a body, a class or a module. */
export function resolveSignature(scope: Module, signature: Path | PredicateRef): Entity | undefined {
  if (signature.kind === "predicateRef") {
    return resolveName(scope, signature.path, "predicate signature", signature.arity);
  }
  const isType =
    (bindingsOf(scope, signature, keyOf("type signature", signature.name.text))?.length ?? 0) > 0;
  return isType ? resolveName(scope, signature, "type signature") : resolveSignatureModule(scope, signature);
}

/** The file that an import names as a whole, if it does. Finding it needs no search for a name. */
export function importedFile(scope: Module, { folders, path }: Import): Module | undefined {
  if (path.qualifier !== undefined || path.args !== undefined) return undefined;
  return scope.world.importFile(
    [...folders, path.name].map((name) => name.text),
    scope,
  );
}

export function resolveImport(scope: Module, syntax: Import): Module | undefined {
  const { folders, path } = syntax;
  const file = importedFile(scope, syntax);
  if (file !== undefined) {
    scope.world.observer?.found(scope, path.name, { module: file, syntax: file.file });
    return file;
  }
  if (folders.length === 0) return resolveModule(scope, path);

  function select(step: Path): Module | undefined {
    if (step.qualifier === undefined) {
      const segments = [...folders, step.name].map((name) => name.text);
      const place = { start: folders[0].start, end: step.name.end };
      const hint = `no ${segments.join("/")}.qll is beside this file, in its pack or in a dependency`;
      return (
        scope.world.importFile(segments, scope) ??
        scope.error(place, `cannot find \`${segments.join(".")}\``, hint)
      );
    }
    const qualifier = select(step.qualifier);
    const key = keyOf("module", step.name.text);
    const entity = qualifier && choose(scope, step.name, key, exportedBy(qualifier, key), qualifier);
    return requireArguments(scope, step, applyArguments(scope, step, entity));
  }
  return select(path);
}

function applyArguments(
  scope: Module,
  path: Path,
  entity: Entity | undefined,
): Module | Template | undefined {
  if (entity === undefined || path.args === undefined) return entity as Module | Template | undefined;
  if (entity.kind === "template") return instantiate(scope, path, entity);
  return scope.error(path, `the module \`${path.name.text}\` has no parameters`);
}

function requireArguments(
  scope: Module,
  path: Path,
  entity: Module | Template | undefined,
): Module | undefined {
  if (entity?.kind !== "template") return entity;
  const names = entity.syntax.parameters.map(({ name }) => name.text).join(", ");
  return scope.error(path, `the module \`${entity.name}\` needs arguments`, `write ${entity.name}<${names}>`);
}

function bindingsOf(scope: Module, { qualifier }: Path, key: Key): readonly Binding[] | undefined {
  if (qualifier === undefined) return visibleIn(scope, key);
  const module = resolveModule(scope, qualifier);
  return module && exportedBy(module, key);
}

function resolveName(scope: Module, path: Path, namespace: Namespace, arity?: number): Entity | undefined {
  const key = keyOf(namespace, path.name.text, arity);
  if (path.qualifier === undefined) return choose(scope, path.name, key, visibleIn(scope, key));
  const qualifier = resolveModule(scope, path.qualifier);
  return qualifier && choose(scope, path.name, key, exportedBy(qualifier, key), qualifier);
}

function choose(
  scope: Module,
  name: Name,
  key: Key,
  found: readonly Binding[],
  qualifier?: Module,
): Entity | undefined {
  const { attempts, observer } = scope.world;
  observer?.sought(scope, name, { qualifier });
  if (found.length === 0) return attempts.depth > 0 ? undefined : reportUnknown(scope, name, key, qualifier);
  const written = found.length > 1 ? found.filter((binding) => !isDefault(binding)) : found;
  const bindings = written.length > 0 ? written : found.slice(0, 1);
  if (scope.checked && attempts.depth === 0) review(scope, name, bindings);
  const [{ module, declaration }] = bindings;
  if (module && declaration)
    observer?.found(scope, name, {
      module,
      syntax: declaration,
      name: module.contents.declared.get(key)?.name,
    });
  for (const binding of bindings) {
    const entity = attempts.run(binding.entity);
    if (entity !== undefined) return entity;
  }
  return undefined;
}

function review(scope: Module, name: Name, bindings: readonly Binding[]): void {
  const entities = bindings.map((binding) => scope.world.attempts.run(binding.entity));
  if (distinct(entities).length > 1 && !entities.includes(undefined)) {
    const places = bindings.flatMap(({ module, declaration }) =>
      module && declaration ? formatPlace(module.span(declaration)) : [],
    );
    scope.error(name, `\`${name.text}\` is ambiguous`, `it is declared at ${places.join(" and at ")}`);
  }
  if (bindings.every(({ declaration }) => declaration && hasAnnotation(declaration, "deprecated"))) {
    const kind = entities[0]?.kind;
    const noun =
      kind === "module" || kind === "template" ? "module" : kind === "predicate" ? "predicate" : "type";
    scope.world.deprecated(scope, name, noun);
  }
}
