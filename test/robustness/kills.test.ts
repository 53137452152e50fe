// Kills a command at each of its writes in turn, where endings.test.ts does so at random moments.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, quernAsync } from "../cli/quern.ts";

/** Half of a write reaches the file first. */
const KILLER = `
const fs = require("node:fs");
let left = Number(process.env.KILLED_AT);
for (const name of ["writeFileSync", "renameSync", "rmSync"]) {
  const original = fs[name];
  fs[name] = (target, content, ...rest) => {
    if (String(target).startsWith(process.env.QUERN_CACHE_DIR) || left-- > 0) return original(target, content, ...rest);
    if (name === "writeFileSync") original(target, content.slice(0, content.length >> 1), ...rest);
    process.kill(process.pid, "SIGKILL");
  };
}`;

/** What `observe` sees after each kill, and last after a run that is left to finish. */
async function statesAfterKills(start: string, words: string[], observe) {
  const killer = join(folderWith({ "killer.cjs": KILLER }), "killer.cjs");
  const states = [];
  for (let status = null; status === null; ) {
    const cwd = folderWith();
    cpSync(start, cwd, { recursive: true });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(killer)}`, KILLED_AT: String(states.length) };
    ({ status } = await quernAsync(words, { cwd, env }));
    states.push(await observe(cwd));
  }
  return states;
}

test.concurrent("an upgrade leaves the old database or the new", async () => {
  const OLD = "pairs(int a: int ref, int b: int ref)";
  const cwd = folderWith({
    "a.trap": "pairs(1, 2)",
    "pairs.ql": "from int a, int b where pairs(a, b) select a * 10 + b as n",
    "pack/qlpack.yml": "name: acme/pairs\nversion: 1.0.0\nupgrades: up\n",
    "pack/up/a/old.dbscheme": OLD,
    "pack/up/a/new.dbscheme": "pairs(int b: int ref, int a: int ref)",
    "pack/up/a/upgrade.properties": "pairs.rel: reorder pairs.rel (int a, int b) b a\n",
  });
  await quernAsync("dataset import db a.trap --dbscheme pack/up/a/old.dbscheme".split(" "), { cwd });
  const states = await statesAfterKills(
    cwd,
    "database upgrade db --additional-packs pack".split(" "),
    async (cwd) =>
      (await quernAsync("query run pairs.ql -d db --format csv".split(" "), { cwd })).stdout.match(
        /\d+/,
      )?.[0],
  );
  expect(states.join(" ")).toMatch(/^(12 ){3,}(21 )+21$/);
});

test.concurrent("a fix leaves the old file or the new", async () => {
  const FILE = ".github/workflows/a.yml";
  const before = `on: issues\npermissions:\n  issues: write\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo \${{ github.event.issue.title }}\n`;
  const states = await statesAfterKills(folderWith({ [FILE]: before }), ["scan", "--fix"], (cwd) =>
    readFileSync(join(cwd, FILE), "utf8"),
  );
  expect(states).toEqual([before, before, expect.stringContaining(`echo "\${ISSUE_TITLE}"\n        env:`)]);
});
