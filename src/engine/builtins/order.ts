import type { Value, ValueType } from "../../store/values.ts";
import type { Builtin } from "./builtin.ts";
import { Declaration } from "./define.ts";

/** QL's ordering: negative if `a` comes first, positive if `b` does, and zero only if they are equal. */
export function compareValues(type: ValueType, a: Value, b: Value): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return type === "float" ? floatTieBreak(a as number) - floatTieBreak(b as number) : 0;
}

/** Orders what IEEE 754 does not: -0 is below 0, and NaN is above everything. */
function floatTieBreak(x: number): number {
  if (Number.isNaN(x)) return 1;
  return Object.is(x, -0) ? -1 : 0;
}

export function orderBuiltins(): Builtin[] {
  return (["int", "float", "string", "boolean", "date", "bigint"] as const).flatMap((type) => [
    new Declaration("operator", "less", [type, type], false).test((v) => compareValues(type, v[0], v[1]) < 0),
    new Declaration("operator", "lessOrEqual", [type, type], false).test(
      (v) => compareValues(type, v[0], v[1]) <= 0,
    ),
  ]);
}

/** `range(low, high, x)` as a test, which is all that it can be for a type without successors. */
export function rangeOf<T extends ValueType>(type: T): Declaration<readonly [T, T, T]> {
  return new Declaration("operator", "range", [type, type, type], true).test(
    (v) => compareValues(type, v[0], v[2]) <= 0 && compareValues(type, v[2], v[1]) <= 0,
  );
}
