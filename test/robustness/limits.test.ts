/** A scan keeps to its limits, reports what it can, and says what it gave up. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { defaultMemoryLimit, MEGABYTE } from "../../src/support/memory.ts";
import { folderWith, quern } from "../cli/quern.ts";

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

/** Loaded ahead of the command. It stands in for a container, and records the peak of resident memory. */
const probe = join(
  folderWith({
    "probe.cjs": `if (require("node:worker_threads").isMainThread) {
      if (process.env.CONTAINER_MB) process.constrainedMemory = () => process.env.CONTAINER_MB * 2 ** 20;
      process.on("exit", () => require("node:fs").appendFileSync(process.env.PEAK_FILE, process.resourceUsage().maxRSS + " "));
    }`,
  }),
  "probe.cjs",
);

function measured(cwd: string, words: string[], env = {}) {
  const PEAK_FILE = join(folderWith(), "peak");
  const run = quern(words, {
    cwd,
    env: { NODE_OPTIONS: `--require ${probe}`, PEAK_FILE, QUERN_CACHE_DIR: folderWith(), ...env },
  });
  return { ...run, megabytes: Math.max(...readFileSync(PEAK_FILE, "utf8").split(" ").map(Number)) / 1024 };
}

function reported(cwd: string, words: string[], env = {}) {
  const run = measured(cwd, [...words, "--format", "json"], env);
  expect(run.stdout, run.stderr).not.toBe("");
  const { alerts, gaps } = JSON.parse(run.stdout);
  return { ...run, gaps, alerts: alerts.map(({ ruleId, location }) => `${ruleId} ${location.path}`) };
}

const query = (id: string, body: string) =>
  `/**\n * @kind problem\n * @id test/${id}\n */\nimport javascript\n${body}\n`;
const REPORT = 'from InvokeExpr call where call.getCalleeName() = "run" and';
/** Each is harmless on the application, and quadratic or worse in the calls of the library. */
const GREEDY = {
  "pairs of entities": `predicate pair(InvokeExpr a, InvokeExpr b, Location x, Location y) { a.getFile() = b.getFile() and x = a.getLocation() and y = b.getLocation() }
    ${REPORT} count(InvokeExpr a, InvokeExpr b | pair(a, b, _, _)) > 0 select call, "Here."`,
  "constructed entities": `newtype TNode = MkNode(int kind, InvokeExpr call) { kind = 1 }
    newtype TPair = MkPair(TNode a, TNode b) { a != b }
    ${REPORT} count(TPair pair) > 0 select call, "Here."`,
  strings: `string both(InvokeExpr a, InvokeExpr b) { result = a.getCalleeName() + " comes before " + b.getCalleeName() }
    ${REPORT} max(both(_, _).length()) > 0 select call, "Here."`,
  results: `from InvokeExpr a, InvokeExpr b where a.getFile() = b.getFile() and a != b and a.getCalleeName() != "stop" and
    a.getLocation().getStartLine() < 200 select a, "Like $@.", b, "this"`,
};
const CODE = {
  "code/app.js": "run();\nstop();\n",
  "code/library.js": lines(12_000, (index) => `f${index}();`),
};
const LAST_CALL = query(
  "last",
  'from InvokeExpr call where call.getCalleeName() = "f11999" select call, "Last."',
);
const withQuery = (body: string, more = {}) =>
  folderWith({ ...CODE, "q/1.ql": query("greedy", body), "q/2.ql": LAST_CALL, ...more });
const SCAN = ["scan", "code", "--queries", "q"];
const BOTH_ALERTS = ["test/greedy app.js", "test/last library.js"];
const givenUp = (limit: string) => [
  { kind: "limit", path: "library.js", queries: ["test/greedy"], message: expect.stringContaining(limit) },
];

