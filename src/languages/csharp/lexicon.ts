import { SyntaxFault } from "../../extract/cursor.ts";
import {
  type Lexeme,
  type Lexicon,
  plainString,
  type Stretch,
  stringOf,
  unescaped,
} from "../../extract/typed/tokens.ts";

const OPENING = /(\$+@?|@\$?|)("{3,}|")/y;
const VERBATIM_NAME = /@[\p{ID_Start}_]\p{ID_Continue}*/uy;

export const LEXICON: Lexicon = {
  marks: /\?\?=?|\?\.(?!\d)|\.\.|::|=>|->|\+\+|--|&&|\|\||(?:<<|[-+*/%&|^!=<])=?|[>~?:;,.()[\]{}]/y,
  nestsComments: false,
  quoted(text: string, start: number): Lexeme | undefined {
    if (text[start] === "'") return plainString(text, start, "'", "char");
    if (!'"$@'.includes(text[start])) return undefined;
    OPENING.lastIndex = start;
    VERBATIM_NAME.lastIndex = start;
    const [opening, prefix, quotes] = OPENING.exec(text) ?? [];
    const name = VERBATIM_NAME.exec(text)?.[0];
    if (opening !== undefined)
      return quotedText(text, start + prefix.length, prefix.includes("@") ? '"' : quotes, prefix);
    return name === undefined ? undefined : { kind: "quoted", text: name.slice(1), end: start + name.length };
  },
};

/** Where the code of an interpolation ends. An alignment or a format may follow it. */
function endOfCode(text: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < text.length; at++) {
    const inner = LEXICON.quoted(text, at);
    if (inner !== undefined) at = inner.end - 1;
    else if (depth === 0 && ":}".includes(text[at]) && !text.startsWith("::", at) && text[at - 1] !== ":")
      return at;
    else depth += "([{".includes(text[at]) ? 1 : ")]}".includes(text[at]) ? -1 : 0;
  }
  throw new SyntaxFault("this `{` is never closed", start - 1);
}

function quotedText(text: string, start: number, quote: string, prefix: string): Lexeme {
  const [isRaw, isVerbatim] = [quote.length > 1, prefix.includes("@")];
  const opener = "{".repeat(prefix.replace("@", "").length);
  const parts: (string | Stretch)[] = [];
  let [from, at] = [start + quote.length, start + quote.length];
  const endText = (): number =>
    parts.push(
      isRaw
        ? text.slice(from, at)
        : isVerbatim
          ? text.slice(from, at).replaceAll('""', '"')
          : unescaped(text.slice(from, at)),
    );
  while (!text.startsWith(quote, at) || (isVerbatim && text[at + 1] === '"')) {
    if (at >= text.length || (text[at] === "\n" && !isRaw && !isVerbatim))
      throw new SyntaxFault("this quote is never closed", start);
    if (!isRaw && (text[at] === (isVerbatim ? '"' : "\\") || (opener !== "" && text.startsWith("{{", at))))
      at += 2;
    else if (opener === "" || !text.startsWith(opener, at) || text[at + opener.length] === "{") at++;
    else {
      endText();
      const end = endOfCode(text, at + opener.length);
      parts.push({ start: at + opener.length, end });
      from = Math.max(end, text.indexOf("}", end)) + opener.length;
      at = from;
    }
  }
  endText();
  const end = at + quote.length;
  return stringOf(parts, end + (/^u8/i.test(text.slice(end, end + 2)) ? 2 : 0));
}
