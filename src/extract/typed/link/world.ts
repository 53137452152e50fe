/** All the types that a program can name: its own, those of libraries with signatures, and stand-ins for the rest. */

import { addTo, memoised, reachable } from "../../../support/collections.ts";
import type { MemberDeclaration, TypeDeclaration } from "../unit.ts";
import {
  ARRAY,
  bindingsOf,
  type Definition,
  type Dialect,
  FUNCTION,
  type Member,
  qualifiedName,
  type Source,
  substituted,
  type Type,
  UNKNOWN,
} from "./model.ts";
import { isCapitalised, Names } from "./names.ts";
import { parseSignatures } from "./signatures.ts";
import { addImplicitInterfaces } from "./structural.ts";

/** Gives the text of a type's signatures, by its qualified name. */
export type Library = (name: string) => string | undefined;

const BARE = { modifiers: [], typeParameters: [], supers: [], members: [] } as const;

function namespacesOf({ package: home, imports, types }: Source): string[] {
  return [
    home,
    ...imports.flatMap(({ name, wildcard, alias }) => (wildcard && alias === undefined ? name : [])),
    ...types.flatMap(({ namespace }) => namespace ?? []),
  ];
}

/** `a.b` gives `a` and `a.b`. */
export function prefixesOf(dotted: string): string[] {
  return dotted === "" ? [] : dotted.split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."));
}

export class World {
  readonly names: Names = new Names(this);
  readonly dialects: Readonly<Record<string, Dialect>>;
  readonly dialect: Dialect;
  /** Those of the source, by the id of their syntax. */
  readonly written = new Map<number, Definition>();
  /** What each source declares at its top, by simple name. It wins over another file's type of the same name. */
  readonly tops = new Map<Source, Map<string, Definition>>();
  /** Those of the source and its imports, with their prefixes. */
  readonly namespaces = new Set<string>();
  /** By name, where a file need not import them. */
  readonly extensions = new Map<string, Member[]>();
  private readonly isWritten = new Set<string>();
  /** Extensions, until all the types that they may be of are known. */
  private readonly pending: [Source, Definition][] = [];
  /** The types that have been given members from outside. */
  readonly extended = new Set<Definition>();
  private readonly library: Library;
  private readonly types = new Map<string, Definition | undefined>();
  private readonly packages = new Map<string, Definition>();
  private readonly standIns = new Map<string, Definition>();

  /** The first dialect is that of the libraries. */
  constructor(dialects: Readonly<Record<string, Dialect>>, library: Library, sources: readonly Source[]) {
    this.dialects = dialects;
    this.dialect = Object.values(dialects)[0];
    this.library = library;
    for (const source of sources) this.add(source);
    const { namespaces, hasPaths } = this.dialect;
    for (const name of namespaces ? [...namespaces, ...sources.flatMap(namespacesOf)] : [])
      for (const prefix of prefixesOf(name)) this.namespaces.add(prefix);
    for (const source of sources) this.extend(source);
    const own = new Set(this.written.values());
    if (hasPaths) addImplicitInterfaces(this, own);
    // A library's types between them count too, so that `Exception` leads to what extends `RuntimeException`.
    const parentsOf = (child: Definition): Definition[] =>
      this.supersOf(child).flatMap(({ definition }) => definition ?? []);
    for (const definition of reachable([...own], parentsOf))
      for (const parent of parentsOf(definition)) parent.subtypes.push(definition);
  }

  find(qualified: string): Definition | undefined {
    return memoised(this.types, qualified, () => {
      const text = this.library(qualified);
      if (text === undefined || text.includes("package ")) return undefined;
      const dot = qualified.lastIndexOf(".");
      const declaration = parseSignatures(text);
      return this.define(qualified.slice(0, Math.max(0, dot)), qualified.slice(dot + 1), declaration, {
        isOpen: declaration.isOpen,
      });
    });
  }

  /** The holder of a package's own functions and variables. */
  package(name: string): Definition {
    return memoised(this.packages, name, () => {
      const text = this.library(name);
      const declaration = text?.includes("package ")
        ? parseSignatures(text)
        : {
            ...BARE,
            name,
            kind: "package",
            isOpen: this.dialect.hasPaths === true && !this.isWritten.has(name),
          };
      return this.define(name, "", declaration, { isOpen: declaration.isOpen });
    });
  }

  standIn(home: string, name: string, candidates?: readonly string[]): Definition {
    return memoised(this.standIns, `${home} ${name} ${candidates ?? ""}`, () =>
      this.define(home, name, { ...BARE, name, kind: "unknown" }, { isOpen: true, candidates }),
    );
  }

  /** A primitive, the arrays, or a type of the standard library. */
  builtIn(name: string, ...args: Type[]): Type {
    const dot = name.lastIndexOf(".");
    const declaration = {
      ...BARE,
      name,
      kind: name === ARRAY ? "array" : name === FUNCTION ? "function" : "primitive",
      typeParameters: name === ARRAY ? [{ name: "E" }] : [],
    };
    const definition =
      dot >= 0 || isCapitalised(name)
        ? (this.find(name) ?? this.standIn(name.slice(0, Math.max(0, dot)), name.slice(dot + 1)))
        : memoised(this.standIns, name, () => this.define("", name, declaration, {}));
    return { definition, args };
  }

