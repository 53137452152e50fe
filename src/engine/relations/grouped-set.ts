/**
 * A set for large relations whose rows fall into big groups that differ in one column only, as closures and
 * analyses do. Each group keeps that column in a small table or bitset of its own, which takes a fraction of
 * the memory of whole tuples, and stays in the cache while the group is being derived.
 */
import { CACHED_SLOTS, GOLDEN_RATIO } from "./hashing.ts";
import type { Numbering } from "./numbering.ts";
import type { TupleSet } from "./tuple-set.ts";
import { grown, NO_VALUES, scratch, type Vectors } from "./vectors.ts";

/** A group's record: where its block starts in the arena, its length, then two fields that depend on its kind. */
const RECORD = 4;
const LENGTH = 1;
/** For a table, how many more values it takes; for a bitset, `BITSET`. */
const ROOM = 2;
/** For a table, the shift from a hash to a slot; for a bitset, its lowest value. */
const BASE = 3;
const BITSET = -1;
/** A block follows its group's number and its own length, so that the arena can be walked. */
const HEADER = 2;
/** Tables hold values with the sign bit flipped, which leaves zero to mark a free slot. */
const FLIP = 1 << 31;

export class GroupedSet implements TupleSet {
  private readonly groups: Numbering;
  private readonly column: number;
  /** A new group reads as a full table of no slots. */
  private records = NO_VALUES;
  private arena: Int32Array = new Int32Array(HEADER);
  private used = HEADER;
  private garbage = 0;
  private members = NO_VALUES;
  /** The groups that hold the one value that a table cannot. */
  private readonly holdingFlip = new Set<number>();
  protected prefetched = 0;

  /** `groups` numbers the rows without `column`. */
  constructor(groups: Numbering, column: number) {
    this.groups = groups;
    this.column = column;
  }

  add(rows: Vectors, count: number, _size: number, fresh: Int32Array): number {
    const groups = scratch.take();
    const values = rows[this.column];
    this.groups.number(rows.toSpliced(this.column, 1), count, groups);
    const needed = this.groups.size * RECORD;
    if (this.records.length < needed) this.records = grown(this.records, needed, this.records.length, true);
    this.prefetch(groups, values, count);
    let added = 0;
    for (let row = 0; row < count; row++) if (this.insert(groups[row], values[row])) fresh[added++] = row;
    scratch.height--;
    return added;
  }

  test(keys: Vectors, count: number, counts: Int32Array): void {
    const values = keys[this.column];
    this.groups.find(keys.toSpliced(this.column, 1), count, counts);
    this.prefetch(counts, values, count);
    for (let row = 0; row < count; row++)
      counts[row] = counts[row] < 0 ? 0 : this.has(counts[row], values[row]);
  }

  private prefetch(groups: Int32Array, values: Int32Array, count: number): void {
    if (this.used < 4 * CACHED_SLOTS) return;
    const { records, arena } = this;
    let sum = 0;
    for (let row = 0; row < count; row++) {
      const record = groups[row] * RECORD;
      if (record < 0) continue;
      const base = records[record + BASE];
      const word =
        records[record + ROOM] === BITSET
          ? (values[row] - base) >>> 5
          : Math.imul(values[row], GOLDEN_RATIO) >>> base;
      if (word < records[record + LENGTH]) sum ^= arena[records[record] + word];
    }
    this.prefetched ^= sum;
  }

  private has(group: number, value: number): number {
    const { records, arena } = this;
    const record = group * RECORD;
    if (value === FLIP) return Number(this.holdingFlip.has(group));
    if (records[record + ROOM] !== BITSET) {
      return records[record + LENGTH] > 0 && arena[this.slotOf(record, value)] !== 0 ? 1 : 0;
    }
    const bit = (value - records[record + BASE]) | 0;
    return bit >>> 5 < records[record + LENGTH] ? (arena[records[record] + (bit >>> 5)] >>> bit) & 1 : 0;
  }

