import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Builtin, Mode } from "../../src/engine/builtins/builtin.ts";
import {
  allBuiltins,
  builtinById,
  builtinsNamed,
  compareValues,
  findBuiltin,
  floatToString,
  formatFloatCell,
} from "../../src/engine/builtins/index.ts";
import type { Value } from "../../src/store/values.ts";
import { solveBuiltin } from "./reference/builtins.ts";

const _ = undefined;
const MIN = -0x80000000;
const MAX = 0x7fffffff;
const JUNE_10 = Date.UTC(2017, 5, 10);

/** The values that a call gives to its `_` arguments, one solution after another. */
function answers(id: string, terms: (Value | undefined)[]) {
  return solveBuiltin(builtinById(id), terms)?.flatMap((row) => row.filter((_, i) => terms[i] === undefined));
}

test.each<[string, (Value | undefined)[], Value[]]>([
  ["add(int,int,int)", [MAX, 1, _], [MIN]],
  ["subtract(int,int,int)", [_, 2, 5], [7]],
  ["multiply(int,int,int)", [MAX, MAX, _], [1]],
  ["divide(int,int,int)", [-7, 2, _], [-3]],
  ["divide(int,int,int)", [1, 0, _], []],
  ["remainder(int,int,int)", [-4, 2, _], [0]],
  ["range(int,int,int)", [MAX - 1, MAX, _], [MAX - 1, MAX]],
  ["toFloat(int,float)", [_, 2.5], []],
  ["gcd(int,int,int)", [-12, 18, _], [6]],
  ["bitShiftRight(int,int,int)", [-1, 28, _], [15]],
  ["toUnicode(int,string)", [_, "😀"], [0x1f600]],
  ["toUnicode(int,string)", [0x110000, _], []],
  ["pow(int,int,float)", [10, 308, _], [1e308]],
  ["divide(float,float,float)", [-1, 0, _], [-Infinity]],
  ["floor(float,int)", [1e20, _], [MAX]],
  ["ceil(float,int)", [-0.5, _], [0]],
  ["nextUp(float,float)", [1, _], [1 + Number.EPSILON]],
  ["nextDown(float,float)", [-1, _], [-1 - Number.EPSILON]],
  ["ulp(float,float)", [0, _], [Number.MIN_VALUE]],
  ["copySign(float,float,float)", [2, -0, _], [-2]],
  ["booleanXor(boolean,boolean,boolean)", [_, true, false], [true]],
  ["add(string,string,string)", [_, ".yml", "ci.yml"], ["ci"]],
  ["add(string,string,string)", ["x", _, "ci.yml"], []],
  ["charAt(string,int,string)", ["aba", _, "a"], [0, 2]],
  ["indexOf(string,string,int)", ["aaa", "aa", _], [0, 1]],
  ["indexOf(string,string,int,int,int)", ["a.b.c.d", ".", 1, 2, _], [5]],
  ["prefix(string,int,string)", ["ab", 3, _], []],
  ["suffix(string,int,string)", ["ab", _, _], [0, "ab", 1, "b", 2, ""]],
  ["substring(string,int,int,string)", ["abc", 2, 1, _], []],
  ["splitAt(string,string,int,string)", ["a,,", ",", _, _], [0, "a", 1, "", 2, ""]],
  ["splitAt(string,string,string)", ["aba", "", _], ["a", "b"]],
  ["replaceAll(string,string,string,string)", ["a.b", ".", "$&", _], ["a$&b"]],
  ["trim(string,string)", ["\0 a\u00a0\n", _], ["a\u00a0"]],
  ["codePointCount(string,int,int,int)", ["a😀", 0, 3, _], [2]],
  ["toInt(string,int)", ["-2147483648", _], [MIN]],
  ["toInt(string,int)", ["2147483648", _], []],
  ["toInt(string,int)", ["", _], []],
  ["toFloat(string,float)", [" 1.5e1f", _], [15]],
  ["toFloat(string,float)", ["-0x1.8p1", _], [-3]],
  ["toFloat(string,float)", ["0x10", _], []],
  ["regexpCapture(string,string,int,string)", ["ac", "(a)(b)?(c)", _, _], [1, "a", 3, "c"]],
  ["regexpFind(string,string,int,int,string)", ["a1b22", "\\d+", _, _, _], [0, 1, "1", 1, 3, "22"]],
  ["toDate(string,date)", ["10/06/2017", _], [JUNE_10]],
  ["toDate(string,date)", ["2017-06-10T02:00:00+02:00", _], [JUNE_10]],
  ["toDate(string,date)", ["2017-02-30", _], []],
  ["toString(date,string)", [JUNE_10, _], ["10 June 2017 00:00"]],
  ["toISO(date,string)", [JUNE_10, _], ["2017-06-10 00:00:00"]],
  ["daysTo(date,date,int)", [JUNE_10, Date.UTC(2017, 8, 28), _], [110]],
  ["pow(bigint,int,bigint)", [2n, 64, _], [18446744073709551616n]],
  ["bitLength(bigint,int)", [-256n, _], [8]],
  ["toInt(bigint,int)", [2n ** 31n, _], []],
  ["toUrl(string,int,int,int,int,string)", ["/a", 1, 2, 3, 4, _], ["file:///a:1:2:3:4"]],
])("%s of %o", (id, terms, expected) => {
  expect(answers(id, terms)).toEqual(expected);
});

