import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { commandPath, folderWith } from "../cli/quern.ts";

const PATIENCE = { timeout: 60_000 };

function start(command: string, words: string[], cwd: string) {
  const child = spawn(command, words, { cwd, env: { ...process.env, QUERN_CACHE_DIR: folderWith() } });
  onTestFinished(() => void child.kill("SIGKILL"));
  let said = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (said += text));
  return Object.assign(child, {
    says: (text: string) => expect.poll(() => said, PATIENCE).toContain(text),
    ended: once(child, "close"),
  });
}

/** A Redis, and someone who has asked it for `count` repositories, with no worker yet. */
async function asking(count: number) {
  const names = Array.from({ length: count }, (_, index) => `r${index}`);
  const cwd = folderWith({
    ...Object.fromEntries(names.map((name) => [`${name}/a.js`, "eval(location.hash);\n"])),
    "q/Big.ql": `/** @kind problem\n * @id t/big */\nimport javascript\nfrom File f select f, "A file." // ${"x".repeat(50_000)}`,
    list: names.join("\n"),
  });
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const port = String(probe.address().port);
  await once(probe.close(), "close");
  await start("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], cwd).says(
    "Ready to accept",
  );
  const redis = (...words) =>
    execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", port, ...words], { encoding: "utf8" });
  const fleet = (...words) =>
    start(process.execPath, [commandPath, "fleet", ...words, "--redis", `redis://127.0.0.1:${port}`], cwd);
  const keys = (pattern: RegExp) =>
    redis("keys", "*")
      .split("\n")
      .filter((key) => pattern.test(key));
  const asker = fleet("list", "--queries", "q/Big.ql");
  await expect.poll(() => keys(/job-/), PATIENCE).toHaveLength(count);
  return { redis, fleet, asker, keys, leftovers: () => keys(/job-|:(order|results|wait|completed|failed)$/) };
}

describe.skipIf(spawnSync("redis-cli", ["--version"]).status !== 0)(
  "a run through Redis",
  { timeout: 120_000 },
  () => {
    test("reads next to nothing while it waits, and takes its jobs back when it is stopped", async () => {
      const { redis, asker, leftovers } = await asking(60);
      redis("config", "resetstat");
      await pause(1000);
      expect(Number(/total_net_output_bytes:(\d+)/.exec(redis("info", "stats"))[1])).toBeLessThan(2000);
      asker.kill("SIGINT");
      expect([await asker.ended, leftovers()]).toEqual([[null, "SIGINT"], []]);
    });

    test("adds again the jobs that Redis lost, and leaves none", async () => {
      const { redis, fleet, asker, leftovers } = await asking(2);
      redis("flushall");
      fleet("worker", "--jobs", "1");
      expect(await asker.ended).toEqual([0, null]);
      await asker.says("2 of 2 repositories analysed");
      await expect.poll(leftovers).toEqual([]);
    });

    test("whose asker was killed expires, and workers drop its jobs", async () => {
      const { redis, fleet, asker, keys, leftovers } = await asking(3);
      asker.kill("SIGKILL");
      await asker.ended;
      const [order] = keys(/:order$/);
      // This shortens its life only if it has an end.
      redis("pexpire", order, "1", "XX");
      fleet("worker");
      await expect.poll(leftovers, PATIENCE).toEqual([]);
    });
  },
);
