import { expect, test } from "vitest";
import { parsePython } from "../../src/languages/python/front-end.ts";

function treeOf(text: string): unknown {
  const { root, faults } = parsePython(`${text}\n`);
  expect(faults).toEqual([]);
  return JSON.parse(
    JSON.stringify(root, (key, value) => (key === "start" || key === "end" ? undefined : value)),
  );
}

test.each([
  ["print a, -b,", "print(a, -b)"],
  ["print >>log, a", "print(a, file=log)"],
  ["print >>log", "print(file=log)"],
  ["print 1; print", "print(1); print()"],
  ['print 1; print ("%s") % a, [b]', 'print(1); print("%s" % a, [b])'],
  ['print not a; print(a, end=""); print = 1', 'print(not a); print(a, end=""); print = 1'],
  ["exec a + b in c, d", "exec(a + b, c, d)"],
  ["exec 'a'; exec (a, b); exec (a) in b", "exec('a'); exec(a, b); exec(a, b)"],
  ["x = `a, `b`` + `c`", "x = repr((a, repr(b))) + repr(c)"],
  ["try: pass\nexcept A, e: pass", "try: pass\nexcept A as e: pass"],
  ["try: print 1\nexcept (A, B), Why: pass", "try: print(1)\nexcept (A, B) as Why: pass"],
  ["try: pass\nexcept KeyError, OSError: pass", "try: pass\nexcept (KeyError, OSError): pass"],
  ["raise A, (b, c)", "raise A(b, c)"],
  ["raise A, None, trace", "raise A().with_traceback(trace)"],
  ["a <> b", "a != b"],
  ['UR"\\u00e9\\d"', '"é\\\\d"'],
  ["[x for x in 1, 2 if x]", "[x for x in (1, 2) if x]"],
  ["[f for f in lambda: 1, lambda: 2 if f]", "[f for f in ((lambda: 1), (lambda: 2)) if f]"],
  ["if a:\n\tb\n        c\n\x1a", "if a:\n  b\n  c"],
])("%j is %j", (old, modern) => {
  expect(treeOf(old)).toEqual(treeOf(modern));
});

test.each([
  "async = f(async=True, await=nonlocal).async",
  "async def f(async=1):\n  async with a: await b",
  "def f(a, (b, (c,))=d, *e): lambda (x): x",
  "try: pass\nexcept A, (number, self.why): pass\nexcept B as c.d: pass",
  "True, False = 1, 0",
])("%j is read", (text) => {
  expect(parsePython(`${text}\n`).faults).toEqual([]);
});
