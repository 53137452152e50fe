/** The databases of a repository's newest commit. They are kept until it has another. */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Git } from "../analysis/baseline/git.ts";
import { Revision } from "../analysis/baseline/revision.ts";
import { extractTree } from "../analysis/databases/extraction.ts";
import { findSource } from "../analysis/files/find-source.ts";
import type { Language } from "../extract/language.ts";
import type { Database } from "../store/database.ts";
import { openDatabase, verify } from "../store/open.ts";
import { saveDatabase } from "../store/save.ts";
import { cacheKey } from "../support/cache.ts";
import { inputError } from "../support/diagnostic.ts";
import { cacheFolder, renamePath } from "../support/files.ts";
import type { Gap } from "../support/gaps.ts";
import type { ResourceLimits } from "../support/limits.ts";
import { stagingPath } from "../support/temporary.ts";

/** Beside the databases. It says what was left out, even of a repository that has none. */
const TREE_FILE = "tree.json";

export interface Extracted {
  readonly root: string;
  readonly databases: readonly Database[];
  readonly gaps: readonly Gap[];
  readonly isReused: boolean;
}

function git(...words: string[]): string {
  const env = { ...process.env, GIT_TERMINAL_PROMPT: "0", GIT_ALLOW_PROTOCOL: "https:http:ssh:git:file" };
  const { status, stdout, stderr, error } = spawnSync("git", words, {
    cwd: dirname(process.execPath),
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw inputError(`git ${words[0]}: ${error?.message ?? stderr.trim().split("\n")[0]}`);
  return stdout;
}

/** Nothing is checked out, so no hook, filter or link of the repository can act. */
async function build(
  url: string,
  scratch: string,
  home: string,
  languages: readonly Language[],
  limits: ResourceLimits,
): Promise<string> {
  const [clone, root] = [join(scratch, "clone"), join(scratch, "code")];
  git("clone", "--bare", "--quiet", "--depth=1", "--template=", "--", url, clone);
  const revision = Revision.find(new Git(clone, "the clone"), "HEAD");
  if (revision === undefined) throw inputError("it has no commit");
  mkdirSync(root);
  revision.write(revision.files, root);
  const source = await findSource(root, [root], {
    languages: languages.map(({ name }) => name),
    defaultExcludes: true,
    gitignore: false,
    repository: root,
  });
  let folder = join(home, revision.commit);
  const staged = stagingPath(folder);
  mkdirSync(staged, { recursive: true });
  for (const language of source.languages) {
    const database = await extractTree(language, source.tree, { threads: 1, limits });
    saveDatabase(database, join(staged, language.name), false);
    // Under this name it is not found again, so a run with more memory reads the files that were given up.
    if (database.isCutShort) folder = join(home, `${revision.commit}-in-part`);
  }
  writeFileSync(join(staged, TREE_FILE), JSON.stringify({ root: source.tree.root, gaps: source.gaps }));
  for (const name of readdirSync(home))
    if (join(home, name) !== staged) rmSync(join(home, name), { recursive: true, force: true });
  renamePath(staged, folder);
  return folder;
}

export async function databasesOf(
  url: string,
  scratch: string,
  languages: readonly Language[],
  limits: ResourceLimits,
): Promise<Extracted> {
  const home = join(cacheFolder(), "fleet", cacheKey(url, ...languages.map(({ name }) => name)));
  const open = (folder: string, isReused: boolean): Extracted => ({
    ...JSON.parse(readFileSync(join(folder, TREE_FILE), "utf8")),
    databases: readdirSync(folder).flatMap((name) =>
      name === TREE_FILE ? [] : openDatabase(join(folder, name)),
    ),
    isReused,
  });
  const commit = /^\w+/.exec(git("ls-remote", "--", url, "HEAD"))?.[0];
  if (commit === undefined) throw inputError("it has no commit");
  try {
    const kept = open(join(home, commit), true);
    kept.databases.forEach(verify);
    return kept;
  } catch {
    return open(await build(url, scratch, home, languages, limits), false);
  }
}
