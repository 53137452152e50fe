/** Extracts a tree into a database. */
import { statSync } from "node:fs";
import { existingPath, filesOf, findFiles } from "../../extract/select.ts";
import { LANGUAGES, requireLanguage } from "../../languages/index.ts";
import type { Database } from "../../store/database.ts";
import { checkDestination, saveDatabase } from "../../store/save.ts";
import { type Diagnostic, inputError } from "../../support/diagnostic.ts";
import { loadConfig } from "../settings/configuration.ts";
import { type ExtractionRequest, extractTree } from "./extraction.ts";

export interface CreationRequest extends ExtractionRequest {
  readonly sourceRoot: string;
  /** It may be left out where the tree holds just one. */
  readonly language?: string;
  readonly overwrite?: boolean;
  readonly configFile?: string;
  readonly defaultExcludes?: boolean;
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
  const { sourceRoot, defaultExcludes = true, skipHidden } = request;
  const candidates = request.language === undefined ? LANGUAGES : [requireLanguage(request.language)];
  const root = existingPath(sourceRoot);
  if (!statSync(root).isDirectory()) throw inputError(`the source root ${sourceRoot} is not a folder`);
  const config = await loadConfig(root, request.configFile, false, request.warn);
  const tree = await findFiles(root, [root], {
    defaultExcludes,
    skipHidden,
    paths: config?.paths,
    pathsIgnore: config?.pathsIgnore,
  });
  const [language, rival] = candidates.filter((candidate) => filesOf(candidate, tree).length > 0);
  if (language === undefined) {
    const names = candidates.map(({ displayName }) => displayName).join(" or ");
    throw inputError(`there is no ${names} code in ${sourceRoot}`, {
      hint: "check --source-root; files that git ignores need --no-default-excludes",
    });
  }
  if (rival !== undefined)
    throw inputError(`${sourceRoot} holds both ${language.name} and ${rival.name}`, {
      hint: "choose with --language",
    });
  return await extractTree(language, tree, request);
}
