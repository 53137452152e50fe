// The hashes by which GitHub code scanning recognises an alert from one upload to the next.

import { readFileSync, statSync } from "node:fs";
import type { SourceText } from "../support/source.ts";

const WINDOW = 100;
const END_OF_FILE = "\uffff";
const MOST_BYTES_PER_UNIT = 3;
const TWO_TO_32 = 2 ** 32;

/** Gives each line a hash of the 100 characters from its start, spaces and tabs aside. */
export class LineHashes {
  private readonly text: string;
  private readonly starts = [0];

  constructor(source: SourceText) {
    this.text =
      asUploaded(source)
        .replace(/\r\n?/g, "\n")
        .replace(/[ \t]+/g, "") + END_OF_FILE;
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

/**
 * The text that `upload-sarif` hashes, and warns of if ours differs. It reads the file as UTF-8 whatever that is, so a
 * byte-order mark is a character of the first line, and a Latin-1 `é` is U+FFFD. We too read the file for that, and keep
 * to the analysed text if the file has gone or changed, or is UTF-16, whose lines the action miscounts.
 */
function asUploaded({ path, text }: SourceText): string {
  const ascii = (whole: string): string => whole.replace(/\P{ASCII}+/gu, "");
  try {
    const status = statSync(path);
    if (!status.isFile() || status.size > MOST_BYTES_PER_UNIT * (text.length + 1)) return text;
    const read = readFileSync(path, "utf8");
    const isSame = read.includes("\ufffd") ? ascii(read) === ascii(text) : read === `\ufeff${text}`;
    return isSame ? read : text;
  } catch {
    return text;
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
