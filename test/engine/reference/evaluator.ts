/**
 * The meaning of program.ts, as plainly as it can be computed: sets of bindings, and naive fixed points.
 * Conjunctions run from left to right, so each part must find the variables that it needs already bound.
 */
import type { Aggregate, Formula, Predicate, Term, Variable } from "../../../src/engine/program.ts";
import type { Value } from "../../../src/store/values.ts";
import { referenceAlgorithm, stepsFrom } from "./algorithms.ts";
import { solveBuiltin } from "./builtins.ts";
import { fold } from "./fold.ts";

/** A constructed entity is the text of its tag and terms. */
export type Row = readonly Value[];
type Binding = ReadonlyMap<Variable, Value>;

class TooMuchWork extends Error {}

export function keyOf(values: readonly (Value | undefined)[]): string {
  return values.map((v) => (typeof v === "string" ? `"${v}"` : Object.is(v, -0) ? "-0" : v)).join();
}

export class ReferenceEvaluator {
  private readonly inputs: ReadonlyMap<string, readonly Row[]>;
  private relations = new Map<Predicate, readonly Row[]>();
  private readonly indexes = new WeakMap<readonly Row[], Map<string, Map<string, Row[]>>>();
  private fuel = Infinity;

  constructor(inputs: ReadonlyMap<string, readonly Row[]>) {
    this.inputs = inputs;
  }

  /** The rows of a predicate, or nothing if they take more than `fuel` steps to find. */
  evaluate(predicate: Predicate, fuel: number): readonly Row[] | undefined {
    const finished = new Map(this.relations);
    this.fuel = fuel;
    try {
      return this.rows(predicate);
    } catch (error) {
      if (!(error instanceof TooMuchWork)) throw error;
      this.relations = finished;
      return undefined;
    }
  }

  private rows(predicate: Predicate): readonly Row[] {
    if (!this.relations.has(predicate)) this.computeComponent(predicate);
    return this.relations.get(predicate);
  }

  private computeComponent(predicate: Predicate) {
    const recursive = [...dependencies(predicate)].filter((other) => dependencies(other).has(predicate));
    const members = recursive.filter((member) => !isInline(member));
    if (members.length === 0) this.relations.set(predicate, this.derive(predicate));
    for (const member of members) this.relations.set(member, []);
    for (let grew = true; grew; ) {
      grew = false;
      for (const member of members) {
        const rows = this.derive(member);
        grew ||= rows.length > this.rows(member).length;
        this.relations.set(member, rows);
      }
    }
  }

  private derive(predicate: Predicate): readonly Row[] {
    const definition = predicate.define();
    switch (definition.kind) {
      case "input":
        return distinct(this.inputs.get(definition.name) ?? [], keyOf);
      case "rule":
        return this.matching(predicate, [], true);
      case "closure": {
        const steps = this.rows(definition.step);
        return [...new Set(steps.map(([from]) => from))].flatMap((from) => {
          const reached = [...stepsFrom(from, steps).keys()];
          this.spend(reached.length + steps.length / 10);
          return reached.map((to) => [from, to]);
        });
      }
      case "algorithm": {
        const inputs = definition.inputs.map((input) => this.rows(input) as number[][]);
        this.spend(inputs.flat().length ** 2);
        return referenceAlgorithm(definition.name, inputs);
      }
    }
  }

  /** The rows that agree with the known values. */
  private matching(predicate: Predicate, known: readonly (Value | undefined)[], expand: boolean) {
    const rule = predicate.define();
    if (expand && rule.kind === "rule") {
      const given = new Map(rule.parameters.map((v, i) => [v, known[i]] as const).filter(isDefined));
      const solutions = this.solve(rule.body, given);
      return distinct(
        solutions.map((binding) => valuesOf(rule.parameters, binding)),
        keyOf,
      );
    }
    const rows = this.rows(predicate);
    const pattern = known.map((value) => value !== undefined).join();
    const masked = (row: Row) => keyOf(row.map((value, i) => (known[i] === undefined ? undefined : value)));
    const indexes = this.indexes.get(rows) ?? new Map();
    if (!indexes.has(pattern)) this.indexes.set(rows, indexes.set(pattern, grouped(rows, masked)));
    return indexes.get(pattern).get(keyOf(known)) ?? [];
  }

  private solve(formula: Formula, binding: Binding): Binding[] {
    const solutions = this.solutions(formula, binding);
    this.spend(1 + solutions.length);
    return solutions;
  }

