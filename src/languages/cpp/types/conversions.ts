/** Promotions, the usual arithmetic conversions, and how well an argument suits a parameter. */
import {
  BOOL,
  BUILT_IN,
  builtIn,
  classOf,
  decayed,
  elementOf,
  INT,
  plain,
  type Type,
  UNKNOWN,
  withoutReference,
} from "./model.ts";

const RANKS = new Map([...BUILT_IN.values()].map((type, rank) => [type, rank]));
const rankOf = (type: Type): number => RANKS.get(type) as number;

/** The built-in number that it is, or that an enumeration is made of. */
export function numberOf(type: Type): Type | undefined {
  const inner = plain(type);
  return inner.kind === "enum"
    ? numberOf(inner.base as Type)
    : inner.kind === "integer" || inner.kind === "float"
      ? inner
      : undefined;
}

export function promoted(type: Type): Type {
  const number = numberOf(type);
  if (number === undefined) return type;
  return rankOf(number) >= rankOf(INT) ? number : number.name === "char32_t" ? builtIn("unsigned int") : INT;
}

export function commonType(first: Type, second: Type): Type {
  if (numberOf(first) === undefined || numberOf(second) === undefined) return UNKNOWN;
  const [low, high] = [promoted(first), promoted(second)].sort((a, b) => rankOf(a) - rankOf(b));
  return high.isSigned && !low.isSigned && low.bytes === high.bytes ? builtIn(`unsigned ${high.name}`) : high;
}

/** The value that an integer has once it is of `type`. */
export function fitted(value: bigint | undefined, type: Type): bigint | undefined {
  const number = numberOf(type);
  if (value === undefined || number?.kind !== "integer")
    return plain(type).kind === "pointer" ? value : undefined;
  if (number === BOOL) return BigInt(value !== 0n);
  return (number.isSigned ? BigInt.asIntN : BigInt.asUintN)(8 * (number.bytes as number), value);
}

export function isOpen(type: Type): boolean {
  const { kind } = plain(type);
  return kind === "unknown" || kind === "parameter";
}

export function derivesFrom(type: Type, ancestor: Type | undefined, depth = 0): boolean {
  const own = classOf(type);
  return (
    own !== undefined &&
    depth < 32 &&
    (own === ancestor || (own.record?.bases ?? []).some((base) => derivesFrom(base, ancestor, depth + 1)))
  );
}

const [EXACT, PROMOTED, CONVERTED, UNSURE, NONE] = [8, 6, 4, 2, 0];

/** Zero if it cannot be passed. */
export function suitability(given: Type, parameter: Type): number {
  const [from, to] = [given, parameter].map((type) => plain(decayed(withoutReference(type))));
  if (isOpen(to)) return isOpen(from) ? CONVERTED : PROMOTED;
  if (isOpen(from)) return UNSURE;
  if (from === to) return EXACT;
  if (classOf(to) !== undefined)
    return classOf(from) === classOf(to) ? EXACT : derivesFrom(from, classOf(to)) ? CONVERTED : UNSURE;
  if (to.kind === "pointer") {
    const [source, target] = [elementOf(from), plain(to.base as Type)];
    if (source === undefined)
      return from.kind === "nullptr"
        ? CONVERTED
        : from.kind === "integer" || classOf(from)
          ? UNSURE - 1
          : NONE;
    if (plain(source) === target) return EXACT - 1;
    return target.kind === "void" || isOpen(target) || isOpen(source) || derivesFrom(source, classOf(target))
      ? CONVERTED
      : UNSURE - 1;
  }
  if (numberOf(from) !== undefined)
    return to.kind === "enum" ? NONE : promoted(from) === to ? PROMOTED : CONVERTED;
  return to === BOOL ? CONVERTED - 1 : classOf(from) ? UNSURE - 1 : NONE;
}
