import { FALSE, type Term } from "../../engine/program.ts";
import { type Conjunction, type SourceVariable, variable } from "../lower/formulas.ts";
import { requireType } from "../lower/types.ts";
import type { Module } from "../names/module.ts";
import { resolveType } from "../names/resolve.ts";
import type { Extent, Name, VariableDecl } from "../syntax/ast.ts";
import type { Field } from "../types/members.ts";
import { areCompatible } from "../types/subtyping.ts";
import { type ClassType, ERROR_TYPE, type Type } from "../types/types.ts";

/** The value of an expression. */
export interface Typed {
  readonly term: Term;
  readonly type: Type;
  /** For a variable. */
  readonly declared?: Name;
}

/** What is the same throughout one body. */
export interface Setting {
  readonly module: Module;
  readonly monotonicAggregates: boolean;
  readonly member?: {
    readonly owner: ClassType;
    /** In a characteristic predicate, `this` is not yet known to be in the class. */
    readonly isCharacteristic: boolean;
    fieldTerm(field: Field): Term;
  };
}

/** The variables that can be named at a point in a body. */
export class Scope {
  readonly setting: Setting;
  readonly module: Module;
  private readonly outer: Scope | undefined;
  private readonly variables = new Map<string, Typed>();

  constructor(setting: Setting, outer?: Scope) {
    this.setting = setting;
    this.module = setting.module;
    this.outer = outer;
  }

  nested(): Scope {
    return new Scope(this.setting, this);
  }

  find(name: string): Typed | undefined {
    return this.variables.get(name) ?? this.outer?.find(name);
  }

  names(): string[] {
    return [...this.variables.keys(), ...(this.outer?.names() ?? [])];
  }

  bind(name: Name, value: Typed): void {
    if (this.module.checked && name.text !== "" && this.find(name.text) !== undefined) {
      this.module.error(
        name,
        `the variable \`${name.text}\` is already declared`,
        "give this one another name",
      );
    }
    this.variables.set(name.text, { ...value, declared: name });
  }

  /** Names a new variable, and adds the test of its type. The caller quantifies it. */
  introduce(name: Name, type: Type, into: Conjunction): SourceVariable {
    const term = variable(name.text, type.valueType, name, type.kind !== "error");
    this.bind(name, { term, type });
    requireType(into, term, type);
    return term;
  }

  declare(declarations: readonly VariableDecl[], into: Conjunction): SourceVariable[] {
    return declarations.map(({ name, type }) => this.introduce(name, resolveType(this.module, type), into));
  }

  /** Reports a fault, and gives a value that causes no other. */
  fail(into: Conjunction, at: Extent, message: string, hint?: string): Typed {
    this.module.error(at, message, hint);
    return unknown(into);
  }

  requireCompatible(at: Extent, actual: Type, expected: Type): void {
    if (!this.module.checked || areCompatible(actual, expected)) return;
    const [has, wants] = [actual, expected].map((type) =>
      actual.name === expected.name && "module" in type
        ? `${type.module.qualifiedName}::${type.name}`
        : type.name,
    );
    this.module.error(at, `this has the type \`${has}\`, which shares no value with \`${wants}\``);
  }
}

/** Stands for what could not be translated. Since nothing satisfies it, no variable seems unbound for its sake. */
export function unknown(into: Conjunction): Typed {
  into.add(FALSE);
  return { term: into.fresh("entity"), type: ERROR_TYPE };
}
