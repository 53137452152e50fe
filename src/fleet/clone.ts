/** The databases of a repository's newest commit. They are kept until it has another. */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { extractTree } from "../analysis/databases/extraction.ts";
import { Revision } from "../analysis/results/git-revision.ts";
import type { Language } from "../extract/language.ts";
import { filesOf, findFiles } from "../extract/select.ts";
import type { Database } from "../store/database.ts";
import { openDatabase, verify } from "../store/open.ts";
import { saveDatabase } from "../store/save.ts";
import { cacheKey } from "../support/cache.ts";
import { inputError } from "../support/diagnostic.ts";
import { cacheFolder, renamePath } from "../support/files.ts";
import { stagingPath } from "../support/temporary.ts";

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
): Promise<string> {
  const [clone, root] = [join(scratch, "clone"), join(scratch, "code")];
  git("clone", "--bare", "--quiet", "--depth=1", "--template=", "--", url, clone);
  const revision = new Revision(clone, "HEAD", "the clone");
  mkdirSync(root);
  revision.copyTo(root, (path) => !path.split("/").includes(".git"));
  const tree = await findFiles(root, [root], { defaultExcludes: true, gitignore: false });
  const folder = join(home, revision.commit);
  const staged = stagingPath(folder);
  mkdirSync(staged, { recursive: true });
  for (const language of languages.filter((each) => filesOf(each, tree).length > 0))
    saveDatabase(await extractTree(language, tree, { threads: 1 }), join(staged, language.name), false);
  for (const name of readdirSync(home))
    if (join(home, name) !== staged) rmSync(join(home, name), { recursive: true, force: true });
  renamePath(staged, folder);
  return folder;
}

export async function databasesOf(
  url: string,
  scratch: string,
  languages: readonly Language[],
): Promise<{ databases: Database[]; isReused: boolean }> {
  const home = join(cacheFolder(), "fleet", cacheKey(url, ...languages.map(({ name }) => name)));
  const open = (folder: string): Database[] =>
    readdirSync(folder).map((name) => openDatabase(join(folder, name)));
  const commit = /^\w+/.exec(git("ls-remote", "--", url, "HEAD"))?.[0];
  if (commit === undefined) throw inputError("it has no commit");
  try {
    const databases = open(join(home, commit));
    databases.forEach(verify);
    return { databases, isReused: true };
  } catch {
    return { databases: open(await build(url, scratch, home, languages)), isReused: false };
  }
}
