/** Aggregates that keep one int for each group, and so need not keep their tuples. */
import type { Fold } from "../goals.ts";
import { Numbering } from "../relations/numbering.ts";
import type { Sink } from "../relations/row-writer.ts";
import { eachBatch, grown, NO_VALUES, scratch, type Vectors } from "../relations/vectors.ts";

type Accumulate = (totals: Int32Array, groups: Int32Array, values: Int32Array, count: number) => void;

const ACCUMULATORS: Partial<Record<Fold["operator"], { start: number; accumulate: Accumulate }>> = {
  count: {
    start: 0,
    accumulate(totals, groups, _, count): void {
      for (let row = 0; row < count; row++) totals[groups[row]]++;
    },
  },
  sum: {
    start: 0,
    accumulate(totals, groups, values, count): void {
      for (let row = 0; row < count; row++) totals[groups[row]] += values[row];
    },
  },
  min: {
    start: 2 ** 31 - 1,
    accumulate(totals, groups, values, count): void {
      for (let row = 0; row < count; row++)
        if (values[row] < totals[groups[row]]) totals[groups[row]] = values[row];
    },
  },
  max: {
    start: -(2 ** 31),
    accumulate(totals, groups, values, count): void {
      for (let row = 0; row < count; row++)
        if (values[row] > totals[groups[row]]) totals[groups[row]] = values[row];
    },
  },
};

export function canTally({ operator, valueType, order }: Fold): boolean {
  return operator === "count" || (operator in ACCUMULATORS && valueType === "int" && order.length === 0);
}

/** Holds if a tuple that comes twice changes the result. */
export function countsRepeats({ operator }: Fold): boolean {
  return operator === "count" || operator === "sum";
}

/** Takes tuples that start with their group. */
export class Tally implements Sink {
  private readonly fold: Fold;
  private readonly valueColumn: number;
  private groups: Numbering;
  private totals = NO_VALUES;

  constructor(fold: Fold, groupArity: number, valueColumn: number) {
    this.fold = fold;
    this.valueColumn = valueColumn;
    this.groups = new Numbering(groupArity);
  }

  /** Notes groups that are about to be ranged over: counts and sums have a result even if nothing is found. */
  open(groups: Vectors, count: number): void {
    if (this.fold.strict || !countsRepeats(this.fold)) return;
    this.number(groups, count, scratch.take());
    scratch.height--;
  }

  push(tuples: Vectors, count: number): void {
    const groups = scratch.take();
    const arity = this.groups.columns.length;
    if (arity === 0 && this.groups.size > 0) groups.fill(0, 0, count);
    else this.number(tuples.slice(0, arity), count, groups);
    ACCUMULATORS[this.fold.operator]?.accumulate(this.totals, groups, tuples[this.valueColumn], count);
    scratch.height--;
  }

  /** Hands on each group with its result, and starts afresh. */
  flush(answers: Sink): void {
    const { columns, size } = this.groups;
    eachBatch([...columns, this.totals], 0, size, (batch, count) => answers.push(batch, count));
    this.groups = new Numbering(columns.length);
  }

  private number(groups: Vectors, count: number, numbers: Int32Array): void {
    const before = this.groups.size;
    this.groups.number(groups, count, numbers);
    if (this.totals.length < this.groups.size) this.totals = grown(this.totals, this.groups.size);
    this.totals.fill(ACCUMULATORS[this.fold.operator]?.start ?? 0, before, this.groups.size);
  }
}
