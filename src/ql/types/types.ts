/** The types of QL. Each resolves the names in its declaration when it is first asked about them. */
import type { EntityType } from "../../store/schema.ts";
import type { ValueType } from "../../store/values.ts";
import type { Module } from "../names/module.ts";
import { resolveType, resolveTypeOrAlias } from "../names/resolve.ts";
import type { World } from "../names/world.ts";
import {
  type Characteristic,
  type ClassDecl,
  hasAnnotation,
  type Newtype,
  type NewtypeBranch,
  type Path,
  type TypeUnion,
} from "../syntax/ast.ts";

export type Type =
  PrimitiveType | DatabaseType | NewtypeType | BranchType | UnionType | ClassType | ErrorType;

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: string;
  readonly valueType: ValueType;
  readonly supertypes: readonly Type[];
}

function primitive(name: string, valueType: ValueType, ...supertypes: Type[]): PrimitiveType {
  return { kind: "primitive", name, valueType, supertypes };
}

const FLOAT = primitive("float", "float");

export const PRIMITIVES: Readonly<Record<ValueType, PrimitiveType>> = {
  int: primitive("int", "int", FLOAT),
  float: FLOAT,
  string: primitive("string", "string"),
  boolean: primitive("boolean", "boolean"),
  date: primitive("date", "date"),
  bigint: primitive("QlBuiltins::BigInt", "bigint"),
  entity: primitive("QlBuiltins::ExtensionId", "entity"),
};

/** The type of what has been reported as wrong. It fits everywhere, so that one fault is one error. */
export interface ErrorType {
  readonly kind: "error";
  readonly name: string;
  readonly valueType: ValueType;
  readonly supertypes: readonly Type[];
}

export const ERROR_TYPE: ErrorType = {
  kind: "error",
  name: "(unknown)",
  valueType: "entity",
  supertypes: [],
};

export class DatabaseType {
  readonly kind = "database";
  readonly valueType = "entity";
  readonly name: string;
  readonly declared: EntityType;
  readonly world: World;

  constructor(declared: EntityType, world: World) {
    this.name = declared.name;
    this.declared = declared;
    this.world = world;
  }

  get supertypes(): readonly DatabaseType[] {
    return this.declared.supertypes.map((name) => this.world.databaseType(name));
  }

  get subtypes(): readonly DatabaseType[] {
    return this.declared.subtypes.map((name) => this.world.databaseType(name));
  }
}

export class NewtypeType {
  readonly kind = "newtype";
  readonly valueType = "entity";
  readonly supertypes: readonly Type[] = [];
  readonly name: string;
  readonly module: Module;
  readonly syntax: Newtype;
  readonly branches: readonly BranchType[];

  constructor(syntax: Newtype, module: Module) {
    this.name = syntax.name.text;
    this.module = module;
    this.syntax = syntax;
    this.branches = syntax.branches.map((branch) => new BranchType(branch, this));
  }
}

export class BranchType {
  readonly kind = "branch";
  readonly valueType = "entity";
  readonly name: string;
  readonly module: Module;
  readonly syntax: NewtypeBranch;
  readonly supertypes: readonly [NewtypeType];

  constructor(syntax: NewtypeBranch, newtype: NewtypeType) {
    this.name = syntax.name.text;
    this.module = newtype.module;
    this.syntax = syntax;
    this.supertypes = [newtype];
  }
}

/** `class U = A or B;` */
export class UnionType {
  readonly kind = "union";
  readonly valueType = "entity";
  readonly name: string;
  readonly module: Module;
  readonly syntax: TypeUnion;
  private resolved: Type[] | undefined;
  private resolving = false;

  constructor(syntax: TypeUnion, module: Module) {
    this.name = syntax.name.text;
    this.module = module;
    this.syntax = syntax;
  }

  get alternatives(): readonly Type[] {
    if (this.resolved !== undefined) return this.resolved;
    this.resolving = true;
    this.resolved = this.syntax.alternatives.map((path) => {
      const type = resolveType(this.module, path);
      if (type.kind !== "union" || (!type.resolving && type.alternatives.length > 0)) return type;
      return this.module.error(path, `the union \`${this.name}\` contains itself`) ?? ERROR_TYPE;
    });
    this.resolving = false;
    return this.resolved;
  }

  /** The newtype of its branches. */
  get supertypes(): readonly Type[] {
    const [first] = this.alternatives;
    return first.kind === "branch" || first.kind === "union" ? first.supertypes : [];
  }
}

/** A type after `extends`. */
export interface Base {
  readonly type: Type;
  /** The class takes the type's members, but can neither override them nor add to the type. */
  readonly isFinal: boolean;
}

/** A class or a type signature, or what stands for any type with that signature while a template is checked. */
export class ClassType {
  readonly kind = "class";
  readonly name: string;
  readonly module: Module;
  readonly syntax: ClassDecl;
  readonly isAbstract: boolean;
  private parents: { bases: Base[]; instanceOf: Type[]; all: Type[]; valueType: ValueType } | undefined;
  private resolving = false;

  constructor(syntax: ClassDecl, module: Module, name = syntax.name.text) {
    this.name = name;
    this.module = module;
    this.syntax = syntax;
    this.isAbstract = hasAnnotation(syntax, "abstract");
  }

  get isSignature(): boolean {
    return this.module.isSignature || hasAnnotation(this.syntax, "signature");
  }

  get characteristic(): Characteristic | undefined {
    return this.syntax.members.find((member) => member.kind === "characteristic");
  }

  get bases(): readonly Base[] {
    return this.resolve().bases;
  }

  get instanceOf(): readonly Type[] {
    return this.resolve().instanceOf;
  }

  get supertypes(): readonly Type[] {
    return this.resolve().all;
  }

  get valueType(): ValueType {
    return this.resolve().valueType;
  }

  private resolve(): NonNullable<ClassType["parents"]> {
    if (this.parents !== undefined) return this.parents;
    this.resolving = true;
    const bases = this.syntax.extends.map((path) => this.base(path));
    const instanceOf = this.syntax.instanceof.map((path) => this.base(path).type);
    this.resolving = false;
    const all = [...bases.map(({ type }) => type), ...instanceOf];
    const valueTypes = all.map((type) => type.valueType);
    const valueType = valueTypes.includes("int") ? "int" : (valueTypes[0] ?? "entity");
    this.parents = { bases, instanceOf, all, valueType };
    return this.parents;
  }

  private base(path: Path): Base {
    const written = resolveTypeOrAlias(this.module, path) ?? ERROR_TYPE;
    const type = withoutAlias(written);
    if (type.kind !== "class") return { type, isFinal: written !== type };
    if (type.resolving) {
      this.module.error(path, `the class \`${this.name}\` is its own supertype`);
      return { type: ERROR_TYPE, isFinal: false };
    }
    type.resolve();
    return { type, isFinal: written !== type || hasAnnotation(type.syntax, "final") };
  }
}

/** `final class A = B;`. It differs from its target only after `extends`. */
export class FinalAlias {
  readonly kind = "finalAlias";
  readonly name: string;
  readonly target: Type;

  constructor(name: string, target: Type | FinalAlias) {
    this.name = name;
    this.target = withoutAlias(target);
  }
}

export function withoutAlias(type: Type | FinalAlias): Type {
  return type.kind === "finalAlias" ? type.target : type;
}
