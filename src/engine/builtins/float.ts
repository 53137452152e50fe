import type { Builtin } from "./builtin.ts";
import { method, operator } from "./define.ts";
import { floatToString } from "./float-text.ts";
import { rangeOf } from "./order.ts";

const PAIR = ["float", "float"] as const;
const NUMERIC = ["int", "float"] as const;
const REAL_FUNCTIONS = [
  "acos",
  "asin",
  "atan",
  "cos",
  "cosh",
  "exp",
  "log",
  "log10",
  "log2",
  "sin",
  "sinh",
  "sqrt",
  "tan",
  "tanh",
] as const;

/** The built-ins of floats, and those of ints that give floats. Rounding keeps `+` from running backwards. */
export function floatBuiltins(): Builtin[] {
  const builtins: Builtin[] = [
    operator("add", PAIR, "float", (v) => v[0] + v[1]),
    operator("subtract", PAIR, "float", (v) => v[0] - v[1]),
    operator("multiply", PAIR, "float", (v) => v[0] * v[1]),
    operator("divide", PAIR, "float", (v) => v[0] / v[1]),
    operator("remainder", PAIR, "float", (v) => v[0] % v[1]),
    operator("negate", ["float"], "float", (v) => -v[0]).solve([1], (v) => -v[0]),
    rangeOf("float"),

    method("abs", ["float"], "float", ([x]) => Math.abs(x)),
    method("ceil", ["float"], "int", ([x]) => saturate(Math.ceil(x))),
    method("floor", ["float"], "int", ([x]) => saturate(Math.floor(x))),
    method(
      "copySign",
      PAIR,
      "float",
      ([x, sign]) => (sign < 0 || Object.is(sign, -0) ? -1 : 1) * Math.abs(x),
    ),
    method("nextAfter", PAIR, "float", ([x, direction]) => nextAfter(x, direction)),
    method("nextDown", ["float"], "float", ([x]) => nextAfter(x, -Infinity)),
    method("nextUp", ["float"], "float", ([x]) => nextAfter(x, Infinity)),
    method("signum", ["float"], "float", ([x]) => Math.sign(x)),
    method("ulp", ["float"], "float", ([x]) => ulp(Math.abs(x))),
    method("toString", ["float"], "string", ([x]) => floatToString(x)),
  ];
  for (const receiver of NUMERIC) {
    for (const name of REAL_FUNCTIONS)
      builtins.push(method(name, [receiver], "float", ([x]) => Math[name](x)));
    for (const argument of NUMERIC) {
      const operands = [receiver, argument] as const;
      builtins.push(
        method("log", operands, "float", ([x, base]) => Math.log(x) / Math.log(base)),
        method("pow", operands, "float", ([x, exponent]) => power(x, exponent)),
      );
      if (receiver === "int" && argument === "int") continue;
      builtins.push(
        method("maximum", operands, "float", ([x, y]) => Math.max(x, y)),
        method("minimum", operands, "float", ([x, y]) => Math.min(x, y)),
      );
    }
  }
  return builtins;
}

/** The nearest int, as by a cast in Java. */
function saturate(x: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, x)) | 0;
}

/** V8's `**` can be one place off even where the power is a whole number that a float holds exactly. */
function power(x: number, exponent: number): number {
  const estimate = x ** exponent;
  const whole = Number.isInteger(x) && Math.abs(x) > 1 && Number.isInteger(exponent) && exponent > 0;
  return whole && Number.isFinite(estimate) ? Number(BigInt(x) ** BigInt(exponent)) : estimate;
}

function nextAfter(x: number, direction: number): number {
  if (Number.isNaN(x) || Number.isNaN(direction)) return Number.NaN;
  if (x === direction) return direction;
  if (x === 0) return Math.sign(direction) * Number.MIN_VALUE;
  const float = Float64Array.of(x);
  const awayFromZero = direction > x === x > 0;
  new BigInt64Array(float.buffer)[0] += awayFromZero ? 1n : -1n;
  return float[0];
}

function ulp(magnitude: number): number {
  if (!Number.isFinite(magnitude)) return magnitude;
  if (magnitude === Number.MAX_VALUE) return magnitude - nextAfter(magnitude, 0);
  return nextAfter(magnitude, Infinity) - magnitude;
}