  private solutions(formula: Formula, binding: Binding): Binding[] {
    switch (formula.kind) {
      case "call": {
        const { predicate, terms } = formula;
        return unify(terms, this.matching(predicate, valuesOf(terms, binding), isInline(predicate)), binding);
      }
      case "builtin":
        return unify(formula.terms, solveBuiltin(formula.builtin, valuesOf(formula.terms, binding)), binding);
      case "equal": {
        const [left, right] = valuesOf([formula.left, formula.right], binding);
        return unify([formula.left, formula.right], [[left ?? right, left ?? right]], binding);
      }
      case "construct":
        return unify([formula.result], [[`${formula.tag}(${valuesOf(formula.terms, binding)})`]], binding);
      case "and":
        return formula.parts.reduce((found, part) => found.flatMap((b) => this.solve(part, b)), [binding]);
      case "or":
        return formula.parts.flatMap((part) => this.solve(part, binding));
      case "not":
        return this.solve(formula.body, binding).length === 0 ? [binding] : [];
      case "exists": {
        const solutions = this.solve(formula.body, binding).map((b) => without(formula.variables, b));
        return distinct(solutions, keyOfBinding);
      }
      case "aggregate":
        return this.aggregate(formula, binding);
    }
  }

  private aggregate(formula: Aggregate, binding: Binding): Binding[] {
    const { variables, range, strict, contribution, position, result } = formula;
    const tuples = distinct(this.solve(range, binding), keyOfBinding);
    const groups = [...grouped(tuples, (tuple) => keyOfBinding(without(variables, tuple))).values()];
    if (groups.length === 0 && !strict) groups.push([]);
    return groups.flatMap((group) => {
      const outer = without(variables, group[0] ?? binding);
      const options = group.map((tuple) =>
        contribution ? distinct(this.solve(contribution.body, tuple), keyOfBinding) : [tuple],
      );
      this.spend(options.reduce((ways, { length }) => ways * length, group.length));
      const results = picks(options).flatMap((picked) =>
        fold(
          formula,
          picked.map((tuple) => (term: Term) => valuesOf([term], tuple)[0]),
        ),
      );
      return unify(position ? [position, result] : [result], distinct(results, keyOf), outer);
    });
  }

  private spend(work: number) {
    this.fuel -= work;
    if (!(this.fuel >= 0)) throw new TooMuchWork();
  }
}

function valuesOf(terms: readonly Term[], binding: Binding): Value[] {
  return terms.map((term) => (term.kind === "constant" ? term.value : binding.get(term)));
}

/** Extends the binding with each row that the terms can equal. */
function unify(terms: readonly Term[], rows: readonly Row[], binding: Binding): Binding[] {
  return rows.flatMap((row) => {
    const extended = new Map(binding);
    terms.forEach((term, i) => {
      if (term.kind === "variable" && !extended.has(term)) extended.set(term, row[i]);
    });
    return valuesOf(terms, extended).every((value, i) => Object.is(value, row[i])) ? [extended] : [];
  });
}

function without(variables: readonly Variable[], binding: Binding): Binding {
  return new Map([...binding].filter(([variable]) => !variables.includes(variable)));
}

/** Variables in one scope have distinct names. */
function keyOfBinding(binding: Binding): string {
  return keyOf([...binding].sort(([a], [b]) => (a.name < b.name ? -1 : 1)).flatMap(([v, x]) => [v.name, x]));
}

/** Every way to take one item from each list. */
function picks<T>(options: T[][]): T[][] {
  if (options.some(({ length }) => length === 0)) return [];
  if (options.every(({ length }) => length === 1)) return [options.flat()];
  return options.reduce((ways, items) => ways.flatMap((way) => items.map((item) => [...way, item])), [[]]);
}

function grouped<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = key(item);
    if (groups.has(name)) groups.get(name).push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

function distinct<T>(items: readonly T[], key: (item: T) => string): T[] {
  return items.length < 2 ? [...items] : [...grouped(items, key).values()].map(([first]) => first);
}

function isDefined([, value]: readonly [Variable, Value | undefined]): boolean {
  return value !== undefined;
}

export function isInline(predicate: Predicate): boolean {
  const definition = predicate.define();
  return definition.kind === "rule" && definition.inline === true;
}

/** The predicates that one reads, directly or not. */
export function dependencies(predicate: Predicate): Set<Predicate> {
  const found = new Set(reads(predicate));
  for (const next of found) for (const read of reads(next)) found.add(read);
  return found;
}

function reads(predicate: Predicate): readonly Predicate[] {
  const definition = predicate.define();
  if (definition.kind === "rule") return callees(definition.body);
  if (definition.kind === "closure") return [definition.step];
  return definition.kind === "algorithm" ? definition.inputs : [];
}

function callees(formula: Formula | undefined): Predicate[] {
  switch (formula?.kind) {
    case "call":
      return [formula.predicate];
    case "and":
    case "or":
      return formula.parts.flatMap(callees);
    case "not":
    case "exists":
      return callees(formula.body);
    case "aggregate":
      return [formula.range, formula.contribution?.body].flatMap(callees);
    default:
      return [];
  }
}
