import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parsePython } from "../../src/languages/python/front-end.ts";
import { folderWith, projectRoot } from "../cli/quern.ts";
import { pythonTrees } from "./python-trees.ts";

const python = (words: string[], input?: string) =>
  spawnSync("python3", words, { input, encoding: "utf8", maxBuffer: 1 << 28 });
const hasPython = python(["-c", "import sys; sys.exit(sys.version_info < (3, 11))"]).status === 0;
const oracle = (trees: string) => python([join(import.meta.dirname, "python-oracle.py")], trees).stdout;

describe.skipIf(!hasPython)("with python3", () => {
  test("the trees of awkward syntax are Python's own", () => {
    const lines = [
      "async def f(*args: *T):\n  async with a as b, c: await x ** 2",
      "a ^ b & c, [*a.b()], -x ** -y, not a in b",
      "type(x).y = match = case = 1",
      'f"{x:=10} {y!r:>{w}} {z=}", r"\\"", b"\\x00" b\'\'',
      "try: pass\nexcept *E as e: pass",
      "def f():\n    (a,\nb)\n    for [x, *y] in z: yield",
      "with (a as b, c as d,): lambda *, k=1: (yield)",
      "match p:\n  case {'a': [1, *_], **r} | C(x, y=-1) as z if z: pass",
    ];
    const files = Object.fromEntries(lines.map((line, index) => [`${index}.py`, `${line}\n`]));
    const legacy = Buffer.from("# coding: koi8-r\nname = '\xf0\xc1'\n", "latin1");
    expect(oracle(pythonTrees(folderWith({ ...files, "legacy.py": legacy })))).toBe(
      `${lines.length + 1} agree\n`,
    );
  });

  test("so are those of the standard library", () => {
    const folder = python(["-c", "import os; print(os.path.dirname(os.__file__))"]).stdout.trim();
    const isChosen = (name: string) =>
      (process.env.QUERN_THOROUGH !== undefined && !name.startsWith("site-packages")) ||
      /^[a-c]\w*\.py$/.test(name);
    expect(oracle(pythonTrees(folder, isChosen))).toMatch(/^\d\d+ agree\n$/);
  });

  test("running the program of the control-flow test confirms its times", () => {
    expect(python([join(projectRoot, "qlpacks/python/test/order/order.py")]).stdout).toBe("confirmed\n");
  });
});

test.each([
  "type A[T: int = str, *Ts = *tuple[int], **P = [int]] = list[T]",
  'f"{"a" + f"{b}"} {c # note\n}", t"{d}"',
  "try: pass\nexcept A, B: pass",
])("newer syntax is read: %s", (text) => {
  expect(parsePython(`${text}\n`).faults).toEqual([]);
});

test("a syntax error has a place", () => {
  expect(parsePython("a = 1\nb = (2,\n").faults).toEqual([
    { message: expect.stringContaining("invalid Python"), offset: expect.any(Number) },
  ]);
});
