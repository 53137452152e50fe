import { join } from "node:path";
import { addTo } from "../support/collections.ts";
import { writeOutputFile } from "../support/output-file.ts";

export type Cell = string | boolean;

export interface Model {
  /** `source`, `sink`, `summary`, `barrier` or `neutral`. */
  readonly role: string;
  /** What names the function: a type and a path, or the six columns from its package to `ext`. */
  readonly columns: readonly Cell[];
  readonly path: string;
  /** Of a summary. */
  readonly output: string;
  readonly kind: string;
}

export function rowOf({ role, columns, path, output, kind }: Model, provenance: string): Cell[] {
  const paths = role === "summary" ? [path, output] : role === "neutral" ? [] : [path];
  if (columns.length === 2) {
    const [type, member] = columns;
    return paths.length === 1
      ? [type, [member, path].filter(Boolean).join("."), kind]
      : [...columns, ...paths, kind];
  }
  const [home, type, , name, signature] = columns;
  return [...(role === "neutral" ? [home, type, name, signature] : columns), ...paths, kind, provenance];
}

export function extensionText(language: string, models: readonly Model[], provenance: string): string {
  return rowsText(
    language,
    models.map((model) => ({ role: model.role, cells: rowOf(model, provenance) })),
  );
}

export interface ModelRow {
  readonly role: string;
  readonly cells: readonly Cell[];
}

export function rowsText(language: string, all: readonly ModelRow[]): string {
  const lines = new Map<string, string[]>();
  for (const { role, cells } of all)
    addTo(lines, role, `      - [${cells.map((cell) => JSON.stringify(cell)).join(", ")}]\n`);
  const sections = [...lines.keys()].sort().map((role) => {
    const rows = [...new Set(lines.get(role))].sort().join("");
    return `  - addsTo:\n      pack: codeql/${language}-all\n      extensible: ${role}Model\n    data:\n${rows}`;
  });
  return sections.length === 0 ? "extensions: []\n" : `extensions:\n${sections.join("")}`;
}

export function manifestText(name: string, language: string): string {
  return `name: ${name}\nversion: 0.0.1\nlibrary: true\nextensionTargets:\n  codeql/${language}-all: "*"\ndataExtensions:\n  - "*.model.yml"\n`;
}

/** Writes one file of a pack. */
export function writeModelFile(folder: string, file: string, text: string, manifest?: string): void {
  writeOutputFile(join(folder, file), text);
  if (manifest !== undefined) writeOutputFile(join(folder, "codeql-pack.yml"), manifest);
}
