/** Finds the repository around a folder, without running git. */
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin } from "./paths.ts";

/** The folder, and those above it as far as `top`, nearest first. */
export function foldersUpTo(folder: string, top: string): string[] {
  const parent = dirname(folder);
  return parent !== folder && isWithin(top, parent) ? [folder, ...foldersUpTo(parent, top)] : [folder];
}

/** The top of the git work tree that holds the folder. */
export function workTreeOf(folder: string): string | undefined {
  return nearestWith(".git", folder);
}

/** A tree that came as an archive has no `.git`, and is known by its `.github`. Failing both, it is the folder itself. */
export function repositoryOf(folder: string): string {
  return workTreeOf(folder) ?? nearestWith(".github", folder) ?? folder;
}

/** What another user has put in a shared folder, such as `/tmp/.git`, does not count. */
function nearestWith(name: string, folder: string): string | undefined {
  const owners = [ownerOf(folder), process.getuid?.()];
  for (let candidate = folder; ; candidate = dirname(candidate)) {
    const owner = ownerOf(join(candidate, name));
    if (owner !== undefined && (candidate === folder || owners.includes(owner))) return candidate;
    if (candidate === dirname(candidate)) return undefined;
  }
}

function ownerOf(path: string): number | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.uid;
  } catch {
    return undefined;
  }
}
