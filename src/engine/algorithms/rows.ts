import type { Table } from "../../store/values.ts";
import { doubled } from "./numbering.ts";

/** A growing table of two or three columns. */
export class Rows implements Table {
  size = 0;
  columns: Int32Array[];

  constructor(arity: 2 | 3) {
    this.columns = Array.from({ length: arity }, () => new Int32Array(64));
  }

  add(first: number, second: number, third = 0): void {
    if (this.size === this.columns[0].length) this.columns = this.columns.map(doubled);
    const { columns } = this;
    const row = this.size++;
    columns[0][row] = first;
    columns[1][row] = second;
    if (columns.length === 3) columns[2][row] = third;
  }
}
