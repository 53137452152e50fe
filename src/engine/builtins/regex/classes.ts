/** What Java's named classes and anchors mean under each set of flags. */
import type { Assertion } from "./pattern.ts";
import { type CharacterSet, complement } from "./sets.ts";

/** The letters of the flags that are on. */
export type Flags = string;

const UNICODE_WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";
const CASED = "\\p{Lowercase}\\p{Uppercase}\\p{Lt}";
const VERTICAL_SPACE = "\\n-\\r\\x85\\u2028\\u2029";
const JAVA_IGNORABLE = "\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}";
const JAVA_IDENTIFIER_START = "\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}";

/** The tables hold what stands between brackets, with `^` in front for a complement. */
type Classes = Readonly<Record<string, string>>;

const POSIX: Classes = {
  ASCII: "\\0-\\x7f",
  Alnum: "a-zA-Z0-9",
  Alpha: "a-zA-Z",
  Blank: "\\x20\\t",
  Cntrl: "\\0-\\x1f\\x7f",
  Digit: "0-9",
  Graph: "\\x21-\\x7e",
  Lower: "a-z",
  Print: "\\x20-\\x7e",
  Punct: "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e",
  Space: "\\x20\\t-\\r",
  Upper: "A-Z",
  XDigit: "0-9a-fA-F",
};

const UNICODE_POSIX: Classes = {
  ALNUM: "\\p{Alphabetic}\\p{Nd}",
  ALPHA: "\\p{Alphabetic}",
  BLANK: "\\p{Zs}\\t",
  CNTRL: "\\p{Cc}",
  DIGIT: "\\p{Nd}",
  GRAPH: "^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}",
  LOWER: "\\p{Lowercase}",
  PRINT: "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}",
  PUNCT: "\\p{P}",
  SPACE: "\\p{White_Space}",
  UPPER: "\\p{Uppercase}",
  XDIGIT: "\\p{Nd}\\p{Hex_Digit}",
};

/** These follow `Is`, in any case and with or without underscores. */
const BINARY_PROPERTIES: Classes = {
  ALPHABETIC: "\\p{Alphabetic}",
  ASSIGNED: "\\p{Assigned}",
  CONTROL: "\\p{Cc}",
  EMOJI: "\\p{Emoji}",
  HEXDIGIT: UNICODE_POSIX.XDIGIT,
  IDEOGRAPHIC: "\\p{Ideographic}",
  JOINCONTROL: "\\p{Join_Control}",
  LETTER: "\\p{L}",
  LOWERCASE: "\\p{Lowercase}",
  NONCHARACTERCODEPOINT: "\\p{Noncharacter_Code_Point}",
  PUNCTUATION: "\\p{P}",
  TITLECASE: "\\p{Lt}",
  UPPERCASE: "\\p{Uppercase}",
  WHITESPACE: "\\p{White_Space}",
  WORD: UNICODE_WORD,
};

const JAVA_PROPERTIES: Classes = {
  all: "^",
  L1: "\\0-\\xff",
  LD: "\\p{L}\\p{Nd}",
  javaAlphabetic: "\\p{Alphabetic}",
  javaDefined: "\\p{Assigned}",
  javaDigit: "\\p{Nd}",
  javaIdentifierIgnorable: JAVA_IGNORABLE,
  javaIdeographic: "\\p{Ideographic}",
  javaISOControl: "\\p{Cc}",
  javaJavaIdentifierPart: `${JAVA_IDENTIFIER_START}\\p{Nd}\\p{Mc}\\p{Mn}${JAVA_IGNORABLE}`,
  javaJavaIdentifierStart: JAVA_IDENTIFIER_START,
  javaLetter: "\\p{L}",
  javaLetterOrDigit: "\\p{L}\\p{Nd}",
  javaLowerCase: "\\p{Lowercase}",
  javaMirrored: "\\p{Bidi_Mirrored}",
  javaSpaceChar: "\\p{Z}",
  javaTitleCase: "\\p{Lt}",
  javaUnicodeIdentifierPart: `\\p{ID_Continue}${JAVA_IGNORABLE}`,
  javaUnicodeIdentifierStart: "\\p{ID_Start}",
  javaUpperCase: "\\p{Uppercase}",
  javaWhitespace: "\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000",
};

/** What the classes of one case stand for when case is ignored. */
const CASELESS: Classes = {
  "a-z": POSIX.Alpha,
  "A-Z": POSIX.Alpha,
  "\\p{Lowercase}": CASED,
  "\\p{Uppercase}": CASED,
  "\\p{Ll}": "\\p{LC}",
  "\\p{Lt}": "\\p{LC}",
  "\\p{Lu}": "\\p{LC}",
};