describe("a query that passes a limit", () => {
  test.each(Object.entries(GREEDY))(
    "with %s goes without the file that fed it, and the others keep it",
    (_, body) => {
      const run = reported(withQuery(body), [...SCAN, "--ram", "300"]);
      expect(run).toMatchObject({ status: 0, alerts: BOTH_ALERTS, gaps: givenUp("memory limit of 300 MB") });
      expect(run.stderr).toContain("library.js: given up by test/greedy");
      expect(run.megabytes).toBeLessThan(300);
    },
  );

  test("of time goes without the file too", () => {
    const body = `int line() { result = any(InvokeExpr call).getLocation().getStartLine() }
      predicate hard(InvokeExpr call) { exists(int a, int b | a = line() and b = line() and (a * b + call.getLocation().getStartLine()) % 7 = 9) }
      ${REPORT} count(InvokeExpr other | hard(other)) = 0 select call, "Here."`;
    expect(reported(withQuery(body), [...SCAN, "--timeout", "3"])).toMatchObject({
      alerts: BOTH_ALERTS,
      gaps: givenUp("time limit of 3 s"),
    });
  });

  test("has a limit by default, from the container's, which fails --strict", () => {
    const run = reported(withQuery(GREEDY["pairs of entities"]), [...SCAN, "--strict"], {
      CONTAINER_MB: "400",
    });
    expect(run).toMatchObject({ status: 2, alerts: BOTH_ALERTS, gaps: givenUp("memory limit of 300 MB") });
    expect(run.megabytes).toBeLessThan(300);
  });

  test("on a saved database goes without the file too", () => {
    const cwd = withQuery(GREEDY["pairs of entities"]);
    quern(["database", "create", "db", "-s", "code"], { cwd });
    const run = reported(cwd, ["database", "analyze", "db", "q", "--ram", "300"]);
    expect(run).toMatchObject({ alerts: BOTH_ALERTS, gaps: givenUp("300 MB") });
    expect(run.megabytes).toBeLessThan(300);
  });

  test("whatever it goes without is stopped, and named with the files that fed it", () => {
    const body = `predicate counts(InvokeExpr call, int n) { n = [0 .. 999] or n = any(int m | counts(call, m)) + 1000 }
      ${REPORT} counts(call, -1) select call, "Never."`;
    const run = reported(withQuery(body), [...SCAN, "--ram", "300"]);
    expect(run).toMatchObject({
      status: 2,
      alerts: ["test/last library.js"],
      gaps: [{ kind: "stopped-query", query: "test/greedy", files: ["library.js", "app.js"] }],
    });
    expect(run.megabytes).toBeLessThan(300);
  });

  test("beside another thread is judged as it would be alone", () => {
    const cwd = folderWith({
      "code/app.js": CODE["code/app.js"],
      "code/library.js": lines(32_000, (index) => `f${index}(a, b);`),
      "q/1.ql": query("greedy", GREEDY["pairs of entities"]),
      "q/2.ql": LAST_CALL,
    });
    const [one, three] = ["1", "3"].map((threads) =>
      reported(cwd, [...SCAN, "--ram", "1000", "--threads", threads]),
    );
    expect(one).toMatchObject({ alerts: BOTH_ALERTS, gaps: givenUp("1000 MB") });
    expect(three.stdout).toBe(one.stdout);
    expect(three.megabytes).toBeLessThan(1000);
  });
});

const FLASK = "import flask\neval(flask.request.data)\n";
const python = (count: number) =>
  lines(count, (index) => `def f${index}(a, b):\n    return h(g(a, ${index}) + b.k[${index}], "s${index}")`);

describe("code that does not fit in memory", () => {
  const unread = (path: string) => ({
    kind: "unread",
    path,
    message: expect.stringContaining("memory limit of 300 MB"),
  });

  test.each([
    ["py", FLASK, () => python(190_000)],
    [
      "js",
      "eval(location.hash);",
      () => lines(300_000, (index) => `function f${index}(a) { return g(a, [${index}]); }`),
    ],
    [
      "c",
      "#include <stdlib.h>\nint main(int count, char **words) { return system(words[1]); }",
      () => lines(200_000, (index) => `int f${index}(int a) { return g(a, ${index}) + a; }`),
    ],
  ])("one generated .%s file is given up, and the other reports", (extension, flawed, generated) => {
    const cwd = folderWith({ [`app.${extension}`]: flawed, [`generated.${extension}`]: generated() });
    const run = reported(cwd, [
      "scan",
      "--ram",
      "300",
      "--suite",
      "security-extended",
      "--threat-model",
      "local",
    ]);
    expect(run).toMatchObject({ status: 0, gaps: [unread(`generated.${extension}`)] });
    expect(run.alerts).toContainEqual(expect.stringContaining(`app.${extension}`));
    expect(run.megabytes).toBeLessThan(300);
  });

  test("of many files, the largest are given up, by `database create` too", () => {
    const modules = Array.from({ length: 40 }, (_, index) => [
      `code/m${index}.py`,
      `# ${index}\n${python(2000 + 10 * index)}`,
    ]);
    const cwd = folderWith({ "code/app.py": FLASK, ...Object.fromEntries(modules) });
    const run = measured(cwd, ["database", "create", "db", "-s", "code", "--ram", "300", "--list-gaps"]);
    expect([run.status, run.stderr]).toEqual([0, expect.stringMatching(/m39\.py.*memory limit of 300 MB/)]);
    expect(run.stderr).not.toMatch(/m0\.py|app\.py/);
    expect(run.megabytes).toBeLessThan(300);
  });

  test("a large file that needs little is read", () => {
    const cwd = folderWith({ "app.py": `${FLASK}data = """\n${lines(60_000, () => "x".repeat(70))}"""\n` });
    expect(reported(cwd, ["scan", "--ram", "300"])).toMatchObject({
      alerts: ["py/code-injection app.py"],
      gaps: [],
    });
  });

  test("what was given up is not remembered as the result", () => {
    const cwd = folderWith({ "small.py": FLASK, "large.py": FLASK + python(16_000) });
    const env = { QUERN_CACHE_DIR: folderWith() };
    expect(reported(cwd, ["scan", "--ram", "180"], env).alerts).toHaveLength(1);
    expect(reported(cwd, ["scan"], env)).toMatchObject({ alerts: { length: 2 }, gaps: [] });
  });
});