test("floats have two formats", () => {
  const floats = [0, 100, 2147483647, 0.5384342, 2 ** 64, 1e-4, -Infinity];
  expect(floats.map(formatFloatCell).join(" ")).toBe(
    "0.0 100.0 2.147483647E9 0.5384342 1.8446744073709552E19 1.0E-4 -Infinity",
  );
  expect(floats.map(floatToString).join(" ")).toBe(
    "0 100 2147483647 0.538434 18446744073709551616 0.0001 -Infinity",
  );
});

test("the order of floats is total", () => {
  const sorted = [-Infinity, -1, -0, 0, Infinity, Number.NaN];
  for (const [i, a] of sorted.entries()) {
    for (const [j, b] of sorted.entries())
      expect(Math.sign(compareValues("float", a, b))).toBe(Math.sign(i - j));
  }
});

test("a date can be read back from its strings", () => {
  const property = fc.property(fc.integer(), fc.constantFrom(1, 1000, 60_000), (count, unit) => {
    for (const id of ["toString(date,string)", "toISO(date,string)"]) {
      const time = (count % 50_000_000) * unit + 0;
      expect(answers("toDate(string,date)", [answers(id, [time, _])?.[0], _])).toEqual([time]);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("matches is SQL's LIKE", () => {
  const meanings = { a: "a", "%": ".*", _: ".", "\\%": "%", "\\_": "_", "\\\\": "\\\\" };
  const text = fc.string({ unit: fc.constantFrom(..."aa%_\\\n"), maxLength: 5 });
  const property = fc.property(
    text,
    fc.array(fc.constantFrom(...Object.entries(meanings)), { maxLength: 5 }),
    (text, parts) => {
      const found = solveBuiltin(builtinById("matches(string,string)"), [
        text,
        parts.map((part) => part[0]).join(""),
      ]);
      expect(found?.length === 1).toBe(
        new RegExp(`^${parts.map((part) => part[1]).join("")}$`, "s").test(text),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a BigInt that is too large is the user's error", () => {
  expect(() => answers("bitShiftLeft(bigint,int,bigint)", [1n, MAX, _])).toThrow(/too large for a BigInt/);
});

test("built-ins are found by name and types", () => {
  expect(builtinsNamed("splitAt").map((builtin) => builtin.types.length)).toEqual([3, 4]);
  expect(findBuiltin("add", ["string", "int", "string"])).toBeUndefined();
});

describe("the planner may pick any mode, so all must describe one relation", () => {
  const samples = {
    int: [-1, 0, 1, 2, 97],
    float: [-0, 0, 1, 1.5, Number.NaN],
    string: ["", "a", "aa", "ba", "(a)"],
    boolean: [false, true],
    bigint: [-1n, 0n, 2n],
  };
  const solve = (builtin: Builtin, mode: Mode, row: Value[]) =>
    solveBuiltin(
      { ...builtin, modes: [mode] },
      row.map((value, i) => (mode.inputs.includes(i) ? value : _)),
    );

  test.each(allBuiltins().filter((builtin) => builtin.modes.length > 1))("$id", (builtin) => {
    const rows = fc.sample(fc.tuple(...builtin.types.map((type) => fc.constantFrom(...samples[type]))), {
      seed: 1,
      numRuns: 30,
    });
    const solutions = rows.flatMap((row) => builtin.modes.flatMap((mode) => solve(builtin, mode, row)));
    expect(solutions).not.toEqual([]);
    for (const mode of builtin.modes) {
      const oneMode = { ...builtin, modes: [mode] };
      expect(solutions.filter((solution) => solveBuiltin(oneMode, solution)?.length !== 1)).toEqual([]);
    }
  });
});
