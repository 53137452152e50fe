import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Findings } from "../../src/report/formats/findings.ts";
import { folderWith, quern } from "./quern.ts";
import { commitAll, FLASK, scanned } from "./scanned.ts";

const HANDLER = `${FLASK}    os.system("é\t" + request.args["d"])\n`;

const lines = (text: string) => text.split(/(?<=\n)/);
const code = (text: string, outputs: object[] = []) => ({ cell_type: "code", outputs, source: lines(text) });
const MARKDOWN = { cell_type: "markdown", source: ["# Not (code"] };

/** As Jupyter writes it. */
function notebook(cells: object[], metadata = {}, indent = 1): string {
  return JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, indent);
}

function cellsOf({ alerts }: Findings): string[] {
  return alerts.map(({ location: { path, cell } }) => `${path} ${cell?.number}:${cell?.startLine}`);
}

test("each way to write a notebook gives the same alert, at its place in the JSON", () => {
  const third = (input: string[]) =>
    JSON.stringify({ nbformat: 3, worksheets: [{ cells: [MARKDOWN, { cell_type: "code", input }] }] });
  const output = { data: { "text/plain": ["a\n", "]}\n"], source: "(" } };
  const files = {
    "a.ipynb": notebook([MARKDOWN, code(HANDLER, [output])]),
    "b.ipynb": notebook([MARKDOWN, code(HANDLER, [output])], {}, 0).replace("é", "\\u00e9"),
    "c.ipynb": notebook([MARKDOWN, { cell_type: "code", source: HANDLER.replaceAll("\n", "\r\n") }]),
    "d.ipynb": notebook([MARKDOWN, code(HANDLER, [{ value: 0 }])])
      .replace('"value": 0', '"value": NaN')
      .replaceAll("\n", "\r\n"),
    "d2.ipynb": notebook([MARKDOWN, { source: HANDLER }], { range: [7, 8] })
      .replace("7", "NaN")
      .replace("8", "-Infinity"),
    "e.ipynb": third(lines(HANDLER)),
    "f.ipynb": third(HANDLER.split("\n")),
  };
  const findings = scanned(
    folderWith({ ...files, "new.ipynb": "", ".ipynb_checkpoints/a-checkpoint.ipynb": files["a.ipynb"] }),
  );
  expect(findings.gaps).toEqual([]);
  expect(findings.alerts.map(({ location }) => location.path)).toEqual(Object.keys(files));
  for (const { location } of findings.alerts) {
    expect(location.cell).toEqual({ number: 2, startLine: 6, startColumn: 15, endLine: 6, endColumn: 38 });
    const line = files[location.path as keyof typeof files].split("\n")[location.startLine - 1];
    expect(JSON.parse(`"${line.slice(location.startColumn - 1, location.endColumn)}"`)).toBe(
      '"é\t" + request.args["d"]',
    );
  }
});