/** The class that `\p{name}` stands for. */
export function property(name: string, flags: Flags): CharacterSet | undefined {
  let items = propertyItems(name, flags);
  if (items === undefined) return undefined;
  if (flags.includes("i")) items = lookUp(CASELESS, items) ?? items;
  return items.startsWith("^") ? { items: items.slice(1), negated: true } : { items };
}

function propertyItems(name: string, flags: Flags): string | undefined {
  const [key, value] = name.split("=");
  if (value !== undefined) {
    if (/^(?:sc|script)$/i.test(key)) return script(value);
    return /^(?:gc|general_category)$/i.test(key) ? category(value) : undefined;
  }
  if (name.startsWith("Is")) {
    const rest = name.slice(2);
    const loose = rest.toUpperCase().replaceAll("_", "");
    return lookUp(BINARY_PROPERTIES, loose) ?? lookUp(UNICODE_POSIX, loose) ?? category(rest) ?? script(rest);
  }
  return (flags.includes("U") ? lookUp(UNICODE_POSIX, name.toUpperCase()) : undefined) ?? category(name);
}

function category(name: string): string | undefined {
  const known = lookUp(POSIX, name) ?? lookUp(JAVA_PROPERTIES, name);
  return known ?? (/^[A-Z][a-zC]?$/.test(name) ? ifSupported(`\\p{${name}}`) : undefined);
}

function script(name: string): string | undefined {
  const spelled = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (initial) => initial.toUpperCase());
  return /^\w+$/.test(name) ? ifSupported(`\\p{Script=${spelled}}`) : undefined;
}

function ifSupported(source: string): string | undefined {
  try {
    return new RegExp(source, "u").source;
  } catch {
    return undefined;
  }
}

function lookUp(classes: Classes, name: string): string | undefined {
  return Object.hasOwn(classes, name) ? classes[name] : undefined;
}

/** For the letter of each shorthand class: its usual items, then those under `U`. */
const SHORTHANDS: Readonly<Record<string, readonly string[]>> = {
  d: [POSIX.Digit, UNICODE_POSIX.DIGIT],
  s: [POSIX.Space, UNICODE_POSIX.SPACE],
  w: ["a-zA-Z0-9_", UNICODE_WORD],
  h: ["\\x20\\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000"],
  v: [VERTICAL_SPACE],
};

/** The class that a backslash and `letter` stand for, such as `\d` or `\S`. */
export function shorthand(letter: string, flags: Flags): CharacterSet | undefined {
  const lower = letter.toLowerCase();
  if (!Object.hasOwn(SHORTHANDS, lower)) return undefined;
  const [usual, unicode = usual] = SHORTHANDS[lower];
  const set = { items: flags.includes("U") ? unicode : usual };
  return letter === lower ? set : complement(set);
}

export function dot(flags: Flags): CharacterSet {
  if (flags.includes("s")) return { items: "", negated: true };
  return { items: flags.includes("d") ? "\\n" : "\\n\\r\\x85\\u2028\\u2029", negated: true };
}

/** `^`, `$`, or the anchor that a backslash and `symbol` stand for. */
export function anchor(symbol: string, flags: Flags): Assertion | undefined {
  if (symbol === "b" || symbol === "B") return wordBoundary(symbol, flags);
  const source = lineAnchor(symbol, flags);
  return source === undefined ? undefined : { kind: "assertion", source };
}

function lineAnchor(symbol: string, flags: Flags): string | undefined {
  const unixLines = flags.includes("d");
  const multiline = flags.includes("m");
  // There is no line boundary inside CR LF.
  const lineBreak = unixLines ? "\\n" : "(?:\\r\\n|(?<!\\r)\\n|[\\r\\x85\\u2028\\u2029])";
  const afterLineBreak = unixLines ? "(?<=\\n)" : "(?<=[\\n\\x85\\u2028\\u2029])|(?<=\\r)(?!\\n)";
  switch (symbol) {
    case "A":
      return "^";
    case "z":
      return "$";
    case "^":
      return multiline ? `(?:^|${afterLineBreak})(?!$)` : "^";
    case "$":
    case "Z":
      return multiline && symbol === "$" ? `(?=${lineBreak}|$)` : `(?=${lineBreak}?$)`;
    default:
      return undefined;
  }
}

/** Unlike `\w`, Java's `\b` knows the letters of every script. */
function wordBoundary(symbol: "b" | "B", flags: Flags): Assertion {
  const word = `[${flags.includes("U") ? UNICODE_WORD : "\\p{L}\\p{Nd}\\p{Mn}_"}]`;
  const [afterWord, afterOther] = symbol === "b" ? ["!", "="] : ["=", "!"];
  return {
    kind: "assertion",
    source: `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`,
    asciiSource: `\\${symbol}`,
  };
}
