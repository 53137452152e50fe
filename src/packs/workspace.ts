// Finds the manifests that a workspace, or a folder on the search path, provides.
import { basename, dirname, join } from "node:path";
import { matchFiles } from "./glob.ts";
import { fileAbove, firstFile, MANIFEST_NAMES, realPath, subfolders } from "./paths.ts";
import { Field } from "./yaml.ts";

const WORKSPACE_NAMES = ["codeql-workspace.yml", ".codeqlmanifest.json"];

/** Deep enough for `qlpacks/scope/name/version` in an unpacked bundle, yet quick in a home folder. */
const SEARCH_DEPTH = 6;

export function workspaceAbove(folder: string): string | undefined {
  return fileAbove(folder, WORKSPACE_NAMES);
}

export function workspaceManifests(file: string, visited = new Set<string>()): string[] {
  const real = realPath(file);
  if (visited.has(real)) return [];
  visited.add(real);
  const top = Field.read(file);
  const provided = matchFiles(dirname(file), top.get("provide")?.texts() ?? [], top.get("ignore")?.texts());
  return provided.flatMap((path) => {
    if (WORKSPACE_NAMES.includes(basename(path))) return workspaceManifests(path, visited);
    return MANIFEST_NAMES.includes(basename(path)) ? [path] : [];
  });
}

/** The manifests in a folder: its own, those that its workspace provides, or else those further down. */
export function manifestsUnder(folder: string, depth = SEARCH_DEPTH): string[] {
  const manifest = firstFile(folder, MANIFEST_NAMES);
  const workspace = firstFile(folder, WORKSPACE_NAMES);
  if (workspace !== undefined) return [...(manifest ? [manifest] : []), ...workspaceManifests(workspace)];
  if (manifest !== undefined) return [manifest];
  if (depth === 0) return [];
  return subfolders(folder)
    .filter((name) => name !== "node_modules" && (name === ".github" || !name.startsWith(".")))
    .flatMap((name) => manifestsUnder(join(folder, name), depth - 1));
}
