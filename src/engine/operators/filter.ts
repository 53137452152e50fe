import type { Sink } from "../relations/row-writer.ts";
import { scratch, type Vectors } from "../relations/vectors.ts";
import { type Outlet, read, type Source } from "./wiring.ts";

/** Sets `marks[i]` to zero where row `i` fails. */
export type Condition = (terms: Vectors, count: number, marks: Int32Array) => void;

/** Keeps the rows that meet a condition or, if negated, those that do not. */
export class Filter implements Sink {
  private readonly condition: Condition;
  private readonly terms: readonly Source[];
  private readonly negated: boolean;
  private readonly outlet: Outlet;

  constructor(condition: Condition, terms: readonly Source[], negated: boolean, outlet: Outlet) {
    this.condition = condition;
    this.terms = terms;
    this.negated = negated;
    this.outlet = outlet;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    const rows = scratch.take();
    this.condition(read(this.terms, columns, count), count, rows);
    const { negated } = this;
    let kept = 0;
    for (let row = 0; row < count; row++) if ((rows[row] === 0) === negated) rows[kept++] = row;
    if (kept === count) this.outlet.all(columns, count);
    else this.outlet.some(columns, rows, kept);
    scratch.height = height;
  }
}

export function areEqual(terms: Vectors, count: number, marks: Int32Array): void {
  const left = terms[0];
  const right = terms[1];
  for (let row = 0; row < count; row++) marks[row] = left[row] === right[row] ? 1 : 0;
}
