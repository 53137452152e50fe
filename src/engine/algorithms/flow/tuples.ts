import { ABSENT, doubled } from "../numbering.ts";

/** A growing list of records of some integers each, side by side in one array. */
export class Records {
  size = 0;
  protected cells: Int32Array;
  protected readonly width: number;

  constructor(width: number) {
    this.width = width;
    this.cells = new Int32Array(4 * width);
  }

  get(record: number, field: number): number {
    return this.cells[record * this.width + field];
  }

  set(record: number, field: number, value: number): void {
    this.cells[record * this.width + field] = value;
  }

  /** Gives the number of the new record. Fields past the fourth are for the caller to set. */
  push(a: number, b: number, c = 0, d = 0): number {
    const at = this.size * this.width;
    if (at === this.cells.length) this.cells = doubled(this.cells);
    const { cells, width } = this;
    cells[at] = a;
    cells[at + 1] = b;
    if (width > 2) cells[at + 2] = c;
    if (width > 3) cells[at + 3] = d;
    return this.size++;
  }
}

/** Numbers distinct tuples of up to four integers from zero, in order of first sight. */
export class Tuples extends Records {
  /** Open addressing, at most half full. */
  private slots = new Int32Array(8).fill(ABSENT);

  constructor() {
    super(4);
  }

  find(a: number, b: number, c = 0, d = 0): number {
    return this.slots[this.slotOf(a, b, c, d)];
  }

  has(a: number, b: number, c = 0): boolean {
    return this.find(a, b, c) !== ABSENT;
  }

  add(a: number, b: number, c = 0, d = 0): number {
    const slot = this.slotOf(a, b, c, d);
    if (this.slots[slot] !== ABSENT) return this.slots[slot];
    const tuple = this.push(a, b, c, d);
    this.slots[slot] = tuple;
    if (2 * this.size > this.slots.length) this.grow();
    return tuple;
  }

  private slotOf(a: number, b: number, c: number, d: number): number {
    const { slots, cells } = this;
    const mask = slots.length - 1;
    for (let slot = mix(mix(mix(mix(0, a), b), c), d) & mask; ; slot = (slot + 1) & mask) {
      const at = slots[slot] * 4;
      if (at < 0 || (cells[at] === a && cells[at + 1] === b && cells[at + 2] === c && cells[at + 3] === d))
        return slot;
    }
  }

  private grow(): void {
    const { cells } = this;
    this.slots = new Int32Array(2 * this.slots.length).fill(ABSENT);
    for (let at = 0; at < 4 * this.size; at += 4)
      this.slots[this.slotOf(cells[at], cells[at + 1], cells[at + 2], cells[at + 3])] = at / 4;
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A list of pairs for each number from zero. They are read newest first: `for (let at = first(key); at !== ABSENT; at = next(at))`. */
export class Lists {
  private heads: Int32Array = new Int32Array(8);
  private readonly items = new Records(3);

  add(key: number, left: number, right = 0): void {
    while (key >= this.heads.length) this.heads = doubled(this.heads);
    this.heads[key] = this.items.push(this.first(key), left, right) + 1;
  }

  first(key: number): number {
    return key >= 0 && key < this.heads.length ? this.heads[key] - 1 : ABSENT;
  }

  next(item: number): number {
    return this.items.get(item, 0);
  }

  left(item: number): number {
    return this.items.get(item, 1);
  }

  right(item: number): number {
    return this.items.get(item, 2);
  }
}
