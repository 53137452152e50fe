/** The pack in which the model editor keeps its rows. */

import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { load } from "js-yaml";
import { type ModelRow, manifestText, rowsText, writeModelFile } from "../packs/model-rows.ts";
import { isFile } from "../packs/paths.ts";
import { inputError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { isWithin } from "../support/paths.ts";

const FILE = "workbench.model.yml";

interface Saved {
  readonly extensions?: readonly {
    readonly addsTo: { readonly extensible: string };
    readonly data: readonly ModelRow["cells"][];
  }[];
}

function folderOf(root: string, language: string): string {
  const folder = join(root, ".github", "codeql", "extensions", `workbench-${language}`);
  let existing = join(folder, FILE);
  while (!existsSync(existing)) existing = dirname(existing);
  if (!existsSync(root) || !isWithin(realpathSync(root), realpathSync(existing)))
    throw inputError(`${folder} is not inside the project`, {
      hint: "models are saved only where the source is",
    });
  return folder;
}

export function savedRows(root: string, language: string): ModelRow[] {
  const file = existsSync(root) ? join(folderOf(root, language), FILE) : "";
  const { extensions = [] } = isFile(file) ? (load(readSource(file).text, {}) as Saved) : {};
  return extensions.flatMap(({ addsTo, data }) =>
    data.map((cells) => ({ role: addsTo.extensible.replace(/Model$/, ""), cells })),
  );
}

export function saveRows(root: string, language: string, rows: readonly ModelRow[]): void {
  writeModelFile(
    folderOf(root, language),
    FILE,
    rowsText(language, rows),
    manifestText(`workbench/${language}-models`, language),
  );
}
