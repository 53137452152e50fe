/** Finds repeated rows in a whole table at once, which is far cheaper than keeping a set while it grows. */
import type { Table } from "../../store/values.ts";
import { denseRangeOf } from "./dense.ts";
import { obtain, recycle } from "./pool.ts";

/** Rows with one key that are together are compared with each other, up to this many. */
const LONGEST_RUN = 8;

/**
 * Lists the rows that may have a twin: all others differ from every row in one column, or from the few neighbours
 * that share it. Gives nothing if no column tells most rows apart.
 */
export function suspectsIn(table: Table): { rows: Int32Array; count: number } | undefined {
  let best: { rows: Int32Array; count: number } | undefined;
  for (const column of table.columns) {
    const found = suspectsBy(column, table, best?.count ?? table.size * 0.6);
    if (found === undefined) continue;
    if (best !== undefined) recycle(best.rows);
    best = found;
    if (best.count < table.size / 8) break;
  }
  return best;
}

function suspectsBy(
  key: Int32Array,
  { columns, size }: Table,
  limit: number,
): { rows: Int32Array; count: number } | undefined {
  const range = denseRangeOf(key, size);
  if (range === undefined || range.width * LONGEST_RUN < size) return undefined;
  const { lowest } = range;
  const seen = obtain(Math.ceil(range.width / 32), true);
  const doubtful = obtain(Math.ceil(range.width / 32), true);
  let doubts = 0;
  for (let row = 0, start = 0; row < size && doubts < limit; row++) {
    const bit = key[row] - lowest;
    if (key[row] !== key[start]) start = row;
    if (
      start === row
        ? (seen[bit >>> 5] >>> bit) & 1
        : row - start >= LONGEST_RUN || hasTwinSince(columns, start, row)
    ) {
      doubtful[bit >>> 5] |= 1 << bit;
      doubts++;
    }
    seen[bit >>> 5] |= 1 << bit;
  }
  const rows = obtain(doubts === 0 || doubts >= limit ? 0 : size);
  let count = 0;
  for (let row = 0; rows.length > 0 && row < size; row++) {
    const bit = key[row] - lowest;
    if ((doubtful[bit >>> 5] >>> bit) & 1) rows[count++] = row;
  }
  recycle(seen);
  recycle(doubtful);
  if (doubts < limit && count < limit) return { rows, count };
  recycle(rows);
  return undefined;
}

function hasTwinSince(columns: readonly Int32Array[], start: number, row: number): boolean {
  for (let other = start; other < row; other++) {
    let column = columns.length - 1;
    while (column >= 0 && columns[column][other] === columns[column][row]) column--;
    if (column < 0) return true;
  }
  return false;
}
