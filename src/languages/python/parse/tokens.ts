/** Python's tokens. An f-string is its opening, its pieces of text, the tokens of its fields, and its closing. */

/** A `name` may be a keyword, and an `identifier` never is. */
export type TokenKind =
  | "name"
  | "identifier"
  | "number"
  | "string"
  | "op"
  | "newline"
  | "indent"
  | "dedent"
  | "fstart"
  | "ftext"
  | "fend"
  | "end";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export class PythonSyntaxError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A no-break space, as in code that was pasted from a page, would silently make one name of `import os`. */
const NAME = /(?:[A-Za-z_]|[^\p{ASCII}\s\u200b])\w*(?:[^\p{ASCII}\s\u200b]\w*)*/uy;
const NUMBER = /0[xXbBoO][\da-fA-F_]+[lL]?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:[eE][-+]?\d[\d_]*)?[jJlL]?/y;
const OPERATOR = /\.\.\.|->|:=|<>|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!])=?|[()[\]{}~,:;.`]/y;
const OPENING = /([rRbBuUfFtT]{0,2})("""|'''|"|')/y;
const BLANKS = /(?:[ \t\f]+|\\\r?\n|\\\r)*/y;
const COMMENT = /#[^\r\n]*/y;
const LINE_BREAK = /\r\n?|\n/y;
/** The editors of DOS end a file with Control-Z. */
const END_MARK = /\cZ\s*$/y;
const TAB_STOP = 8;

/** One that cannot be seen is called by its number. */
function describe(character: string): string {
  if (/[!-~]/.test(character)) return JSON.stringify(character);
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

export class Tokeniser {
  readonly tokens: Token[] = [];
  readonly comments: { start: number; end: number; value: string }[] = [];
  readonly text: string;
  protected readonly indents = [0];
  protected at = 0;

  constructor(text: string) {
    this.text = text;
  }

  run(): this {
    while (this.at < this.text.length) this.line();
    for (const _ of this.indents.slice(1)) this.add("dedent", this.at);
    this.add("end", this.at);
    return this;
  }

  protected line(): void {
    let width = 0;
    for (; " \t\f".includes(this.text[this.at] ?? "."); this.at++) {
      width =
        this.text[this.at] === " "
          ? width + 1
          : this.text[this.at] === "\t"
            ? width + TAB_STOP - (width % TAB_STOP)
            : 0;
    }
    this.skipBlanks();
    if (this.match(LINE_BREAK) || this.at === this.text.length || this.match(END_MARK)) return;
    this.indentTo(width);
    this.code(false);
    this.add("newline", this.at);
    this.match(LINE_BREAK);
  }

  protected indentTo(width: number): void {
    const { indents } = this;
    if (width > indents[indents.length - 1]) {
      indents.push(width);
      this.add("indent", this.at);
    }
    while (width < indents[indents.length - 1]) {
      indents.pop();
      this.add("dedent", this.at);
    }
    if (width !== indents[indents.length - 1])
      throw new PythonSyntaxError("this indentation matches no block around it", this.at);
  }

  /** Reads what a dialect adds to Python, if that starts here, outside all brackets. */
  protected escape(): boolean {
    return false;
  }

  /** Reads to the end of a logical line or, in a field of an f-string, of its expression. */
  private code(isField: boolean): void {
    const openers: number[] = [];
    for (this.skipBlanks(); this.at < this.text.length; this.skipBlanks()) {
      const start = this.at;
      const character = this.text[start];
      if (character === "\n" || character === "\r") {
        if (openers.length === 0 && !isField) return;
        this.at++;
      } else if (
        isField &&
        openers.length === 0 &&
        (character === "}" || character === ":" || (character === "!" && this.text[start + 1] !== "="))
      )
        return;
      else if (!isField && openers.length === 0 && this.escape()) continue;
      else if (this.match(OPENING)) this.string(start);
      else if (this.match(NAME)) this.add("name", start);
      else if (this.match(NUMBER)) this.add("number", start);
      else if (this.match(OPERATOR)) {
        if ("([{".includes(character)) openers.push(start);
        else if (")]}".includes(character)) openers.pop();
        this.add("op", start);
      } else throw new PythonSyntaxError(`unexpected character ${describe(character)}`, start);
    }
    if (openers.length > 0)
      throw new PythonSyntaxError("this bracket is never closed", openers[openers.length - 1]);
  }

  private string(start: number): void {
    const opening = this.text.slice(start, this.at);
    const quote = opening.replace(/^\w+/, "");
    const isFormatted = /[ft]/i.test(opening);
    if (isFormatted) {
      this.add("fstart", start);
      this.formattedText(quote, /r/i.test(opening), false);
    } else
      while (!this.closes(quote, start))
        this.at += this.text[this.at] === "\\" ? (this.text.startsWith("\r\n", this.at + 1) ? 3 : 2) : 1;
    this.at += quote.length;
    this.add(isFormatted ? "fend" : "string", isFormatted ? this.at - quote.length : start);
  }

  private closes(quote: string, start: number): boolean {
    const character = this.text[this.at];
    if (character === undefined || (quote.length === 1 && (character === "\n" || character === "\r")))
      throw new PythonSyntaxError("this string is never closed", start);
    return character === quote[0] && this.text.startsWith(quote, this.at);
  }

  private formattedText(quote: string, isRaw: boolean, isSpecification: boolean): void {
    const { text } = this;
    let start = this.at;
    for (;;) {
      const character = text[this.at];
      const isDoubled =
        !isSpecification && (character === "{" || character === "}") && text[this.at + 1] === character;
      const isEnd = isSpecification
        ? character === "}" || character === undefined
        : this.closes(quote, start);
      if (isEnd || (character === "{" && !isDoubled)) {
        if (this.at > start) this.add("ftext", start);
        if (isEnd) return;
        this.field(quote, isRaw);
        start = this.at;
      } else if (isRaw || !this.match(/\\N\{[^}]*\}|\\\r\n/y))
        this.at += isDoubled || (character === "\\" && !"{}".includes(text[this.at + 1])) ? 2 : 1;
    }
  }

  private field(quote: string, isRaw: boolean): void {
    this.punctuation("{");
    this.code(true);
    this.match(/!\w\s*/y);
    if (this.punctuation(":")) this.formattedText(quote, isRaw, true);
    if (!this.punctuation("}")) throw new PythonSyntaxError("expected `}` to end the field", this.at);
  }

  private punctuation(character: string): boolean {
    const isHere = this.text[this.at] === character;
    if (isHere) this.add("op", this.at++);
    return isHere;
  }

  private skipBlanks(): void {
    this.match(BLANKS);
    const start = this.at;
    if (this.text[start] === "#" && this.match(COMMENT))
      this.comments.push({ start, end: this.at, value: this.text.slice(start + 1, this.at) });
  }

  protected match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  private add(kind: TokenKind, start: number): void {
    this.tokens.push({ kind, text: this.text.slice(start, this.at), start, end: this.at });
  }
}
