/** The part of Java's syntax that stands for one character: classes and escapes. */
import { property, shorthand } from "./classes.ts";
import type { Scanner } from "./scanner.ts";
import { type CharacterSet, complement, intersection, range, union } from "./sets.ts";

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };
const MAX_CODE_POINT = 0x10ffff;

/** Parses a class after its `[`. */
export function parseClass(scanner: Scanner): CharacterSet {
  const negated = scanner.match(/\^/y) !== undefined;
  const operands: CharacterSet[][] = [[]];
  // A `]` that comes first stands for itself.
  for (let first = true; first || !scanner.eat("]"); first = false) {
    if (scanner.eat("&&")) operands.push([]);
    else operands[operands.length - 1].push(scanner.eat("[") ? parseClass(scanner) : parseRange(scanner));
  }
  const sets = operands.filter((members) => members.length > 0).map(union);
  if (sets.length === 0) scanner.fail("'&&' has no operands");
  const set = sets.reduce(intersection);
  return negated ? complement(set) : set;
}

function parseRange(scanner: Scanner): CharacterSet {
  const low = parseMember(scanner);
  if (typeof low !== "number") return low;
  const isRange = !scanner.sees("-]") && !scanner.sees("-[") && scanner.eat("-");
  const high = isRange ? parseMember(scanner) : low;
  if (typeof high !== "number" || high < low) return scanner.fail("the range of characters is not valid");
  return range(low, high, scanner.folding);
}

function parseMember(scanner: Scanner): CharacterSet | number {
  const character = scanner.next();
  if (character === "\\") return parseEscape(scanner, scanner.nextRaw());
  return character.codePointAt(0) ?? scanner.fail("a '[' is not closed");
}

/** Parses the rest of an escape that starts with `letter`, giving a class or a single code point. */
export function parseEscape(scanner: Scanner, letter: string): CharacterSet | number {
  switch (letter) {
    case "":
      return scanner.fail("nothing follows the backslash");
    case "p":
      return parseProperty(scanner);
    case "P":
      return complement(parseProperty(scanner));
    case "0":
      return parseNumber(scanner, /([0-3][0-7]{2}|[0-7]{1,2})/y, 8);
    case "x":
      return parseNumber(scanner, /([\da-f]{2})|\{([\da-f]+)\}/iy, 16);
    case "u":
      return parseUtf16(scanner);
    case "c":
      return (scanner.nextRaw().codePointAt(0) ?? scanner.fail("nothing follows '\\c'")) ^ 0x40;
    case "N":
    case "X":
      return scanner.fail(`Quern does not support '\\${letter}'`);
  }
  if (!/[a-zA-Z\d]/.test(letter)) return letter.codePointAt(0) as number;
  return (
    CONTROL_ESCAPES[letter] ??
    shorthand(letter, scanner.flags) ??
    scanner.fail(`'\\${letter}' has no meaning here`)
  );
}

function parseProperty(scanner: Scanner): CharacterSet {
  const match = scanner.match(/\{([^}]*)\}|([^{])/y) ?? scanner.fail("the name of a property is missing");
  const name = match[1] ?? match[2];
  if (/^(?:In|blk=|block=)/.test(name))
    scanner.fail(`Quern does not support Unicode blocks such as '${name}'`);
  return property(name, scanner.flags) ?? scanner.fail(`there is no property '${name}'`);
}

function parseNumber(scanner: Scanner, digits: RegExp, radix: number): number {
  const match = scanner.match(digits) ?? scanner.fail("the digits of an escape are missing");
  const point = Number.parseInt(match[1] ?? match[2], radix);
  return point <= MAX_CODE_POINT ? point : scanner.fail("the code point is too large");
}

/** Two escapes that spell a surrogate pair are one code point. */
function parseUtf16(scanner: Scanner): number {
  const unit = parseNumber(scanner, /([\da-f]{4})/iy, 16);
  const trail =
    unit >= 0xd800 && unit < 0xdc00 ? scanner.match(/\\u([dD][c-fC-F][\da-fA-F]{2})/y) : undefined;
  if (trail === undefined) return unit;
  return String.fromCharCode(unit, Number.parseInt(trail[1], 16)).codePointAt(0) as number;
}
