/** Queries as the compiler leaves them. Nothing here loads the compiler, so precompiled packs start quickly. */
import { type CompiledPredicate, deserialise, serialise } from "../engine/index.ts";
import type { ValueType } from "../store/values.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import type { ResultColumn, ResultSet } from "./results.ts";

/** A query whose predicates have the type `P`: they are lowered, then optimised, and stored as numbers. */
export interface Query<P> {
  readonly path: string;
  /** The tags of the file's leading QLDoc comment, without their `@`. */
  readonly metadata: Readonly<Record<string, string>>;
  readonly warnings: readonly Diagnostic[];
  readonly outputs: readonly Output<P>[];
  /** The `external` and `extensible` predicates that it may read. */
  readonly inputs: readonly InputSignature[];
}

export type CompiledQuery = Query<CompiledPredicate>;
export type CompiledOutput = Output<CompiledPredicate>;

/** A `select` clause, named `#select`, or a query predicate. */
export interface Output<P> {
  readonly name: string;
  readonly rows: P;
  readonly columns: readonly OutputColumn<P>[];
  readonly order: ResultSet["order"];
}

/** The predicates of an entity column describe the values that the query's results hold. */
export interface OutputColumn<P> extends ResultColumn {
  /** Value and text. */
  readonly label?: P;
  /** Value and URL, or value, path, start line, start column, end line and end column. */
  readonly place?: P;
}

export interface InputSignature {
  readonly origin: "external" | "extensible";
  readonly name: string;
  /** The file that declares it. */
  readonly file: string;
  /** A `QlBuiltins::ExtensionId` has the type `entity`. */
  readonly columns: readonly { readonly name: string; readonly type: ValueType }[];
}

export function mapPredicates<From, To>(query: Query<From>, convert: (predicate: From) => To): Query<To> {
  const optional = (predicate: From | undefined): To | undefined =>
    predicate === undefined ? undefined : convert(predicate);
  const outputs = query.outputs.map((output) => ({
    ...output,
    rows: convert(output.rows),
    columns: output.columns.map((column) => ({
      ...column,
      label: optional(column.label),
      place: optional(column.place),
    })),
  }));
  return { ...query, outputs };
}

/** Every predicate that running the query may ask for. */
export function queryRoots<P>(query: Query<P>): P[] {
  const roots = new Set<P>();
  mapPredicates(query, (predicate) => roots.add(predicate));
  return [...roots];
}

/** The roots of the queries, and all that they read. */
export function reachablePredicates(queries: readonly CompiledQuery[]): Set<CompiledPredicate> {
  const reached = new Set(queries.flatMap(queryRoots));
  for (const { inputs } of reached) for (const input of inputs) reached.add(input);
  return reached;
}

/** Stores a predicate that several queries share once. Warnings are left out. */
export function serialiseQueries(queries: readonly CompiledQuery[]): string {
  const roots: CompiledPredicate[] = [];
  const numbered = queries.map((query) =>
    mapPredicates({ ...query, warnings: [] }, (predicate) => roots.push(predicate) - 1),
  );
  return `${JSON.stringify(numbered)}\n${serialise(roots)}`;
}

export function deserialiseQueries(text: string): CompiledQuery[] {
  const lineBreak = text.indexOf("\n");
  const numbered: Query<number>[] = JSON.parse(text.slice(0, lineBreak));
  const roots = deserialise(text.slice(lineBreak + 1));
  return numbered.map((query) => mapPredicates(query, (number) => roots[number]));
}
