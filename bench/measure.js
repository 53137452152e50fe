import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

export const QUERN = [process.execPath, join(import.meta.dirname, "..", "bin", "quern.js")];
export const BARE_NODE = [process.execPath, "-e", "0"];

const GNU_TIME = process.platform === "linux" && existsSync("/usr/bin/time") ? "/usr/bin/time" : undefined;

/** Runs a whole process with an empty cache, unless it `keepsCache`. Peak memory needs GNU time. */
export function measure(command, folder, withMemory = false, { keepsCache = false, cwd = folder } = {}) {
  const cache = join(folder, "cache");
  if (!keepsCache) rmSync(cache, { recursive: true, force: true });
  const usage = join(folder, "usage");
  const [program, ...words] =
    withMemory && GNU_TIME ? [GNU_TIME, "-f", "%M", "-o", usage, ...command] : command;
  // Loading extra certificates would slow the peer `node -e 0` as much as Quern, and flatter the ratio.
  const env = { ...process.env, QUERN_CACHE_DIR: cache, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, words, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return {
    seconds,
    stdout,
    stderr,
    bytes: program === GNU_TIME ? 1024 * Number(readFileSync(usage, "utf8")) : undefined,
  };
}

/** Runs the contenders in turn, several times, and gives the run of median time for each. */
export function race(contenders, rounds) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) runs[index].push(run(round));
  }
  return runs.map((own) => own.sort((a, b) => a.seconds - b.seconds)[own.length >> 1]);
}

export function ratioLine(label, own, peerName, peer) {
  return `${label}: ${(own.seconds / peer.seconds).toFixed(2)} x ${peerName} (${own.seconds.toFixed(3)} s and ${peer.seconds.toFixed(3)} s)`;
}

/** Gives a function that gives whole numbers below its argument, the same ones for each seed. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

export function isOnPath(program) {
  return spawnSync(program, ["--version"]).error === undefined;
}

/** Installs the peers into this folder, if they are not there. */
export function hasPeer(name) {
  const isInstalled = () => existsSync(join(import.meta.dirname, "node_modules", name));
  if (!isInstalled())
    spawnSync("npm install --no-package-lock --ignore-scripts", { cwd: import.meta.dirname, shell: true });
  return isInstalled();
}
