import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { Ignore } from "ignore";
import { withoutLoneReturns } from "../support/decode.ts";
import type { DefaultReason, LeftOut } from "../support/gaps.ts";
import { slashed } from "../support/paths.ts";
import { foldersUpTo } from "../support/repository.ts";
import { ANY_NAME, type PathFilter } from "./path-filter.ts";
import { readUntrusted } from "./read.ts";

/** Folders that hold other people's code. */
const DEPENDENCY_FOLDERS = new Set([
  ".tox",
  ".venv",
  "bower_components",
  "Carthage",
  "node_modules",
  "Pods",
  "site-packages",
  "third-party",
  "third_party",
  "vendor",
  "venv",
]);

/** What a virtual environment holds, whatever it is called. */
const ENVIRONMENT_MARKS = new Set(["pyvenv.cfg", "conda-meta"]);

const VERSION_CONTROL_FOLDERS = new Set([".git", ".hg", ".svn"]);

export interface WalkOptions {
  readonly defaultExcludes: boolean;
  readonly gitignore?: boolean;
  /** The top of the repository. Its `.gitignore` files above the folder count too. */
  readonly repository: string;
}

/** Paths are relative to the folder that was listed, with forward slashes. */
export interface Listing {
  readonly files: string[];
  /** A folder is here once, and was not entered. */
  readonly skipped: Skipped[];
  readonly unreadableFolders: { readonly path: string; readonly error: unknown }[];
}

export interface Skipped extends Entry {
  readonly reason: LeftOut["reason"];
  /** For a link to a folder, the real path that it leads to. */
  readonly target?: string;
}

interface Entry {
  readonly path: string;
  readonly isFolder: boolean;
}

/** The rules of one `.gitignore`. */
interface IgnoreFile {
  /** The absolute path of the folder that they are relative to, with a slash at its end. */
  readonly folder: string;
  readonly rules: Ignore;
}

/**
 * Lists the files below `root`. Links to folders are never entered: a target inside the root is listed
 * under its own name, and one outside is not part of the tree.
 */
export async function listFiles(
  root: string,
  { defaultExcludes, gitignore = true, repository }: WalkOptions,
  filter: PathFilter,
): Promise<Listing> {
  const listing: Listing = { files: [], skipped: [], unreadableFolders: [] };
  const top = asFolder(root);
  const above = defaultExcludes && gitignore ? await ignoreFilesAbove(root, repository) : [];
  const pending: { folder: string; inherited: readonly IgnoreFile[] }[] = [{ folder: "", inherited: above }];
  for (const { folder, inherited } of pending) {
    let entries: Dirent[];
    try {
      entries = readdirSync(top + folder, { withFileTypes: true });
    } catch (error) {
      listing.unreadableFolders.push({ path: folder.slice(0, -1) || ".", error });
      continue;
    }
    // What is in `.github` takes effect once committed, even under a rule as broad as `.*`.
    const excludes = defaultExcludes && !/(^|\/)\.github\/(?!actions\/.)/.test(folder);
    if (excludes && folder !== "" && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) {
      listing.skipped.push({ path: folder.slice(0, -1), isFolder: true, reason: "vendored" });
      continue;
    }
    const hasRules =
      excludes && gitignore && entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
    const ignores = hasRules ? [...(await readIgnoreFile(top + folder, root)), ...inherited] : inherited;
    for (const entry of entries) {
      const path = folder + entry.name;
      const target = entry.isSymbolicLink() ? linkedFolder(top + path) : undefined;
      const isFolder = entry.isDirectory() || target !== undefined;
      if (isFolder && VERSION_CONTROL_FOLDERS.has(entry.name)) continue;
      const isGithub = isFolder && entry.name === ".github";
      const reason =
        filter(path, isFolder) ??
        (excludes && !isGithub ? defaultReason(top + path, isFolder, ignores) : undefined);
      if (target !== undefined) listing.skipped.push({ path, isFolder, reason: reason ?? "linked", target });
      else if (reason !== undefined) listing.skipped.push({ path, isFolder, reason });
      else if (isFolder) pending.push({ folder: `${path}/`, inherited: isGithub ? [] : ignores });
      else listing.files.push(path);
    }
  }
  return listing;
}

function defaultReason(
  path: string,
  isFolder: boolean,
  ignores: readonly IgnoreFile[],
): DefaultReason | undefined {
  if (isFolder && DEPENDENCY_FOLDERS.has(posix.basename(path))) return "vendored";
  return isIgnored(isFolder ? `${path}/` : path, ignores) ? "ignored" : undefined;
}

/** All that is below a folder, shallowest first and as it is asked for. What cannot be listed is passed over. */
export function* entriesBelow(root: string): Generator<Entry> {
  const pending = [""];
  for (const folder of pending) {
    let entries: Dirent[];
    try {
      entries = readdirSync(`${root}/${folder}`, { withFileTypes: true });
    } catch {
      continue;
    }
    for (const entry of entries.filter(({ name }) => !VERSION_CONTROL_FOLDERS.has(name))) {
      if (entry.isDirectory()) pending.push(`${folder}${entry.name}/`);
      yield { path: folder + entry.name, isFolder: entry.isDirectory() };
    }
  }
}

function asFolder(path: string): string {
  return slashed(path).replace(/\/?$/, "/");
}

function linkedFolder(link: string): string | undefined {
  try {
    return statSync(link).isDirectory() ? realpathSync(link) : undefined;
  } catch {
    return undefined;
  }
}

/** Innermost first. To name a folder is to ask for it, so there are none if they cover the folder itself. */
async function ignoreFilesAbove(root: string, repository: string): Promise<IgnoreFile[]> {
  if (asFolder(root).includes("/.github/")) return [];
  const ignores: IgnoreFile[] = [];
  for (const folder of foldersUpTo(root, repository).slice(1))
    ignores.push(...(await readIgnoreFile(asFolder(folder), repository)));
  // The rules `*` and `build/*` cover all that is in a folder, and not the folder.
  return isIgnored(asFolder(root) + ANY_NAME, ignores) ? [] : ignores;
}

async function readIgnoreFile(folder: string, root: string): Promise<IgnoreFile[]> {
  const source = readUntrusted(`${folder}.gitignore`, root);
  // Without the rules more is scanned, never less.
  if (typeof source === "string") return [];
  const { default: ignore } = await import("ignore");
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(withoutLoneReturns(source.text));
  return [{ folder, rules }];
}

/** The innermost `.gitignore` with an opinion decides. */
function isIgnored(path: string, ignores: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignores) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