  private insert(group: number, value: number): boolean {
    const { records, arena } = this;
    const record = group * RECORD;
    const room = records[record + ROOM];
    if (value === FLIP) return this.holdingFlip.size < this.holdingFlip.add(group).size;
    if (room === BITSET) {
      const bit = (value - records[record + BASE]) | 0;
      if (bit >>> 5 < records[record + LENGTH]) {
        const place = records[record] + (bit >>> 5);
        const word = arena[place];
        arena[place] = word | (1 << bit);
        return (word & (1 << bit)) === 0;
      }
    } else if (records[record + LENGTH] > 0) {
      const slot = this.slotOf(record, value);
      if (arena[slot] !== 0) return false;
      if (room > 0) {
        arena[slot] = value ^ FLIP;
        records[record + ROOM] = room - 1;
        return true;
      }
    }
    this.enlarge(group, value);
    return true;
  }

  /** The place in a group's table that holds the value, or the free one where it belongs. */
  private slotOf(record: number, value: number): number {
    const { records, arena } = this;
    const start = records[record];
    const mask = records[record + LENGTH] - 1;
    const stored = value ^ FLIP;
    let slot = Math.imul(value, GOLDEN_RATIO) >>> records[record + BASE];
    while (arena[start + slot] !== 0 && arena[start + slot] !== stored) slot = (slot + 1) & mask;
    return start + slot;
  }

  /** Moves a group to a block that has room for `value` too: a table or a bitset, whichever is smaller. */
  private enlarge(group: number, value: number): void {
    const record = group * RECORD;
    const count = this.listMembers(record, value);
    const { members, records } = this;
    let lowest = value;
    let highest = value;
    for (let index = 0; index < count; index++) {
      lowest = Math.min(lowest, members[index]);
      highest = Math.max(highest, members[index]);
    }
    const slack = 32 + Math.floor((highest - lowest) / 8);
    const words = Math.ceil((highest - lowest + 2 * slack) / 32);
    const shift = Math.clz32(2 * count + 1);
    const slots = 2 ** (32 - shift);
    // A bitset is faster, and it is the last block that most groups need.
    const isBitset = words <= 2 * slots && lowest - slack > FLIP && highest + slack + 32 < -FLIP;
    this.allocate(group, isBitset ? words : slots);
    records[record + ROOM] = isBitset ? BITSET : slots - (slots >>> 2);
    records[record + BASE] = isBitset ? lowest - slack : shift;
    for (let index = 0; index < count; index++) this.insert(group, members[index]);
  }

  /** Fills `members` with the group's values and `extra`, and returns how many they are. */
  private listMembers(record: number, extra: number): number {
    const { records, arena } = this;
    const start = records[record];
    const length = records[record + LENGTH];
    const isBitset = records[record + ROOM] === BITSET;
    const most = 1 + (isBitset ? 32 * length : length);
    if (this.members.length < most) this.members = new Int32Array(2 * most);
    const { members } = this;
    let count = 0;
    members[count++] = extra;
    for (let index = 0; index < length; index++) {
      let word = arena[start + index];
      if (!isBitset && word !== 0) members[count++] = word ^ FLIP;
      for (; isBitset && word !== 0; word &= word - 1) {
        members[count++] = records[record + BASE] + 32 * index + 31 - Math.clz32(word & -word);
      }
    }
    return count;
  }

  private allocate(group: number, length: number): void {
    const record = group * RECORD;
    if (this.records[record] > 0) this.garbage += HEADER + this.records[record + LENGTH];
    this.records[record] = 0;
    if (this.garbage > 1024 + this.used / 4) this.compact();
    const start = this.used + HEADER;
    if (this.arena.length < start + length) this.arena = grown(this.arena, start + length, this.used);
    this.arena.fill(0, start, start + length);
    this.arena[start - 2] = group;
    this.arena[start - 1] = length;
    this.records[record] = start;
    this.records[record + LENGTH] = length;
    this.used = start + length;
  }

  /** Slides the live blocks together. */
  private compact(): void {
    const { arena, records } = this;
    let kept = HEADER;
    for (let from = HEADER; from < this.used; ) {
      const record = arena[from] * RECORD;
      const end = from + HEADER + arena[from + 1];
      if (records[record] === from + HEADER) {
        if (kept < from) arena.copyWithin(kept, from, end);
        records[record] = kept + HEADER;
        kept += end - from;
      }
      from = end;
    }
    this.used = kept;
    this.garbage = 0;
  }
}
