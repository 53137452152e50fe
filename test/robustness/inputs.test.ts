import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { folderWith, projectRoot, quernAsync } from "../cli/quern.ts";

const scanned = async (root: string) =>
  JSON.parse(
    (
      await quernAsync(["scan", root, "--format", "json"], {
        env: { NODE_OPTIONS: "--max-old-space-size=1024" },
      })
    ).stdout,
  );

/** Each has a character outside the BMP before its alert. */
const FLAWED = {
  py: 'import os\nfrom flask import request\ndef f():\n\tx = "😀é"; os.system(request.args["a"])\n',
  js: 'const a = 1;\n\tconst x = "😀é"; eval(location.hash);\n',
  java: 'import javax.servlet.http.*;\nclass A {\n\tvoid f(HttpServletRequest r) { // note\n\t\tString x = "😀é"; new java.io.FileReader(r.getParameter("a"));\n} }\n',
  kt: 'import javax.servlet.http.*\nfun f(r: HttpServletRequest) { // note\n\tval x = "😀é"; java.io.FileReader(r.getParameter("a"))\n}\n',
  c: '#include <stdio.h>\n#define READ(x) \\\n  gets(x)\nvoid f(char *b) { // note\n\tputs("😀é"); READ(b);\n}\n',
  go: 'package a\nimport ("net/http"; "os")\nfunc f(r *http.Request) { // note\n\tx := "😀é"; os.Remove(r.FormValue(x))\n}\n',
  cs: '#nullable enable\npublic class AController : Controller { // note\n\tpublic void F(string a) { var x = "😀é"; System.IO.File.Delete(a); }\n}\n',
  swift: 'func f(url: URL) { // note\n\tlet x = "😀é"; _ = NSPredicate(format: String(contentsOf: url))\n}\n',
};

const SAVINGS = {
  plain: (text) => text,
  marked: (text) => `\ufeff${text}`,
  little: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  big: (text) => Buffer.from(text, "utf16le").swap16(),
  legacy: (text) => Buffer.from(text.replace("😀", "¡¡"), "latin1"),
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  unended: (text) => text.trimEnd(),
  "имя с пробелом": (text) => text,
};

test("a file gives the same alert, at the same column, however it was saved", async () => {
  const root = folderWith({});
  const names = Object.entries(FLAWED).flatMap(([extension, text]) =>
    Object.entries(SAVINGS).map(([way, save], index) => {
      const name = `${way}.${way === "unended" ? extension.toUpperCase() : extension}`;
      writeFileSync(
        join(root, name),
        save(text.replace(/ f\(/, ` f${index}(`).replace("class A", `class A${index}`)),
      );
      return [name, `plain.${extension}`];
    }),
  );
  const { alerts, fileProblems } = await scanned(root);
  const places = new Map(
    alerts.map(({ location: { path, ...place } }) => [path, Object.values(place).join()]),
  );
  expect(fileProblems).toEqual([]);
  expect(
    names
      .filter(([name, plain]) => !places.has(name) || places.get(name) !== places.get(plain))
      .map(([name]) => name),
  ).toEqual([]);
});

const SETTINGS = {
  "app.py": "import ledger\nfrom flask import request\ndef f():\n  ledger.run(request.args['a'])\n",
  "left/out.js": FLAWED.js,
  ".github/codeql/codeql-config.yml": "# é\npaths-ignore:\n  - left\n",
  ".github/codeql/extensions/m/codeql-pack.yml":
    'name: shop/models # é\nversion: 1.0.0\nlibrary: true\nextensionTargets:\n  codeql/python-all: "*"\ndataExtensions: ["*.model.yml"]\n',
  ".github/codeql/extensions/m/a.model.yml":
    'extensions: # é\n  - addsTo: { pack: codeql/python-all, extensible: sinkModel }\n    data:\n      - ["ledger", "Member[run].Argument[0]", "sql-injection"]\n',
  ".gitignore": "# é\nignored.js\n",
  "ignored.js": FLAWED.js,
  "rows.ql":
    '// note\nexternal predicate row(string s, int n);\nfrom string s, int n\nwhere row(s, n) and\ts != "è"\nselect s, n\n',
  "rows.csv": '"é, a",1\nè,2\nb,3\n',
};

test.concurrent.each(Object.keys(SAVINGS).slice(1, -1))(
  "QL, models, configuration and CSV mean the same when saved as %s",
  async (way) => {
    const cwd = folderWith(
      Object.fromEntries(Object.entries(SETTINGS).map(([name, text]) => [name, SAVINGS[way](text)])),
    );
    expect((await scanned(cwd)).alerts.map(({ ruleId }) => ruleId)).toEqual(["py/sql-injection"]);
    const { stdout } = await quernAsync("query run rows.ql --external row=rows.csv --format csv".split(" "), {
      cwd,
    });
    expect(stdout.trim().split(/\r?\n/).slice(1)).toEqual(['"b",3', '"é, a",1']);
  },
);

const nested = (open: string, close: string) => open.repeat(50_000) + close.repeat(50_000);
const doubling = (line: (index: number) => string) =>
  Array.from({ length: 40 }, (_, index) => line(index + 1)).join("\n");

test.concurrent.each([
  ["big.js", "a;\n".repeat(6 << 20), /16 MB/],
  ["binary.py", "\0\x01\x02\0\0\x7f".repeat(100), /not a text file/],
  ...["js", "py", "kt", "swift"].map((extension) => [
    `deep.${extension}`,
    `${extension === "py" ? "" : "var "}x = ${nested("(\n", ")\n")}`,
    /nest|deep/,
  ]),
  ["deep.java", `class A { int x = ${nested("(", ")")}; }`, /nest|deep/],
  ["deep.cs", `class A { int x = ${nested("(", ")")}; }`, /nest|deep/],
  ["deep.go", `package a\nvar x = ${nested("(", ")")}`, /nest|deep/],
  ["deep.c", `int x = ${nested("(", ")")};`, /nest|deep/],
  ["loop.c", '#include "loop.c"\n#include "loop.c"\n', /200 deep/],
  ["macros.c", `#define M0 x\n${doubling((n) => `#define M${n} M${n - 1} M${n - 1}`)}\nM40\n`, /macro/],
  [".github/workflows/deep.yml", `on: ${nested("[", "]")}`, /deep|nest/],
  [
    ".github/workflows/aliases.yml",
    `a0: &a0 x\n${doubling((n) => `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]`)}\non: push\njobs: *a40\n`,
    /alias/,
  ],
])("%s is refused by name, and the scan goes on", async (name, text, cause) => {
  const { alerts, fileProblems } = await scanned(folderWith({ [name]: text, "good.js": FLAWED.js }));
  expect(fileProblems[0]).toMatchObject({ path: name, message: expect.stringMatching(cause) });
  expect(alerts).toHaveLength(1);
});

const CONFIG = ".github/codeql/codeql-config.yml";

test.concurrent.each([
  ["is too large", `paths:\n${"- a\n".repeat(3 << 20)}`, /8 MB/],
  ["is nested deeply", `paths: ${nested("[", "]")}`, /nested too deeply/],
  [
    "has too many aliases",
    `a0: &a0 x\n${doubling((n) => `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]`)}`,
    /aliases expand/,
  ],
  ["has an alias of itself", "paths: &a [*a]", /no anchor &a/],
])("a configuration that %s is refused by name", async (_, text, cause) => {
  const { status, stderr } = await quernAsync(["scan", folderWith({ [CONFIG]: text })]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("codeql-config.yml")]);
  expect(stderr).toMatch(cause);
});

