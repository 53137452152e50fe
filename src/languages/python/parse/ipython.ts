/** What IPython adds to Python: magics such as `%time`, shell escapes such as `!ls`, and requests for help. */
import { Tokeniser, type TokenKind } from "./tokens.ts";

/** To the end of a line that a backslash does not continue. */
const REST = /(?:\\\r?\n|[^\r\n])*/y;
const CELL_MAGIC = /(?:\s|#.*[\r\n])*%%(\w+)(.*)/y;
/** The cell magics whose cell is Python. */
const RUNS_PYTHON = /^(time|timeit|capture|prun|debug|memit|px|python[23]?|pypy|pyspark|spark|ipytest)$/;
/** And those whose cell is not, even where it could be parsed as such. */
const RUNS_OTHER =
  /^(bash|sh|script|cmd|sx|system|perl|ruby|R|julia|octave|js|javascript|html|svg|latex|markdown|sql|bigquery|cython|file|writefile)$/i;
const PROMPT = /(?:>>>|\.\.\.(?= )|In \[\d*\]:) ?/y;
/** A magic with its options, before the statement that it measures. */
const MEASURING = /%(?:time|timeit|prun|memit)[ \t]+(?:-[nrpls][ \t]*\w+[ \t]+|-[a-z]+[ \t]+)*(?=[^\s%!#])/y;
const HELP = /\?|[\w.*]+\?\??[ \t]*(?![^\r\n])/y;
/** These need no `%` in a line that cannot be Python, such as `pip install flask`. */
const AUTOMAGIC =
  /(?:pip|conda|cd|ls|ll|cat|cp|mv|rm|mkdir|rmdir|run|load|env|man|more|less|matplotlib|pylab|load_ext|timeit)[ \t]+(?!(?:if|in|is|or|and|not)\b)(?:[\w~$"']|[-./][^\s=]|[./][ \t]*(?![^\r\n]))/y;
const SHELL = /!!?|%(?:sx|system)[ \t]/y;
/** IPython puts the value of `$name` or `{name.field}` into a command. `$$` and `{{` stand for themselves. */
const EXPANSION = /\$\$|\{\{|\$([a-z_]\w*(?:\.[a-z_]\w*)*)|\{([a-z_]\w*(?:\.[a-z_]\w*)*)\}/gi;

/** The tokens of one cell. */
export class IPythonTokeniser extends Tokeniser {
  /** Anyone can define a cell magic. Its cell is taken to be Python if it parses. */
  mayBeOtherLanguage = false;

  override run(): this {
    const [, magic, options] = new RegExp(CELL_MAGIC).exec(this.text) ?? [];
    if (magic !== undefined) {
      const isPython = /^(write)?file$/.test(magic) ? /\.py["']?\s*$/.test(options) : RUNS_PYTHON.test(magic);
      this.mayBeOtherLanguage = !isPython && !RUNS_OTHER.test(magic);
      if (isPython || this.mayBeOtherLanguage) this.match(CELL_MAGIC);
      else this.at = this.text.length;
    }
    return super.run();
  }

  /** A whole cell may be indented. */
  protected override indentTo(width: number): void {
    if (this.tokens.length === 0) this.indents[0] = width;
    else if (width < this.indents[0]) this.indents[0] = width;
    super.indentTo(width);
  }

  protected override line(): void {
    this.match(PROMPT);
    super.line();
  }

  /** An escape starts a line, or follows the `=` of an assignment. */
  protected override escape(): boolean {
    const before = this.tokens.at(-1);
    const startsLine = before === undefined || /^(newline|indent|dedent)$/.test(before.kind);
    if (!startsLine && before.text !== "=") return false;
    const start = this.at;
    if (this.match(MEASURING)) return true;
    if (this.match(SHELL)) this.command(start, startsLine ? "system" : "getoutput");
    else if (this.text[start] === "%" || (startsLine && (this.match(HELP) || this.match(AUTOMAGIC)))) {
      this.match(REST);
      this.imply("name", "None", start, this.at);
    } else return false;
    return true;
  }

  /** `!ls {folder}` is `get_ipython().system(f"ls {folder}")`, which is what IPython makes of it. */
  private command(start: number, method: string): void {
    const first = this.at;
    this.match(REST);
    for (const text of ["get_ipython", "(", ")", ".", method, "("])
      this.imply(/\w/.test(text) ? "name" : "op", text, start, first);
    this.imply("fstart", 'rf"', first, first);
    let reached = first;
    const literal = (end: number): void => this.imply("ftext", this.text.slice(reached, end), reached, end);
    for (const expansion of this.text.slice(first, this.at).matchAll(EXPANSION)) {
      const dotted = expansion[1] ?? expansion[2];
      if (dotted === undefined) continue;
      let at = first + expansion.index + 1;
      if (at - 1 > reached) literal(at - 1);
      this.imply("op", "{", at - 1, at);
      for (const part of dotted.split(/(\.)/)) {
        this.imply(part === "." ? "op" : "identifier", part, at, at + part.length);
        at += part.length;
      }
      reached = first + expansion.index + expansion[0].length;
      this.imply("op", "}", at, reached);
    }
    if (this.at > reached) literal(this.at);
    this.imply("fend", '"', this.at, this.at);
    this.imply("op", ")", this.at, this.at);
  }

  /** Adds a token that is not written as such. */
  private imply(kind: TokenKind, text: string, start: number, end: number): void {
    this.tokens.push({ kind, text, start, end });
  }
}
