import { Relation } from "../relations/relation.ts";
import type { Vectors } from "../relations/vectors.ts";

/** Memory is only taken as it is written, so the columns never have to move. */
const CAPACITY = 1 << 28;
const [RESERVED, WRITTEN] = [0, 1];

/** What the threads that fill one relation have in common. */
export interface SharedRows {
  readonly columns: Vectors;
  readonly counts: Int32Array;
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}

export function newSharedRows(arity: number): SharedRows {
  return { columns: Array.from({ length: arity }, () => sharedInts(CAPACITY)), counts: sharedInts(2) };
}

/** One thread's view of a relation that all of them fill. It pushes only rows that no other can, and reads them all. */
export class SharedRelation extends Relation {
  private readonly counts: Int32Array;
  private readonly own: Relation;

  constructor({ columns, counts }: SharedRows) {
    super(0);
    this.columns = columns;
    this.counts = counts;
    this.own = new Relation(columns.length);
  }

  override push(rows: Vectors, count: number): void {
    const { own, counts } = this;
    const before = own.size;
    own.push(rows, count);
    const added = own.size - before;
    if (added === 0) return;
    const start = Atomics.add(counts, RESERVED, added);
    // Past the end, `set` throws. The turn is still passed on, so that no thread waits for ever.
    try {
      for (let index = 0; index < rows.length; index++)
        this.columns[index].set(own.columns[index].subarray(before, own.size), start);
    } finally {
      while (Atomics.load(counts, WRITTEN) !== start);
      Atomics.store(counts, WRITTEN, start + added);
    }
    if (own.isSetIndependent) own.size = 0;
  }

  /** Takes in what has been written since. */
  refresh(): void {
    this.size = Atomics.load(this.counts, WRITTEN);
  }
}