  supersOf(definition: Definition): readonly Type[] {
    if (definition.supers === undefined) {
      // Naming them may look among inherited types, and so come back here.
      definition.supers = [];
      const { declaration } = definition;
      const named = [definition, ...definition.parts]
        .flatMap(({ declaration: { supers }, source }) =>
          supers.map((text) => this.names.type(text, { owner: definition, source }, false)),
        )
        .filter((type) => type.definition && type.definition !== definition);
      const isRoot =
        qualifiedName(definition) === this.dialect.root ||
        declaration.kind === "primitive" ||
        declaration.kind === "package";
      definition.supers = isRoot || named.length > 0 ? named : [this.builtIn(this.dialect.root)];
      definition.ancestors = undefined;
    }
    return definition.supers;
  }

  ancestorsOf(definition: Definition): readonly Type[] {
    if (definition.ancestors === undefined) {
      const found = new Map([[definition, this.selfType(definition)]]);
      for (const type of found.values()) {
        for (const parent of this.supersOf(type.definition as Definition))
          memoised(found, parent.definition as Definition, () => substituted(parent, bindingsOf(type)));
      }
      definition.ancestors = [...found.values()];
    }
    return definition.ancestors;
  }

  /** `type` as one of its supertypes. */
  asAncestor(type: Type, wanted: Definition): Type | undefined {
    if (type.definition === wanted) return type;
    const ancestor =
      type.definition && this.ancestorsOf(type.definition).find(({ definition }) => definition === wanted);
    return ancestor && substituted(ancestor, bindingsOf(type));
  }

  selfType(definition: Definition): Type {
    return {
      definition,
      args: definition.declaration.typeParameters.map(({ name }) => ({ ...UNKNOWN, variable: name })),
    };
  }

  private add(source: Source): void {
    const definitions: Definition[] = [];
    const tops = new Map<string, Definition>();
    for (const [index, declaration] of source.types.entries()) {
      const outer = definitions[declaration.outer ?? -1];
      const name = `${outer === undefined ? "" : `${outer.name}$`}${declaration.name || index}`;
      const home = outer?.package ?? declaration.namespace ?? source.package;
      const whole = declaration.modifiers.includes("partial")
        ? this.types.get(home === "" ? name : `${home}.${name}`)
        : undefined;
      const definition = whole?.source
        ? this.addPart(whole, declaration, source)
        : this.define(home, name, declaration, { outer, source });
      definitions.push(definition);
      if (declaration.kind === "extension") {
        this.pending.push([source, definition]);
        continue;
      }
      (outer?.nested ?? tops).set(declaration.name, definition);
      this.written.set(source.firstId + (declaration.syntax ?? 0), definition);
      if (!this.types.get(qualifiedName(definition))) this.types.set(qualifiedName(definition), definition);
    }
    this.tops.set(source, tops);
    this.isWritten.add(source.package);
    this.addMembers(
      this.package(source.package),
      source.members.filter(({ receiver }) => !(receiver && this.dialect.hasPaths)),
      source,
    );
    if (source.facade !== undefined)
      this.types.set(
        source.package ? `${source.package}.${source.facade}` : source.facade,
        this.package(source.package),
      );
  }

  private addPart(whole: Definition, declaration: TypeDeclaration, source: Source): Definition {
    whole.parts.push({ declaration, source });
    whole.supers = undefined;
    whole.ancestors = undefined;
    this.addMembers(whole, declaration.members, source);
    return whole;
  }

  /** Gives types the members that `source` declares outside them. */
  private extend(source: Source): void {
    const definitionOf = (text: string): Definition | undefined =>
      this.names.type(text, { owner: this.package(source.package), source }).definition;
    for (const member of this.dialect.hasPaths ? source.members : []) {
      const owner = member.receiver && definitionOf(member.receiver);
      if (!owner) continue;
      this.extended.add(owner);
      this.addMembers(owner, [{ ...member, receiver: undefined }], source);
    }
    while (this.pending[0]?.[0] === source) {
      const [, part] = this.pending.shift() as [Source, Definition];
      const { declaration, nested } = part;
      const whole = this.addPart(
        definitionOf(declaration.name) ?? this.standIn("", declaration.name),
        declaration,
        source,
      );
      for (const [name, inner] of nested) whole.nested.set(name, Object.assign(inner, { outer: whole }));
      this.written.set(source.firstId + (declaration.syntax ?? 0), whole);
    }
  }

  private define(
    home: string,
    name: string,
    declaration: TypeDeclaration,
    more: Partial<Definition>,
  ): Definition {
    const definition: Definition = {
      package: home,
      name,
      declaration,
      isOpen: false,
      members: new Map(),
      nested: new Map(),
      subtypes: [],
      parts: [],
      ...more,
    };
    this.addMembers(definition, declaration.members, definition.source);
    return definition;
  }

  private addMembers(
    owner: Definition,
    members: readonly MemberDeclaration[],
    source: Source | undefined,
  ): void {
    for (const declared of members) {
      const member = { ...declared, owner, source };
      addTo(owner.members, member.kind === "constructor" ? "<init>" : member.name, member);
      if (member.receiver !== undefined && this.dialect.namespaces)
        addTo(this.extensions, member.name, member);
    }
  }
}
