/** The first step of a scan: which files are read, in which languages, and what is left out. */
import type { Language } from "../../extract/language.ts";
import { pathFilter } from "../../extract/path-filter.ts";
import { filesOf, findFiles, type SelectionOptions, type Tree } from "../../extract/select.ts";
import { LANGUAGES, requireLanguage } from "../../languages/index.ts";
import { type Database, gapsOf } from "../../store/database.ts";
import { distinct } from "../../support/collections.ts";
import { inputError } from "../../support/diagnostic.ts";
import type { Gap } from "../../support/gaps.ts";
import { passedOver } from "./passed-over.ts";

export interface SourceOptions extends SelectionOptions {
  /** By name. The default is all of them. */
  readonly languages?: readonly string[];
}

export interface Source {
  readonly tree: Tree;
  /** Those that were asked for, and of which the tree has code. */
  readonly languages: readonly Language[];
  /** The source that none of them will read. */
  readonly gaps: readonly Gap[];
}

export function languagesAskedFor({ languages }: Pick<SourceOptions, "languages">): readonly Language[] {
  return languages?.length ? distinct(languages.map(requireLanguage)) : LANGUAGES;
}

/** `paths` are real paths inside `root`. */
export async function findSource(
  root: string,
  paths: readonly string[],
  options: SourceOptions,
): Promise<Source> {
  const asked = languagesAskedFor(options);
  const tree = await findFiles(root, paths, options);
  const stranger = tree.files.find(
    (file) => file.selection === "named" && !asked.some((language) => language.selects(file, "named")),
  );
  if (stranger !== undefined) {
    throw inputError(`${stranger.path} is not a kind of file that can be scanned`, {
      hint: `the languages are: ${asked.map(({ name }) => name).join(", ")}`,
    });
  }
  return {
    tree,
    languages: asked.filter((language) => filesOf(language, tree).length > 0),
    gaps: [...gapsOf(tree), ...passedOver(tree, asked, pathFilter(root, options))],
  };
}

/** A database that is kept must tell of the whole tree, since the tree may be gone when it is analysed. */
export function withGapsOf({ gaps }: Source, database: Database): Database {
  // Extraction has recorded the folders that could not be listed.
  const leftOut = gaps.filter(({ kind }) => kind !== "unread");
  return { ...database, gaps: [...leftOut, ...(database.gaps ?? [])] };
}
