export const ABSENT = -1;

/** Numbers distinct codes from zero, in order of first sight, so that arrays can stand in for maps. */
export class Numbering {
  size = 0;
  /** The code of each number. Longer than `size`, and replaced as it grows. */
  codes: Int32Array = new Int32Array(8);
  /** Open addressing, at most half full. */
  private slots = new Int32Array(16).fill(ABSENT);

  /** Numbers the codes of the columns in ascending order, which does not depend on the order of rows. */
  static sorted(columns: readonly Int32Array[], size: number): Numbering {
    const distinct = new Numbering();
    for (const column of columns) for (let row = 0; row < size; row++) distinct.add(column[row]);
    const sorted = new Numbering();
    for (const code of distinct.codes.subarray(0, distinct.size).sort()) sorted.add(code);
    return sorted;
  }

  /** The number of a code, or `ABSENT`. */
  find(code: number): number {
    return this.slots[this.slotOf(code)];
  }

  add(code: number): number {
    const known = this.find(code);
    if (known !== ABSENT) return known;
    if (this.size === this.codes.length) this.grow();
    this.codes[this.size] = code;
    this.slots[this.slotOf(code)] = this.size;
    return this.size++;
  }

  /** Replaces each code of a column by its number. */
  addAll(column: Int32Array, size: number): Int32Array {
    const numbers = new Int32Array(size);
    for (let row = 0; row < size; row++) numbers[row] = this.add(column[row]);
    return numbers;
  }

  private slotOf(code: number): number {
    const { slots, codes } = this;
    const mask = slots.length - 1;
    let slot = Math.imul(code, 0x9e3779b1) >>> Math.clz32(mask);
    while (slots[slot] !== ABSENT && codes[slots[slot]] !== code) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    this.codes = doubled(this.codes);
    this.slots = new Int32Array(2 * this.codes.length).fill(ABSENT);
    for (let number = 0; number < this.size; number++) this.slots[this.slotOf(this.codes[number])] = number;
  }
}

export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
