import { type Dirent, readdirSync, statSync } from "node:fs";
import type { Ignore } from "ignore";
import { withoutLoneReturns } from "../support/decode.ts";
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

export interface Listing {
  /** Relative to the root, with forward slashes. */
  readonly files: string[];
  readonly unreadableFolders: { readonly path: string; readonly error: unknown }[];
}

/** The rules of one `.gitignore`, and the folder that they are relative to (empty, or ending in a slash). */
interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/**
 * Lists the files below `root`. Links to folders are never entered: a target inside the root is listed
 * under its own name, and one outside is not part of the tree.
 */
export async function listFiles(
  root: string,
  { defaultExcludes, gitignore = true }: { readonly defaultExcludes: boolean; readonly gitignore?: boolean },
  skipsFolder: (path: string) => boolean,
): Promise<Listing> {
  const listing: Listing = { files: [], unreadableFolders: [] };
  const pending: { folder: string; inherited: readonly IgnoreFile[] }[] = [{ folder: "", inherited: [] }];
  for (const { folder, inherited } of pending) {
    let entries: Dirent[];
    try {
      entries = readdirSync(`${root}/${folder}`, { withFileTypes: true });
    } catch (error) {
      listing.unreadableFolders.push({ path: folder.slice(0, -1) || ".", error });
      continue;
    }
    // What is in `.github` takes effect once committed, even under a rule as broad as `.*`.
    const excludes = defaultExcludes && !/(^|\/)\.github\/(?!actions\/.)/.test(folder);
    if (excludes && folder !== "" && entries.some(({ name }) => ENVIRONMENT_MARKS.has(name))) continue;
    const hasRules =
      excludes && gitignore && entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
    const ignores = hasRules ? [...(await readIgnoreFile(root, folder)), ...inherited] : inherited;
    for (const entry of entries) {
      const path = folder + entry.name;
      if (!entry.isDirectory()) {
        if (entry.isSymbolicLink() && leadsToFolder(`${root}/${path}`)) continue;
        if (!(excludes && isIgnored(path, ignores))) listing.files.push(path);
      } else if (entry.name === ".github") {
        if (!skipsFolder(path)) pending.push({ folder: `${path}/`, inherited: [] });
      } else if (!VERSION_CONTROL_FOLDERS.has(entry.name) && !skipsFolder(path)) {
        if (excludes && (DEPENDENCY_FOLDERS.has(entry.name) || isIgnored(`${path}/`, ignores))) continue;
        pending.push({ folder: `${path}/`, inherited: ignores });
      }
    }
  }
  return listing;
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return false;
  }
}

async function readIgnoreFile(root: string, folder: string): Promise<IgnoreFile[]> {
  const { default: ignore } = await import("ignore");
  const source = readUntrusted(`${root}/${folder}.gitignore`, root);
  // Without the rules more is scanned, never less.
  if (typeof source === "string") return [];
  return [
    {
      folder,
      rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(withoutLoneReturns(source.text)),
    },
  ];
}

/** The innermost `.gitignore` with an opinion decides. */
function isIgnored(path: string, ignores: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignores) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
