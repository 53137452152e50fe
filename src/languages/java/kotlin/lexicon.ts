import { SyntaxFault } from "../../../extract/cursor.ts";
import {
  type Lexeme,
  type Lexicon,
  plainString,
  type Stretch,
  stringOf,
  tokenise,
  unescaped,
} from "../../../extract/typed/tokens.ts";

const OPENING = /(\$*)("""|")/y;
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;

export const LEXICON: Lexicon = {
  marks:
    /\.\.<?|::|->|\?\.|\?:(?!:)|\+\+|--|&&|\|\||[=!]==|!(?:is|in)\b|[-+*/%!=<]=|[-+*/%&!=<>?:;,.@()[\]{}]/y,
  nestsComments: true,
  quoted(text: string, start: number): Lexeme | undefined {
    if (text[start] === "'") return plainString(text, start, "'", "char");
    if (text[start] === "`") return plainString(text, start, "`", "quoted", false);
    if (text[start] !== '"' && text[start] !== "$") return undefined;
    OPENING.lastIndex = start;
    const [opening, dollars, quote] = OPENING.exec(text) ?? [];
    return opening === undefined ? undefined : template(text, start + opening.length, quote, dollars || "$");
  },
};

/** `marker` is what starts code in it. */
function template(text: string, first: number, quote: string, marker: string): Lexeme {
  const parts: (string | Stretch)[] = [];
  const isRaw = quote.length > 1;
  let [from, at] = [first, first];
  const endText = (): number => parts.push(isRaw ? text.slice(from, at) : unescaped(text.slice(from, at)));
  while (!text.startsWith(quote, at) || (isRaw && text[at + 3] === '"')) {
    if (at >= text.length || (!isRaw && text[at] === "\n"))
      throw new SyntaxFault("this quote is never closed", first - 1);
    const start = at + marker.length;
    NAME.lastIndex = start;
    if (!text.startsWith(marker, at) || (text[start] !== "{" && !NAME.test(text))) {
      at += !isRaw && text[at] === "\\" ? 2 : 1;
      continue;
    }
    endText();
    const isBraced = text[start] === "{";
    const end = isBraced
      ? (tokenise(text, LEXICON, start + 1, text.length, true).tokens.at(-1)?.start as number)
      : NAME.lastIndex;
    parts.push({ start: start + Number(isBraced), end });
    from = end + Number(isBraced);
    at = from;
  }
  endText();
  return stringOf(parts, at + quote.length);
}
