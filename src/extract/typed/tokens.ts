/** Splits the text of a language of the C family. Its strings are its own affair. */
import { SyntaxFault } from "../cursor.ts";

export interface Token {
  readonly kind: "word" | "quoted" | "number" | "string" | "char" | "mark" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A line ends between it and the token before. */
  readonly afterBreak: boolean;
  /** Of a string with code in it: its texts, and the stretches of the code. */
  readonly parts?: readonly (string | Stretch)[];
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export type Lexeme = Pick<Token, "kind" | "text" | "end" | "parts">;

export interface Lexicon {
  /** Sticky. A `>` stands alone, since it may close a list of types. */
  readonly marks: RegExp;
  readonly nestsComments: boolean;
  /** Reads the string, character or quoted name that starts at `start`, if one does. */
  quoted(text: string, start: number): Lexeme | undefined;
}

const SPACE = /\s+/y;
const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NUMBER =
  /0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*(?=[pP]))?(?:[pP][-+]?\d+)?\w*|(?:\d[\d_]*(?:\.(?![.\p{L}_])[\d_]*|\.(?=[eE][-+]?\d|[fFdD]\b))?|\.\d[\d_]*)(?:[eE][-+]?\d+)?\w*/uy;
const LINE = /[^\r\n]*/y;
const COMMENT_MARK = /\/\*|\*\//g;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function commentEnd(text: string, start: number, nests: boolean): number {
  COMMENT_MARK.lastIndex = start + 2;
  let end = nests ? -1 : text.indexOf("*/", start + 2);
  for (let depth = 1; nests && end < 0 && COMMENT_MARK.test(text); ) {
    depth += text[COMMENT_MARK.lastIndex - 1] === "*" ? 1 : -1;
    if (depth === 0) end = COMMENT_MARK.lastIndex - 2;
  }
  if (end < 0) throw new SyntaxFault("this comment is never closed", start);
  return end + 2;
}

/** With `isEmbedded` it stops at the bracket that closes the code in a string. */
export function tokenise(
  text: string,
  lexicon: Lexicon,
  from = 0,
  to = text.length,
  isEmbedded = false,
): { tokens: Token[]; comments: (Stretch & { value: string })[] } {
  const tokens: Token[] = [];
  const comments: (Stretch & { value: string })[] = [];
  let [at, afterBreak, depth] = [from, false, 0];
  while (at < to) {
    const start = at;
    at = endOf(SPACE, text, start);
    for (let index = start; index < at && !afterBreak; index++)
      afterBreak = text[index] === "\n" || text[index] === "\r";
    if (at > start) continue;
    if (text[at] === "/" && (text[at + 1] === "/" || text[at + 1] === "*")) {
      const isLine = text[at + 1] === "/";
      at = isLine ? endOf(LINE, text, at) : commentEnd(text, at, lexicon.nestsComments);
      comments.push({ start, end: at, value: text.slice(start + 2, isLine ? at : at - 2) });
      continue;
    }
    const { kind, text: value, end, parts } = lexicon.quoted(text, at) ?? plainLexeme(text, at, lexicon);
    if (isEmbedded && kind === "mark") depth += "{(".includes(value) ? 1 : "})".includes(value) ? -1 : 0;
    if (depth < 0) break;
    tokens.push({ kind, text: value, start, end, afterBreak, parts });
    [at, afterBreak] = [end, false];
  }
  tokens.push({ kind: "end", text: "", start: at, end: at, afterBreak: true, parts: undefined });
  return { tokens, comments };
}

function plainLexeme(text: string, start: number, { marks }: Lexicon): Lexeme {
  let [kind, end]: [Token["kind"], number] = ["word", endOf(WORD, text, start)];
  if (end === start) [kind, end] = ["number", endOf(NUMBER, text, start)];
  if (end === start) [kind, end] = ["mark", endOf(marks, text, start)];
  if (end === start) throw new SyntaxFault(`unexpected character ${JSON.stringify(text[start])}`, start);
  return { kind, text: text.slice(start, end), end, parts: undefined };
}

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  s: " ",
  "0": "\0",
  "\n": "",
};

export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:u+([\da-fA-F]{4})|([\s\S]))/g, (_, code, letter) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** A string or character without code in it, between two copies of `quote`. */
export function plainString(
  text: string,
  start: number,
  quote: string,
  kind: Token["kind"],
  escapes = true,
): Lexeme {
  let at = start + quote.length;
  while (!text.startsWith(quote, at)) {
    if (at >= text.length || (quote.length === 1 && escapes && text[at] === "\n"))
      throw new SyntaxFault("this quote is never closed", start);
    at += escapes && text[at] === "\\" ? 2 : 1;
  }
  const inside = text.slice(start + quote.length, at);
  return { kind, text: escapes ? unescaped(inside) : inside, end: at + quote.length, parts: undefined };
}

/** A string from its parts, of which the first is a text. */
export function stringOf(parts: readonly (string | Stretch)[], end: number): Lexeme {
  return { kind: "string", text: parts[0] as string, end, parts: parts.length > 1 ? parts : undefined };
}
