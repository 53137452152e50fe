/** Floats as text. QL has two formats: one for result cells, and a rounded one for `toString()`. */

/** A float in a result cell, in Java's style: `0.0`, `2.147483647E9`, `Infinity`, `NaN`. */
export function formatFloatCell(x: number): string {
  if (!Number.isFinite(x)) return String(x);
  if (x === 0) return Object.is(x, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(x);
  if (magnitude >= 1e-3 && magnitude < 1e7) return withFraction(String(x));
  const [mantissa, exponent] = x.toExponential().split("e");
  return `${withFraction(mantissa)}E${Number(exponent)}`;
}

function withFraction(digits: string): string {
  return digits.includes(".") ? digits : `${digits}.0`;
}

/** `float.toString()`: at most six decimals, no exponent, and no zeros at the end of the fraction. */
export function floatToString(x: number): string {
  if (!Number.isFinite(x)) return String(x);
  if (Object.is(x, -0)) return "-0";
  if (Number.isInteger(x)) return BigInt(x).toString();
  return x.toFixed(6).replace(/\.?0+$/, "");
}

const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/i;

/** Reads the literals that Java's `Double.parseDouble` does. */
export function parseFloatLiteral(text: string): number | undefined {
  if (/^[+-]?(?:NaN|Infinity)$/.test(text)) return Number(text);
  const decimal = DECIMAL.exec(text);
  if (decimal !== null) return Number(decimal[1]);
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal === null) return undefined;
  const [, sign, whole, fraction, exponent] = hexadecimal;
  const digits = Number(`0x${whole}${fraction}`);
  const shift = Number(exponent) - 4 * fraction.length;
  // In two steps, since the power of two alone may be out of range.
  const half = Math.trunc(shift / 2);
  const magnitude = digits === 0 ? 0 : digits * 2 ** half * 2 ** (shift - half);
  return sign === "-" ? -magnitude : magnitude;
}