test.concurrent.each([CONFIG, ".github/codeql/extensions/m/qlpack.yml"])(
  "%s is not read through a link out of the tree",
  async (name) => {
    const root = folderWith({ "good.js": FLAWED.js, ".github/codeql/extensions/m/README": "" });
    symlinkSync(join(folderWith({ secret: "password: a: b" }), "secret"), join(root, name));
    const { stderr } = await quernAsync(["scan", root]);
    expect(stderr).toContain("leads out of the source root");
    expect(stderr).not.toContain("password");
  },
);

test("a file that exhausts its thread costs that file alone", async () => {
  const root = folderWith({ "a.js": FLAWED.js, "dense.js": "a;\n".repeat(5 << 20), "z.js": FLAWED.js });
  const { stdout } = await quernAsync(["scan", root, "--format", "json", "--threads", "2"], {
    env: { NODE_OPTIONS: "--max-old-space-size=150" },
  });
  const { alerts, fileProblems } = JSON.parse(stdout);
  expect(fileProblems).toMatchObject([
    { path: "dense.js", message: expect.stringContaining("the limit of Node's heap") },
  ]);
  expect(alerts.map(({ location }) => location.path)).toEqual(["a.js", "z.js"]);
});

test("links in a circle, or out of the tree, do no harm", async () => {
  const [root, outside] = [folderWith({ "good.js": FLAWED.js }), folderWith({ "secret.js": FLAWED.js })];
  for (const [target, name] of [
    ["b.js", "a.js"],
    ["a.js", "b.js"],
    [".", "again"],
    [outside, "out"],
    [outside, ".github"],
    [join(outside, "secret.js"), "c.js"],
  ])
    symlinkSync(target, join(root, name));
  expect((await scanned(root)).alerts.map(({ location }) => location.path)).toEqual(["good.js"]);
});

test("a TRAP file that unpacks to too much is refused", async () => {
  const cwd = folderWith({ "a.dbscheme": "rows(int a: int ref);" });
  writeFileSync(join(cwd, "a.trap.gz"), Buffer.concat(Array(20).fill(gzipSync(Buffer.alloc(1 << 24, " ")))));
  expect(
    (await quernAsync(["dataset", "import", "--dbscheme", "a.dbscheme", "db", "a.trap.gz"], { cwd })).stderr,
  ).toMatch(/a\.trap\.gz.*256 MB/);
});

test("a bundle that unpacks to too much is refused", async () => {
  const cwd = folderWith({ "db.zip": zipSync({ "db/quern-database.json": Buffer.alloc(17 << 20, " ") }) });
  expect((await quernAsync(["database", "unbundle", "db.zip"], { cwd })).stderr).toMatch(
    /db\.zip.*more than 16 MB/,
  );
  expect(readdirSync(cwd)).toEqual(["db.zip"]);
});

test("the database of each released format opens, and gives its alerts", async () => {
  const folder = join(projectRoot, "test/robustness/fixtures");
  const versions = readdirSync(folder).map(
    (name) => JSON.parse(readFileSync(join(folder, name, "quern-database.json"), "utf8")).formatVersion,
  );
  expect(versions).toEqual([1]);
  for (const name of readdirSync(folder))
    expect(
      (await quernAsync(["database", "analyze", join(folder, name), "--format", "csv"])).stdout,
    ).toContain('"/app.py","4"');
});
