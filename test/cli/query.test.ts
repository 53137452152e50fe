import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, projectRoot, quern } from "./quern.ts";

function inFolder(files) {
  const cwd = folderWith(files);
  return {
    cwd,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    run: (line: string) => quern(line.split(" "), { cwd }),
  };
}

describe("query run", () => {
  const EXTERNAL =
    "external predicate row(int n, string s); from int n, string s where row(n, s) select n, s";

  test("reads external CSV", () => {
    const { run } = inFolder({ "q.ql": EXTERNAL, "a.csv": '\ufeff2,"b,""\n"\r\n\r\n-1,a' });
    expect(run("query run q.ql --external row=a.csv --format csv").stdout).toBe(
      '"n","s"\n-1,"a"\n2,"b,""\n"\n',
    );
  });

  test.each([
    ["1,a\nx,b", "a.csv:2:1: error: this is not of type int"],
    ["1,a\n2", "a.csv:2:1: error: this row has only 1 field"],
    ["1,a,b", "a.csv:1:4: error: this row has more than 2 fields"],
    ["4294967296,a", "this is not of type int"],
    ['1,"a', "this quote is never closed"],
  ])("names the fault in %j", (csv, message) => {
    expect(
      inFolder({ "q.ql": EXTERNAL, "a.csv": csv }).run("query run q.ql --external row=a.csv"),
    ).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test("asks for an external predicate that is missing", () => {
    expect(inFolder({ "q.ql": EXTERNAL }).run("query run q.ql").stderr).toContain(
      "add --external row=FILE.csv",
    );
  });

  test("saves results for bqrs", () => {
    const { run } = inFolder({
      "q.ql": 'query int other() { result = 1 } select 1.0 / 0 as big, "a" as text',
    });
    run("query run q.ql --output r.bqrs");
    expect(run("bqrs decode r.bqrs --format csv --result-set #select").stdout).toBe(
      '"big","text"\nInfinity,"a"\n',
    );
    expect(run("bqrs info r.bqrs").stdout).toBe(
      "other has 1 row: int result\n#select has 1 row: float big, string text\n",
    );
  });

  test("stops at its time limit, and says where it was", () => {
    const { stderr } = inFolder({
      "q.ql": "int up() { result = 0 or result = up() + 1 }\nselect max(up())",
    }).run("query run q.ql --timeout 0.5 --profile");
    expect(stderr).toMatch(/iterations +predicate[\s\S]*q\.ql:1:5: error: the time limit passed while q::up/);
  });
});

test("query compile reports a library's fault once, and counts the queries", () => {
  const { status, stderr } = inFolder({
    "a.ql": "import Lib select 1",
    "b.ql": "import Lib select 2",
    "c.ql": "select 3",
    "Lib.qll": "int p() { any() }",
  }).run("query compile --check-only .");
  expect(stderr.match(/is not bound/g)).toHaveLength(1);
  expect([status, stderr]).toEqual([2, expect.stringContaining("2 of 3 files failed")]);
});

test("query format checks and rewrites, and leaves a broken file alone", () => {
  const { run, read } = inFolder({ "a.ql": "select   1", "broken.ql": "select   (" });
  expect(run("query format --check-only a.ql").status).toBe(1);
  expect(run("query format --in-place .").status).toBe(2);
  expect([read("a.ql"), read("broken.ql")]).toEqual(["select 1\n", "select   ("]);
});

describe("test run", () => {
  const WORKFLOW =
    "on: push\njobs:\n  a:\n    steps:\n      - uses: acme/a@v1 # $ Alert\n      - uses: acme/b@v1\n";

  test("shows a diff, learns, and then passes, on any number of threads", () => {
    const { run, read, cwd } = inFolder({
      "a/t.ql": 'select "a|b", [10, 9]',
      "a/t.expected": "| a\\|b | 8 |\n",
      "b/t.ql": "select 1",
      "b/t.expected": "| 1 |\n",
    });
    expect(run("test run . -j 2")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/-\| a\\\|b \| 8 \|[\s\S]*1 passed, 1 failed\n$/),
    });
    run("test run . --learn");
    expect(read("a/t.expected")).toBe("| a\\|b | 9 |\n| a\\|b | 10 |\n");
    expect(run("test run . -j 1").stdout).toMatch(/2 passed, 0 failed\n$/);
    expect(existsSync(join(cwd, "a/t.actual"))).toBe(false);
  });

  test("checks alerts against comments, with the test's own models", () => {
    const reference =
      "query: Security/CWE-829/UnpinnedActionsTag.ql\npostprocess: utils/test/InlineExpectationsTestQuery.ql\n";
    const { run, read } = inFolder({
      "qlpack.yml": 'name: acme/tests\nextractor: actions\ndependencies:\n  codeql/actions-queries: "*"\n',
      ".github/workflows/w.yml": WORKFLOW,
      "plain.qlref": reference,
      "modelled.qlref": reference,
      "modelled.ext.yml":
        'extensions:\n  - addsTo: { pack: codeql/actions-all, extensible: immutableActionsDataModel }\n    data: [["acme/b"]]\n',
    });
    run("test run . --learn");
    expect(read("plain.expected")).toMatch(
      /testFailures\n\| \.github\/workflows\/w\.yml:6:15:6:23 .*Unexpected result/,
    );
    expect(read("modelled.expected")).toMatch(/^\| \.github\/workflows\/w\.yml:5:15:5:23 [^\n]*\n$/);
  });
});

test("the tutorial's queries print what it says", () => {
  const tutorial = readFileSync(join(projectRoot, "docs", "ql-tutorial.md"), "utf8");
  const examples = [...tutorial.matchAll(/```ql\n([\s\S]*?)```\n\n```text\n([\s\S]*?)```/g)];
  expect(examples).toHaveLength(tutorial.match(/```ql/g).length);
  const { run } = inFolder(Object.fromEntries(examples.map(([, query], index) => [`${index}.ql`, query])));
  run(`database create db -l actions -s ${join(projectRoot, "examples")}`);
  for (const [index, [, , output]] of examples.entries())
    expect(run(`query run ${index}.ql -d db`).stdout).toBe(output);
});

test("the command reference names every command and flag", () => {
  const reference = readFileSync(join(projectRoot, "docs", "commands.md"), "utf8");
  const missing = (words: string[]): string[] => {
    const help = quern([...words, "--help"]).stdout;
    const [options, commands] = help.split("\nExample")[0].split("Commands:\n");
    if (commands === undefined)
      return [`quern ${words.join(" ")}`, ...(options.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm) ?? [])].filter(
        (name) => !reference.includes(name),
      );
    return commands.match(/(?<=^ {2})(?!help)[\w-]+/gm).flatMap((name) => missing([...words, name]));
  };
  expect(missing([])).toEqual([]);
});
