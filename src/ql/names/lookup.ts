/** Searches the environments of modules. More than one binding comes back only where a name may be ambiguous. */
import { reachable } from "../../support/collections.ts";
import { hasAnnotation } from "../syntax/ast.ts";
import type { Key } from "./declarations.ts";
import type { Binding, ImportEdge, Module } from "./module.ts";
import { importedFile } from "./resolve.ts";

const NONE: readonly Binding[] = [];

/** What an unqualified name means inside a module. */
export function visibleIn(module: Module, key: Key): readonly Binding[] {
  return inTwoPasses(module, (search) => search.visible(module), key);
}

/** What a name means after `module::`. */
export function exportedBy(module: Module, key: Key): readonly Binding[] {
  return inTwoPasses(module, (search) => search.exported(module), key);
}

/** While an import is being resolved, others are resolved only if the name cannot be found without them. */
function inTwoPasses(
  { world }: Module,
  find: (search: Search) => readonly Binding[],
  key: Key,
): readonly Binding[] {
  if (world.attempts.depth > 0) {
    const found = find(new Search(key, false));
    if (found.length > 0) return found;
  }
  return find(new Search(key, true));
}

class Search {
  private readonly key: Key;
  /** Whether to resolve the imports that are in the way, or to pass them by. */
  private readonly thorough: boolean;

  constructor(key: Key, thorough: boolean) {
    this.key = key;
    this.thorough = thorough;
  }

  visible(module: Module): readonly Binding[] {
    return this.remembered(module, module.visible, () => {
      const { key } = this;
      const parameter = module.parameters?.get(key);
      if (parameter !== undefined) return [parameter];
      const own = module.own(key);
      if (own?.isPrivate) return [own];
      if (own !== undefined) return this.exported(module);
      const imported = module.imports.flatMap((edge) => {
        const target = this.follow(module, edge);
        return target === undefined ? NONE : this.exported(target);
      });
      const near = imported.length > 0 ? imported : this.defaults(module);
      if (near.length > 0) return [...new Set(near)];
      if (module.parent !== undefined) return this.visible(module.parent);
      const global = module.world.global(key);
      return global === undefined ? NONE : [global];
    });
  }

  exported(module: Module): readonly Binding[] {
    return this.remembered(module, module.exports, () => {
      const found = new Set<Binding>();
      this.collect(module, new Set([module]), found);
      return found.size === 0 ? NONE : [...found];
    });
  }

  /** A module that declares the name hides what it imports under that name. */
  private collect(module: Module, seen: Set<Module>, found: Set<Binding>): void {
    const known = module.exports.get(this.key) ?? this.declared(module);
    if (known !== undefined) {
      for (const binding of known) found.add(binding);
      return;
    }
    const defaults = this.defaults(module);
    const imported = defaults.length === 0 ? found : new Set<Binding>();
    for (const edge of module.imports) {
      const target = edge.isPrivate ? undefined : this.follow(module, edge);
      if (target !== undefined && seen.size < seen.add(target).size) this.collect(target, seen, imported);
    }
    if (imported !== found) for (const binding of imported.size > 0 ? imported : defaults) found.add(binding);
  }

  private declared(module: Module): readonly Binding[] | undefined {
    const own = module.own(this.key);
    if (own === undefined || own.isPrivate) return undefined;
    if (module.implementor === undefined) return [own];
    const supplied = this.exported(module.implementor);
    return supplied.length > 0 || !isDefault(own) ? supplied : [own];
  }

  /** The default predicates that a module gets from the signatures that it implements. */
  private defaults(module: Module): readonly Binding[] {
    if (module.implemented.length === 0 || !this.key.startsWith("predicate:")) return NONE;
    return module.implemented.flatMap((attempt) => {
      const signature = module.world.attempts.run(attempt);
      const declared = signature?.own(this.key);
      return declared && isDefault(declared) ? (signature?.viewOf(module).own(this.key) ?? NONE) : NONE;
    });
  }

  private follow(module: Module, { target, syntax }: ImportEdge): Module | undefined {
    if (target.settled) return target.value;
    const { attempts } = module.world;
    if (this.thorough || importedFile(module, syntax) !== undefined) return attempts.run(target);
    attempts.doubts++;
    return undefined;
  }

  private remembered(
    { world: { attempts } }: Module,
    known: Map<Key, readonly Binding[]>,
    find: () => readonly Binding[],
  ): readonly Binding[] {
    let found = known.get(this.key);
    if (found === undefined) {
      const { doubts } = attempts;
      found = find();
      if (attempts.doubts === doubts) known.set(this.key, found);
    }
    return found;
  }
}

export function isDefault({ declaration }: Binding): boolean {
  return declaration !== undefined && hasAnnotation(declaration, "default");
}

/** The module and those whose names it passes on, or with `inside`, those whose names it can use. */
export function contributors(module: Module, inside: boolean): Set<Module> {
  const targets = (importer: Module, withPrivate: boolean): Module[] =>
    importer.imports.flatMap((edge) =>
      edge.isPrivate && !withPrivate ? [] : (importer.world.attempts.run(edge.target) ?? []),
    );
  const around = inside ? [...reachable([module], ({ parent }) => (parent ? [parent] : []))] : [];
  const starts = [module, ...around, ...around.flatMap((scope) => targets(scope, true))];
  return reachable(starts, (importer) => targets(importer, false));
}
