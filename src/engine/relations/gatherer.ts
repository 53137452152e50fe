import { Relation } from "./relation.ts";
import type { Sink } from "./row-writer.ts";
import { eachBatch, type Vectors } from "./vectors.ts";

/** Past this many rows, repeats could take too much memory, and are removed as they come. */
const MOST_UNCHECKED = 3 << 20;

/** Collects the rows of a rule that does not read itself, and removes the repeats at the end. */
export class Gatherer implements Sink {
  /** Those so far, which may repeat. */
  rows: Relation;
  private isChecking = false;

  constructor(arity: number) {
    this.rows = new Relation(arity);
  }

  push(columns: Vectors, count: number): void {
    if (!this.isChecking && this.rows.size > MOST_UNCHECKED) {
      const unchecked = this.rows;
      this.rows = new Relation(columns.length);
      this.isChecking = true;
      eachBatch(unchecked.columns, 0, unchecked.size, (batch, size) => this.rows.push(batch, size));
      unchecked.dispose();
    }
    if (this.isChecking) this.rows.push(columns, count);
    else this.rows.append(columns, count);
  }

  /** `areDistinct` if the plan cannot have given a row twice. */
  finish(areDistinct: boolean): Relation {
    const { rows } = this;
    if (this.isChecking || areDistinct || rows.size < 2) return rows.seal();
    const distinct = Relation.distinct(rows);
    if (distinct.size === rows.size) return rows.seal();
    rows.dispose();
    return distinct;
  }
}
