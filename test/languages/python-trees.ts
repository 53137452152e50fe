// Prints the tree of each Python file in a folder, for python-oracle.py.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readUntrusted } from "../../src/extract/read.ts";
import { parsePython } from "../../src/languages/python/front-end.ts";
import { python } from "../../src/languages/python/language.ts";

export function pythonTrees(folder: string, admits = (_name: string) => true): string {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".py") && admits(name),
  );
  const lines = names.flatMap((name) => {
    const source = readUntrusted(join(folder, name), folder, python.declaredEncoding);
    if (typeof source === "string") return [];
    const { root, faults } = parsePython(source.text);
    return `${JSON.stringify([source.path, faults, root])}\n`;
  });
  return lines.join("");
}
