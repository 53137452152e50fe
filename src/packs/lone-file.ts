import { dirname, join } from "node:path";
import { readSource } from "../support/files.ts";
import { builtInLanguages, builtInManifest } from "./built-in.ts";
import { isFile, realPath } from "./paths.ts";

export const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"/g;
const IMPORT = /\bimport\s+(\w+(?:\s*\.\s*\w+)*)/g;

/** The language whose built-in library a file outside any pack imports, directly or through its neighbours. */
export function importedLanguage(file: string, unsaved?: string): string | undefined {
  const libraries = builtInLanguages().map((language) => ({
    language,
    root: dirname(builtInManifest(`quern/${language}-all`) as string),
  }));
  let likely: string | undefined;
  const files = new Set(unsaved !== undefined ? [file] : isFile(file) ? [realPath(file)] : []);
  for (const importer of files) {
    const text = (importer === file ? unsaved : undefined) ?? readSource(importer).text;
    for (const [, name] of text.replace(COMMENT_OR_STRING, " ").matchAll(IMPORT)) {
      const tail = `${name.split(/\s*\.\s*/).join("/")}.qll`;
      const neighbour = join(dirname(importer), tail);
      if (isFile(neighbour)) {
        files.add(realPath(neighbour));
        continue;
      }
      const providers = libraries.filter(({ root }) => isFile(join(root, tail)));
      if (providers.length === 1) return providers[0].language;
      likely ??= providers[0]?.language;
    }
  }
  return likely;
}
