/**
 * Writes out the tree as it was at a revision. It must differ from today's only by what has changed, or an old alert
 * looks new: one that is found through an alias in `tsconfig.json`, say, or through a function in a submodule.
 */
import { copyFileSync, existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { isWithin, slashed } from "../../support/paths.ts";
import { Git } from "./git.ts";
import { type Entry, Revision } from "./revision.ts";

/** No analysis reads these, and they are most of the bytes of many repositories. */
const MEDIA =
  /\.(png|jpe?g|gif|webp|avif|bmp|ico|svg|psd|pdf|mp[34]|mov|avi|mkv|webm|ogg|wav|flac|woff2?|[ot]tf|eot|zip|t?gz|xz|bz2|7z|jar|dll|exe|so|bin|map|[pm]o|csv|parquet)$/i;

/** What today's scan is about. Paths are absolute. */
export interface Present {
  readonly root: string;
  /** Those that the user named. */
  readonly paths: readonly string[];
  /** Every path that it read or looked for. */
  readonly inputs: ReadonlySet<string>;
  /** Whether a file is source, by its name. */
  isSource(path: string): boolean;
  /** Told of a submodule whose earlier commit is not here. */
  lacks(submodule: string, commit: string): void;
}

/** `target` stands for the folder of `git`. */
export function writeEarlierTree(git: Git, revision: Revision, target: string, present: Present): void {
  const now = (path: string): string => slashed(join(git.folder, path));
  const isWanted = ({ path }: Entry): boolean =>
    present.inputs.has(now(path)) ||
    // The settings of the folders above count too.
    ((isWithin(present.root, now(path)) || isWithin(dirname(now(path)), present.root)) && !MEDIA.test(path));
  const files = [...revision.files, ...revision.linkedFiles()].filter(isWanted);
  revision.write(files, target, (path) => present.inputs.has(now(path)) || present.isSource(now(path)));

  for (const { kind, path, object } of revision.entries) {
    // One that is not checked out has no alerts today.
    if (kind !== "submodule" || !existsSync(join(now(path), ".git"))) continue;
    if (
      !isWithin(present.root, now(path)) &&
      ![...present.inputs].some((input) => isWithin(now(path), input))
    )
      continue;
    const inner = new Git(now(path), git.purpose);
    const earlier = Revision.find(inner, object);
    if (earlier === undefined) present.lacks(now(path), object);
    else writeEarlierTree(inner, earlier, join(target, path), present);
  }
  copyIgnoredInputs(git, target, present);
}

/** What git ignores, such as a generated header, is in no commit and yet is no change. So it is taken as it is today. */
function copyIgnoredInputs(git: Git, target: string, { paths, inputs }: Present): void {
  const listing = git.ask("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
  // That would hide every alert of an ignored folder that the user has named.
  const holdsNamed = (path: string): boolean =>
    paths.some((named) => isWithin(join(git.folder, path), named));
  const ignored = new Set(
    listing?.split("\0").flatMap((path) => (holdsNamed(path) ? [] : path.replace(/\/$/, ""))),
  );
  const isIgnored = (path: string): boolean =>
    path !== "." && (ignored.has(path) || isIgnored(posix.dirname(path)));
  for (const input of inputs) {
    const path = slashed(relative(git.folder, input));
    if (!isWithin(git.folder, input) || !isIgnored(path || ".") || existsSync(join(target, path))) continue;
    if (!existsSync(input) || !statSync(input).isFile() || !isWithin(git.folder, realpathSync(input)))
      continue;
    mkdirSync(dirname(join(target, path)), { recursive: true });
    copyFileSync(input, join(target, path));
  }
}
