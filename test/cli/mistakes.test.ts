// What a user gets wrong without an error from QL, and so would never hear of.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compileQuery, runQuery } from "../../src/index.ts";
import { folderWith, quern } from "./quern.ts";

const CONFIG = ".github/codeql/codeql-config.yml";
const APP = `import os, ledger
from flask import request
ledger.run(request.args["d"])
os.system(request.args["e"])
`;
const header = (id: string) => `/**\n * @kind problem\n * @id ${id}\n * @problem.severity warning\n */\n`;
const models = (language: string, predicates: Record<string, unknown[][]>) =>
  `extensions:\n${Object.entries(predicates)
    .map(
      ([name, rows]) =>
        `  - addsTo: { pack: codeql/${language}-all, extensible: ${name} }\n    data:\n${rows.map((row) => `      - ${JSON.stringify(row)}\n`).join("")}`,
    )
    .join("")}`;
const sink = (kind: string) => ["ledger", "Member[run].Argument[0]", kind];
const warningsIn = (stderr: string) => stderr.match(/(?<=warning: ).*/g) ?? [];

function scan(files: Record<string, string>, ...flags: string[]) {
  const cwd = folderWith(files);
  const run = quern(["scan", ".", "--format", "json", ...flags], { cwd });
  const report = JSON.parse(run.stdout || "{}");
  return { ...run, cwd, rules: report.alerts?.map(({ ruleId }) => ruleId), warnings: warningsIn(run.stderr) };
}

describe("an unknown kind", () => {
  test("gets one warning, at its first row, with the near name", () => {
    const rows = models("python", {
      sinkModel: [sink("sql_injection"), sink("sql_injection"), sink("xss"), sink("sql"), sink("refund")],
      sourceModel: [["ledger", "Member[read].ReturnValue", "remtoe"]],
      summaryModel: [["ledger", "Member[copy]", "Argument[0]", "ReturnValue", "Taint"]],
      barrierModel: [["ledger", "Member[quote].ReturnValue", "path-injecton"]],
      barrierGuardModel: [["ledger", "Member[ok].Argument[0]", "true", "ALL"]],
      neutralModel: [["ledger", "Member[size]", "none"]],
    });
    const { status, stderr } = scan({ "a.py": APP, "m.yml": rows }, "--model-packs", "m.yml");
    const said = [...stderr.matchAll(/m\.yml:(\d+):9: warning: unknown (.*)\n.*\n.*\n {2}hint: (.*)/g)];
    expect([status, ...said.map((match) => match.slice(1).join(" | "))]).toEqual([
      0,
      "4 | sink kind `sql_injection`, here and in 1 other row | did you mean `sql-injection`?",
      "6 | sink kind `xss` | did you mean `html-injection`?",
      "7 | sink kind `sql` | did you mean `sql-injection`?",
      "8 | sink kind `refund` | no query of this run reads it, so the row has no effect",
      "11 | source kind `remtoe` | did you mean `remote`?",
      "14 | summary kind `Taint` | did you mean `taint`?",
      "17 | barrier kind `path-injecton` | did you mean `path-injection`?",
      "20 | barrier kind `ALL` | did you mean `all`?",
      "23 | neutral kind `none` | the kinds are: summary, source, sink",
    ]);
  });

  test("is found in rows by signature and of Actions, and again when the scan is cached", () => {
    const files = {
      "A.java": "class A {}",
      ".github/workflows/a.yml": "on: push\njobs: {}\n",
      "m/java.yml": models("java", {
        sinkModel: [["l", "B", true, "run", "", "", "Argument[0]", "sqlinjection", "manual"]],
      }),
      "m/actions.yml": models("actions", {
        actionsSinkModel: [["a/b", "*", "input.c", "code-injektion", "manual"]],
      }),
    };
    const { cwd, warnings } = scan(files, "--model-packs", "m");
    expect(warnings).toEqual(["unknown sink kind `code-injektion`", "unknown sink kind `sqlinjection`"]);
    expect(warningsIn(quern(["scan", ".", "--model-packs", "m"], { cwd }).stderr)).toEqual(warnings);
  });

  test("is not one that CodeQL knows, or that the user's query reads", () => {
    const files = {
      "a.py": APP,
      "m.yml": models("python", {
        sinkModel: ["jwt", "credentials-password", "regex-use[0]", "response-body", "refund", "acme-pay"].map(
          sink,
        ),
      }),
      "q/Own.ql": `${header("t/own")}import python\nimport Kinds\nfrom DataFlow::Node n where isOwn(n) select n, "Own."`,
      "q/Kinds.qll": `import python
import quern.program.Semantics
predicate isOwn(DataFlow::Node n) { exists(string k | sinkNode(n, k) | k = "refund" or k.matches("acme-%")) }`,
    };
    const { stderr, rules } = scan(
      files,
      "--model-packs",
      "m.yml",
      "--queries",
      "q",
      "--suite",
      "code-scanning",
    );
    expect(stderr).not.toContain("warning:");
    expect(rules).toContain("t/own");
  });
});

