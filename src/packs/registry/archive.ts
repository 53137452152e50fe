// Packs as sets of files in memory, as `.tar.gz` archives, and as folders.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { packTar, unpackTar } from "modern-tar";
import { inputError, type QuernError } from "../../support/diagnostic.ts";
import { describeFault, renamePath } from "../../support/files.ts";
import { stagingPath } from "../../support/temporary.ts";
import { isFolder } from "../paths.ts";

export const MOST_PACK_BYTES = 1 << 30;

/** Contents by path from the pack's root, with forward slashes. */
export type PackFiles = ReadonlyMap<string, Uint8Array>;

/** The same files always give the same bytes. */
export async function toArchive(files: PackFiles): Promise<Buffer> {
  const entries = [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, body]) => ({ header: { name, size: body.length, mode: 0o644, mtime: new Date(0) }, body }));
  return gzipSync(await packTar(entries));
}

/** Accepts only plain files and folders with paths that stay inside, so writing them can touch nothing else. */
export async function fromArchive(archive: Uint8Array, what: string): Promise<PackFiles> {
  const fault = (cause: string): QuernError =>
    inputError(`the archive of ${what} ${cause}`, { hint: "nothing was installed; tell its publisher" });
  let entries: Awaited<ReturnType<typeof unpackTar>>;
  try {
    entries = await unpackTar(gunzipSync(archive, { maxOutputLength: MOST_PACK_BYTES }), { strict: true });
  } catch (error) {
    throw fault(`cannot be unpacked: ${(error as Error).message}`);
  }
  const files = new Map<string, Uint8Array>();
  for (const { header, data } of entries) {
    const name = JSON.stringify(header.name);
    const segments = header.name.split("/").filter((segment) => segment !== "" && segment !== ".");
    // Windows reads a backslash as a separator and a colon as a drive, and drops final dots and spaces.
    if (header.name.startsWith("/") || segments.some((segment) => /^[. ]+$|[\\:\p{Cc}]/u.test(segment))) {
      throw fault(`has a path that could lead outside its folder: ${name}`);
    }
    if (header.type === "directory") continue;
    if (header.type !== "file" || segments.length === 0)
      throw fault(`has an entry that is not a plain file: ${name}`);
    files.set(segments.join("/"), data ?? new Uint8Array());
  }
  return files;
}

/** Replaces a folder with the files. A reader never finds it half written. */
export function writeFolder(folder: string, files: PackFiles): void {
  const [fresh, old] = [stagingPath(folder), stagingPath(folder)];
  try {
    for (const [name, content] of files) {
      const path = join(fresh, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    if (isFolder(folder)) renamePath(folder, old);
    renamePath(fresh, folder);
  } catch (error) {
    // Another process that was installing the same version got there first.
    if ((error as NodeJS.ErrnoException).code === "ENOTEMPTY") return;
    if (isFolder(old) && !isFolder(folder)) renamePath(old, folder);
    throw inputError(`cannot write ${folder}: ${describeFault(error)}`);
  } finally {
    for (const path of [fresh, old]) if (isFolder(path)) rmSync(path, { recursive: true, force: true });
  }
}
