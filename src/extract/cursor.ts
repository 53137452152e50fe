/** What the parsers that backtrack over a list of tokens share. */

import { spend } from "../support/limits.ts";

/** Parsers backtrack often, so this is no `Error`, and takes no trace of the stack. */
export class SyntaxFault {
  readonly message: string;
  readonly offset: number;

  constructor(message: string, offset: number) {
    this.message = message;
    this.offset = offset;
  }
}

interface Lexed {
  readonly kind: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A parser's place in the tokens, of which the last has the kind `end`. Words and marks are matched by their text. */
export class TokenCursor<Token extends Lexed> {
  readonly text: string;
  readonly faults: SyntaxFault[] = [];
  tokens: readonly Token[];
  index = 0;
  /** How many tokens attempts have given back. */
  private undone = 0;
  private readonly patience: number;

  constructor(text: string, tokens: readonly Token[]) {
    this.text = text;
    this.tokens = tokens;
    this.patience = 100_000 + 100 * tokens.length + 20 * text.length;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get start(): number {
    return this.token.start;
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    if (this.token.kind === "end") this.fail("more");
    spend();
    return this.tokens[this.index++];
  }

  at(text: string, ahead = 0): boolean {
    const token = ahead === 0 ? this.token : this.peek(ahead);
    return token.text === text && (token.kind === "word" || token.kind === "mark");
  }

  atAny(texts: ReadonlySet<string>): boolean {
    return texts.has(this.token.text) && this.at(this.token.text);
  }

  eat(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.fail(`\`${text}\``);
  }

  fail(wanted: string): never {
    const { kind, start, end } = this.token;
    throw new SyntaxFault(
      `expected ${wanted}, found ${kind === "end" ? "the end" : `\`${this.text.slice(start, Math.min(end, start + 20))}\``}`,
      start,
    );
  }

  /** Gives nothing, and takes nothing, unless `parse` gives something. */
  attempt<T>(parse: () => T | undefined | false): T | undefined {
    const [{ index }, known] = [this, this.faults.length];
    try {
      const result = parse();
      if (result !== undefined && result !== false) return result;
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
    }
    this.undone += this.index - index + 1;
    // Attempts inside attempts can double the work at each level.
    if (this.undone > this.patience) throw new RangeError("too much backtracking");
    this.index = index;
    this.faults.length = known;
    return undefined;
  }

  /** Items with commas between them, and perhaps after, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.eat(close)) {
      items.push(item());
      if (!this.at(close)) this.expect(",");
    }
    return items;
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.eat(separator)) items.push(item());
    return items;
  }

  /** How far ahead the bracket is that closes the one at `ahead`. */
  closer(ahead = 0): number {
    for (let [index, depth] = [ahead, 0]; ; index++) {
      const { kind, text } = this.peek(index);
      if (kind === "mark") depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      if (depth === 0 || kind === "end") return index;
    }
  }
}

/** By operator, from lists in rising order. */
export function precedences(...levels: readonly string[]): ReadonlyMap<string, number> {
  return new Map(
    levels.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)),
  );
}

export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}
