import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { decodeText } from "./decode.ts";
import { SourceText } from "./source.ts";

export function readSource(path: string): SourceText {
  return new SourceText(path, decodeText(readFileSync(path)));
}

/** A name beside `path` for its next content, which no other process will pick. */
export function stagingPath(path: string): string {
  return `${path}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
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
    renameSync(staged, path);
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
  EEXIST: "it already exists",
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
