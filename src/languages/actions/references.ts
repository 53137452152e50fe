/** Finds the actions, reusable workflows and scripts that a file names, where they are in the same tree. */
import { posix } from "node:path";
import type { FilePlace } from "../../extract/language.ts";

const WORKSPACE = /^(?:\$GITHUB_WORKSPACE|\$\{GITHUB_WORKSPACE\}|\$\{\{\s*github\.workspace\s*\}\})\//;
const ACTION_FOLDER =
  /^(?:\$GITHUB_ACTION_PATH|\$\{GITHUB_ACTION_PATH\}|\$\{\{\s*github\.action_path\s*\}\}|\$\(dirname [^)]*\))\//;

export function resolveReference(target: string, { absolutePath }: FilePlace, root: string): string[] {
  // A tree may hold several repositories, as folders of tests and examples do.
  const above = absolutePath.slice(0, Math.max(0, absolutePath.indexOf("/.github/", root.length - 1)));
  const repository = above.length > root.length ? above : root;
  const name = target.slice(target.indexOf(":") + 1);
  if (target.startsWith("uses:")) return definitions(name, repository);
  const [directory, path] = name.split(/\n(.*)/s);
  if (ACTION_FOLDER.test(path))
    return [posix.join(posix.dirname(absolutePath), path.replace(ACTION_FOLDER, ""))];
  if (WORKSPACE.test(path)) return [posix.join(repository, path.replace(WORKSPACE, ""))];
  return path.startsWith("/") ? [] : [posix.join(repository, directory, path)];
}

/** Copies of other repositories' workflows and actions are where CodeQL's tools put them. */
function definitions(callee: string, repository: string): string[] {
  const isWorkflow = /\.ya?ml$/.test(callee);
  const copies = isWorkflow
    ? [".github/reusable_workflows", ".github/workflows/external"]
    : [".github/actions/external", ".github/actions"];
  const places = (callee.startsWith(".") ? [""] : copies).map((folder) =>
    posix.join(repository, folder, callee),
  );
  return isWorkflow
    ? places
    : places.flatMap((folder) => [posix.join(folder, "action.yml"), posix.join(folder, "action.yaml")]);
}
