import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { commandPath, folderWith, quern } from "../cli/quern.ts";

const FLAW = "eval(location.hash); // codeql[js/code-injection]\n";
const QUERY = {
  "q/Evals.ql":
    '/**\n * @kind problem\n * @id own/evals\n * @problem.severity warning\n */\nimport javascript\nimport Names\nfrom DataFlow::CallNode call where call.getCalleeName() = wanted() select call, "An eval."',
  "q/Names.qll": 'string wanted() { result = "eval" }',
};
const placesIn = (json: string) => JSON.parse(json).alerts.map(({ location }) => location.path);
const children = [];
afterAll(() => children.forEach((child) => void child.kill("SIGKILL")));

function start(command: string, words: string[], cwd?: string) {
  const child = spawn(command, words, { cwd });
  children.push(child);
  let said = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (said += text));
  return Object.assign(child, {
    says: (text: string) => expect.poll(() => said, { timeout: 200_000 }).toContain(text),
    ended: new Promise((resolve) => child.on("close", resolve)),
  });
}

test("URLs, folders and databases give one report, with the failures, and a commit is read once", () => {
  const cwd = folderWith({
    ...QUERY,
    "repo/a.js": FLAW,
    "repo/.gitattributes": "* filter=spy\n",
    "folder/b.js": FLAW,
  });
  const git = (...words) =>
    execFileSync("git", [
      "-C",
      join(cwd, "repo"),
      "-c",
      "user.name=t",
      "-c",
      "user.email=t@example.test",
      ...words,
    ]);
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "first");
  git("config", "filter.spy.smudge", `touch ${cwd}/ran`);
  quern(["database", "create", "db", "--language", "javascript", "--source-root", "folder"], { cwd });
  writeFileSync(
    join(cwd, "list"),
    `# all\r\n${pathToFileURL(join(cwd, "repo"))}\r\nfolder\r\ndb\r\nabsent\r\n`,
  );
  const env = { QUERN_CACHE_DIR: folderWith({}) };
  const run = (...flags) =>
    quern(["fleet", "list", "--queries", "q/Evals.ql", "--retries", "1", ...flags], { cwd, env });
  const { status, stdout, stderr } = run("--format", "json");
  expect(placesIn(stdout).sort()).toEqual([`${cwd.slice(1)}/repo/a.js`, "db/b.js", "folder/b.js"].sort());
  expect(JSON.parse(stdout).fileProblems).toMatchObject([
    { path: "absent", message: expect.stringContaining("was not analysed") },
  ]);
  expect([status, existsSync(join(cwd, "ran"))]).toEqual([2, false]);
  expect(stderr).toContain("3 of 4 repositories analysed.");
  expect(run("--resume").stderr.match(/^\[.*?\] \w+/gm)).toEqual(["[4/4] absent"]);
  const again = run("--format", "csv");
  expect(again.stderr).toContain("1 from databases that were kept");
  expect(again.stdout).toContain("was not analysed");
});

test("a repository that passes its time limit fails alone", () => {
  const endless = QUERY["q/Evals.ql"].replace(
    "import Names",
    'string wanted() { result = "a" or result = wanted() + ["a", "b"] }',
  );
  const cwd = folderWith({
    "Endless.ql": endless,
    "slow/a.js": FLAW,
    "other/a.py": "x = 1",
    list: "slow\nother",
  });
  const { stderr } = quern(["fleet", "list", "--queries", "Endless.ql", "--timeout", "4"], { cwd });
  expect(stderr).toMatch(/slow: failed: it took more than 4 s[\s\S]*1 of 2 repositories/);
});

const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis) console.warn("There is no redis-server, so the tests of the queue are skipped.");

describe.skipIf(!hasRedis)("through Redis", { timeout: 280_000 }, () => {
  const count = process.env.QUERN_THOROUGH ? 50 : 10;
  const names = Array.from({ length: count }, (_, index) => `r${index}`);

  test.concurrent.each(["a worker is killed", "Redis restarts empty"])(
    "each repository is reported once when %s",
    async (mishap) => {
      const cwd = folderWith({
        ...QUERY,
        ...Object.fromEntries(names.map((name) => [`${name}/a.js`, FLAW])),
        list: names.join("\n"),
      });
      const probe = createServer().listen(0, "127.0.0.1");
      const port = await new Promise((resolve) =>
        probe.on("listening", () => resolve(String(probe.address().port))),
      );
      await new Promise((resolve) => probe.close(resolve));
      const startRedis = () =>
        start("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], cwd);
      const fleet = (folder, ...words) =>
        start(
          process.execPath,
          [commandPath, "fleet", ...words, "--redis", `redis://127.0.0.1:${port}`],
          folder,
        );
      const redis = startRedis();
      await redis.says("Ready to accept");
      const workers = [1, 2].map(() => fleet(folderWith({}), "worker", "--jobs", "1"));
      const asker = fleet(cwd, "list", "--queries", "q/Evals.ql", "--output", "all.json");
      await asker.says(`[${count / 2 - 1}/`);
      const victim = mishap.startsWith("Redis") ? redis : workers[0];
      victim.kill("SIGKILL");
      await victim.ended;
      if (victim === redis) startRedis();
      expect(await asker.ended).toBe(0);
      expect(placesIn(readFileSync(join(cwd, "all.json"), "utf8")).sort()).toEqual(
        names.map((name) => `${name}/a.js`).sort(),
      );
    },
  );
});
