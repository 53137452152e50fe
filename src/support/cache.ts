/**
 * A store of results by key, which any number of processes may share. An entry is written whole or not at all, and has
 * a checksum. Whatever goes wrong with one only means that it is not there.
 */

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { cacheFolder, writeAtomically } from "./files.ts";
import { packagePath } from "./installation.ts";
import { makeRoom } from "./limits.ts";
import { removeAbandoned } from "./temporary.ts";

const DEFAULT_MEGABYTES = 2048;
const TRIM_INTERVAL_MILLISECONDS = 60_000;
const CHECKSUM_BYTES = 4;

let build: string | undefined;

function folder(): string {
  return join(cacheFolder(), "results");
}

/** Keys differ between builds of Quern. */
export function cacheKey(...parts: readonly (string | Uint8Array)[]): string {
  build ??= readFileSync(packagePath("dist", "build.txt"), "utf8");
  const hash = createHash("sha256").update(build);
  for (const part of parts) hash.update(`\0${part.length}\0`).update(part);
  return hash.digest("hex").slice(0, 32);
}

export function recall<T>(key: string): T | undefined {
  try {
    const path = join(folder(), key);
    // An entry that was written under a higher memory limit may not fit this one.
    makeRoom(2 * statSync(path).size);
    const bytes = readFileSync(path);
    const body = bytes.subarray(0, -CHECKSUM_BYTES);
    if (crc32(body) !== bytes.readUInt32LE(body.length)) return undefined;
    utimesSync(path, new Date(), new Date());
    return deserialize(body);
  } catch {
    return undefined;
  }
}

/** `value` is plain data, which may hold typed arrays. */
export function remember(key: string, value: unknown): void {
  try {
    const body = serialize(value);
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(body));
    mkdirSync(folder(), { recursive: true, mode: 0o700 });
    writeAtomically(join(folder(), key), [body, checksum]);
  } catch {
    // A full or read-only disk costs time, and nothing else.
  }
}

/**
 * Removes what killed processes left, and then the entries that have gone unused the longest, until the rest fit in
 * `QUERN_CACHE_MB`.
 */
export function trimCache(): void {
  try {
    const stamp = join(cacheFolder(), "trimmed");
    const { QUERN_CACHE_MB } = process.env;
    if (
      QUERN_CACHE_MB === undefined &&
      Date.now() - (statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0) < TRIM_INTERVAL_MILLISECONDS
    )
      return;
    for (const place of [folder(), tmpdir()]) removeAbandoned(place);
    const entries = readdirSync(folder()).map((name) => ({
      path: join(folder(), name),
      ...statSync(join(folder(), name), { throwIfNoEntry: false }),
    }));
    let room = Number(QUERN_CACHE_MB ?? DEFAULT_MEGABYTES) * 2 ** 20;
    for (const { path, size = 0 } of entries.sort((a, b) => (b.mtimeMs ?? 0) - (a.mtimeMs ?? 0))) {
      room -= size;
      if (room < 0) rmSync(path, { force: true });
    }
    writeAtomically(stamp, "");
  } catch {
    // There is no cache yet, or it cannot be changed.
  }
}

/** The files that a result depends on beyond its key, each with the hash of its content, or nothing if it is absent. */
export type Stamps = readonly (readonly [path: string, stamp: string])[];

const LARGEST_STAMPED = 1 << 25;

export function stampOf(path: string): string {
  try {
    const status = statSync(path);
    return status.isFile() && status.size <= LARGEST_STAMPED
      ? cacheKey(readFileSync(path))
      : `${status.size} ${status.mtimeMs}`;
  } catch {
    return "";
  }
}

export function areCurrent(stamps: Stamps): boolean {
  return stamps.every(([path, stamp]) => stampOf(path) === stamp);
}
