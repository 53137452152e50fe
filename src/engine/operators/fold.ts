/** Folds the tuples of one group into an aggregate's results. */
import type { Value, ValuePool, ValueType } from "../../store/values.ts";
import { compareValues } from "../builtins/order.ts";
import type { Fold } from "../goals.ts";
import type { Vectors } from "../relations/vectors.ts";

/** Takes a result's code and, for `rank`, its position. */
export type Emit = (result: number, position: number) => void;

interface SortKey {
  readonly codes: Int32Array;
  readonly type: ValueType;
  readonly sign: number;
}

/** Tuples are named by their row in the operands' columns. */
export class Folder {
  private readonly fold: Fold;
  private readonly pool: ValuePool;
  private readonly values: Int32Array;
  private readonly separators: Int32Array;
  private readonly keys: readonly SortKey[];

  /** `operands` holds the value and the separator, where the fold has them, then the sort keys. */
  constructor(fold: Fold, operands: Vectors, pool: ValuePool) {
    this.fold = fold;
    this.pool = pool;
    [this.values, this.separators] = operands;
    const firstKey = operands.length - fold.order.length;
    const keys = fold.order.map(({ type, descending }, index) => ({
      codes: operands[firstKey + index],
      type,
      sign: descending ? -1 : 1,
    }));
    const byValue = keys.length === 0 || fold.operator === "concat";
    this.keys = byValue ? [...keys, { codes: this.values, type: fold.valueType, sign: 1 }] : keys;
  }

  /** May reorder `rows`. */
  group(rows: number[], emit: Emit): void {
    const { operator, strict, resultType } = this.fold;
    if (
      rows.length === 0 &&
      (strict || (operator !== "count" && operator !== "sum" && operator !== "concat"))
    )
      return;
    switch (operator) {
      case "count":
        emit(rows.length, 0);
        break;
      case "sum":
        emit(this.pool.encode(resultType, this.sum(rows, resultType)), 0);
        break;
      case "avg":
        emit(this.pool.encode(resultType, this.average(rows)), 0);
        break;
      case "concat":
        emit(this.pool.encode("string", this.concat(rows)), 0);
        break;
      case "unique":
        if (rows.every((row) => this.values[row] === this.values[rows[0]])) emit(this.values[rows[0]], 0);
        break;
      case "rank":
        this.rank(rows, emit);
        break;
      default:
        this.atLeast(rows, this.extreme(rows, this.direction()), emit);
    }
  }

  /** The results of every way to pick one row from each list, for a monotonic aggregate. */
  choices(options: readonly (readonly number[])[], emit: Emit): void {
    const { operator, resultType } = this.fold;
    if (options.some((rows) => rows.length === 0)) return;
    if (operator === "count" || options.every((rows) => rows.length === 1)) {
      this.group(
        options.map((rows) => rows[0]),
        emit,
      );
    } else if (operator === "sum" && resultType === "int") {
      for (const total of this.totals(options)) emit(total, 0);
    } else if (operator === "min" || operator === "max") {
      // A row can win if it beats the weakest pick from every list.
      const weakest = options.map((rows) => this.extreme(rows, -this.direction()));
      this.atLeast(options.flat(), this.extreme(weakest, this.direction()), emit);
    } else {
      for (const rows of combinations(options)) this.group(rows, emit);
    }
  }

  private readonly compare = (a: number, b: number): number => {
    for (const { codes, type, sign } of this.keys) {
      if (codes[a] === codes[b]) continue;
      return sign * compareValues(type, this.pool.decode(type, codes[a]), this.pool.decode(type, codes[b]));
    }
    return 0;
  };

  private direction(): number {
    return this.fold.operator === "max" ? 1 : -1;
  }

  private extreme(rows: readonly number[], direction: number): number {
    return rows.reduce((best, row) => (direction * this.compare(row, best) > 0 ? row : best));
  }

  private atLeast(rows: readonly number[], bar: number, emit: Emit): void {
    const direction = this.direction();
    for (const row of rows) if (direction * this.compare(row, bar) >= 0) emit(this.values[row], 0);
  }

  private rank(rows: number[], emit: Emit): void {
    rows.sort(this.compare);
    for (let index = 0, position = 1; index < rows.length; index++) {
      if (index > 0 && this.compare(rows[index - 1], rows[index]) !== 0) position = index + 1;
      emit(this.values[rows[index]], position);
    }
  }

  private concat(rows: number[]): string {
    if (rows.length === 0) return "";
    const { values: strings } = this.pool.strings;
    rows.sort(this.compare);
    return rows.map((row) => strings[this.values[row]]).join(strings[this.separators[rows[0]]]);
  }

  private sum(rows: readonly number[], type: ValueType): Value {
    const { values, pool } = this;
    if (type === "int") return rows.reduce((total, row) => (total + values[row]) | 0, 0);
    const terms = rows.map((row) => pool.decode(this.fold.valueType, values[row]));
    if (type === "bigint") return (terms as bigint[]).reduce((total, term) => total + term, 0n);
    // Rounding depends on the order of the terms, and the order of the rows on the plan.
    return Float64Array.from(terms, Number)
      .sort()
      .reduce((total, term) => total + term, 0);
  }

  private average(rows: readonly number[]): Value {
    const total = this.sum(rows, this.fold.resultType);
    return typeof total === "bigint" ? total / BigInt(rows.length) : (total as number) / rows.length;
  }

  private totals(options: readonly (readonly number[])[]): Set<number> {
    let totals = new Set([0]);
    for (const rows of options) {
      totals = new Set([...totals].flatMap((total) => rows.map((row) => (total + this.values[row]) | 0)));
    }
    return totals;
  }
}

function* combinations(options: readonly (readonly number[])[]): Generator<number[]> {
  const picks = options.map(() => 0);
  for (let place = 0; place < options.length; ) {
    yield picks.map((pick, index) => options[index][pick]);
    for (place = 0; place < options.length && ++picks[place] === options[place].length; place++)
      picks[place] = 0;
  }
}
