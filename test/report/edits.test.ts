import fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/report/diff.ts";
import { applySplices, planFixes } from "../../src/report/edits.ts";
import { SourceText } from "../../src/support/source.ts";
import { alert } from "./samples.ts";

type Edit = [number, number, number, number, string];

function fix(text: string, ...fixes: Edit[][]) {
  const alerts = fixes.map((own) => {
    const edits = own.map(([line, column, endLine, endColumn, replacement]) => ({
      start: { line, column },
      end: { line: endLine, column: endColumn },
      replacement,
    }));
    return alert({ fix: { description: "Mend.", edits } });
  });
  const plan = planFixes(new SourceText("a", text), alerts);
  return [applySplices(text, plan.splices), plan.skipped.length];
}

test("an edit that two alerts share is made once, with the file's line breaks", () => {
  const shared: Edit = [1, 1, 1, 1, "env\n"];
  expect(fix("a b\r\n", [shared, [1, 1, 1, 2, "A"]], [shared, [1, 3, 1, 4, "B"]])).toEqual([
    "env\r\nA B\r\n",
    0,
  ]);
});

test("an alert with one colliding edit is skipped whole", () => {
  expect(
    fix(
      "abc d",
      [[1, 1, 1, 3, "X"]],
      [
        [1, 2, 1, 4, "Y"],
        [1, 5, 1, 6, "Z"],
      ],
    ),
  ).toEqual(["Xc d", 1]);
  expect(fix("a", [[1, 1, 1, 1, "X"]], [[1, 1, 1, 1, "Y"]])).toEqual(["Xa", 1]);
});

test("edits outside the file are skipped, but a line may be added at the end", () => {
  expect(fix("a", [[1, 3, 1, 3, "X"]], [[3, 1, 3, 1, "X"]], [[1, 2, 1, 1, "X"]])).toEqual(["a", 3]);
  expect(fix("a", [[2, 1, 2, 1, "b\n"]])).toEqual(["a\nb\n", 0]);
});

function patch(text: string, diff: string): string {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const patched: string[] = [];
  let used = 0;
  for (const hunk of diff.split(/^@@ /m).slice(1)) {
    const [start, count, newStart, newCount] = hunk.match(/\d+/g).map(Number);
    const body = hunk
      .match(/^[-+ ].*\n(?:\\.*\n)?/gm)
      .slice(1)
      .map((line) => line.replace(/\n\\.*\n/, ""));
    const side = (other: string) => body.filter((line) => line[0] !== other).map((line) => line.slice(1));
    const first = count === 0 ? start : start - 1;
    patched.push(...lines.slice(used, first));
    expect(side("+")).toEqual(lines.slice(first, first + count));
    expect([newCount === 0 ? newStart : newStart - 1, newCount]).toEqual([patched.length, side("-").length]);
    patched.push(...side("-"));
    used = first + count;
  }
  return [...patched, ...lines.slice(used)].join("");
}

test("a diff patches a text into what the edits make of it", () => {
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom("a", "b", "\n"), maxLength, size: "max" });
  const property = fc.property(
    text(90),
    fc.array(fc.tuple(fc.nat(25), fc.nat(4), text(4))),
    (original, steps) => {
      let end = 0;
      const splices = steps
        .map(([gap, length, replacement]) => {
          const start = end + gap;
          end = start + length;
          return { start, end, text: replacement };
        })
        .filter((splice) => splice.end <= original.length);
      expect(patch(original, unifiedDiff("a", original, splices))).toBe(applySplices(original, splices));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
