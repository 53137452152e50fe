/** Literals and integer operators, as both the preprocessor and the compiler proper have them. */
import { precedences } from "../../extract/cursor.ts";

export const PRECEDENCE = precedences(
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >=",
  "<=>",
  "<< >>",
  "+ -",
  "* / %",
  ".* ->*",
);

const shiftable = (by: bigint): boolean => by >= 0n && by < 128n;

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? undefined : a / b),
  "%": (a, b) => (b === 0n ? undefined : a % b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => (shiftable(b) ? a << b : undefined),
  ">>": (a, b) => (shiftable(b) ? a >> b : undefined),
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n,
};

/** The exact result, before it is fitted to a type. */
export function operate(operator: string, a: bigint | undefined, b: bigint | undefined): bigint | undefined {
  const result = a === undefined || b === undefined ? undefined : OPERATIONS[operator]?.(a, b);
  return typeof result === "boolean" ? BigInt(result) : result;
}

export function operateOn(operator: string, a: bigint | undefined): bigint | undefined {
  if (a === undefined) return undefined;
  return { "-": -a, "+": a, "~": ~a, "!": BigInt(a === 0n) }[operator];
}

export function isComparison(operator: string): boolean {
  return /^(?:[<>]=?|[=!]=)$/.test(operator);
}

export function integerOf(literal: string): { value: bigint; suffix: string } | undefined {
  const match = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ulz]*|u?i64)$/.exec(
    literal.replaceAll("'", "").toLowerCase(),
  );
  return match === null
    ? undefined
    : { value: BigInt(match[1].replace(/^0(?=\d)/, "0o")), suffix: match[2].replace("i64", "ll") };
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The text of a string or character, without its prefix and quotes. */
export function contentOf(literal: string): string {
  const raw = /^\w*R"([^(]*)\(([\s\S]*)\)\1"$/.exec(literal);
  if (raw !== null) return raw[2];
  return literal
    .slice(literal.search(/["']/) + 1, -1)
    .replace(
      /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|([\s\S]))/g,
      (_, octal, hex, letter) =>
        letter
          ? (ESCAPES[letter] ?? letter)
          : String.fromCodePoint(
              Math.min(0x10ffff, octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16)),
            ),
    );
}

/** A plain `char` is signed. */
export function characterOf(literal: string): bigint {
  const codes = [...contentOf(literal)].map((character) => BigInt(character.codePointAt(0) as number));
  return literal[0] === "'" && codes.length === 1
    ? BigInt.asIntN(8, codes[0])
    : codes.reduce((all, code) => (all << 8n) | code, 0n);
}
