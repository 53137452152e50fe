/** Random formulas whose conjunctions bind their variables from left to right. */
import { builtinById } from "../../../src/engine/builtins/index.ts";
import type { Aggregate, Formula, Predicate, Term, Variable } from "../../../src/engine/program.ts";
import type { Value, ValueType } from "../../../src/store/values.ts";
import { and, builtin, call, constant, equal, exists, not, or, variable } from "./build.ts";
import type { Random } from "./random.ts";

export interface Callee {
  readonly predicate: Predicate;
  /** How many leading columns must be bound. */
  readonly needs: number;
}

export interface Scope {
  readonly bound: readonly Variable[];
  /** Of the strata below. */
  readonly finished: readonly Callee[];
  readonly recursive: readonly Callee[];
  /** 1 under an even number of negations, -1 under an odd number, and 0 where recursion is not allowed. */
  readonly polarity: number;
  /** How much deeper formulas may nest. */
  readonly depth: number;
}

/** Entities are made from ints up to this, so that a rule can list them all. */
export const LARGEST_ARGUMENT = 3;
export const CONSTRUCTOR_ARITIES = { Nil: 0, Left: 1, Right: 1, Pair: 2 };

const BUILTINS = `add(int,int,int) subtract(int,int,int) multiply(int,int,int) divide(int,int,int)
  remainder(int,int,int) negate(int,int) toFloat(int,float) toString(int,string) less(int,int)
  lessOrEqual(int,int) less(string,string) less(float,float) add(string,string,string) length(string,int)
  charAt(string,int,string) prefix(string,int,string) indexOf(string,string,int) toInt(string,int)
  matches(string,string) regexpMatch(string,string) regexpReplaceAll(string,string,string,string)`
  .split(/\s+/)
  .map(builtinById);

/** What one part of a conjunction is making: the variables that it has bound, and those that it declares. */
interface Part {
  readonly target: Variable;
  readonly scope: Scope;
  readonly pending: readonly Variable[];
  readonly binds: Set<Variable>;
  readonly locals: Variable[];
}

export class Formulas {
  private readonly random: Random;
  private readonly largestInt: number;
  private variables = 0;

  constructor(random: Random, largestInt: number) {
    this.random = random;
    this.largestInt = largestInt;
  }

  /** Large tables stay large through joins on ints, so those are then the more likely. */
  private get isLarge(): boolean {
    return this.largestInt > 10;
  }

  type(): ValueType {
    return this.random.chance(this.isLarge ? 92 : 72)
      ? "int"
      : this.random.pick(["string", "string", "entity", "float"]);
  }

  variable(type = this.type()): Variable {
    return variable(`v${this.variables++}`, type);
  }

  value(type: ValueType): Value {
    if (type === "string") return this.random.pick(["", "a", "b", "ab", "ba", "aab", "1", "a%"]);
    if (type === "float") return this.random.pick([0, -0, 1, 2, 0.5, Number.NaN, Infinity]);
    return this.random.between(type === "int" ? -1 : 0, this.largestInt);
  }

  /** Binds all of `wanted`, then may test a few variables. */
  conjunction(wanted: readonly Variable[], outer: Scope): Formula {
    const parts: Formula[] = [];
    let scope = outer;
    let tests = this.random.pick(wanted.length === 0 ? [1, 1, 2] : [0, 0, 1]);
    for (;;) {
      const pending = wanted.filter((v) => !scope.bound.includes(v));
      if (pending.length === 0 && (tests-- === 0 || scope.bound.length === 0)) return and(...parts);
      const target = this.random.pick(pending.length > 0 ? pending : scope.bound.slice(-3));
      const part: Part = { target, scope, pending, binds: new Set([target]), locals: [] };
      parts.push(exists(part.locals, this.part(part)));
      scope = withBound(scope, [...part.binds]);
    }
  }

