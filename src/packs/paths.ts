import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

export const MANIFEST_NAMES = ["qlpack.yml", "codeql-pack.yml"];

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return stat(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return stat(path)?.isDirectory() ?? false;
}

/** The path without links. The part of it that does not exist, such as an unsaved file, is kept as it is. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realPath(parent), relative(parent, absolute));
  }
}

/** The first of the named files that a folder holds. */
export function firstFile(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find(isFile);
}

/** The first of the named files in a folder or the nearest one above it. */
export function fileAbove(folder: string, names: readonly string[]): string | undefined {
  const parent = dirname(folder);
  return firstFile(folder, names) ?? (parent === folder ? undefined : fileAbove(parent, names));
}

export function portableRelative(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** A folder's entries in an order that is the same on every machine; none if it cannot be listed. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The folders directly in a folder, and the links to folders. */
export function subfolders(folder: string): string[] {
  return listFolder(folder)
    .filter((entry) => entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(folder, entry.name))))
    .map((entry) => entry.name);
}

/** The files at any depth whose names match, apart from those in hidden folders and `node_modules`. */
export function filesUnder(folder: string, name: RegExp, visited = new Set<string>()): string[] {
  const real = realPath(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  return listFolder(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? stat(path) : entry;
    if (!kind?.isDirectory()) return kind?.isFile() && name.test(entry.name) ? [path] : [];
    return entry.name.startsWith(".") || entry.name === "node_modules" ? [] : filesUnder(path, name, visited);
  });
}
