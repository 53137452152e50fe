import type { Table } from "../../store/values.ts";
import { Bitset, OffsetIndex, rangeOf } from "./dense.ts";
import { HashIndex } from "./hash-index.ts";
import { type Index, type Membership, RowRange } from "./lookup.ts";
import { sampleFanout } from "./sampling.ts";
import { flatSetOf, GROUPING_THRESHOLD, groupedSetOf } from "./sets.ts";
import type { TupleSet } from "./tuple-set.ts";
import { eachBatch, gather, grown, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** What has been worked out about one choice of key columns. */
interface Access {
  index?: Index;
  membership?: Membership;
  fanout?: number;
  /** The relation's size when the fan-out was sampled. */
  sampledAt: number;
}

/** How much wider than the number of rows a column's range may be for a dense look-up to pay. */
const OFFSETS_SPARSITY = 8;
const BITSET_SPARSITY = 256;
const NO_ROWS = new RowRange();

/** A set of rows, stored by column. Rows are only ever appended, so a range of row numbers is a delta. */
export class Relation implements Table {
  size = 0;
  /** Replaced as the relation grows. */
  columns: Vectors;
  /** No more rows will come. */
  complete = false;
  private set: TupleSet | undefined;
  /** The size at which to look again for a better kind of set. */
  private review = GROUPING_THRESHOLD;
  private accesses: Map<number | string, Access> | undefined;

  constructor(arity: number) {
    this.columns = new Array<Int32Array>(arity).fill(NO_VALUES);
  }

  /** A complete relation over rows that are already distinct. */
  static of({ columns, size }: Table): Relation {
    const relation = new Relation(0);
    relation.columns = columns;
    relation.size = size;
    relation.complete = true;
    return relation;
  }

  /** A complete relation over rows that may repeat. It shares their columns if none does. */
  static distinct(table: Table): Relation {
    const { columns, size } = table;
    if (columns.some((column) => ascends(column, size)) || comesInRuns(table)) return Relation.of(table);
    const relation = new Relation(columns.length);
    eachBatch(columns, 0, size, (batch, count) => relation.push(batch, count));
    return relation.size === size ? Relation.of(table) : relation.seal();
  }

  /** Appends those rows of a batch that are new. */
  push(rows: Vectors, count: number): void {
    if (this.set === undefined || this.size > this.review) this.chooseSet();
    const fresh = scratch.take();
    const added = (this.set as TupleSet).add(rows, count, this.size, fresh);
    this.reserve(this.size + added);
    for (let index = 0; index < rows.length; index++)
      gather(rows[index], fresh, added, this.columns[index], this.size);
    this.size += added;
    scratch.height--;
  }

  /** Appends rows that are known to be distinct and new. A relation is filled this way or by `push`, not both. */
  append(rows: Vectors, count: number): void {
    this.reserve(this.size + count);
    for (let index = 0; index < rows.length; index++) {
      this.columns[index].set(rows[index].subarray(0, count), this.size);
    }
    this.size += count;
  }

  /** Promises that no rows follow, which frees the means to find duplicates and allows denser indexes. */
  seal(): this {
    this.complete = true;
    this.set = undefined;
    this.accesses = undefined;
    return this;
  }

  clear(): void {
    this.size = 0;
    this.set = undefined;
    this.review = GROUPING_THRESHOLD;
    this.accesses = undefined;
  }

  hasIndexOn(key: readonly number[]): boolean {
    return this.access(key).index !== undefined;
  }

  /** `key` lists columns in ascending order, here and below. */
  indexOn(key: readonly number[]): Index {
    const access = this.access(key);
    access.index ??= this.dense(key, OFFSETS_SPARSITY, OffsetIndex) ?? new HashIndex(this, key);
    return access.index;
  }

  membershipOn(key: readonly number[]): Membership {
    const isWhole = key.length === this.columns.length;
    if (this.size === 0) return NO_ROWS;
    if (isWhole && this.set !== undefined) return this.set;
    const access = this.access(key);
    access.membership ??=
      access.index ??
      this.dense(key, BITSET_SPARSITY, Bitset) ??
      (isWhole && this.complete ? (groupedSetOf(this) ?? flatSetOf(this)) : this.indexOn(key));
    return access.membership;
  }

  /** About how many rows a key that occurs has. */
  fanoutOn(key: readonly number[]): number {
    if (key.length === 0 || this.size < 2) return this.size;
    const access = this.access(key);
    if (access.fanout === undefined || this.size > 2 * access.sampledAt) {
      access.fanout = sampleFanout(
        key.map((column) => this.columns[column]),
        this.size,
      );
      access.sampledAt = this.size;
    }
    return access.fanout;
  }

  private dense<T>(
    key: readonly number[],
    sparsity: number,
    Lookup: new (...parts: ConstructorParameters<typeof Bitset>) => T,
  ): T | undefined {
    if (!this.complete || key.length !== 1) return undefined;
    const column = this.columns[key[0]];
    const range = rangeOf(column, this.size);
    return range.width <= Math.min(sparsity * (this.size + 8), 2 ** 30)
      ? new Lookup(column, this.size, range)
      : undefined;
  }

  private chooseSet(): void {
    const grouped = groupedSetOf(this);
    this.review = grouped === undefined ? Math.max(GROUPING_THRESHOLD, 2 * this.size) : Infinity;
    this.set = grouped ?? this.set ?? flatSetOf(this);
  }

  private reserve(size: number): void {
    if (this.columns.length > 0 && this.columns[0].length < size) {
      this.columns = this.columns.map((column) => grown(column, size, this.size));
    }
  }

  private access(key: readonly number[]): Access {
    const name = key.length === 1 ? key[0] : key.join();
    this.accesses ??= new Map();
    let access = this.accesses.get(name);
    if (access === undefined) {
      access = { index: undefined, membership: undefined, fanout: undefined, sampledAt: 0 };
      this.accesses.set(name, access);
    }
    return access;
  }
}

function ascends(column: Int32Array, size: number): boolean {
  for (let row = 1; row < size; row++) if (column[row] <= column[row - 1]) return false;
  return true;
}

/** Holds if the rows with one first value are together, and their second values ascend. Then none repeats. */
function comesInRuns({ columns: [first, second], size }: Table): boolean {
  const { lowest, width } = rangeOf(first ?? NO_VALUES, first === undefined ? 0 : size);
  if (first === undefined || width > BITSET_SPARSITY * size) return false;
  const seen = new Int32Array(Math.ceil(width / 32));
  for (let row = 0; row < size; row++) {
    const bit = first[row] - lowest;
    if (row > 0 && first[row] === first[row - 1]) {
      if (second === undefined || second[row] <= second[row - 1]) return false;
    } else if ((seen[bit >>> 5] >>> bit) & 1) return false;
    seen[bit >>> 5] |= 1 << bit;
  }
  return true;
}
