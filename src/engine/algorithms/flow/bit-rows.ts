/** Some sets of the numbers below a bound, as rows of bits in one array. */
export class BitRows {
  private readonly words: Int32Array;
  private readonly width: number;

  constructor(rowCount: number, bound: number) {
    this.width = (bound + 31) >>> 5;
    this.words = new Int32Array(rowCount * this.width);
  }

  has(row: number, bit: number): boolean {
    return (this.words[row * this.width + (bit >>> 5)] & (1 << bit)) !== 0;
  }

  /** Says whether the set grew. */
  add(row: number, bit: number): boolean {
    if (this.has(row, bit)) return false;
    this.words[row * this.width + (bit >>> 5)] |= 1 << bit;
    return true;
  }

  /** Holds if the set has more than the number 0. */
  hasPositive(row: number): boolean {
    const start = row * this.width;
    for (let word = 0; word < this.width; word++)
      if ((word === 0 ? this.words[start] & ~1 : this.words[start + word]) !== 0) return true;
    return false;
  }

  countCommon(row: number, other: BitRows, otherRow: number): number {
    let count = 0;
    for (let word = 0; word < this.width; word++)
      for (
        let bits = this.words[row * this.width + word] & other.words[otherRow * this.width + word];
        bits !== 0;
        bits &= bits - 1
      )
        count++;
    return count;
  }

  /** Adds what both `a[aRow]` and `b[bRow]` have, and says whether the set grew. */
  addCommon(row: number, a: BitRows, aRow: number, b: BitRows, bRow: number): boolean {
    const { words, width } = this;
    let grown = 0;
    for (let word = 0; word < width; word++) {
      const common = a.words[aRow * width + word] & b.words[bRow * width + word];
      const fresh = common & ~words[row * width + word];
      // Memory that is never written is never taken from the system.
      if (fresh !== 0) words[row * width + word] |= fresh;
      grown |= fresh;
    }
    return grown !== 0;
  }

  addAll(row: number, other: BitRows, otherRow: number): boolean {
    return this.addCommon(row, other, otherRow, other, otherRow);
  }

  meets(row: number, other: BitRows, otherRow: number): boolean {
    const { words, width } = this;
    for (let word = 0; word < width; word++)
      if ((words[row * width + word] & other.words[otherRow * width + word]) !== 0) return true;
    return false;
  }

  forEachCommon(row: number, other: BitRows, otherRow: number, visit: (bit: number) => void): void {
    const { words, width } = this;
    for (let word = 0; word < width; word++) {
      let common = words[row * width + word] & other.words[otherRow * width + word];
      for (; common !== 0; common &= common - 1) visit(32 * word + 31 - Math.clz32(common & -common));
    }
  }
}
