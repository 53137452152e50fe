/** Extracts a tree into a database. */
import { statSync } from "node:fs";
import { existingPath } from "../../extract/select.ts";
import type { Database } from "../../store/database.ts";
import { checkDestination, saveDatabase } from "../../store/save.ts";
import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import { findSource, languagesAskedFor, withGapsOf } from "../files/find-source.ts";
import { loadConfig } from "../settings/configuration.ts";
import { type ExtractionRequest, extractTree } from "./extraction.ts";

export interface CreationRequest extends ExtractionRequest {
  readonly sourceRoot: string;
  /** It may be left out where the tree holds just one. */
  readonly language?: string;
  readonly overwrite?: boolean;
  readonly configFile?: string;
  readonly defaultExcludes?: boolean;
  readonly exclude?: readonly string[];
  readonly warn?: (warning: Diagnostic) => void;
}

export async function createDatabaseAt(folder: string, request: CreationRequest): Promise<Database> {
  const { overwrite = false } = request;
  checkDestination(folder, overwrite);
  const database = await databaseOf(request);
  saveDatabase(database, folder, overwrite);
  return database;
}

export async function databaseOf(request: CreationRequest): Promise<Database> {
  const { sourceRoot, defaultExcludes = true, exclude, skipHidden } = request;
  const languages = request.language === undefined ? undefined : [request.language];
  const root = existingPath(sourceRoot);
  if (!statSync(root).isDirectory()) throw inputError(`the source root ${sourceRoot} is not a folder`);
  const config = await loadConfig(root, request.configFile, false, request.warn);
  const selection = { languages, defaultExcludes, exclude, skipHidden, configured: config };
  const source = await findSource(root, [root], selection);
  const [language, rival] = source.languages;
  if (language === undefined) {
    const names = languagesAskedFor(selection).map(({ displayName }) => displayName);
    throw inputError(`there is no ${names.join(" or ")} code in ${sourceRoot}`, {
      hint: "check --source-root; files that git ignores need --no-default-excludes",
    });
  }
  if (rival !== undefined)
    throw inputError(`${sourceRoot} holds both ${language.name} and ${rival.name}`, {
      hint: "choose with --language",
    });
  return withGapsOf(source, await extractTree(language, source.tree, request));
}
