/** A type as the relation of its values. */
import type { Column, Definition, Formula, Term } from "../../engine/program.ts";
import type { EntitySource, TableSchema } from "../../store/schema.ts";
import { memoised } from "../../support/collections.ts";
import type { World } from "../names/world.ts";
import { translateBranch } from "../translate/definitions.ts";
import { columnTypesOf, parametersOf } from "../types/callables.ts";
import type { BranchType, ClassType, Type } from "../types/types.ts";
import { classExtent } from "./classes.ts";
import { type Conjunction, call, conjunction, constant, or, variable } from "./formulas.ts";
import { Lowered } from "./lowered.ts";

/** Adds the test that a term has a type. A primitive type needs none. */
export function requireType(into: Conjunction, term: Term, type: Type): void {
  const extent = extentOf(type);
  if (extent !== undefined) into.call(extent, [term]);
}

export function columnOf(type: Type): Column {
  return { type: type.valueType, within: () => extentsOf([type]) };
}

export function extentsOf(types: readonly Type[]): Lowered[] {
  return types.flatMap((type) => extentOf(type) ?? []);
}

const extents = new WeakMap<Type, Lowered>();

export function extentOf(type: Type): Lowered | undefined {
  if (type.kind === "primitive" || type.kind === "error") return undefined;
  if (type.kind === "class") return classExtent(type);
  return memoised(extents, type, () => {
    const name = type.kind === "database" ? type.name : `${type.module.qualifiedName}::${type.name}`;
    const span = type.kind === "database" ? undefined : type.module.span(type.syntax.name);
    const columns: Column[] = [{ type: "entity", within: () => extentsOf(type.supertypes) }];
    const includes = type.kind === "union" ? (): Lowered[] => extentsOf(type.alternatives) : undefined;
    return new Lowered({ name, span, columns, includes }, () => {
      const value = variable("this", "entity");
      return { kind: "rule", parameters: [value], body: or(alternatives(type, value)) };
    });
  });
}

function alternatives(
  type: Exclude<Type, ClassType | { kind: "primitive" | "error" }>,
  value: Term,
): Formula[] {
  const anyOf = (types: readonly Type[]): Formula[] =>
    extentsOf(types).map((extent) => call(extent, [value]));
  switch (type.kind) {
    case "newtype":
      return anyOf(type.branches);
    case "union":
      return anyOf(type.alternatives);
    case "branch":
      return [projection(constructorOf(type), new Map([[type.syntax.parameters.length, value]]))];
    case "database": {
      const { sources } = type.declared;
      return sources.length === 0
        ? anyOf(type.subtypes)
        : sources.map((source) => listed(source, type.world, value));
    }
  }
}

function listed({ table, column, only }: EntitySource, world: World, value: Term): Formula {
  const fixed = new Map([[column, value]]);
  if (only !== undefined) fixed.set(only.column, constant("int", only.value));
  return projection(tableOf(table, world), fixed);
}

/** Holds if the predicate has a row with these terms in these columns. */
export function projection(predicate: Lowered, fixed: ReadonlyMap<number, Term>): Formula {
  return conjunction((into) => {
    into.add(
      call(
        predicate,
        predicate.columns.map(({ type }, column) => fixed.get(column) ?? into.fresh(type)),
      ),
    );
  });
}

const tables = new WeakMap<World, Map<TableSchema, Lowered>>();

export function tableOf(table: TableSchema, world: World): Lowered {
  const { name } = table;
  const define = (): Definition => ({ kind: "input", origin: "table", name });
  const known = memoised(tables, world, () => new Map<TableSchema, Lowered>());
  return memoised(
    known,
    table,
    () => new Lowered({ name, columns: columnTypesOf(table, world).map(columnOf) }, define),
  );
}

const constructors = new WeakMap<BranchType, Lowered>();

/** The arguments of a branch, and the value made of them. Values are made here alone: a call looks them up. */
export function constructorOf(branch: BranchType): Lowered {
  return memoised(constructors, branch, () => {
    const { module, syntax } = branch;
    const name = `${module.qualifiedName}::${branch.name}()`;
    const columns = [...parametersOf(branch), branch].map(columnOf);
    return new Lowered({ name, span: module.span(syntax.name), columns }, () =>
      translateBranch(branch, name),
    );
  });
}
