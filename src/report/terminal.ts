/** Control characters, line separators, and the marks that reorder text on the screen. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Shows as an escape each character that a terminal would obey, so that the text stays on its one line. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => {
    if (character === "\n") return "\\n";
    if (character === "\r") return "\\r";
    if (character === "\t") return "\\t";
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** Like `printable`, but keeps line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

/** One space for each unsafe character, which keeps columns aligned. */
export function blankUnsafe(text: string): string {
  return text.replace(UNSAFE, " ");
}

const STYLE_CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof STYLE_CODES;
export type Painter = (style: Style, text: string) => string;

export const plain: Painter = (_style, text): string => text;
export const coloured: Painter = (style, text): string =>
  `\x1b[${STYLE_CODES[style][0]}m${text}\x1b[${STYLE_CODES[style][1]}m`;

/** Colours on a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function painterFor(stream: { readonly isTTY?: boolean }): Painter {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return plain;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR === "0" || FORCE_COLOR === "false" ? plain : coloured;
  return stream.isTTY && TERM !== "dumb" ? coloured : plain;
}
