// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function newestUnder(folder) {
  if (modified(folder) === 0) return 0;
  const entries = readdirSync(join(root, folder), { recursive: true });
  return entries.reduce((newest, entry) => Math.max(newest, modified(join(folder, entry))), 0);
}

function run(command) {
  // Standard output is kept for the results of the command that follows.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(2);
}

if (modified("node_modules/.package-lock.json") === 0) run("npm ci --include=dev --ignore-scripts");
if (modified("dist/types/index.d.ts") < Math.max(...["src", "qlpacks", "scripts"].map(newestUnder))) {
  run("node scripts/build.js");
}
