/** What a call can name, apart from the built-ins of primitive types. */
import type { TableSchema } from "../../store/schema.ts";
import type { Module } from "../names/module.ts";
import { resolveType } from "../names/resolve.ts";
import type { World } from "../names/world.ts";
import { type AnnotationName, hasAnnotation, type PredicateDecl } from "../syntax/ast.ts";
import { type BranchType, type ClassType, PRIMITIVES, type Type } from "./types.ts";

export type Callable = DeclaredPredicate | BranchConstructor | TablePredicate;

export interface Signature {
  /** Without the receiver. */
  readonly parameters: readonly Type[];
  readonly result: Type | undefined;
}

/** A member or non-member predicate, or a predicate signature. */
export class DeclaredPredicate {
  readonly kind = "predicate";
  readonly name: string;
  readonly syntax: PredicateDecl;
  readonly module: Module;
  readonly owner: ClassType | undefined;
  private resolved: Signature | undefined;

  constructor(syntax: PredicateDecl, module: Module, owner?: ClassType) {
    this.name = syntax.name.text;
    this.syntax = syntax;
    this.module = module;
    this.owner = owner;
  }

  get signature(): Signature {
    const { module, syntax } = this;
    this.resolved ??= {
      parameters: syntax.parameters.map((parameter) => resolveType(module, parameter.type)),
      result: syntax.resultType && resolveType(module, syntax.resultType),
    };
    return this.resolved;
  }

  get qualifiedName(): string {
    return `${this.module.qualifiedName}::${this.owner === undefined ? "" : `${this.owner.name}.`}${this.name}`;
  }

  is(annotation: AnnotationName, argument?: string): boolean {
    return hasAnnotation(this.syntax, annotation, argument);
  }
}

export class BranchConstructor {
  readonly kind = "constructor";
  readonly name: string;
  readonly branch: BranchType;

  constructor(branch: BranchType) {
    this.name = branch.name;
    this.branch = branch;
  }

  get signature(): Signature {
    return { parameters: parametersOf(this.branch), result: this.branch };
  }
}

export function parametersOf({ syntax, module }: BranchType): Type[] {
  return syntax.parameters.map((parameter) => resolveType(module, parameter.type));
}

export class TablePredicate {
  readonly kind = "table";
  readonly name: string;
  readonly table: TableSchema;
  readonly world: World;

  constructor(table: TableSchema, world: World) {
    this.name = table.name;
    this.table = table;
    this.world = world;
  }

  get signature(): Signature {
    return { parameters: columnTypesOf(this.table, this.world), result: undefined };
  }
}

export function columnTypesOf({ columns }: TableSchema, world: World): Type[] {
  return columns.map(({ type, entityType }) =>
    entityType ? world.databaseType(entityType) : PRIMITIVES[type],
  );
}

/** The types of a callable's columns: its receiver, its parameters and its result. */
export function columnTypes(callable: Callable): Type[] {
  const { parameters, result } = callable.signature;
  const receiver = callable.kind === "predicate" && callable.owner !== undefined ? [callable.owner] : [];
  return [...receiver, ...parameters, ...(result === undefined ? [] : [result])];
}
