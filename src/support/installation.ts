import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

let root: string | undefined;

/** A path inside the installed package, whether this code runs from `src/` or from the bundle. */
export function packagePath(...parts: string[]): string {
  if (root === undefined) {
    root = import.meta.dirname;
    while (!existsSync(join(root, "package.json")) && root !== dirname(root)) root = dirname(root);
  }
  return join(root, ...parts);
}