  /** A formula that binds the target or, if that is bound, tests it. */
  private part(part: Part): Formula {
    const { target, scope, pending } = part;
    const nested = scope.depth > 0 ? 1 : 0;
    const isTest = pending.length === 0 ? 1 : 0;
    const inner = { ...scope, depth: scope.depth - 1 };
    const negated = { ...inner, polarity: -scope.polarity };
    return (
      this.random.weighted<Formula | undefined>([
        [this.isLarge ? 50 : 14, () => this.call(part)],
        [1, () => this.equality(part)],
        [4, () => this.builtin(part)],
        [target.type === "int" ? 1 : 0, () => this.range(part)],
        [target.type === "entity" ? 6 : 0, () => this.construct(part)],
        [1, () => or(...this.random.some(0, 4, () => equal(target, this.constant(target.type))))],
        [4 * nested, () => this.disjunction(part, inner)],
        [nested, () => this.lopsidedDisjunction(part, inner)],
        [2 * nested, () => this.quantified([target], inner)],
        [4 * nested, () => this.aggregate(part, inner)],
        [8 * isTest, () => not(this.conjunction([], negated))],
        [4 * isTest * nested, () => not(this.quantified([], negated))],
        [(scope.recursive.length > 0 ? 16 : 3) * isTest * nested, () => this.forall(negated)],
      ]) ?? this.part(part)
    );
  }

  private call(part: Part): Formula | undefined {
    const { finished, recursive, polarity } = part.scope;
    const callees = polarity === 1 && recursive.length > 0 && this.random.chance(45) ? recursive : finished;
    const places = callees.flatMap((callee) =>
      callee.predicate.columns.flatMap(({ type }, column) =>
        type === part.target.type && column >= callee.needs ? [{ ...callee, column }] : [],
      ),
    );
    if (places.length === 0) return undefined;
    const { predicate, needs, column } = this.random.pick(places);
    const terms = predicate.columns.map(({ type }, i) =>
      i === column ? part.target : i < needs ? this.known(type, part.scope) : this.output(type, part),
    );
    return call(predicate, ...terms);
  }

  private equality({ target, scope }: Part): Formula {
    const [left, right] = this.random.shuffled([target, this.known(target.type, scope)]);
    return equal(left, right);
  }

  private builtin(part: Part): Formula | undefined {
    const { target, scope } = part;
    const places = BUILTINS.flatMap(({ name, types, modes }) =>
      modes.flatMap(({ inputs }) =>
        types.flatMap((type, place) =>
          type === target.type && (scope.bound.includes(target) || !inputs.includes(place))
            ? [{ name, types, inputs, place }]
            : [],
        ),
      ),
    );
    if (places.length === 0) return undefined;
    const { name, types, inputs, place } = this.random.pick(places);
    const terms = types.map((type, i) =>
      i === place ? target : inputs.includes(i) ? this.known(type, scope) : this.output(type, part),
    );
    // Most strings are not valid patterns.
    if (name.startsWith("regexp")) {
      if (place === 1 || place === 2) return undefined;
      terms[1] = constant(this.random.pick(["a.*", "[ab]+", "\\d"]), "string");
    }
    return builtin(name, ...terms);
  }

  private range({ target }: Part): Formula {
    const low = this.value("int") as number;
    return builtin("range", constant(low), constant(low + this.random.between(-1, 4)), target);
  }

  private construct({ target, scope, locals }: Part): Formula {
    const [tag, arity] = this.random.pick(Object.entries(CONSTRUCTOR_ARITIES));
    const terms = Array.from({ length: arity }, () =>
      this.random.chance(50) ? this.known("int", scope) : locals[locals.push(this.variable("int")) - 1],
    );
    const bounds = terms.map((term) => builtin("range", constant(0), constant(LARGEST_ARGUMENT), term));
    return and(...bounds, { kind: "construct", tag, terms, result: target });
  }

  private disjunction({ pending, binds }: Part, scope: Scope): Formula {
    for (const other of pending) if (this.random.chance(50)) binds.add(other);
    const wanted = pending.length > 0 ? [...binds] : [];
    return or(...this.random.some(2, 3, () => this.conjunction(wanted, scope)));
  }