test("the default is half of a machine, and most of a container or of a small machine", () => {
  const limit = (machine: number, container?: number) =>
    defaultMemoryLimit(machine * MEGABYTE, container === undefined ? 0 : container * MEGABYTE) / MEGABYTE;
  expect([limit(16_000), limit(3000), limit(1000)]).toEqual([8000, 2048, 750]);
  // A cgroup without a limit says that it has 2 ** 64 bytes.
  expect([limit(16_000, 4000), limit(16_000, 2 ** 44)]).toEqual([3000, 8000]);
});

test("the jobs of a fleet divide the default between them", () => {
  const cwd = folderWith({
    list: "a\nb",
    "a/app.py": FLASK,
    "a/generated.py": python(100_000),
    "b/app.py": FLASK,
  });
  const run = reported(cwd, ["fleet", "list", "--jobs", "2"], { CONTAINER_MB: "800" });
  expect(run).toMatchObject({
    alerts: ["py/code-injection a/app.py", "py/code-injection b/app.py"],
    gaps: [{ path: "a/generated.py", message: expect.stringContaining("300 MB") }],
  });
  expect(run.megabytes).toBeLessThan(300);
});

test("deep nesting is read or refused alike on one thread and on two", () => {
  const filler = (comment: string) => `${comment} ${"filler ".repeat(10)}\n`.repeat(16_000);
  const sum = (terms: number) => Array(terms).fill("a").join(" +\n");
  const nested = (depth: number) => `${"(\n".repeat(depth)}a${")\n".repeat(depth)}`;
  const cwd = folderWith({
    "filler.js": filler("//"),
    "filler.py": filler("#"),
    "Filler.java": filler("//"),
    "brackets.js": `x = ${nested(2500)};\neval(location.hash);`,
    "sum.js": `x = ${sum(9000)};\neval(location.hash);`,
    "too-long.js": `x = ${sum(11_000)};\neval(location.hash);`,
    "brackets.py": `x = ${nested(2500)}${FLASK}`,
    "too-long.py": `x = (${sum(11_000)})\n${FLASK}`,
    "Sum.java": `class Sum { int f(int a) { return ${sum(9000)}; } }`,
    "Calls.java": `class Calls { int f(int a) { return ${"f(\n".repeat(3000)}a${")\n".repeat(3000)}; } }`,
    "Type.java": `class Type { ${"List<\n".repeat(3000)}A${">\n".repeat(3000)} field; }`,
  });
  const [one, two] = ["1", "2"].map((threads) => reported(cwd, ["scan", "--threads", threads]));
  expect(two.stdout).toBe(one.stdout);
  expect(one.alerts).toEqual([
    "js/code-injection brackets.js",
    "py/code-injection brackets.py",
    "js/code-injection sum.js",
  ]);
  expect(one.gaps.map(({ path, message }) => `${path}: ${message}`)).toEqual(
    ["Calls.java", "Type.java", "too-long.js", "too-long.py"].map(
      (path) => `${path}: it is nested too deeply to analyse`,
    ),
  );
});
