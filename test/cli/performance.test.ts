import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, projectRoot, quern, quernAsync } from "./quern.ts";

const problem = (id: string, body: string) =>
  `/**\n * @kind problem\n * @id test/${id}\n */\nimport javascript\n${body}\n`;
const EVERY_CALL = 'from CallExpr call select call, "A call."';

function run(query: string, ...flags: string[]) {
  return quern(["query", "run", join(folderWith({ "q.ql": query }), "q.ql"), "--format", "csv", ...flags]);
}

describe("threads", () => {
  const edge = "predicate edge(int a, int b) { a = [0 .. 1199] and b = (a * [3, 5, 7] + 1) % 1200 }";
  test.each([
    [
      "a recursion",
      `${edge} predicate path(int a, int b) { edge(a, b) or exists(int m | path(a, m) and edge(m, b)) } select sum(int a, int b | path(a, b) | a * b)`,
    ],
    [
      "two that read each other, with a negation",
      `${edge} predicate odd(int a, int b) { edge(a, b) or exists(int m | even(a, m) and edge(m, b) and not edge(b, a)) }
       predicate even(int a, int b) { exists(int m | edge(a, m) and odd(m, b)) } select sum(int a, int b | even(a, b) | a - 2 * b)`,
    ],
    [
      "an aggregate over a large join",
      `predicate r(int a, int b) { a = [0 .. 19999] and b = a % 40 }
       predicate total(int a, int n) { n = strictsum(int b, int c | r(a, b) and r(c, b) | c) } select sum(int a, int n | total(a, n) | n + a)`,
    ],
  ])("share %s, with the same result", (_, query) => {
    const [one, two, three] = ["1", "2", "3"].map((threads) =>
      run(query, "--threads", threads, "--tuple-counts"),
    );
    expect([two.stdout, three.stdout]).toEqual([one.stdout, one.stdout]);
    expect([one.stderr.includes("share("), two.stderr.includes("share(")]).toEqual([false, true]);
  });

  test("run languages and queries side by side, with the same report", () => {
    const root = folderWith({
      "a.js": `${"f(a, b);\n".repeat(32_000)}eval(location.hash);`,
      "a.py": `${"f(a, b)\n".repeat(32_000)}import flask\neval(flask.request.data)`,
    });
    const reports = ["1", "2", "4"].map(
      (threads) =>
        quern(["scan", root, "--format", "sarif", "--threads", threads], {
          env: { QUERN_CACHE_DIR: folderWith() },
        }).stdout,
    );
    expect(JSON.parse(reports[0]).runs[0].results).toHaveLength(2);
    expect(new Set(reports).size).toBe(1);
  });
});

describe("budgets", () => {
  test.each([
    [
      "an endless recursion",
      "--timeout",
      "1",
      'int n() { result = 0 or result = n() + 1 } from CallExpr call where n() < 0 select call, "Never."',
      /time limit passed while .*::n/,
    ],
    [
      "one that fills the memory",
      "--ram",
      "400",
      'int n() { result = [0 .. 99999] or result = n() + 100000 } from CallExpr call where n() = -1 select call, "Never."',
      /memory limit was reached while .*::n/,
    ],
    [
      "a runaway pattern",
      "--timeout",
      "1",
      `predicate slow() { "${"a".repeat(64)}".regexpMatch("(a|aa)+\\\\1b") } from CallExpr call where slow() select call, "Never."`,
      /time limit passed while .*slow/,
    ],
  ])("%s is stopped and named, and the other query reports", (_, flag, limit, body, message) => {
    const root = folderWith({
      "a.js": "f();",
      "q/1.ql": problem("bad", body),
      "q/2.ql": problem("good", EVERY_CALL),
    });
    const { status, stdout, stderr } = quern([
      "scan",
      root,
      "--queries",
      join(root, "q"),
      flag,
      limit,
      "--threads",
      "1",
    ]);
    expect(stderr).toMatch(message);
    expect([status, stdout.includes("A call.")]).toEqual([2, true]);
  });

  test("the memory limit holds for a rule that threads have divided", () => {
    const query =
      "predicate edge(int a, int b) { a = [0 .. 39999] and b = (a * [3, 5, 7] + 1) % 40000 } predicate path(int a, int b, int c) { edge(a, b) and c = b or exists(int m | path(a, m, c) and edge(m, b)) } select count(int a, int b | path(a, b, _))";
    expect(run(query, "--ram", "250", "--threads", "2", "--timeout", "60").stderr).toMatch(
      /q\.ql:1:.*memory limit was reached while .*path/,
    );
  });

  test("relations that do not fit together wait on disk", () => {
    const names = Array.from({ length: 14 }, (_, index) => `p${index}`);
    const query = `${names.map((name, index) => `predicate ${name}(int a, int b, int c) { a = [1 .. 2500000] and b = a + ${index} and c = a - 1 }`).join("\n")}
      ${names.map((name) => `query int first_${name}() { result = max(int b | ${name}(_, b, _)) }`).join("\n")}
      ${names.map((name) => `query int then_${name}() { result = min(int b | ${name}(_, b, _)) }`).join("\n")}`;
    const limited = run(query, "--ram", "300", "--format", "json", "--threads", "1");
    expect(limited).toMatchObject({ status: 0, stdout: run(query, "--format", "json").stdout });
  });

  test("a product that cannot be avoided gets a warning with its line", () => {
    const { stderr } = run(
      "predicate r(int a) { a = [1 .. 4000] }\npredicate pairs(int a, int b) { r(a) and r(b) and a < b }\nselect count(int a, int b | pairs(a, b))",
      "--threads",
      "1",
    );
    expect(stderr).toMatch(/q\.ql:2:\d+: warning: .*pairs each of its rows with every row of/);
  });
});

