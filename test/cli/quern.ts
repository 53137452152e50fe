// Runs the built command as a user would. `npm test` builds it first; otherwise run `node scripts/build.js`.
import { execFile, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const projectRoot = join(import.meta.dirname, "..", "..");
export const commandPath = join(projectRoot, "bin", "quern.js");

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "quern-test-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string;
}

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

function spawnOptions({ cwd = scratch, env }: RunOptions) {
  const isolated = { QUERN_CACHE_DIR: join(scratch, "cache"), NO_COLOR: undefined, FORCE_COLOR: undefined };
  return { cwd, env: { ...process.env, ...isolated, ...env }, encoding: "utf8", maxBuffer: 1 << 28 } as const;
}

/** Runs `quern` with a cache that only this test file uses. */
export function quern(words: string[], options: RunOptions = {}): Run {
  const { status, stdout, stderr } = spawnSync(process.execPath, [commandPath, ...words], {
    ...spawnOptions(options),
    input: options.input,
  });
  return { status, stdout, stderr };
}

/** Like `quern`, for tests that run a server in their own process or run concurrently. */
export function quernAsync(words: string[], options: RunOptions = {}): Promise<Run> {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [commandPath, ...words],
      spawnOptions(options),
      (_, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end(options.input);
  });
}

/** Makes a folder of files, which is removed after the tests of this file. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(scratch, "files-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
