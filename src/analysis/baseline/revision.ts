/** Reads the files of a commit without checking it out. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { inputError } from "../../support/diagnostic.ts";
import type { Git } from "./git.ts";

const ENTRY = /^(\d{6}) \w+ (\w+)\t(.+)$/s;
const KINDS: Readonly<Record<string, Entry["kind"]>> = { "120000": "link", "160000": "submodule" };
const FILES_PER_READ = 500;
const LONGEST_CHAIN_OF_LINKS = 8;
export const FETCH_HINT =
  "a shallow or partial clone may lack it: fetch it first, or check out with `fetch-depth: 0`";

export interface Entry {
  readonly kind: "file" | "link" | "submodule";
  /** From the top of the repository, with slashes. */
  readonly path: string;
  /** The id of a blob, or of a submodule's commit. */
  readonly object: string;
}

export class Revision {
  readonly commit: string;
  readonly entries: readonly Entry[];
  private readonly git: Git;
  private readonly fault: string;

  /** Gives nothing if the repository has no such commit. */
  static find(git: Git, name: string): Revision | undefined {
    git.run(["rev-parse", "--git-dir"], `cannot read a git repository at ${git.folder}`);
    const commit = git.ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`);
    return commit === undefined ? undefined : new Revision(git, name, commit);
  }

  private constructor(git: Git, name: string, commit: string) {
    this.git = git;
    this.commit = commit;
    this.fault = `cannot read the files of ${name}`;
    const listing = git.run(["ls-tree", "-r", "-z", commit], this.fault, FETCH_HINT).toString();
    this.entries = listing.split("\0").flatMap((line) => {
      const [, mode, object, path] = ENTRY.exec(line) ?? [];
      // A tree can be made to hold `..`, which would lead out of the folder that it is written to.
      if (path === undefined || path.split(/[/\\]/).some((part) => part === ".." || part === ".git"))
        return [];
      return { kind: KINDS[mode] ?? "file", path, object };
    });
  }

  get files(): Entry[] {
    return this.entries.filter(({ kind }) => kind === "file");
  }

  /** Each link that leads to a file of the commit, as if it were a copy of that file. No link is ever made. */
  linkedFiles(): Entry[] {
    const links = this.entries.filter(({ kind }) => kind === "link");
    const byPath = new Map(this.entries.map((entry) => [entry.path, entry]));
    const targets = new Map<Entry | undefined, Entry | undefined>();
    for (const [link, text] of this.read(links))
      targets.set(link, text && byPath.get(posix.join(link.path, "..", text.toString())));
    return links.flatMap((link) => {
      let end: Entry | undefined = link;
      for (let step = 0; step < LONGEST_CHAIN_OF_LINKS && end?.kind === "link"; step++)
        end = targets.get(end);
      return end?.kind === "file" ? { ...end, path: link.path } : [];
    });
  }

  /** Writes files under `target`. A partial clone may lack some, which is an error for those that are needed. */
  write(files: readonly Entry[], target: string, isNeeded: (path: string) => boolean = () => true): void {
    for (const [{ path }, bytes] of this.read(files)) {
      if (bytes === undefined && isNeeded(path))
        throw inputError(`${this.git.purpose}: ${this.fault}: ${path} is missing`, { hint: FETCH_HINT });
      if (bytes === undefined) continue;
      mkdirSync(dirname(join(target, path)), { recursive: true });
      writeFileSync(join(target, path), bytes);
    }
  }

  private *read(entries: readonly Entry[]): Generator<[Entry, Buffer | undefined]> {
    for (let first = 0; first < entries.length; first += FILES_PER_READ) {
      const batch = entries.slice(first, first + FILES_PER_READ);
      const request = batch.map(({ object }) => `${object}\n`).join("");
      const contents = this.git.run(["cat-file", "--batch=%(objectsize)"], this.fault, FETCH_HINT, request);
      let at = 0;
      for (const entry of batch) {
        const start = contents.indexOf("\n", at) + 1;
        // The line is "ID missing" in place of a size.
        const size = Number(contents.toString("latin1", at, start));
        yield [entry, Number.isNaN(size) ? undefined : contents.subarray(start, start + size)];
        at = Number.isNaN(size) ? start : start + size + 1;
      }
    }
  }
}
