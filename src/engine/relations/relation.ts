import type { Table } from "../../store/values.ts";
import { Bitset, denseRangeOf, RankIndex } from "./dense.ts";
import { HashIndex } from "./hash-index.ts";
import { CACHED_SLOTS } from "./hashing.ts";
import { type Index, type Membership, RowRange } from "./lookup.ts";
import { PairIndex } from "./pair-index.ts";
import { recycle } from "./pool.ts";
import { suspectsIn } from "./repeats.ts";
import { sampleFanout } from "./sampling.ts";
import { flatSetOf, GROUPING_THRESHOLD, groupedSetOf } from "./sets.ts";
import type { TupleSet } from "./tuple-set.ts";
import { BATCH, eachBatch, gather, grown, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** What has been worked out about one choice of key columns. */
interface Access {
  index?: Index;
  membership?: Membership;
  fanout?: number;
  /** The relation's size when the fan-out was sampled. */
  sampledAt: number;
}

const NO_ROWS = new RowRange();

/** A set of rows, stored by column. Rows are only ever appended, so a range of row numbers is a delta. */
export class Relation implements Table {
  size = 0;
  /** Replaced as the relation grows. */
  columns: Vectors;
  /** No more rows will come. */
  complete = false;
  /** Something else reads the columns, so they outlive the relation. */
  isBorrowed = false;
  private set: TupleSet | undefined;
  /** The size at which to look again for a better kind of set. */
  private review = GROUPING_THRESHOLD;
  private accesses: Map<number | string, Access> | undefined;

  constructor(arity: number) {
    this.columns = new Array<Int32Array>(arity).fill(NO_VALUES);
  }

  /** A complete relation over rows that are already distinct. */
  static of({ columns, size }: Table): Relation {
    return Object.assign(new Relation(0), { columns, size, complete: true, isBorrowed: true });
  }

  /** A complete relation over rows that may repeat. It shares their columns if none does. */
  static distinct(table: Table): Relation {
    const { columns, size } = table;
    const suspects = size < BATCH ? undefined : suspectsIn(table);
    const relation = new Relation(columns.length);
    if (suspects === undefined) {
      relation.reserve(size);
      eachBatch(columns, 0, size, (batch, count) => relation.push(batch, count));
    } else {
      relation.pushChosen(table, suspects.rows, suspects.count);
      if (relation.size < suspects.count) relation.appendOthers(table, suspects.rows, suspects.count);
      else relation.size = size;
      recycle(suspects.rows);
    }
    if (relation.size < size) return relation.seal();
    relation.dispose();
    return Relation.of(table);
  }

  /** Holds if its set no longer reads its columns, so that a writer who needs only the set can drop the rows. */
  get isSetIndependent(): boolean {
    return this.review === Infinity;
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

  /** Appends rows as they are. A relation is filled this way or by `push`, not both. */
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
    this.dropLookups();
    return this;
  }

  clear(): void {
    this.size = 0;
    this.review = GROUPING_THRESHOLD;
    this.set = undefined;
    this.accesses = undefined;
  }

  /** Promises that it is not read again. */
  dispose(): void {
    this.dropLookups();
    if (!this.isBorrowed) this.columns.forEach(recycle);
  }

  hasIndexOn(key: readonly number[]): boolean {
    return this.access(key).index !== undefined;
  }

  /** `key` lists columns in ascending order, here and below. */
  indexOn(key: readonly number[]): Index {
    const access = this.access(key);
    access.index ??= this.dense(key, RankIndex) ?? this.paired(key) ?? new HashIndex(this, key);
    return access.index;
  }

  membershipOn(key: readonly number[]): Membership {
    const isWhole = key.length === this.columns.length;
    if (this.size === 0) return NO_ROWS;
    if (isWhole && this.set !== undefined) return this.set;
    const access = this.access(key);
    access.membership ??=
      access.index ??
      this.dense(key, Bitset) ??
      (isWhole && this.complete
        ? (this.paired(key) ?? groupedSetOf(this) ?? flatSetOf(this))
        : this.indexOn(key));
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

  private pushChosen({ columns }: Table, rows: Int32Array, total: number): void {
    const batch = scratch.takeMany(columns.length);
    eachBatch([rows], 0, total, ([chosen], count) => {
      for (let index = 0; index < columns.length; index++)
        gather(columns[index], chosen, count, batch[index]);
      this.push(batch, count);
    });
    scratch.height -= columns.length;
  }

  private appendOthers({ columns, size }: Table, rows: Int32Array, total: number): void {
    this.reserve(this.size + size - total);
    for (const [index, source] of columns.entries()) {
      const target = this.columns[index];
      for (let row = 0, next = 0, place = this.size; row < size; row++) {
        if (next < total && rows[next] === row) next++;
        else target[place++] = source[row];
      }
    }
    this.size += size - total;
  }

  private dropLookups(): void {
    this.set?.dispose?.();
    for (const { index, membership } of this.accesses?.values() ?? []) {
      index?.dispose?.();
      membership?.dispose?.();
    }
    this.set = undefined;
    this.accesses = undefined;
  }

  private dense<T>(
    key: readonly number[],
    Lookup: new (...parts: ConstructorParameters<typeof Bitset>) => T,
  ): T | undefined {
    const range =
      this.complete && key.length === 1 ? denseRangeOf(this.columns[key[0]], this.size) : undefined;
    return range && new Lookup(this.columns[key[0]], this.size, range);
  }

  private paired(key: readonly number[]): PairIndex | undefined {
    if (!this.complete || key.length !== 2 || this.size < CACHED_SLOTS) return undefined;
    const place = Number(this.fanoutOn([key[1]]) < this.fanoutOn([key[0]]));
    const [leading, other] = [key[place], key[1 - place]];
    if (!denseRangeOf(this.columns[leading], this.size)) return undefined;
    const index = this.indexOn([leading]);
    return index instanceof RankIndex
      ? PairIndex.of(index, place, this.columns[other], this.size)
      : undefined;
  }

  private chooseSet(): void {
    const grouped = groupedSetOf(this);
    this.review = grouped === undefined ? Math.max(GROUPING_THRESHOLD, 2 * this.size) : Infinity;
    if (grouped !== undefined) this.set?.dispose?.();
    this.set = grouped ?? this.set ?? flatSetOf(this);
  }

  private reserve(size: number): void {
    if (this.columns.length === 0 || this.columns[0].length >= size) return;
    const old = this.columns;
    this.columns = old.map((column) => grown(column, size, this.size));
    // An index that has not caught up yet still reads the old columns.
    if (this.accesses === undefined) old.forEach(recycle);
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
