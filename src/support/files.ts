import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { decodeText } from "./decode.ts";
import { SourceText } from "./source.ts";
import { stagingPath } from "./temporary.ts";

export function readSource(path: string): SourceText {
  return new SourceText(path, decodeText(readFileSync(path)));
}

/** What Windows answers while a virus scanner, an indexer or an editor has the file open. */
const IN_USE = ["EPERM", "EACCES", "EBUSY"];
const RENAME_PAUSES_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800, 1500, 2000];

/** Every rename goes through here, since on Windows one can fail for a moment only. */
export function renamePath(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? RENAME_PAUSES_MILLISECONDS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** However the process ends, the file has its old content or its new. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array | readonly Uint8Array[],
  mode?: number,
): void {
  const staged = stagingPath(path);
  try {
    for (const part of [content].flat()) writeFileSync(staged, part, { mode, flag: "a" });
    renamePath(staged, path);
  } catch (error) {
    rmSync(staged, { force: true });
    throw Object.assign(error as Error, { path });
  }
}

export function cacheFolder(): string {
  const { QUERN_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (QUERN_CACHE_DIR) return QUERN_CACHE_DIR;
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "quern");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "quern", "Cache");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "quern");
}

const SYSTEM_FAULTS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program is using it",
  EEXIST: "it already exists",
  EFBIG: "it would be larger than a file may be",
  EISDIR: "it is a folder",
  ELOOP: "its links lead in a circle",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

/** Why a call to the system failed, in words. */
export function describeFault(fault: unknown): string {
  const { code, message } = fault as NodeJS.ErrnoException;
  return code === undefined ? message : (SYSTEM_FAULTS[code] ?? code);
}
