/**
 * The engine's input: predicates defined by first-order formulas with aggregates and least fixed points.
 * Programs must be stratified, apart from recursion under an even number of negations or through an
 * aggregate's `contribution`, and each variable must be bound once inline predicates are expanded.
 */

import type { Value, ValueType } from "../store/values.ts";
import type { Span } from "../support/source.ts";
import type { Builtin } from "./builtins/builtin.ts";

/** A named relation. Predicates are told apart by identity. */
export interface Predicate {
  /** For people: errors and profiles. */
  readonly name: string;
  /** Where it is declared. */
  readonly span?: Span;
  readonly columns: readonly Column[];
  /** For a unary predicate: others whose values it is certain to have, as a union has those of its members. */
  includes?(): readonly Predicate[];
  /** Called only if the predicate is reachable, and at most once for each call of `optimise`. */
  define(): Definition;
}

export interface Column {
  readonly type: ValueType;
  /**
   * Unary predicates that are certain to hold for each value in the column: its declared type, or a type's
   * supertypes. The optimiser follows these transitively to drop type tests. Being named here does not make
   * a predicate reachable.
   */
  within?(): readonly Predicate[];
}

export type Definition = Rule | Input | Closure | Algorithm;

export interface Rule {
  readonly kind: "rule";
  /** One distinct variable for each column. */
  readonly parameters: readonly Variable[];
  readonly body: Formula;
  /** Expand the body at each call, where it may use the caller's bindings, instead of computing it alone. */
  readonly inline?: boolean;
}

/** Rows from outside the program. */
export interface Input {
  readonly kind: "input";
  readonly origin: "table" | "external" | "extensible";
  readonly name: string;
}

/** The pairs joined by one or more steps of a binary predicate, searched from whichever side is bound. */
export interface Closure {
  readonly kind: "closure";
  readonly step: Predicate;
}

/**
 * A relation computed from complete inputs by a dedicated algorithm.
 *
 * | name           | inputs                           | columns                                           |
 * |----------------|----------------------------------|---------------------------------------------------|
 * | dominators     | entry(n), edge(a, b)             | entry, immediate dominator, node                  |
 * | distances      | start(n), edge(a, b)             | start, node, fewest steps (0 for the start)       |
 * | boundedClosure | edge(a, b), source(a)[, sink(b)] | source, what it reaches in one or more steps      |
 * | equivalence    | related(a, b)                    | value, number of its class                        |
 * | sets           | member(key, value)               | key, number shared by the keys with equal members |
 * | flowSearch     | see algorithms/flow/graph.ts     | see algorithms/flow/facts.ts                      |
 * | codes          | value(v)                         | value, the integer that flowSearch gives for it   |
 */
export interface Algorithm {
  readonly kind: "algorithm";
  readonly name: AlgorithmName;
  readonly inputs: readonly Predicate[];
}

export type AlgorithmName =
  "dominators" | "distances" | "boundedClosure" | "equivalence" | "sets" | "flowSearch" | "codes";

/** Told apart by identity. A parameter, or declared by an enclosing `exists` or aggregate. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  readonly type: ValueType;
}

export interface Constant {
  readonly kind: "constant";
  readonly type: ValueType;
  readonly value: Value;
}

export type Term = Variable | Constant;

/** Formulas are immutable, so one may stand in several places. Terms that meet have the same type. */
export type Formula =
  | { readonly kind: "call"; readonly predicate: Predicate; readonly terms: readonly Term[] }
  | { readonly kind: "builtin"; readonly builtin: Builtin; readonly terms: readonly Term[] }
  | { readonly kind: "equal"; readonly left: Term; readonly right: Term }
  | { readonly kind: "and"; readonly parts: readonly Formula[] }
  | { readonly kind: "or"; readonly parts: readonly Formula[] }
  | { readonly kind: "not"; readonly body: Formula }
  | { readonly kind: "exists"; readonly variables: readonly Variable[]; readonly body: Formula }
  | Construct
  | Aggregate;

/**
 * Binds `result` to the entity that stands for `tag` applied to `terms`, which must be bound. Equal tags
 * and terms give one entity, distinct from all others and from those of the database.
 */
export interface Construct {
  readonly kind: "construct";
  readonly tag: string;
  readonly terms: readonly Term[];
  readonly result: Term;
}

export type AggregateOperator = "count" | "sum" | "avg" | "min" | "max" | "rank" | "concat" | "unique";

/** Folds the distinct tuples of `variables` that satisfy `range`, for each binding of the outer variables. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly operator: AggregateOperator;
  /** An empty range has no result. Only a strict aggregate can bind outer variables. */
  readonly strict: boolean;
  /** They include those that `value` and `order` name, unless the contribution declares these. */
  readonly variables: readonly Variable[];
  readonly range: Formula;
  /**
   * Makes the aggregate monotonic: it has one result for each way to pick one solution of `body` for every
   * tuple of the range, and so none until each has a solution. `body` may be recursive.
   */
  readonly contribution?: { readonly variables: readonly Variable[]; readonly body: Formula };
  /** What is folded. `count` has none. */
  readonly value?: Term;
  /** Sort keys for `min`, `max`, `rank` and `concat`. Without any, the value is the key. */
  readonly order: readonly { readonly term: Term; readonly descending: boolean }[];
  /** For `concat`. */
  readonly separator?: Term;
  /** For `rank`: an outer term, bound by the aggregate to the one-based position. */
  readonly position?: Term;
  readonly result: Term;
}

export const TRUE: Formula = { kind: "and", parts: [] };
export const FALSE: Formula = { kind: "or", parts: [] };
