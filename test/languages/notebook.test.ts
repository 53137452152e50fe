import fc from "fast-check";
import { expect, test } from "vitest";
import { frontEnd } from "../../src/languages/python/front-end.ts";
import { parseNotebook, withoutOutputs } from "../../src/support/notebook.ts";
import { SourceText } from "../../src/support/source.ts";

const RUNS = { seed: 1, numRuns: 500 };
const PIECES = [
  ..."%!?=$(){}'\"`#\\,.:\n\n\t é😀",
  "%%",
  "%time ",
  "a",
  "a.b",
  "print ",
  "if a:",
  ">>> ",
  "cd ",
];
const code = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));
const cell = fc.record({ cell_type: fc.constant("code"), outputs: fc.array(fc.jsonValue()), source: code });
const notebook = fc
  .tuple(fc.array(cell, { maxLength: 3 }), fc.nat(1))
  .map(([cells, indent]) => new SourceText("/a.ipynb", JSON.stringify({ cells }, null, indent)));

test("without its outputs, each unit of a notebook's code keeps its line and column", () => {
  fc.assert(
    fc.property(notebook, (whole) => {
      const small = new SourceText(whole.path, withoutOutputs(whole.text));
      const inWhole = (offset: number) => whole.offsetAt(small.positionAt(offset));
      for (const each of parseNotebook(small).cells)
        for (let at = 0; at < each.code.text.length; at++) {
          const spelling = whole.text.slice(inWhole(each.startInFile(at)), inWhole(each.endInFile(at + 1)));
          expect(JSON.parse(`"${spelling}"`)).toBe(each.code.text[at]);
        }
    }),
    RUNS,
  );
});

test("any cell is read, or has a fault that names it", async () => {
  await fc.assert(
    fc.asyncProperty(notebook, async (source) => {
      for (const { message } of (await frontEnd.extract(source))?.faults ?? [])
        expect(message).toMatch(/^invalid Python in cell \d, line \d+: /);
    }),
    RUNS,
  );
});