describe("an unknown threat model", () => {
  test("is named with its place", () => {
    const { stderr } = scan(
      { "a.py": APP, "b.js": "x;", [CONFIG]: "threat-models: [local, '!enviroment']" },
      "--threat-model",
      "locl",
    );
    expect(stderr.match(/warning:/g)).toHaveLength(2);
    expect(stderr).toMatch(
      /config.yml:1:24: warning: unknown threat model `enviroment`[\s\S]*mean `environment`/,
    );
    expect(stderr).toContain("--threat-model: unknown threat model `locl`\n  hint: did you mean `local`?");
  });

  test("is not one that a source has, in any language of the scan", () => {
    const rows = models("python", { sourceModel: [["ledger", "Member[read].ReturnValue", "queue"]] });
    const files = { "a.py": "import os, ledger\nos.system(ledger.read())", "b.js": "x;", "m.yml": rows };
    expect(scan(files, "--model-packs", "m.yml", "--threat-model", "queue,android")).toMatchObject({
      warnings: [],
      rules: ["py/command-line-injection"],
    });
  });

  test("gets its warning from every command, once", () => {
    const cwd = folderWith({ "a/a.py": APP, "b/a.py": APP, list: "a\nb\ndb" });
    quern(["database", "create", "db", "--language", "python", "--source-root", "a"], { cwd });
    for (const words of [
      "database analyze db",
      "query run py/sql-injection -d db",
      "explain py/sql-injection a/a.py:3",
      "fleet list",
    ]) {
      const { stderr } = quern([...words.split(" "), "--threat-model", "locl"], { cwd });
      expect(warningsIn(stderr), words).toEqual(["--threat-model: unknown threat model `locl`"]);
    }
  });
});

describe("a row in the manner of GitHub's", () => {
  test.each([
    [
      "a leading dot",
      { "a.py": APP.replace(/^os.*/m, "") },
      models("python", { sinkModel: [["ledger", ".Member[run].Argument[0]", "sql-injection"]] }),
      "py/sql-injection",
    ],
    [
      "a bare Parameter",
      {
        "A.java":
          "class A implements l.Form { public void take(int n, String s) throws Exception { Runtime.getRuntime().exec(s); } }",
        "l/Form.java": "package l; public interface Form { void take(int n, String s) throws Exception; }",
      },
      models("java", { sourceModel: [["l", "Form", true, "take", "", "", "Parameter", "remote", "manual"]] }),
      "java/command-line-injection",
    ],
    [
      "Union",
      {
        "a.c":
          "union u { char *p; long n; };\nvoid put(union u *, char *);\nint main(int c, char **v) { union u x; put(&x, v[1]); return system(x.p); }",
      },
      models("cpp", {
        summaryModel: [
          ["", "", true, "put", "", "", "Argument[*1]", "Argument[*0].Union[*u]", "value", "manual"],
        ],
      }),
      "cpp/uncontrolled-process-operation",
    ],
  ])("works with %s", (_, files, rows, rule) => {
    const run = (...flags) => scan({ ...files, "m.yml": rows }, "--queries", rule, ...flags);
    expect(run().rules).toEqual([]);
    expect(run("--model-packs", "m.yml")).toMatchObject({ warnings: [], rules: [rule] });
  });

  test("that has no meaning here is left out with one warning, and its neighbours stay", () => {
    const guarded = (name: string) => [
      "ledger",
      `Member[${name}].GuardedRouteHandler.Parameter[0]`,
      "remote",
    ];
    const files = {
      "a.js": 'eval(require("ledger").read());',
      "a.c": "int x;",
      "m/js.yml": models("javascript", {
        sourceModel: [guarded("a"), ["ledger", "Member[read].ReturnValue", "remote"], guarded("b")],
      }),
      "m/c.yml": models("cpp", {
        summaryModel: [["", "", true, "f", "", "", "Argument[0]", "ReturnValue[-1]", "taint", "manual"]],
      }),
    };
    const { status, rules, warnings } = scan(files, "--model-packs", "m");
    expect([status, rules, ...warnings.sort()]).toEqual([
      0,
      ["js/code-injection"],
      "Quern's libraries do not support GuardedRouteHandler, so this row and 1 other are left out",
      "Quern's libraries do not support ReturnValue[-1], so this row is left out",
    ]);
  });

  test("reaches another library as it was written", () => {
    const cwd = folderWith({
      "qlpack.yml": "name: codeql/own-all\nversion: 1.0.0\ndataExtensions: [m.yml]",
      "m.yml": models("own", { sinkModel: [["T", ".Method[a].Argument[block]", "xxe"]] }),
      "q.ql":
        "extensible predicate sinkModel(string t, string p, string k);\nfrom string p where sinkModel(_, p, _) select p",
    });
    expect(quern(["query", "run", "q.ql"], { cwd }).stdout).toContain(" .Method[a].Argument[block] ");
  });
});

