import { SyntaxFault } from "../../extract/cursor.ts";
import {
  type Lexeme,
  type Lexicon,
  plainString,
  type Stretch,
  stringOf,
  tokenise,
  unescaped,
} from "../../extract/typed/tokens.ts";

const OPENING = /(#*)("""|"|\/)/y;
const BARE_PATTERN = /\/(?![\s/*])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+(?<! )\//y;

export const LEXICON: Lexicon = {
  // A `>` is a mark of its own, as it may close type arguments, unless it is inside an operator with space around it.
  marks:
    /\.\.[.<]|->|(?<=\s)[-+*%&|^~!=<]+>[-+*%&|^~!=<>]*(?=\s)|\?\?(?=\s)|<(?=[.])|(?<=[^\s([{,;:])[?!](?!=)|(?:(?!\/[/*])[-+*/%&|^~!=<\u2190-\u2bff])+|[>?:;,.@#\\()[\]{}]/y,
  nestsComments: true,
  quoted(text: string, start: number): Lexeme | undefined {
    if (text[start] === "`") return plainString(text, start, "`", "quoted", false);
    OPENING.lastIndex = start;
    const [opening, hashes, quote] = '"#/'.includes(text[start]) ? (OPENING.exec(text) ?? []) : [];
    if (opening === undefined) return undefined;
    if (opening !== "/")
      return quotedText(text, start + opening.length, quote + hashes, quote === "/" ? "\0" : `\\${hashes}`);
    // A slash where an operand is due starts a regular expression.
    BARE_PATTERN.lastIndex = start;
    const isDue = /(?:[=(,:[{]|return|try)\s*$|\n\s*$/.test(text.slice(Math.max(0, start - 40), start));
    return isDue && BARE_PATTERN.test(text)
      ? {
          kind: "string",
          text: text.slice(start + 1, BARE_PATTERN.lastIndex - 1),
          end: BARE_PATTERN.lastIndex,
        }
      : undefined;
  },
};

function quotedText(text: string, first: number, close: string, marker: string): Lexeme {
  const parts: (string | Stretch)[] = [];
  let [from, at] = [first, first];
  const endText = (): number =>
    parts.push(marker === "\\" ? unescaped(text.slice(from, at)) : text.slice(from, at));
  while (!text.startsWith(close, at)) {
    if (at >= text.length || (text[at] === "\n" && /^"#*$/.test(close)))
      throw new SyntaxFault("this quote is never closed", first - 1);
    if (!text.startsWith(marker, at)) at++;
    else if (text[at + marker.length] !== "(") at += marker.length + 1;
    else {
      endText();
      const start = at + marker.length + 1;
      const end = tokenise(text, LEXICON, start, text.length, true).tokens.at(-1)?.start as number;
      parts.push({ start, end });
      from = end + 1;
      at = from;
    }
  }
  endText();
  return stringOf(parts, at + close.length);
}
