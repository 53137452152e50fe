import { inputError } from "../../support/diagnostic.ts";
import type { Builtin } from "./builtin.ts";
import { method, operator } from "./define.ts";
import { rangeOf } from "./order.ts";

const PAIR = ["bigint", "bigint"] as const;
const WITH_INT = ["bigint", "int"] as const;

export function bigintBuiltins(): Builtin[] {
  return [
    operator("add", PAIR, "bigint", ([a, b]) => a + b)
      .solve([0, 2], ([a, sum]) => sum - a)
      .solve([1, 2], ([b, sum]) => sum - b),
    operator("subtract", PAIR, "bigint", ([a, b]) => a - b)
      .solve([0, 2], ([a, difference]) => a - difference)
      .solve([1, 2], ([b, difference]) => b + difference),
    operator("multiply", PAIR, "bigint", ([a, b]) => withinLimits("*", () => a * b)),
    operator("divide", PAIR, "bigint", ([a, b]) => (b === 0n ? undefined : a / b)),
    operator("remainder", PAIR, "bigint", ([a, b]) => (b === 0n ? undefined : a % b)),
    operator("negate", ["bigint"], "bigint", ([a]) => -a).solve([1], ([a]) => -a),
    rangeOf("bigint"),

    method("abs", ["bigint"], "bigint", ([a]) => abs(a)),
    method("gcd", PAIR, "bigint", ([a, b]) => gcd(a, b)),
    method("maximum", PAIR, "bigint", ([a, b]) => (a - b > 0n ? a : b)),
    method("minimum", PAIR, "bigint", ([a, b]) => (a - b < 0n ? a : b)),
    method("pow", WITH_INT, "bigint", ([a, n]) =>
      n < 0 ? undefined : withinLimits("pow", () => a ** BigInt(n)),
    ),
    method("bitAnd", PAIR, "bigint", ([a, b]) => a & b),
    method("bitOr", PAIR, "bigint", ([a, b]) => a | b),
    method("bitXor", PAIR, "bigint", ([a, b]) => a ^ b),
    method("bitNot", ["bigint"], "bigint", ([a]) => ~a).solve([1], ([a]) => ~a),
    method("bitShiftLeft", WITH_INT, "bigint", ([a, n]) =>
      withinLimits("bitShiftLeft", () => a << BigInt(n)),
    ),
    method("bitShiftRightSigned", WITH_INT, "bigint", ([a, n]) =>
      withinLimits("bitShiftRightSigned", () => a >> BigInt(n)),
    ),
    method("bitLength", ["bigint"], "int", ([a]) => bitLength(a < 0n ? ~a : a)),
    method("toInt", ["bigint"], "int", ([a]) => (BigInt.asIntN(32, a) === a ? Number(a) : undefined)),
    method("toString", ["bigint"], "string", ([a]) => a.toString()),
  ];
}

export function parseBigInt(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
}

function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

function bitLength(natural: bigint): number {
  return natural === 0n ? 0 : natural.toString(2).length;
}

function withinLimits(operation: string, compute: () => bigint): bigint {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw inputError(`the result of '${operation}' is too large for a BigInt`, {
      hint: "A BigInt holds about a billion bits. Bound the operands.",
    });
  }
}
