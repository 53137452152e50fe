import { expect, test } from "vitest";
import { evaluate } from "../ql/run.ts";

const CONJUNCTS = [
  "applies(context, scope)",
  "isScope(scope)",
  "isTuple(origin)",
  "isLoad(origin)",
  "scopeOf(origin, scope)",
];
const rotations = CONJUNCTS.flatMap((_, start) => {
  const rotated = [...CONJUNCTS.slice(start), ...CONJUNCTS.slice(0, start)];
  return [rotated.join(" and "), rotated.reverse().join(" and ")];
});

// Pairing the 24,000 contexts with the 45,000 tuples first would make a billion rows.
test.each(rotations)("a selective join is not preceded by a product: %s", (body) => {
  const { sets, processed } = evaluate(`
    predicate applies(int context, int scope) { context = [0 .. 24999] and scope = context }
    predicate isScope(int scope) { scope = [0 .. 23999] }
    predicate isTuple(int origin) { origin = 5 * [0 .. 44999] }
    predicate isLoad(int origin) { origin = [0 .. 179999] }
    predicate scopeOf(int origin, int scope) { origin = [0 .. 299999] and scope = origin % 60000 + 12750 }
    select count(int origin, int context | exists(int scope | ${body}))`);
  expect(sets[0].rows).toEqual([[6750]]);
  expect(processed).toBeLessThan(3_000_000);
});

test("the smallest relation does not go first if only a product could follow it", () => {
  const { sets, processed } = evaluate(`
    predicate wanted(int kind) { kind = [0, 1] }
    predicate kindOf(int value, int kind) { value = [0 .. 19999] and kind = value % 3 }
    predicate argument(int call) { call = [0 .. 29999] }
    predicate origin(int call, int value) { call = [0 .. 99999] and value = call % 20000 }
    select count(int value | exists(int kind, int call | wanted(kind) and kindOf(value, kind) and argument(call) and value = unique(int each | origin(call, each))))`);
  expect(sets[0].rows).toEqual([[13334]]);
  expect(processed).toBeLessThan(2_000_000);
});
