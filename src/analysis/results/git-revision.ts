// Reads an earlier revision with git's plumbing alone, which runs no hook, filter or other configured command.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inputError } from "../../support/diagnostic.ts";

const SAFE_ARGUMENTS = ["--no-pager", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never"];
/** A partial clone would fetch a missing object through whatever transport its configuration names. */
const SAFE_ENVIRONMENT = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "", GIT_TERMINAL_PROMPT: "0" };
const REGULAR_FILE = /^100\d{3} blob (\w+)\t(.+)$/s;
const FILES_PER_READ = 500;
const FETCH_HINT =
  "a shallow or partial clone may lack it: fetch it first, or check out with `fetch-depth: 0`";

/** A commit, seen from one folder of its work tree. */
export class Revision {
  private readonly folder: string;
  private readonly name: string;
  readonly commit: string;
  private readonly purpose: string;

  /** `purpose` starts each error. */
  constructor(folder: string, name: string, purpose: string) {
    this.purpose = purpose;
    this.folder = folder;
    this.name = name;
    this.git(["rev-parse", "--git-dir"], `cannot read a git repository at ${folder}`);
    const verify = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
    this.commit = this.git(verify, `the repository has no commit named "${name}"`, FETCH_HINT)
      .toString()
      .trim();
  }

  /** Writes the folder's regular files, as they were, under `target`. Paths given to `wanted` use slashes. */
  copyTo(target: string, wanted: (path: string) => boolean): void {
    const fault = `cannot read the files of ${this.name}`;
    const listing = this.git(["ls-tree", "-r", "-z", this.commit], fault, FETCH_HINT).toString();
    const files = listing.split("\0").flatMap((entry) => {
      const [, object, path] = REGULAR_FILE.exec(entry) ?? [];
      // A tree can be made to hold `..`, which would lead out of the target.
      return path !== undefined && !path.split(/[/\\]/).includes("..") && wanted(path)
        ? { object, path }
        : [];
    });
    for (let first = 0; first < files.length; first += FILES_PER_READ) {
      const batch = files.slice(first, first + FILES_PER_READ);
      const request = batch.map(({ object }) => `${object}\n`).join("");
      const contents = this.git(["cat-file", "--batch=%(objectsize)"], fault, FETCH_HINT, request);
      let at = 0;
      for (const { path } of batch) {
        const start = contents.indexOf("\n", at) + 1;
        const size = Number(contents.toString("latin1", at, start));
        if (Number.isNaN(size))
          throw inputError(`${this.purpose}: ${fault}: ${path} is missing`, { hint: FETCH_HINT });
        mkdirSync(dirname(join(target, path)), { recursive: true });
        writeFileSync(join(target, path), contents.subarray(start, start + size));
        at = start + size + 1;
      }
    }
  }

  private git(words: readonly string[], fault: string, hint?: string, input?: string): Buffer {
    const { error, status, stdout, stderr } = spawnSync(
      "git",
      [...SAFE_ARGUMENTS, "-C", this.folder, ...words],
      {
        // Windows looks for programs in the working folder, which may be the scanned one.
        cwd: dirname(process.execPath),
        env: { ...process.env, ...SAFE_ENVIRONMENT },
        input,
        maxBuffer: Infinity,
      },
    );
    if (status === null) {
      throw inputError(`${this.purpose}: cannot run git: ${error?.message}`, {
        hint: "install git and put it on PATH",
      });
    }
    const said = stderr.toString().trim().split("\n")[0];
    if (status !== 0) throw inputError(`${this.purpose}: ${fault}${said && ` (${said})`}`, { hint });
    return stdout;
  }
}