describe("a rule's id", () => {
  const ID = "py/command-line-injection";
  const OWN = `${header("acme/files")}import python\nfrom File f select f, "A file."`;

  test("is taken by every command that takes a query", () => {
    const cwd = folderWith({ "a/a.py": APP, list: "a", "s.qls": `- query: ${ID}`, "a/t.qlref": ID });
    quern(["database", "create", "db", "--language", "python", "--source-root", "a"], { cwd });
    for (const [words, said] of [
      [`scan a --queries ${ID}`, "1 alert (1 error) in 1 file, from 1 query"],
      [`database analyze db ${ID} --download`, "from 1 query"],
      [`fleet list --queries ${ID}`, "a: 1 alert"],
      [`query run ${ID} -d db`, "This command is built"],
      [`query compile --check-only ${ID}`, "1 file compiled"],
      ["resolve queries s.qls", "CommandInjection.ql"],
      ["resolve queries actions/code-injection", /Critical.ql\n.*Medium.ql\n$/],
      [`generate query-help ${ID}`, "## Recommendation"],
      ["test run a --learn", "t.qlref"],
    ]) {
      const { status, stdout, stderr } = quern(words.split(" "), { cwd });
      expect(stdout + stderr, words).toMatch(said);
      expect(status, words).toBe(0);
    }
    expect(readFileSync(join(cwd, "a/t.expected"), "utf8")).toContain("This command is built");
  });

  test("of another language does not pass for a clean scan", () => {
    expect(scan({ "a.py": APP }, "--queries", "js/xss").warnings).toEqual([
      "no query was selected for this code, so nothing is checked",
    ]);
  });

  test("is taken by the API", async () => {
    expect(await compileQuery("py/mixed-returns")).toEqual([]);
    expect(await runQuery("py/mixed-returns")).toMatchObject([{ name: "#select", rows: [] }]);
  });

  test("may be in a configuration file, or of the user's own query", () => {
    const config = `disable-default-queries: true\nqueries: [{uses: ${ID}}, {uses: ./q}]`;
    const files = { "a.py": APP, [CONFIG]: config, "q/Own.ql": OWN };
    expect(scan(files).rules).toEqual(["acme/files", ID]);
    expect(scan(files, "--queries", "acme/files").rules).toEqual(["acme/files"]);
    const pack = folderWith({
      "qlpack.yml": "name: acme/all\ndependencies: {codeql/python-all: '*'}",
      "Own.ql": OWN,
    });
    expect(scan({ "a.py": APP }, "--queries", "acme/files", "--additional-packs", pack).rules).toEqual([
      "acme/files",
    ]);
  });

  test.each([
    ["resolve queries py/sql-injecton", "did you mean `py/sql-injection`?"],
    ["query run python/flask-debug", "did you mean `py/flask-debug`?"],
    [
      "query run actions/code-injection",
      "name one of: actions/code-injection/critical, actions/code-injection/medium",
    ],
    ["resolve queries acme/absent", "quern pack download acme/absent"],
  ])("that is wrong in `%s` gets a hint", (words, hint) => {
    expect(quern(words.split(" "))).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
  });
});

