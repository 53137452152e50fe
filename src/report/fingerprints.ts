// The hashes by which GitHub code scanning recognises an alert from one upload to the next.
import type { SourceText } from "../support/source.ts";

const WINDOW = 100;
const END_OF_FILE = "\uffff";
const TWO_TO_32 = 2 ** 32;

/** Gives each line a hash of the 100 characters from its start, spaces and tabs aside. */
export class LineHashes {
  private readonly text: string;
  private readonly starts = [0];

  constructor(source: SourceText) {
    this.text = source.text.replace(/[ \t]+/g, "").replace(/\r\n?/g, "\n") + END_OF_FILE;
    for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) {
      this.starts.push(at + 1);
    }
  }

  /** The hash of a one-based line, then how many lines up to it have that hash. */
  of(line: number): string {
    const start = this.starts[line - 1] ?? this.text.length;
    const window = this.text.slice(start, start + WINDOW);
    let occurrence = 1;
    for (let earlier = 0; earlier < Math.min(line - 1, this.starts.length); earlier++) {
      if (this.text.startsWith(window, this.starts[earlier])) occurrence++;
    }
    return `${hash(window)}:${occurrence}`;
  }
}

/** Folds `h * 37 + unit` modulo 2^64, in two halves. */
function hash(window: string): string {
  let high = 0;
  let low = 0;
  for (let index = 0; index < WINDOW; index++) {
    const sum = low * 37 + (window.charCodeAt(index) || 0);
    low = sum % TWO_TO_32;
    high = (high * 37 + Math.floor(sum / TWO_TO_32)) % TWO_TO_32;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}
