/**
 * Temporary files and folders. A process that is killed cannot remove its own, so each name says whose it is, and the
 * next process that needs one in the same folder removes those whose owners have ended.
 */
import { lstatSync, mkdirSync, readdirSync, readlinkSync, realpathSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { crc32 } from "node:zlib";

/** Such as `quern-baseline-5d41402a-7311-k3x9qa.tmp`: the purpose, the machine, the process, and a random part. */
const NAME = /^\.?quern-[a-z]+-([0-9a-f]{8})-(\d+)-[0-9a-z]+\.tmp$/;
/** We cannot ask after a process of another machine or container, so what it left goes by age. */
const FOREIGN_LIFE_MILLISECONDS = 24 * 60 * 60 * 1000;

const swept = new Set<string>();
let machine: string | undefined;

/** A name beside `path` for its next content, which no other process will pick. */
export function stagingPath(path: string): string {
  // It leaves out the name of `path`, which may be as long as a name can be.
  return freshPath(dirname(path), ".quern-staged");
}

/** Makes a private folder in the system's temporary folder, and gives its real path. The caller removes it. */
export function temporaryFolder(purpose: Lowercase<string>): string {
  const folder = freshPath(tmpdir(), `quern-${purpose}`);
  mkdirSync(folder, { mode: 0o700 });
  return realpathSync(folder);
}

function freshPath(folder: string, prefix: string): string {
  if (!swept.has(folder)) removeAbandoned(folder);
  swept.add(folder);
  return join(
    folder,
    `${prefix}-${thisMachine()}-${process.pid}-${Math.random().toString(36).slice(2, 10)}.tmp`,
  );
}

/** Removes what ended processes left directly in a folder. It never fails. */
export function removeAbandoned(folder: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const [, itsMachine, owner] = NAME.exec(name) ?? [];
    if (owner === undefined) continue;
    attempt(() => {
      const { uid, mtimeMs } = lstatSync(join(folder, name));
      const isAbandoned =
        itsMachine === thisMachine()
          ? hasEnded(Number(owner))
          : Date.now() - mtimeMs > FOREIGN_LIFE_MILLISECONDS;
      if (isAbandoned && uid === (process.getuid?.() ?? uid))
        rmSync(join(folder, name), { recursive: true, force: true });
    });
  }
}

/** The same for two processes if a process id means the same to both. Containers may share a host's name. */
function thisMachine(): string {
  machine ??= crc32(`${hostname()} ${attempt(() => readlinkSync("/proc/self/ns/pid"))}`)
    .toString(16)
    .padStart(8, "0");
  return machine;
}

function hasEnded(processId: number): boolean {
  try {
    // The signal 0 is not sent. It only asks whether there is such a process.
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
