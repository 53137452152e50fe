import type { Diagnostic } from "../../support/diagnostic.ts";
import type { SourceText } from "../../support/source.ts";
import type { Comment, Extent, Name } from "./ast.ts";
import { keywordNamed, type TokenKind, type Tokens } from "./tokens.ts";

/** After an error, further ones are taken for its echoes until this many tokens have been accepted. */
const QUIET_TOKENS = 3;

/** Deeper nesting would overflow the stack, here or in a later pass. */
const MAX_DEPTH = 500;

export type Closer = ")" | "]" | "}" | ">";

/** Tokens that no formula contains: where one is met, a bracket was left open. */
const DECLARATION_KEYWORDS: ReadonlySet<TokenKind> = new Set([
  "class",
  "from",
  "import",
  "module",
  "newtype",
  "predicate",
  "select",
  "where",
  "end",
]);

/** The parser's place in the tokens, with its means of reporting errors and getting past them. */
export class Cursor {
  readonly diagnostics: Diagnostic[];
  readonly kinds: readonly TokenKind[];
  index = 0;
  /** The kind of the current token. */
  kind: TokenKind;
  private readonly source: SourceText;
  private readonly tokens: Tokens;
  private quietUntil = 0;
  private depth = 0;

  constructor(source: SourceText, tokens: Tokens) {
    this.source = source;
    this.tokens = tokens;
    this.kinds = tokens.kinds;
    this.kind = tokens.kinds[0];
    this.diagnostics = [...tokens.diagnostics];
  }

  /** Where the current token starts. */
  get start(): number {
    return this.tokens.starts[this.index];
  }

  /** Where the last accepted token ends. */
  get end(): number {
    return this.index === 0 ? 0 : this.tokens.ends[this.index - 1];
  }

  get text(): string {
    return this.source.text.slice(this.tokens.starts[this.index], this.tokens.ends[this.index]);
  }

  get doc(): Comment | undefined {
    return this.tokens.docs.get(this.index);
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  peek(distance: number): TokenKind {
    return this.kinds[this.index + distance] ?? "end";
  }

  /** Holds if nothing separates the token at that distance from the one before it. */
  touchesPrevious(distance: number): boolean {
    return this.tokens.ends[this.index + distance - 1] === this.tokens.starts[this.index + distance];
  }

  startsLine(): boolean {
    return this.source.text.slice(this.end, this.start).includes("\n");
  }

  advance(): void {
    if (this.kind !== "end") this.kind = this.kinds[++this.index];
  }

  accept(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.kind = this.kinds[++this.index];
    return true;
  }

  expect(kind: TokenKind): boolean {
    if (this.accept(kind)) return true;
    this.expected(`\`${kind}\``);
    return false;
  }

  /** Accepts the current token, whatever it is, as a name. */
  takeName(): Name {
    const start = this.tokens.starts[this.index];
    const end = this.tokens.ends[this.index];
    this.advance();
    return { text: this.source.text.slice(start, end), start, end };
  }

  /** Accepts an identifier. One in the wrong case, or a keyword before `(`, is reported and accepted too. */
  name(kind: "lowerId" | "upperId" | "anyId", role: string): Name {
    if (this.kind === kind) return this.takeName();
    if (this.kind === "lowerId" || this.kind === "upperId") {
      const name = this.takeName();
      const letter = kind === "lowerId" ? "a lower-case" : "an upper-case";
      if (kind !== "anyId") this.report(name, `the name of ${role} starts with ${letter} letter`);
      return name;
    }
    if (keywordNamed(this.kind) !== undefined && NAME_FOLLOWERS.has(this.peek(1)) && !this.startsLine()) {
      const name = this.takeName();
      this.report(name, `\`${name.text}\` is a keyword, and cannot name ${role}`);
      return name;
    }
    return this.missingName(`the name of ${role}`);
  }

  missingName(wanted: string): Name {
    this.expected(wanted);
    return { text: "", start: this.end, end: this.end };
  }

  /** One or more items, with commas between them. */
  commaSeparated<T>(item: (cursor: Cursor) => T): T[] {
    const items = [item(this)];
    while (this.accept(",")) items.push(item(this));
    return items;
  }

  /** Accepts a closing bracket. If another token comes first, skips to the bracket where it can be found. */
  close(closer: Closer, wanted?: string): void {
    if (this.accept(closer)) return;
    this.expected(wanted ?? `\`${closer}\``);
    let open = 0;
    for (let ahead = 0; !DECLARATION_KEYWORDS.has(this.peek(ahead)); ahead++) {
      const kind = this.peek(ahead);
      if (kind === closer && open <= 0) {
        this.skip(ahead + 1);
        return;
      }
      if (kind === "{" || kind === "}") return;
      if (kind === "(" || kind === "[") open++;
      else if ((kind === ")" || kind === "]") && --open < 0 && closer !== "}") return;
    }
  }

  /** Passes over tokens that an error has left without a meaning. */
  skip(count: number): void {
    this.index = Math.min(this.index + count, this.kinds.length - 1);
    this.kind = this.kinds[this.index];
    this.quietUntil = Math.max(this.quietUntil, this.index + 1);
  }

  /** Enters a nested construct. If nesting is too deep, reports that and gives up on the rest of the file. */
  enter(): void {
    if (++this.depth <= MAX_DEPTH) return;
    this.report(
      this.extent(),
      `this is nested more than ${MAX_DEPTH} levels deep`,
      "move a part into a predicate",
    );
    this.skip(this.kinds.length);
  }

  leave(): void {
    this.depth--;
  }

  expected(wanted: string, hint?: string): void {
    const atEnd = this.kind === "end";
    const found = atEnd
      ? "the end of the file"
      : this.kind === "stringLiteral"
        ? "a string"
        : `\`${this.text}\``;
    this.report(
      atEnd ? { start: this.end, end: this.end } : this.extent(),
      `expected ${wanted}, found ${found}`,
      hint,
    );
  }

  report({ start, end }: Extent, message: string, hint?: string): void {
    if (this.index >= this.quietUntil && !this.followsLexicalError()) {
      this.diagnostics.push({ severity: "error", message, span: { source: this.source, start, end }, hint });
    }
    this.quietUntil = this.index + QUIET_TOKENS;
  }

  private extent(): Extent {
    return { start: this.start, end: this.tokens.ends[this.index] };
  }

  private followsLexicalError(): boolean {
    const from = this.tokens.starts[Math.max(0, this.index - 1)];
    const { diagnostics } = this.tokens;
    // The lexer reports in order of place.
    let low = 0;
    for (let high = diagnostics.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((diagnostics[middle].span?.start ?? 0) < from) low = middle + 1;
      else high = middle;
    }
    return (diagnostics[low]?.span?.start ?? Number.POSITIVE_INFINITY) <= this.start;
  }
}

const NAME_FOLLOWERS: ReadonlySet<TokenKind> = new Set(["(", ")", ",", ";", "|", "{"]);
