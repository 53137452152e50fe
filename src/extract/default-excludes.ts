/** The files that are left out by default for what they hold, wherever they lie. */
import type { LeftOut } from "../support/gaps.ts";
import { foldersUpTo } from "../support/repository.ts";
import type { SourceText } from "../support/source.ts";
import type { CopiedLibrary, Language } from "./language.ts";
import { readUntrusted } from "./read.ts";
import type { Tree } from "./select.ts";

export type Omission = Pick<LeftOut, "reason" | "library">;

export function omissionOf(language: Language, source: SourceText, tree: Tree): Omission | undefined {
  const library = language.libraryCopiedBy?.(source);
  if (library !== undefined && !isHomeOf(library, tree)) return { reason: "vendored", library: library.name };
  return language.isMinified?.(source) ? { reason: "minified" } : undefined;
}

/** Only a manifest at or above the root counts. One further down came with the copy, as in `static/jquery/package.json`. */
function isHomeOf({ packages }: CopiedLibrary, { root, repository }: Tree): boolean {
  return foldersUpTo(root, repository).some((folder) => {
    const manifest = readUntrusted(`${folder}/package.json`, repository);
    return typeof manifest !== "string" && packages.includes(packageName(manifest.text));
  });
}

function packageName(manifest: string): string {
  try {
    return String(JSON.parse(manifest).name).toLowerCase();
  } catch {
    return "";
  }
}
