import type { SourceText } from "../../support/source.ts";
import type { Comment } from "./ast.ts";
import { keywordNamed, OPERATORS, type Operator, type TokenKind, type Tokens } from "./tokens.ts";

// Runs of characters are matched by sticky expressions, which are native code from their first use:
// a library is parsed once a process, mostly before the JIT has warmed up.
const SPACE = /[ \t\r\n\f]+/y;
const WORD = /@?\w*/y;
const NUMBER = /\d+(?:\.\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const PLAIN_STRING_PART = /[^"\\\r\n]*/y;
const STRAY = /&&|'[^'\r\n]*'|[^\s!-~]+|[\s\S]/uy;

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\", '"': '"', n: "\n", r: "\r", t: "\t" };

/** What people who come from other languages meant, and the token that lets parsing go on. */
const HABITS: ReadonlyMap<string, { readonly kind: TokenKind; readonly hint: string }> = new Map([
  ["&&", { kind: "and", hint: "write `and`" }],
  ["&", { kind: "and", hint: "write `and`" }],
  ["!", { kind: "not", hint: "write `not`" }],
  ["'", { kind: "stringLiteral", hint: "strings are written in double quotes" }],
]);

/** The operators by the code of their first character, the longest first. */
const OPERATORS_BY_START: (Operator[] | undefined)[] = new Array(128).fill(undefined);
for (const operator of OPERATORS.toSorted((a, b) => b.length - a.length)) {
  const code = operator.charCodeAt(0);
  OPERATORS_BY_START[code] = [...(OPERATORS_BY_START[code] ?? []), operator];
}

/** Splits a file into tokens. What is no token is reported and left out. */
export function tokenise(source: SourceText): Tokens {
  return new Lexer(source).run();
}

/** The value of a string token. */
export function stringValue(token: string): string {
  const body = token.slice(1, token.length > 1 && token.endsWith(token[0]) ? -1 : undefined);
  return body.includes("\\")
    ? body.replace(/\\(.)/gs, (all, letter: string) => ESCAPES[letter] ?? all)
    : body;
}

class Lexer {
  private readonly source: SourceText;
  private readonly text: string;
  private readonly tokens: Tokens = {
    kinds: [],
    starts: [],
    ends: [],
    comments: [],
    docs: new Map(),
    diagnostics: [],
  };

  constructor(source: SourceText) {
    this.source = source;
    this.text = source.text;
  }

  run(): Tokens {
    const { text } = this;
    let at = text.startsWith("\uFEFF") ? 1 : 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === 0x20 && text.charCodeAt(at + 1) > 0x20) at++;
      else if (code >= 0x61 && code <= 0x7a) at = this.lowerWord(at);
      else if (code >= 0x41 && code <= 0x5a) at = this.add("upperId", at, this.match(WORD, at));
      else if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09 || code === 0x0c)
        at = this.match(SPACE, at);
      else if (code >= 0x30 && code <= 0x39) at = this.number(at);
      else if (code === 0x22) at = this.string(at);
      else if (code === 0x40) at = this.databaseType(at);
      else if (code === 0x2f) at = this.slash(at);
      else at = this.operator(code, at);
    }
    this.add("end", text.length, text.length);
    return this.tokens;
  }

  private match(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    pattern.test(this.text);
    return pattern.lastIndex;
  }

  private add(kind: TokenKind, start: number, end: number): number {
    const { tokens } = this;
    tokens.kinds.push(kind);
    tokens.starts.push(start);
    tokens.ends.push(end);
    return end;
  }

  private report(start: number, end: number, message: string, hint?: string): void {
    this.tokens.diagnostics.push({
      severity: "error",
      message,
      span: { source: this.source, start, end },
      hint,
    });
  }

  private lowerWord(start: number): number {
    const end = this.match(WORD, start);
    return this.add(keywordNamed(this.text.slice(start, end)) ?? "lowerId", start, end);
  }

  private databaseType(start: number): number {
    const end = this.match(WORD, start);
    if (!/[a-z]/.test(this.text.charAt(start + 1))) {
      this.report(start, end, "the name of a database type starts with `@` and a lower-case letter");
    }
    return this.add("atId", start, end);
  }

  private number(start: number): number {
    const end = this.match(NUMBER, start);
    return this.add(this.text.slice(start, end).includes(".") ? "floatLiteral" : "intLiteral", start, end);
  }

  private string(start: number): number {
    const { text } = this;
    let at = this.match(PLAIN_STRING_PART, start + 1);
    while (text[at] === "\\") {
      const letter = text.charAt(at + 1);
      if (letter === "" || letter === "\n" || letter === "\r") break;
      if (ESCAPES[letter] === undefined) {
        const hint =
          'the escapes are \\\\, \\", \\n, \\r and \\t; in a regular expression, double the backslash';
        this.report(at, at + 2, "unknown escape sequence", hint);
      }
      at = this.match(PLAIN_STRING_PART, at + 2);
    }
    if (text[at] === '"') return this.add("stringLiteral", start, at + 1);
    const end = this.match(REST_OF_LINE, at);
    this.report(start, end, "this string is not closed on its line", 'end it with `"`');
    return this.add("stringLiteral", start, end);
  }

  private slash(start: number): number {
    const { text } = this;
    if (text[start + 1] === "/") return this.comment("lineComment", start, this.match(REST_OF_LINE, start));
    if (text[start + 1] !== "*") return this.add("/", start, start + 1);
    const close = text.indexOf("*/", start + 2);
    if (close < 0) {
      this.report(start, start + 2, "this comment is never closed", "end it with `*/`");
      return this.comment("blockComment", start, text.length);
    }
    return this.comment(
      text[start + 2] === "*" && close > start + 2 ? "qldoc" : "blockComment",
      start,
      close + 2,
    );
  }

  private comment(kind: Comment["kind"], start: number, end: number): number {
    const comment = { kind, start, end };
    this.tokens.comments.push(comment);
    if (kind === "qldoc") this.tokens.docs.set(this.tokens.kinds.length, comment);
    return end;
  }

  private operator(code: number, start: number): number {
    const candidates = OPERATORS_BY_START[code];
    if (candidates === undefined) return this.stray(start);
    const first = candidates[0];
    if (first.length === 1 || this.text[start + 1] === first[1])
      return this.add(first, start, start + first.length);
    return candidates.length > 1 ? this.add(candidates[1], start, start + 1) : this.stray(start);
  }

  private stray(start: number): number {
    const end = this.match(STRAY, start);
    const text = this.text.slice(start, end);
    const habit = HABITS.get(text.startsWith("'") ? "'" : text);
    const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    const shown = /^[ -~]+$/.test(text) ? `\`${text}\`` : `character U+${code}`;
    this.report(start, end, `unexpected ${shown}`, habit?.hint);
    return habit === undefined ? end : this.add(habit.kind, start, end);
  }
}
