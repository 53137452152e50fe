import { inputError } from "../../../support/diagnostic.ts";
import type { Flags } from "./classes.ts";
import type { Folding } from "./pattern.ts";

/** Reads a pattern one code point at a time, under the flags that are on at that place. */
export class Scanner {
  flags: Flags = "";
  private readonly pattern: string;
  private readonly text: string;
  private position = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
    this.text = pattern.includes("\\Q") ? unquote(pattern) : pattern;
  }

  get folding(): Folding {
    if (!this.flags.includes("i")) return "none";
    return this.flags.includes("u") ? "unicode" : "ascii";
  }

  /** The next character that is not part of a comment, or "" at the end. */
  peek(): string {
    if (this.flags.includes("x")) this.match(/(?:[ \t-\r]|#[^\n\r]*)+/y);
    return this.peekRaw();
  }

  next(): string {
    this.peek();
    return this.nextRaw();
  }

  /** Takes the very next character, even if it is white space under `x`. */
  nextRaw(): string {
    const character = this.peekRaw();
    this.position += character.length;
    return character;
  }

  sees(text: string): boolean {
    this.peek();
    return this.text.startsWith(text, this.position);
  }

  eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.position += text.length;
    return found;
  }

  /** Takes what a sticky expression matches here. */
  match(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.position;
    const match = expression.exec(this.text) ?? undefined;
    if (match !== undefined) this.position = expression.lastIndex;
    return match;
  }

  fail(cause: string): never {
    const place = this.text === this.pattern ? ` near index ${Math.max(0, this.position - 1)}` : "";
    throw inputError(`invalid regular expression ${JSON.stringify(this.pattern)}: ${cause}${place}`, {
      hint: "Patterns have Java's syntax. To match a symbol itself, put \\\\ before it in a QL string.",
    });
  }

  private peekRaw(): string {
    const point = this.text.codePointAt(this.position);
    return point === undefined ? "" : String.fromCodePoint(point);
  }
}

/** Turns the text between `\Q` and `\E` into escapes, which mean the same inside and outside a class. */
function unquote(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted: string | undefined) =>
    quoted === undefined ? whole : quoted.replace(/./gsu, (c) => `\\x{${c.codePointAt(0)?.toString(16)}}`),
  );
}
