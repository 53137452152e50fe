import type { Builtin } from "./builtin.ts";
import { type Declaration, method, operator } from "./define.ts";
import { rangeOf } from "./order.ts";

const PAIR = ["int", "int"] as const;
const MAX_CODE_POINT = 0x10ffff;

/** Ints wrap at 32 bits. Operands are indexed, not destructured: that is faster in cold code. */
export function intBuiltins(): Builtin[] {
  return [
    operator("add", PAIR, "int", (v) => (v[0] + v[1]) | 0)
      .solve([0, 2], (v) => (v[1] - v[0]) | 0)
      .solve([1, 2], (v) => (v[1] - v[0]) | 0),
    operator("subtract", PAIR, "int", (v) => (v[0] - v[1]) | 0)
      .solve([0, 2], (v) => (v[0] - v[1]) | 0)
      .solve([1, 2], (v) => (v[0] + v[1]) | 0),
    operator("multiply", PAIR, "int", (v) => Math.imul(v[0], v[1])),
    operator("divide", PAIR, "int", (v) => (v[1] === 0 ? undefined : (v[0] / v[1]) | 0)),
    operator("remainder", PAIR, "int", (v) => (v[1] === 0 ? undefined : (v[0] % v[1]) | 0)),
    operator("negate", ["int"], "int", (v) => -v[0] | 0).solve([1], (v) => -v[0] | 0),
    operator("toFloat", ["int"], "float", (v) => v[0]).solve([1], (v) =>
      Object.is(v[0], v[0] | 0) ? v[0] | 0 : undefined,
    ),
    rangeOf("int").enumerate(
      [0, 1],
      16,
      ([low, high], emit) => {
        for (let i = low; i <= high; i++) emit(i);
      },
      ([low, high]) => Math.max(0, high - low + 1),
    ),

    method("abs", ["int"], "int", (v) => Math.abs(v[0]) | 0),
    binary("gcd", (v) => gcd(v[0], v[1])),
    binary("maximum", (v) => Math.max(v[0], v[1])),
    binary("minimum", (v) => Math.min(v[0], v[1])),
    binary("bitAnd", (v) => v[0] & v[1]),
    binary("bitOr", (v) => v[0] | v[1]),
    binary("bitXor", (v) => v[0] ^ v[1]),
    binary("bitShiftLeft", (v) => v[0] << v[1]),
    binary("bitShiftRight", (v) => (v[0] >>> v[1]) | 0),
    binary("bitShiftRightSigned", (v) => v[0] >> v[1]),
    method("bitNot", ["int"], "int", (v) => ~v[0]).solve([1], (v) => ~v[0]),
    method("toBigInt", ["int"], "bigint", (v) => BigInt(v[0])),
    method("toString", ["int"], "string", (v) => String(v[0])),
    method("toUnicode", ["int"], "string", ([point]) =>
      point >= 0 && point <= MAX_CODE_POINT ? String.fromCodePoint(point) : undefined,
    ).solve([1], ([text]) => {
      const point = text.codePointAt(0);
      return point !== undefined && String.fromCodePoint(point) === text ? point : undefined;
    }),
  ];
}

function binary(
  name: string,
  apply: (operands: readonly [number, number]) => number,
): Declaration<readonly ["int", "int", "int"]> {
  return method(name, PAIR, "int", apply);
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) | 0 : gcd(b, a % b);
}

/** Reads an optional sign and decimal digits, if they fit in 32 bits. */
export function parseInt32(text: string): number | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = Number(text);
  return value === (value | 0) ? value | 0 : undefined;
}
