/** Finds the members that a name may mean, on an object or by itself. */

import { capitalised } from "../../syntax/definition.ts";
import { type Candidate, type Members, scopeOf } from "./members.ts";
import { bounded, type Definition, isWritten, type Scope, type Type } from "./model.ts";
import { isCapitalised } from "./names.ts";
import type { World } from "./world.ts";

export class Lookup {
  private readonly world: World;
  private readonly members: Members;

  constructor(world: World, members: Members) {
    this.world = world;
    this.members = members;
  }

  /** A type's own members, those of its companion, and the extensions that the file can see. */
  on(type: Type, name: string, scope: Scope): Candidate[] {
    const own = this.members.named(type, name).filter(({ member }) => member.receiver === undefined);
    const companion = [...(bounded(type).definition?.nested.values() ?? [])].find(({ declaration }) =>
      declaration.modifiers.includes("companion"),
    );
    if (companion !== undefined) own.push(...this.members.named(this.world.selfType(companion), name));
    const { hasProperties, namespaces } = this.world.names.dialectOf(scope);
    if (!hasProperties && !namespaces) return own;
    const all = namespaces
      ? (this.world.extensions.get(name) ?? []).map((member) => ({
          member,
          bindings: new Map<string, Type>(),
        }))
      : this.visible(name, scope);
    const extensions = all.filter(({ member, bindings }) => {
      if (member.receiver === undefined) return false;
      const wanted = this.world.names.type(member.receiver, scopeOf(member));
      this.members.infer(wanted, type, bindings);
      return this.members.fit({ type }, wanted) > 0;
    });
    return [...own, ...extensions];
  }

  /** A field or property, or the method that stands for one. */
  value(
    find: (name: string) => Candidate[],
    name: string,
    scope: Scope,
    isStore: boolean,
  ): Candidate | undefined {
    const found = find(name);
    const field =
      found.find(({ member }) => member.kind === (isStore ? "setter" : "getter")) ??
      found.find(({ member }) => member.kind === "field");
    if (
      !this.world.names.dialectOf(scope).hasProperties ||
      (field &&
        !(
          field.member.modifiers.includes("private") && field.member.source?.dialect !== scope.source?.dialect
        ))
    )
      return field;
    const accessors = isStore
      ? find(`set${capitalised(name.replace(/^is(?=[A-Z])/, ""))}`)
      : [...find(`get${capitalised(name)}`), ...found];
    return (
      accessors.find(({ member }) => member.kind === "method" && member.params.length === Number(isStore)) ??
      field
    );
  }

  /** For a name by itself: in the types around it, then in what the file imports. */
  visible(name: string, scope: Scope): Candidate[] {
    const { world, members } = this;
    const found: Candidate[] = [];
    for (
      let owner: Definition | undefined = scope.owner;
      owner !== undefined && isWritten(owner) && !world.dialect.hasPaths;
      owner = owner.outer
    ) {
      found.push(...members.named(world.selfType(owner), name));
      for (const inner of owner.nested.values())
        if (inner.declaration.modifiers.includes("companion"))
          found.push(...members.named(world.selfType(inner), name));
    }
    const { source } = scope;
    if (source === undefined) return found;
    const add = (home: Definition, wanted: string): number =>
      found.push(...members.named(world.selfType(home), wanted));
    for (const { home, wanted } of this.importsOf(name, scope)) add(home, wanted);
    add(world.package(source.package), name);
    for (const home of world.names.dialectOf(scope).defaultImports) add(world.package(home), name);
    return found;
  }

  /** The types and packages from which the file imports a member by that name, or all members. */
  importsOf(name: string, { source }: Scope): { home: Definition; wanted: string; isExact: boolean }[] {
    return (source?.imports ?? []).flatMap((entry) => {
      if (this.world.dialect.hasPaths)
        return entry.wildcard ? { home: this.world.package(entry.name), wanted: name, isExact: false } : [];
      if (this.world.namespaces.has(entry.name)) return [];
      const dot = entry.name.lastIndexOf(".");
      if (
        !entry.wildcard &&
        (entry.alias === undefined
          ? dot !== entry.name.length - name.length - 1 || !entry.name.endsWith(name)
          : entry.alias !== name)
      )
        return [];
      const from = entry.wildcard ? entry.name : entry.name.slice(0, dot);
      const home = from.split(".").some(isCapitalised)
        ? this.world.names.qualified(from)
        : this.world.package(from);
      return { home, wanted: entry.wildcard ? name : entry.name.slice(dot + 1), isExact: !entry.wildcard };
    });
  }
}
