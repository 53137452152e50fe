/** Finds what the name of a type means where it is written. */

import { memoised } from "../../../support/collections.ts";
import { POINTER } from "../tree.ts";
import { splitMarks } from "./marks.ts";
import {
  ARRAY,
  type Definition,
  type Dialect,
  isWritten,
  pointerTo,
  qualifiedName,
  type Scope,
  type Source,
  substituted,
  type Type,
  UNKNOWN,
} from "./model.ts";
import { splitTypes } from "./signatures.ts";
import type { World } from "./world.ts";

export function isCapitalised(name: string): boolean {
  return name[0] !== name[0]?.toLowerCase();
}

export class Names {
  private readonly world: World;
  private readonly types = new Map<object, Map<string, Type>>();
  private readonly imported = new Map<Source, Map<string, Definition | undefined>>();

  constructor(world: World) {
    this.world = world;
  }

  dialectOf({ source }: Scope): Dialect {
    return source === undefined ? this.world.dialect : this.world.dialects[source.dialect];
  }

  type(text: string | undefined, scope: Scope, seesInherited = true): Type {
    if (text === undefined || text === "?") return UNKNOWN;
    const { member, owner, source } = scope;
    const home =
      member &&
      (member.typeParameters.length > 0 || (source !== owner.source && owner.declaration.kind !== "package"))
        ? member
        : owner.declaration.kind === "package"
          ? (source ?? owner)
          : owner;
    const known = memoised(this.types, home, () => new Map<string, Type>());
    if (!known.has(text)) {
      // A bound may name its own variable.
      known.set(text, UNKNOWN);
      known.set(text, this.parse(splitMarks(text).text, scope, seesInherited));
    }
    return known.get(text) as Type;
  }

  /** A type by its simple name, if it is declared, imported by name, or has signatures. */
  simple(name: string, scope: Scope, seesInherited = true): Definition | undefined {
    for (
      let owner: Definition | undefined = scope.owner;
      owner !== undefined && isWritten(owner);
      owner = owner.outer
    ) {
      const found =
        seesInherited || owner !== scope.owner ? this.nested(owner, name) : owner.nested.get(name);
      if (found !== undefined) return found;
    }
    const { source } = scope;
    if (source === undefined)
      return this.world.find(`${scope.owner.package}.${name}`) ?? this.standard(name, scope);
    return memoised(
      memoised(this.imported, source, () => new Map()),
      name,
      () => this.inFile(name, source, scope),
    );
  }

  nested(owner: Definition, name: string): Definition | undefined {
    for (const { definition } of this.world.ancestorsOf(owner)) {
      const found =
        definition?.nested.get(name) ??
        (definition?.source
          ? undefined
          : this.world.find(`${qualifiedName(definition as Definition)}$${name}`));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** A type that nothing declares, in one of the packages that the file opens. */
  missing(name: string, { source }: Scope): Definition {
    const opened = source?.imports.filter(({ wildcard }) => wildcard).map((entry) => entry.name) ?? [];
    const { namespaces, hasLabels, defaultImports } = this.world.dialect;
    if (hasLabels) return this.world.standIn("", name);
    if (namespaces) opened.push(...defaultImports);
    return this.world.standIn(
      opened.length === 1 ? opened[0] : "",
      name,
      opened.length > 1 ? opened : undefined,
    );
  }

  /** By custom a package has no capital, which is all there is to go by for a library without signatures. */
  qualified(dotted: string): Definition {
    const parts = dotted.split(".");
    for (let length = 1; length <= parts.length; length++) {
      const top = this.world.find(parts.slice(0, length).join("."));
      if (top !== undefined) return this.within(top, parts.slice(length));
    }
    const first =
      !this.world.dialect.namespaces && parts.some(isCapitalised)
        ? parts.findIndex(isCapitalised)
        : parts.length - 1;
    return this.world.standIn(parts.slice(0, first).join("."), parts.slice(first).join("$"));
  }

  within(outer: Definition, names: readonly string[]): Definition {
    return names.reduce(
      (owner, name) =>
        this.nested(owner, name) ??
        this.world.standIn(owner.package, `${owner.name}$${name}`, owner.candidates),
      outer,
    );
  }

  private parse(text: string, scope: Scope, seesInherited: boolean): Type {
    const { world } = this;
    if (text.endsWith(POINTER)) return pointerTo(this.type(text.slice(0, -1), scope, seesInherited));
    if (text.endsWith("[]")) return world.builtIn(ARRAY, this.type(text.slice(0, -2), scope));
    const open = text.indexOf("<");
    const name = open < 0 ? text : text.slice(0, open);
    const args = open < 0 ? [] : splitTypes(text.slice(open + 1, -1)).map((part) => this.type(part, scope));
    const variable = this.variable(name, scope);
    if (variable !== undefined) return variable;
    if (this.dialectOf(scope).primitives.has(name)) return world.builtIn(name, ...args);
    const dot = name.lastIndexOf(".");
    const isPath = world.dialect.hasPaths && dot > 0;
    const [first, ...rest] = name.split(".");
    const top = isPath ? undefined : this.simple(first, scope, seesInherited);
    const definition = isPath
      ? (world.find(name) ?? world.standIn(name.slice(0, dot), name.slice(dot + 1)))
      : top
        ? this.within(top, rest)
        : rest.length > 0 && (!isCapitalised(first) || world.namespaces.has(first))
          ? this.qualified(name)
          : this.within(this.missing(first, scope), rest);
    if (definition.declaration.kind !== "alias") return { definition, args };
    const bindings = new Map(
      definition.declaration.typeParameters.map((parameter, index) => [
        parameter.name,
        args[index] ?? UNKNOWN,
      ]),
    );
    return substituted(world.supersOf(definition)[0] ?? UNKNOWN, bindings);
  }

  private variable(name: string, scope: Scope): Type | undefined {
    let parameter = scope.member?.typeParameters.find((each) => each.name === name);
    for (
      let owner: Definition | undefined = scope.owner;
      owner !== undefined && parameter === undefined;
      owner = owner.outer
    ) {
      parameter = owner.declaration.typeParameters.find((each) => each.name === name);
    }
    return (
      parameter && {
        args: [],
        variable: name,
        bound: parameter.bound === undefined ? undefined : this.type(parameter.bound, scope),
      }
    );
  }

  private inFile(name: string, source: Source, scope: Scope): Definition | undefined {
    const { world } = this;
    const named = source.imports.find(
      (entry) =>
        !entry.wildcard && (entry.alias ?? entry.name.slice(entry.name.lastIndexOf(".") + 1)) === name,
    );
    const own =
      world.tops.get(source)?.get(name) ??
      (named && isCapitalised(name) && !world.dialect.hasPaths && !world.namespaces.has(named.name)
        ? this.qualified(named.name)
        : world.find(source.package ? `${source.package}.${name}` : name));
    if (own !== undefined) return own;
    for (const entry of source.imports) {
      const found = entry.wildcard
        ? (world.find(`${entry.name}.${name}`) ?? world.find(`${entry.name}$${name}`))
        : undefined;
      if (found !== undefined) return found;
    }
    return this.standard(name, scope);
  }

  private standard(name: string, scope: Scope): Definition | undefined {
    const { aliases, defaultImports } = this.dialectOf(scope);
    const alias = aliases.get(name);
    if (alias !== undefined) return this.world.builtIn(alias).definition;
    return defaultImports.reduce(
      (found: Definition | undefined, home) => found ?? this.world.find(`${home}.${name}`),
      undefined,
    );
  }
}
