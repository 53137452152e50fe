/** Random valid programs: a few tables, then strata of rules, closures and algorithms. */
import type { AlgorithmName, Definition, Formula, Predicate, Variable } from "../../../src/engine/program.ts";
import type { ValueType } from "../../../src/store/values.ts";
import type { Row } from "../reference/evaluator.ts";
import { and, builtin, call, constant, exists, input, or, predicate } from "./build.ts";
import { type Callee, Formulas, type Scope } from "./formulas.ts";
import { Random } from "./random.ts";

export interface Program {
  /** Callees come first, except in recursion. */
  readonly predicates: readonly Predicate[];
  readonly tables: ReadonlyMap<string, readonly Row[]>;
}

export interface Scale {
  readonly largestInt: number;
  readonly rows: readonly [fewest: number, most: number];
  readonly strata: number;
  readonly depth: number;
}

export const SCALES = {
  small: { largestInt: 4, rows: [3, 14], strata: 5, depth: 2 },
  /** Tables span several batches, with many rows for each key. */
  dense: { largestInt: 70, rows: [2100, 4500], strata: 7, depth: 1 },
  /** Tables span several batches, with a few rows for each key. */
  sparse: { largestInt: 1500, rows: [2100, 4500], strata: 7, depth: 1 },
} satisfies Record<string, Scale>;

/** The arities of each algorithm's inputs, then of its result. */
const ALGORITHMS: [AlgorithmName, number[], number][] = [
  ["dominators", [1, 2], 3],
  ["distances", [1, 2], 3],
  ["boundedClosure", [2, 1], 2],
  ["boundedClosure", [2, 1, 1], 2],
  ["equivalence", [2], 2],
  ["sets", [2], 2],
];

export function generateProgram(seed: number, scale: Scale): Program {
  const generator = new Generator(new Random(seed), scale);
  return { predicates: generator.callees.map((callee) => callee.predicate), tables: generator.tables };
}

class Generator {
  readonly callees: Callee[] = [];
  readonly tables = new Map<string, Row[]>();
  private readonly random: Random;
  private readonly scale: Scale;
  private readonly formulas: Formulas;
  private names = 0;

  constructor(random: Random, scale: Scale) {
    this.random = random;
    this.scale = scale;
    this.formulas = new Formulas(random, scale.largestInt);
    for (const types of [ints(1), ints(2), ints(2)]) this.add(this.table(types));
    for (let i = 0; i < 2; i++) this.add(this.table(random.some(0, 4, () => this.formulas.type())));
    for (let i = 0; i < scale.strata; i++) {
      random.weighted([
        [6, () => this.stratum(1, false)],
        [6, () => this.stratum(random.pick([1, 1, 2, 3]), true)],
        [2, () => this.add(this.closure(this.withTypes(ints(2))))],
        [1, () => this.add(this.algorithm())],
      ]);
    }
  }

  private add(predicate: Predicate) {
    this.callees.push({ predicate, needs: 0 });
  }

  private name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  private table(types: ValueType[]): Predicate {
    const { random, formulas } = this;
    const table = input(this.name("table"), types);
    const rows = random.chance(7)
      ? []
      : random.some(...this.scale.rows, () => types.map((t) => formulas.value(t)));
    // A far value keeps the indexes on its column from being arrays.
    const column = types.indexOf("int");
    if (rows.length > 0 && column >= 0 && random.chance(25))
      rows[0][column] = random.pick([-(2 ** 31), 2 ** 31 - 1, 1e6]);
    this.tables.set(table.name, rows);
    return table;
  }

  private withTypes(types: ValueType[], callees = this.callees): Predicate | undefined {
    const fits = ({ predicate }: Callee) =>
      !predicate.name.startsWith("inline") && `${predicate.columns.map(({ type }) => type)}` === `${types}`;
    const fitting = callees.filter(fits);
    return fitting.length > 0 ? this.random.pick(fitting).predicate : undefined;
  }

  private closure(step: Predicate): Predicate {
    return predicate(this.name("closure"), ints(2), { kind: "closure", step });
  }

  private algorithm(): Predicate {
    const [name, arities, arity] = this.random.pick(ALGORITHMS);
    const inputs = arities.map((n) => this.withTypes(ints(n)));
    return predicate(this.name(name), ints(arity), { kind: "algorithm", name, inputs });
  }

  /** Declares predicates, then defines them in terms of those below and, if recursive, of each other. */
  private stratum(size: number, isRecursive: boolean) {
    const { random } = this;
    const members: Callee[] = [];
    const definitions = new Map<Predicate, Definition>();
    const declared = Array.from({ length: size }, (_, index) => {
      const inline = (!isRecursive || index > 0) && random.chance(25);
      const parameters = random.some(random.chance(5) ? 0 : 1, random.pick([2, 2, 3]), () =>
        this.formulas.variable(),
      );
      const columns = parameters.map(({ type }) => {
        const superset = random.chance(25)
          ? this.withTypes([type], [...this.callees, ...members])
          : undefined;
        return { type, within: () => (superset ? [superset] : []) };
      });
      const name = this.name(inline ? "inline" : "rule");
      const self: Predicate = { name, columns, define: () => definitions.get(self) };
      members.push({
        predicate: self,
        needs: inline ? random.between(0, Math.min(1, parameters.length)) : 0,
      });
      return { ...members[index], parameters, inline };
    });
    const step = isRecursive && random.chance(20) ? this.withTypes(ints(2), members) : undefined;
    if (step) members.push({ predicate: this.closure(step), needs: 0 });

    declared.forEach(({ predicate, parameters, inline, needs }, index) => {
      // No cycle may be inline all the way round.
      const callable = members.filter((_, i) => !(inline && i >= index && declared[i]?.inline));
      const scope: Scope = {
        bound: parameters.slice(0, needs),
        finished: [...this.callees],
        recursive: isRecursive ? callable : [],
        polarity: 1,
        depth: this.scale.depth,
      };
      definitions.set(predicate, {
        kind: "rule",
        parameters,
        body: this.body(predicate, parameters, scope),
        inline,
      });
    });
    this.callees.push(...members);
  }

  private body({ columns }: Predicate, parameters: Variable[], scope: Scope): Formula {
    const alternative = (inner: Scope) => {
      const locals = this.random.some(parameters.length === 0 ? 1 : 0, 1, () => this.formulas.variable());
      return exists(locals, this.formulas.conjunction([...parameters, ...locals], inner));
    };
    const typeTests = columns.flatMap(({ within }, i) => within().map((type) => call(type, parameters[i])));
    if (scope.recursive.length === 0) return and(alternative(scope), ...typeTests);
    const base = alternative({ ...scope, recursive: [], depth: 0 });
    const steps = this.random.some(1, 2, () => alternative(scope));
    return and(or(base, ...steps), ...typeTests, ...parameters.flatMap((v) => this.finite(v)));
  }

  /** Keeps a recursion from making new values for ever. */
  private finite(v: Variable): Formula[] {
    if (v.type === "entity") return [];
    const limit = constant(v.type === "string" ? 3 : this.scale.largestInt + 3);
    const size = v.type === "int" ? v : this.formulas.variable("int");
    const bounds = [builtin("less", constant(-3), size), builtin("less", size, limit)];
    if (v.type === "int") return bounds;
    const measure = v.type === "string" ? builtin("length", v, size) : builtin("toFloat", size, v);
    return [exists([size], and(measure, ...bounds))];
  }
}

function ints(arity: number): ValueType[] {
  return Array(arity).fill("int");
}