test.each([
  "queries: [{uses: code-quality}, {uses: github/codeql/python/ql/src/AlertSuppression.ql@main}]",
  "packs: [codeql/python-queries:AlertSuppression.ql, codeql/ruby-queries:AlertSuppression.ql, codeql/python-queries:codeql-suites/python-code-quality.qls]",
  "packs: {javascript-typescript: [codeql/javascript-queries:AlertSuppression.ql]}\nqueries: [{uses: code-quality-extended}]",
])("a configuration may say %s", (config) => {
  const files = { "a.py": `${APP}def f():\n    return 1\n    print(2)\n`, "b.js": "x;", [CONFIG]: config };
  expect(scan(files)).toMatchObject({
    warnings: [],
    rules: ["py/command-line-injection", "py/unreachable-statement"],
  });
});

describe("a library for other tables", () => {
  const SCHEMA = `files(unique int id: @file, string name: string ref);
py_calls(unique int id: @py_call, string name: string ref);
py_names(int id: @py_call ref, string name: string ref);
py_lines(int id: @py_call ref, int line: int ref);`;
  const LIBRARY = `class Call extends @py_call {
  string toString() { py_calls(this, result) }
  predicate hasLocationInfo(string f, int a, int b, int c, int d) { files(_, f) and py_lines(this, a) and b = 1 and c = a and d = 2 }
}`;
  const project = (library = LIBRARY) =>
    folderWith({
      "codeql-workspace.yml": "provide: ['*/qlpack.yml']",
      "lib/qlpack.yml":
        "name: codeql/python-all\nversion: 3.0.0\nlibrary: true\nextractor: python\ndbscheme: s.dbscheme",
      "lib/s.dbscheme": SCHEMA,
      "lib/python.qll": library,
      "q/qlpack.yml": "name: t/q\ndependencies: {codeql/python-all: '*'}",
      "q/Calls.ql": `${header("t/calls")}import python\nfrom Call c select c, "A call."`,
      "q/a.py": APP,
      "Files.ql": "import python\nfrom Name n select n.getId()",
      "t.trap": '#1=*\nfiles(#1, "/a.py")\n#2=*\npy_calls(#2, "f")\npy_lines(#2, 1)\n',
    });
  const REFUSAL =
    /its library codeql\/python-all@3.0.0 reads tables that Quern's front end does not write.*\n *hint: .*quern\/python-all.*dataset import/;

  test("is refused on Quern's, and runs on its own", () => {
    const cwd = project();
    const run = (words: string) => quern(words.split(" "), { cwd });
    run("database create db --language python --source-root q");
    run("dataset import own t.trap --dbscheme lib/s.dbscheme");
    // This also puts the query into the cache, from which it is no more acceptable.
    expect(run("database analyze own q")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("A call."),
    });
    for (const words of ["scan q --queries q", "database analyze db q", "query run q/Calls.ql -d db"])
      expect(run(words), words).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(REFUSAL),
      });
    const { status, stdout, stderr } = run("test run q --learn");
    expect([status, existsSync(join(cwd, "q/Calls.expected"))]).toEqual([1, false]);
    expect(stdout + stderr).toMatch(REFUSAL);
  });

  test("is refused for that, though it does not compile either", () => {
    const cwd = project(`${LIBRARY}\npredicate p() { newFeature() }`);
    expect(quern(["scan", "q", "--queries", "q"], { cwd }).stderr).toMatch(REFUSAL);
  });

  test("may be Quern's, on imported tables", () => {
    const cwd = project();
    quern(["dataset", "import", "own", "t.trap", "--dbscheme", "lib/s.dbscheme"], { cwd });
    expect(quern(["query", "run", "Files.ql", "-d", "own"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/its library quern\/python-all.* reads tables that the database lacks/),
    });
  });
});