test("every format names the cell, and people are shown the code", () => {
  const text = notebook([MARKDOWN, code(HANDLER, [{ text: "a private output" }])]);
  const cwd = folderWith({ "nb.ipynb": text });
  const shown = (format: string) => quern(["scan", ".", "--format", format], { cwd }).stdout;
  for (const format of ["csv", "github", "json"]) expect(shown(format)).toContain("Cell 2, line 6: This");
  expect(shown("text")).toMatch(
    /^nb.ipynb:\d+:20: error: Cell 2, line 6: .*\n {2}6 \| {5}os.system\("é " \+ req/,
  );
  expect(shown("text")).toContain(`| ${" ".repeat(14)}${"^".repeat(24)}\n`);
  const [result] = JSON.parse(shown("sarif")).runs[0].results;
  const [{ physicalLocation, logicalLocations }] = result.locations;
  expect([result.message.text.slice(0, 6), logicalLocations]).toEqual(["Cell 2", [{ name: "cell 2" }]]);
  expect(text.split("\n")[physicalLocation.region.startLine - 1]).toContain("os.system");
  const page = shown("html");
  expect(page).toContain("# Cell 2\\nimport os, sys\\n");
  expect(page).toContain('"path":"nb.ipynb","startLine":7,"startColumn":15');
  expect(page).not.toContain("a private output");

  quern(["database", "create", "db", "--source-root", "."], { cwd });
  quern(["database", "analyze", "db", "--format=csv", "--output=out.csv"], { cwd });
  expect(readFileSync(join(cwd, "out.csv"), "utf8")).toContain("Cell 2, line 6");
});

test("magics and escapes are passed over or followed, and data flows between cells", () => {
  const cells = [
    "%matplotlib inline\n!pip install 'a \\\n  b\nimport os, jobs\nos.path?\n??os\nfiles = !ls (\nhere = %pwd",
    "pip install -q flask",
    "%%bash\nif [ -f a ]; then eval(input()); fi",
    "%%time\nd = input()\nx = (1\n  % 2\n  != 3)\nls = cd -1 if x else 2",
    "raise SystemExit",
    "  if d:\n      !cat {d} $$HOME\n  !echo $HOME {{d}}",
    "%timeit -n 1 -r2 eval(d)\nout = !grep $d",
    ">>> jobs.run(d)\n>>> await d",
    'print "old"\nexec d',
    "%%writefile a.txt\neval(d)",
    "%%profiled --fast\neval(d)",
    "%%diagram\na -> b (",
  ];
  const findings = scanned(
    folderWith({
      "nb.ipynb": notebook(cells.map((cell) => code(cell))),
      "jobs.py": "def run(a):\n  eval(a)\n",
    }),
    "--threat-model=local",
  );
  expect(findings.gaps).toEqual([]);
  expect(cellsOf(findings)).toEqual([
    "jobs.py undefined:undefined",
    ...["6:2", "7:1", "7:2", "9:2", "11:2"].map((place) => `nb.ipynb ${place}`),
  ]);
  expect(findings.alerts[0].paths[0][0].location.cell).toMatchObject({ number: 4, startLine: 2 });
});

test("what cannot be read is named, and costs no more than it must", () => {
  const findings = scanned(
    folderWith({
      "cell.ipynb": notebook([code("a = 1\nb = = 2"), code("'open"), code(HANDLER)]),
      "merged.ipynb": notebook([code(HANDLER)]).replace(' "metadata"', '<<<<<<< HEAD\n "metadata"'),
      "other.ipynb": "{}",
      "r.ipynb": notebook([code(HANDLER)], { kernelspec: { name: "ir", language: "R" } }),
    }),
  );
  expect(cellsOf(findings)).toEqual(["cell.ipynb 3:6"]);
  expect(
    findings.fileProblems.map(({ path, line, message }) => `${path}:${line}: ${message}`).sort(),
  ).toEqual([
    "cell.ipynb:15: invalid Python in cell 2, line 1: this string is never closed",
    "cell.ipynb:8: invalid Python in cell 1, line 2: expected an expression, but found `=`",
    "merged.ipynb:16: invalid JSON: this is neither a value nor a string in double quotes",
    "other.ipynb:1: it is not a notebook, since it has no list of cells",
    'r.ipynb:7: this notebook is in the language "r", and only Python is read in notebooks',
  ]);
});

test("outputs do not count towards the limit on a file's size", () => {
  const picture = { data: { "image/png": "QUJD".repeat(5_000_000) } };
  const folder = folderWith({ "nb.ipynb": notebook([code("1", [picture]), code(HANDLER)]) });
  expect(cellsOf(scanned(folder))).toEqual(["nb.ipynb 2:6"]);
});

test("a comment suppresses its own line of its own cell, even if the file is one line", () => {
  const cells = [
    "eval(input()) # quern-ignore[py/code-injection]: a toy\neval(input())",
    "# codeql[py/code-injection]\neval(input())\n# codeql[py/code-injection]",
    "eval(input())",
  ].map((cell) => code(cell));
  const findings = scanned(folderWith({ "nb.ipynb": notebook(cells, {}, 0) }), "--threat-model=local");
  expect([cellsOf(findings), findings.suppressedCount]).toEqual([["nb.ipynb 1:2", "nb.ipynb 3:1"], 2]);
});

test("an alert is not new because its notebook was run, or gained a cell", () => {
  const folder = folderWith({ "nb.ipynb": notebook([code(HANDLER)], {}, 0) });
  commitAll(folder);
  const cells = [MARKDOWN, code(HANDLER, [{ text: "ok" }]), code(HANDLER.replace("é", "du"))];
  writeFileSync(join(folder, "nb.ipynb"), notebook(cells));
  expect(cellsOf(scanned(folder, "--baseline=HEAD"))).toEqual(["nb.ipynb 3:6"]);
});