  /** Neither variable is bound by both branches: `(p(x) or q(y)) and x + 1 = y`. */
  private lopsidedDisjunction({ target, locals }: Part, scope: Scope): Formula | undefined {
    if (target.type !== "int") return undefined;
    const other = this.variable("int");
    locals.push(other);
    const branches = [target, other].map((v) => this.conjunction([v], scope));
    return and(or(...branches), builtin("add", target, constant(1), other));
  }

  private quantified(wanted: readonly Variable[], scope: Scope): Formula {
    const variables = this.random.some(1, 2, () => this.variable());
    return exists(variables, this.conjunction([...variables, ...wanted], scope));
  }

  private forall(negated: Scope): Formula {
    const each = this.variable();
    const range = this.conjunction([each], negated);
    const body = this.conjunction([], { ...withBound(negated, [each]), polarity: -negated.polarity });
    return not(exists([each], and(range, not(body))));
  }

  private aggregate(part: Part, scope: Scope): Formula {
    const { random } = this;
    const { target, pending, binds } = part;
    const operator = random.pick([...(FOLDS[target.type] ?? []), "min", "max", "rank", "unique"] as const);
    const strict = random.chance(35);
    const value = operator === "count" ? undefined : this.variable(operator === "avg" ? "int" : target.type);
    const isOrdered = ["min", "max", "rank", "concat"].includes(operator);
    const keys = random.some(isOrdered && target.type === "entity" ? 1 : 0, isOrdered ? 2 : 0, () =>
      this.variable(random.pick(["int", "int", "string"])),
    );
    const folded = [...(value ? [value] : []), ...keys];
    const isMonotonic = random.chance(scope.recursive.length > 0 ? 50 : 15);
    const variables = [
      ...random.some(isMonotonic ? 1 : 0, 1, () => this.variable()),
      ...(isMonotonic ? [] : folded),
    ];
    const groups = strict ? pending.filter((v) => v !== target && random.chance(60)) : [];
    for (const group of groups) binds.add(group);
    const range = this.conjunction([...variables, ...groups], { ...scope, polarity: 0 });
    const picking = { ...withBound(scope, [...groups, ...variables]), polarity: Math.max(0, scope.polarity) };
    return {
      kind: "aggregate",
      operator,
      strict,
      variables,
      range,
      contribution: isMonotonic ? { variables: folded, body: this.conjunction(folded, picking) } : undefined,
      value,
      order: keys.map((term) => ({ term, descending: random.chance(40) })),
      separator: operator === "concat" && random.chance(70) ? this.known("string", scope) : undefined,
      position: operator === "rank" ? this.output("int", part) : undefined,
      result: target,
    };
  }

  private constant(type: ValueType): Term {
    return constant(this.value(type), type);
  }

  /** A term that is bound already. */
  private known(type: ValueType, { bound }: Scope): Term {
    const variables = bound.filter((v) => v.type === type);
    return variables.length > 0 && this.random.chance(80) ? this.random.pick(variables) : this.constant(type);
  }

  /** A term for a place that can bind it. */
  private output(type: ValueType, { scope, pending, binds, locals }: Part): Term {
    const unused = pending.filter((v) => v.type === type && !binds.has(v));
    const repeated = [...binds, ...locals].filter((v) => v.type === type);
    const bound = scope.bound.filter((v) => v.type === type);
    const term = this.random.weighted<Term>([
      [unused.length > 0 ? 14 : 0, () => this.random.pick(unused)],
      [bound.length > 0 ? 12 : 0, () => this.random.pick(bound)],
      [repeated.length > 0 ? 1 : 0, () => this.random.pick(repeated)],
      [1, () => this.constant(type)],
      [3, () => locals[locals.push(this.variable(type)) - 1]],
    ]);
    if (unused.includes(term as Variable)) binds.add(term as Variable);
    return term;
  }
}

const FOLDS: Partial<Record<ValueType, Aggregate["operator"][]>> = {
  int: ["count", "count", "sum", "sum"],
  float: ["avg", "sum"],
  string: ["concat", "concat", "concat"],
};

function withBound(scope: Scope, variables: readonly Variable[]): Scope {
  return { ...scope, bound: [...new Set([...scope.bound, ...variables])] };
}
