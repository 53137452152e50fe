import { execFileSync, spawn, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { commandPath, folderWith, projectRoot, quern } from "../cli/quern.ts";
import { Random } from "../engine/programs/random.ts";

const flaws = (count: number) => "eval(location.hash);\n".repeat(count);
const countIn = ({ stdout }) => JSON.parse(stdout).alerts.length;
const CREATE = [
  "database",
  "create",
  "db",
  "--overwrite",
  "--language",
  "javascript",
  "--source-root",
  "code",
];
const ANALYSE = ["database", "analyze", "db", "--format", "json"];
const SCAN = ["scan", "code", "--format", "json"];

test("a kill at any moment leaves the old state or the new", { timeout: 900_000 }, async () => {
  const options = {
    cwd: folderWith({ "code/a.js": flaws(1) }),
    env: { ...process.env, QUERN_CACHE_DIR: folderWith({}) },
  };
  const random = new Random(5);
  const begun = performance.now();
  quern(CREATE, options);
  const span = performance.now() - begun;
  for (let round = 1; round <= (process.env.QUERN_THOROUGH ? 100 : 3); round++) {
    writeFileSync(join(options.cwd, "code/a.js"), flaws(round + 1));
    const words = [CREATE, SCAN, ANALYSE][round % 3];
    const child = spawn(process.execPath, [commandPath, ...words], { ...options, stdio: "ignore" });
    const ended = new Promise((resolve) => child.on("close", resolve));
    await pause((span * random.between(30, words === CREATE ? 100 : 200)) / 100);
    child.kill("SIGKILL");
    await ended;
    expect([round, round + 1]).toContain(countIn(quern(ANALYSE, options)));
    expect(countIn(quern(SCAN, options))).toBe(round + 1);
    quern(CREATE, options);
  }
});

test("when nothing more can be written, the old database stays, and a scan still reports", () => {
  const cwd = folderWith({ "code/a.js": flaws(1) });
  quern(CREATE, { cwd });
  writeFileSync(join(cwd, "code/a.js"), flaws(200));
  const cramped = (words) =>
    spawnSync(
      "bash",
      ["-c", 'trap "" XFSZ; ulimit -f 1; exec "$@"', "-", process.execPath, commandPath, ...words],
      { cwd, encoding: "utf8", env: { ...process.env, QUERN_CACHE_DIR: folderWith({}) } },
    );
  expect(cramped(CREATE)).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot write") });
  expect(countIn(quern(ANALYSE, { cwd }))).toBe(1);
  expect(countIn(cramped(SCAN))).toBe(200);
});

test("Ctrl-C and a closed pipe end it quietly", async () => {
  const cwd = folderWith({
    "endless.ql": 'string s() { result = "a" or result = s() + ["a", "b"] } select count(s())',
    "long.ql": "select [1 .. 100000]",
  });
  const child = spawn(process.execPath, [commandPath, "query", "run", "endless.ql"], { cwd });
  await pause(700);
  child.kill("SIGINT");
  expect(await child.stderr.toArray()).toEqual([]);
  expect(
    spawnSync(
      "bash",
      ["-c", '"$@" query run long.ql --format csv | head -1', "-", process.execPath, commandPath],
      { cwd, encoding: "utf8" },
    ),
  ).toMatchObject({ status: 0, stderr: "" });
});

test("the action leaves SARIF, and the hook fails on a new flaw alone", () => {
  const cwd = folderWith({ "a.js": flaws(1) });
  const [action, [hook]] = ["action.yml", ".pre-commit-hooks.yaml"].map((name) =>
    parse(readFileSync(join(projectRoot, name), "utf8")),
  );
  const env = {
    ...process.env,
    GITHUB_ACTION_PATH: projectRoot,
    FOLDER: ".",
    SUITE: "code-scanning",
    OUTPUT: "a b.sarif",
    FAIL_ON: "error",
    TRUSTS: "false",
  };
  expect(spawnSync("bash", ["-ec", action.runs.steps.at(-1).run], { cwd, env }).status).toBe(1);
  expect(JSON.parse(readFileSync(join(cwd, "a b.sarif"), "utf8")).runs[0].results).toHaveLength(1);
  execFileSync(
    "bash",
    ["-ec", "git init -q; git add a.js; git -c user.name=t -c user.email=t@example.test commit -qm first"],
    { cwd },
  );
  const run = () => quern(hook.entry.split(" ").slice(1), { cwd }).status;
  expect(run()).toBe(0);
  writeFileSync(join(cwd, "b.js"), flaws(1));
  expect(run()).toBe(1);
});
