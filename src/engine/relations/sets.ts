/** Chooses the kind of set that suits a relation's rows, and fills it with them. */
import type { Table } from "../../store/values.ts";
import { GroupedSet } from "./grouped-set.ts";
import { Numbering } from "./numbering.ts";
import { sampleFanout } from "./sampling.ts";
import { NarrowSet, type TupleSet, WideSet } from "./tuple-set.ts";
import { eachBatch, scratch, type Vectors } from "./vectors.ts";

/** A flat set of fewer rows fits the cache anyway. */
export const GROUPING_THRESHOLD: number = 1 << 15;
/** A group costs about as much as this many rows of a flat set. */
const SMALLEST_MEAN_GROUP = 6;
const RECENT_ROWS = 1024;

export function flatSetOf(table: Table): TupleSet {
  return filled(table.columns.length <= 2 ? new NarrowSet() : new WideSet(table), table);
}

/** Gives nothing if the rows do not fall into large groups. */
export function groupedSetOf(table: Table): TupleSet | undefined {
  const { columns, size } = table;
  if (size < GROUPING_THRESHOLD || columns.length < 2) return undefined;
  const scores = columns.map((_, column) => {
    const key = columns.toSpliced(column, 1);
    const fanout = sampleFanout(key, size);
    // Rows that come a group at a time find its block in the cache.
    return fanout < 2 * SMALLEST_MEAN_GROUP ? 0 : fanout * (1 + 16 * shareInRuns(key, size));
  });
  const best = Math.max(...scores);
  if (best === 0) return undefined;
  const groups = new Numbering(columns.length - 1);
  const set = filled(new GroupedSet(groups, scores.indexOf(best)), table);
  return groups.size * SMALLEST_MEAN_GROUP <= size ? set : undefined;
}

function shareInRuns(key: Vectors, size: number): number {
  let repeats = 0;
  for (let row = size - RECENT_ROWS; row < size; row++) {
    if (key.every((column) => column[row] === column[row - 1])) repeats++;
  }
  return repeats / RECENT_ROWS;
}

function filled(set: TupleSet, { columns, size }: Table): TupleSet {
  const fresh = scratch.take();
  eachBatch(columns, 0, size, (rows, count, firstRow) => set.add(rows, count, firstRow, fresh));
  scratch.height--;
  return set;
}
