import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, projectRoot, quern } from "../cli/quern.ts";

const EVAL = "eval(location.hash);\n";
const scanned = (root: string, ...flags: string[]) =>
  JSON.parse(quern(["scan", root, "--format", "json", ...flags]).stdout).alerts.map(
    ({ location }) => location.path,
  );

test("running the program of JavaScript's control-flow test confirms its times", () => {
  const input = readFileSync(join(projectRoot, "qlpacks/javascript/test/order/order.js"));
  expect(execFileSync(process.execPath, { input, encoding: "utf8" })).toBe("confirmed\n");
});

test("minified files and environments are left out, and hidden folders only on request", () => {
  const root = folderWith({
    ".hidden/a.js": EVAL,
    "a.min.js": EVAL,
    "long.js": `${"a;".repeat(400)}${EVAL}`,
    "env/pyvenv.cfg": "",
    "env/a.js": EVAL,
    "foo.js": EVAL,
    "foo/a.js": EVAL,
    ".github/codeql/codeql-config.yml": "paths-ignore: ['**/foo/**']\n",
  });
  expect(scanned(root)).toEqual([".hidden/a.js", "foo.js"]);
  expect(scanned(root, "-O", "javascript.skip_hidden_directories=true")).toEqual(["foo.js"]);
  expect(scanned(root, "--no-default-excludes")).toEqual([
    ".hidden/a.js",
    "a.min.js",
    "env/a.js",
    "foo.js",
    "long.js",
  ]);
});

test("a file with a syntax error is named, and the rest is scanned", () => {
  const { stdout, stderr } = quern(["scan", folderWith({ "bad.ts": "let a = ;\n", "good.js": EVAL })]);
  expect(stderr).toMatch(/bad\.ts:1:9.*invalid JavaScript/);
  expect(stdout).toContain("js/code-injection");
});

test("the threat models `local` and `library` add sources", () => {
  const root = folderWith({
    "tool.py": "import os, sys\nos.system(sys.argv[1])\n",
    "kit.py": "def run(code): eval(code)\ndef _own(code): exec(code)\n",
  });
  expect(
    [[], ["--threat-model", "commandargs"], ["--threat-model", "library"]].map((flags) =>
      scanned(root, ...flags),
    ),
  ).toEqual([[], ["tool.py"], ["kit.py"]]);
});

test("a malformed access path is an error with its line", () => {
  const root = folderWith({
    "a.js": EVAL,
    ".github/codeql/extensions/own/codeql-pack.yml":
      'name: a/b\nversion: 1.0.0\nlibrary: true\nextensionTargets: { codeql/javascript-all: "*" }\ndataExtensions: [m.yml]\n',
    ".github/codeql/extensions/own/m.yml":
      "extensions:\n  - addsTo: { pack: codeql/javascript-all, extensible: sinkModel }\n    data:\n      - [kit, 'Member[a].Argument[first]', x]\n",
  });
  expect(quern(["scan", root])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/m\.yml:4:.*Argument cannot take `first`/),
  });
});

test("the audit queries list sources, sinks and unknown libraries", () => {
  const root = folderWith({ "a.js": `${EVAL}require("kit").send(window.name);\n` });
  const { stdout } = quern([
    "scan",
    root,
    "--queries",
    join(projectRoot, "qlpacks/javascript/queries/Audit"),
  ]);
  for (const text of ["threat model browser-url-fragment", "kind code-injection", "kit.send gets"])
    expect(stdout).toContain(text);
});

test("inspect shows the tree, the graph and the instructions", () => {
  const file = join(folderWith({ "a.py": "x = 1\nif f(): x = 2\ng(x)\n" }), "a.py");
  expect(quern(["inspect", "ast", file]).stdout).toContain('  If  2:1\n    Call  2:4\n      Name "f"  2:4\n');
  expect(quern(["inspect", "cfg", file]).stdout).toContain("b0 -> b1 (true)");
  expect(quern(["inspect", "cfg", file, "--format", "dot"]).stdout).toContain("f0b0 -> f0b1 [label=true];");
  expect(quern(["inspect", "ir", file]).stdout).toMatch(/= phi x %\d+, %\d+/);
});

test("extraction gives the same alerts on any number of threads", () => {
  const filler = `// ${"x".repeat(100)}\n`.repeat(1000);
  const root = folderWith(
    Object.fromEntries(Array.from({ length: 14 }, (_, index) => [`${index}.js`, filler + EVAL])),
  );
  const [one, two] = ["1", "2"].map(
    (threads) => quern(["scan", root, "--format", "sarif", "--threads", threads]).stdout,
  );
  expect(JSON.parse(two).runs[0].results).toHaveLength(14);
  expect(two).toBe(one);
});

test("the guide's model and query work as it says", () => {
  const guide = readFileSync(join(projectRoot, "docs/models.md"), "utf8");
  const [manifest, model, , query] = [...guide.matchAll(/```\w+\n(.*?)```/gs)].map((match) => match[1]);
  const root = folderWith({
    ".github/codeql/extensions/shop/codeql-pack.yml": manifest,
    ".github/codeql/extensions/shop/ledger.model.yml": model,
    "Refund.ql": query,
    "book.py": "import flask, ledger\nledger.Book().run(sql=flask.request.data)\n",
    "refund.py": "import flask, ledger\nledger.refund(flask.request.data)\n",
  });
  expect(scanned(root)).toEqual(["book.py"]);
  expect(scanned(root, "--queries", join(root, "Refund.ql"))).toEqual(["refund.py"]);
  expect(scanned(root, "--language", "python", "--queries", "quern/python-queries:Audit")).toContain(
    "refund.py",
  );
});

const linesOfAlerts = (text: string) =>
  JSON.parse(quern(["scan", folderWith({ "a.js": text }), "--format", "json"]).stdout).alerts.map(
    ({ location }) => location.startLine,
  );

test("a one-time password is known by a whole word of its name", () => {
  const names = ["otp", "userOtp", "TOTP_CODE", "slotProps", "rootPath", "ROOTPATH"];
  expect(
    linesOfAlerts(names.map((name) => `const ${name} = Math.random(); use(${name});`).join("\n")),
  ).toEqual([1, 2, 3]);
});

test("a helper runs the callback of each caller, however many there are", () => {
  const program = (count: number) =>
    `function run(task) { task(location.hash); }\n${"run((code) => eval(code));\n".repeat(count)}`;
  expect([48, 49].map((count) => linesOfAlerts(program(count)).length)).toEqual([48, 49]);
});

test("a match that has only digits is safe", () => {
  const uses = [String.raw`/(\d+)-(\d+)/`, String.raw`/\d+.*/`].map(
    (pattern) => `eval(${pattern}.exec(location.hash)[0]);`,
  );
  expect(linesOfAlerts(uses.join("\n"))).toEqual([2]);
});