describe("caches", () => {
  const app = () =>
    folderWith({
      "main.ts": 'import { run } from "@/run";\nrun(location.hash);\n',
      "safe/run.ts": "export const run = (text) => text;",
      "risky/run.ts": "export const run = (text) => eval(text);",
    });
  const aim = (root: string, folder: string) =>
    writeFileSync(
      join(root, "tsconfig.json"),
      JSON.stringify({ compilerOptions: { paths: { "@/*": [`${folder}/*`] } } }),
    );

  test("a rescan sees each change: to a file, to settings, to the query and to its library", () => {
    const root = app();
    const count = (...flags: string[]) =>
      JSON.parse(quern(["scan", root, "--format", "json", ...flags]).stdout).alerts.length;
    const counts = [count(), count()];
    for (const folder of ["risky", "safe"]) {
      aim(root, folder);
      counts.push(count());
    }
    writeFileSync(join(root, "safe/run.ts"), "export const run = (text) => Function(text);");
    counts.push(count(), count());
    expect(counts).toEqual([0, 0, 1, 0, 1, 1]);

    const queries = folderWith({
      "q.ql": problem(
        "own",
        'import Names\nfrom InvokeExpr call where call.getCalleeName() = name() select call, "Here."',
      ),
    });
    const withNames = (names: string) => {
      writeFileSync(join(queries, "Names.qll"), `string name() { result = ${names} }`);
      return count("--queries", join(queries, "q.ql"));
    };
    expect(['"eval"', '"eval"', '["eval", "run"]'].map(withNames)).toEqual([1, 1, 2]);
  });

  test("results are the same from a cache that is shared, damaged, partly gone or too small", async () => {
    const [cache, cwd] = [folderWith(), folderWith()];
    const options = { cwd, env: { QUERN_CACHE_DIR: cache } };
    quern(["database", "create", "db", "-s", join(projectRoot, "examples/python")], options);
    const commands = [
      ["database", "analyze", "db", "--format", "sarif"],
      ["scan", join(projectRoot, "examples/python"), "--format", "sarif"],
    ];
    const outputs = async (env = {}) =>
      (
        await Promise.all(
          [...commands, ...commands].map((words) =>
            quernAsync(words, { cwd, env: { ...options.env, ...env } }),
          ),
        )
      ).map(({ stdout }) => stdout);
    const cold = await outputs();
    const entries = () => readdirSync(join(cache, "results")).map((name) => join(cache, "results", name));
    expect(JSON.parse(cold[0]).runs[0].results).toHaveLength(2);
    expect(await outputs()).toEqual(cold);
    for (const [index, path] of entries().entries())
      index % 2 ? rmSync(path) : writeFileSync(path, "damaged");
    expect(await outputs({ QUERN_CACHE_MB: "0.01" })).toEqual(cold);
    expect(entries().length).toBeLessThan(5);
  });

  test("a changed query on an analysed database gives what it would on a fresh one", () => {
    const cwd = folderWith(
      Object.fromEntries(
        ["execute", "open"].map((name) => [
          `${name}.ql`,
          `import python
      import semmle.python.dataflow.new.RemoteFlowSources
      module Config implements DataFlow::ConfigSig {
        predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }
        predicate isSink(DataFlow::Node node) { node = any(DataFlow::CallNode call | call.getCalleeName() = "${name}").getArg(0) }
      }
      import TaintTracking::Global<Config>
      from PathNode a, PathNode b where flowPath(a, b) select a, b, a.toString() + "!"`,
        ]),
      ),
    );
    quern(["database", "create", "db", "-s", join(projectRoot, "examples/python")], { cwd });
    const query = (name: string, env = {}) =>
      quern(["query", "run", `${name}.ql`, "-d", "db"], { cwd, env }).stdout;
    expect(query("execute")).toContain("args!");
    expect(query("open")).toBe(query("open", { QUERN_CACHE_DIR: folderWith() }));
  });
});
