/**
 * The package as a user has it: packed, installed, and run by plain Node, with none of Vitest's ways of loading modules.
 * QUERN_TEST_NODE names another `node` to run it with.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith, projectRoot, quern } from "../cli/quern.ts";

const node = process.env.QUERN_TEST_NODE ?? process.execPath;
const examples = join(projectRoot, "examples");
const { scripts, ...manifest } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
const cwd = folderWith({ "package.json": "{}" });
let packedSize: number;

function run(program: string, ...words: string[]) {
  const env = { PATH: dirname(node) + delimiter + process.env.PATH, QUERN_CACHE_DIR: folderWith() };
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

const installed = (...words: string[]) => run(join(cwd, "node_modules/.bin/quern"), ...words);

/** Gives what the script prints, as JSON. */
function runScript(name: string, text: string) {
  writeFileSync(join(cwd, name), text);
  const { status, stdout, stderr } = run(node, name);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

beforeAll(() => {
  // Packing the checkout itself would build it again, under the other tests.
  const copy = folderWith({ "package.json": JSON.stringify(manifest) });
  for (const name of manifest.files.filter((each) => !each.startsWith("!")))
    cpSync(join(projectRoot, name), join(copy, name), { recursive: true });
  const [{ size, filename }] = JSON.parse(
    execFileSync("npm", ["pack", "--json"], { cwd: copy, encoding: "utf8" }),
  );
  packedSize = size;
  execFileSync("npm", ["install", "--offline", "--no-audit", join(copy, filename)], { cwd });
});

test("it is small, and runs no script when it is installed", () => {
  expect(packedSize).toBeLessThan(15e6);
  expect(Object.keys(scripts).filter((name) => name.endsWith("install"))).toEqual([]);
});

test("the command gives the checkout's output, and Node adds nothing to it", () => {
  expect(installed("--version")).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
  const words = ["scan", examples, "--format", "csv"];
  const { stdout, stderr } = quern(words, { cwd });
  const timeless = (text: string) => text.replace(/[\d.]+ m?s\b/g, "");
  const actual = installed(...words);
  expect(stdout).toContain("injection");
  expect([actual.stdout, timeless(actual.stderr)]).toEqual([stdout, timeless(stderr)]);
});

test("every function of the API works", () => {
  writeFileSync(
    join(cwd, "jobs.ql"),
    "import actions external predicate wanted(string id); from Job job where wanted(job.getId()) select job",
  );
  writeFileSync(join(cwd, "bad.ql"), "select x");
  const results = runScript(
    "all.mjs",
    `import { compileQuery, createDatabase, openDatabase, QuernError, runQuery, scan } from "quern";
     const sourceRoot = ${JSON.stringify(examples)};
     await createDatabase("db", { sourceRoot, language: "actions" });
     const database = await openDatabase("db");
     console.log(JSON.stringify({
       findings: await scan(sourceRoot),
       tables: await runQuery("jobs.ql", { database, externals: { wanted: [["label"]] } }),
       problems: await compileQuery("bad.ql"),
       isQuernError: await scan("missing").catch((error) => error instanceof QuernError),
     }));`,
  );
  expect(results).toMatchObject({
    findings: JSON.parse(quern(["scan", examples, "--format", "json"]).stdout),
    tables: [{ rows: [[{ label: "Job: label" }]] }],
    problems: [{ severity: "error", line: 1, column: 8 }],
    isQuernError: true,
  });
});

test("the API starts threads, from a script given as text, and from a thread of the user's", () => {
  const filler = `// ${"filler ".repeat(10)}\n`.repeat(10_000);
  const code = folderWith({
    "a.js": `eval(location.hash);\n${filler}`,
    "b.js": `eval(location.search);\n${filler}`,
  });
  const script = `import { scan } from "quern";
    let threads = 0;
    process.on("worker", () => threads++);
    const { alerts, fileProblems } = await scan(${JSON.stringify(code)}, { threads: 2 });
    console.log(JSON.stringify([alerts.length, fileProblems, threads]));`;
  expect(run(node, "--input-type=module", "--eval", script)).toEqual({
    status: 0,
    stdout: "[2,[],2]\n",
    stderr: "",
  });
  writeFileSync(join(cwd, "inner.mjs"), script);
  expect(runScript("outer.cjs", 'new (require("node:worker_threads").Worker)("./inner.mjs");')).toEqual([
    2,
    [],
    2,
  ]);
});

test("CommonJS can require it", () => {
  const script = `require("quern").scan(${JSON.stringify(join(examples, "python"))}).then(({ alerts }) => console.log(alerts.length));`;
  expect(runScript("old.cjs", script)).toBeGreaterThan(0);
});

test("its types resolve with no other package, and refuse a wrong call", () => {
  writeFileSync(
    join(cwd, "typed.mts"),
    `import { type Findings, QuernError, runQuery, scan } from "quern";
     const findings: Findings = await scan(".", { suite: "all" });
     export const line: number = findings.alerts[0].location.startLine;
     export const name: string = (await runQuery("q.ql"))[0].name;
     export const message = (error: unknown): string => (error instanceof QuernError ? error.message : "");
     // @ts-expect-error: there is no such suite.
     await scan(".", { suite: "some" });`,
  );
  const compiler = join(projectRoot, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(run(process.execPath, compiler, ...flags, "typed.mts")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
});
