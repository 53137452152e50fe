/** Works out which of the files and folders that a scan will not read are source, and so are gaps. */
import { posix } from "node:path";
import { entriesBelow } from "../../extract/discover.ts";
import type { FilePlace, Language, Selection } from "../../extract/language.ts";
import type { PathFilter } from "../../extract/path-filter.ts";
import type { SkippedPlace, Tree } from "../../extract/select.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { unsupportedLanguageOf } from "../../languages/unsupported.ts";
import { addTo } from "../../support/collections.ts";
import { type Gap, isRequested, type LeftOut } from "../../support/gaps.ts";

/** A folder such as `node_modules` is looked through only until it has shown this much source, or this many names. */
const MOST_COUNTED = 500;
const MOST_ENTRIES = 20_000;
/** Up to this many files of one folder are named one by one. */
const MOST_NAMED = 3;

export function passedOver(tree: Tree, asked: readonly Language[], filter: PathFilter): Gap[] {
  const judge = new Judge(asked, filter);
  const gaps: Gap[] = [];
  const leftOut: LeftOut[] = [];
  const otherSource: string[] = [];
  for (const file of tree.files) {
    const standing = judge.standingOf(file, file.selection);
    const path = file.absolutePath;
    if (standing === "not-chosen") leftOut.push({ kind: "left-out", path, reason: "language" });
    else if (standing !== "not-source") otherSource.push(path);
    if (standing === "unsupported")
      gaps.push({ kind: "no-front-end", path, language: unsupportedLanguageOf(file) as string });
  }
  for (const place of tree.skipped) {
    const gap = place.isFolder ? judge.gapOfFolder(place) : judge.gapOfFile(place);
    if (gap !== undefined) leftOut.push(gap);
  }
  return [...gaps, ...byFolder(tree.root, leftOut, otherSource)];
}

type Standing = "chosen" | "not-chosen" | "unsupported" | "not-source";

class Judge {
  private readonly asked: readonly Language[];
  private readonly others: readonly Language[];
  private readonly filter: PathFilter;

  constructor(asked: readonly Language[], filter: PathFilter) {
    this.asked = asked;
    this.others = LANGUAGES.filter((language) => !asked.includes(language));
    this.filter = filter;
  }

  standingOf(file: FilePlace, selection: Selection = "found"): Standing {
    if (this.asked.some((language) => language.selects(file, selection))) return "chosen";
    if (this.others.some((language) => language.selects(file, "found"))) return "not-chosen";
    if (unsupportedLanguageOf(file) === undefined) return "not-source";
    // Someone who asks for Python alone does not expect PHP to be read.
    return this.others.length === 0 ? "unsupported" : "not-chosen";
  }

  gapOfFile(file: SkippedPlace): LeftOut | undefined {
    const standing = this.standingOf(file);
    if (standing === "not-source") return undefined;
    const gap: LeftOut = { kind: "left-out", path: file.absolutePath, reason: file.reason };
    return standing === "not-chosen" && !isRequested(gap) ? { ...gap, reason: "language" } : gap;
  }

  /** With `--exclude '*.php'`, a `vendor` that holds only PHP is left out at the user's wish, and not by default. */
  gapOfFolder(folder: SkippedPlace): LeftOut | undefined {
    const gap: LeftOut = { kind: "left-out", path: folder.absolutePath, reason: folder.reason };
    // What a link leads to is outside the tree, and is not looked at.
    if (folder.target !== undefined) return { ...gap, folder: {} };
    const reasons = new Set<LeftOut["reason"]>();
    let [entries, fileCount] = [0, 0];
    const settled = (count?: number): LeftOut => ({
      ...gap,
      reason: isRequested(gap) || reasons.has(gap.reason) ? gap.reason : ([...reasons][0] ?? gap.reason),
      folder: { fileCount: count },
    });
    for (const { path: name, isFolder } of entriesBelow(folder.absolutePath)) {
      if (++entries > MOST_ENTRIES || fileCount > MOST_COUNTED) return settled();
      if (isFolder) continue;
      const place = { path: `${folder.path}/${name}`, absolutePath: `${folder.absolutePath}/${name}` };
      const reason = this.filter(place.path, false) ?? folder.reason;
      const inner = this.gapOfFile({ ...place, isFolder, reason });
      if (inner === undefined) continue;
      fileCount++;
      reasons.add(inner.reason);
    }
    return fileCount === 0 ? undefined : settled(fileCount);
  }
}

/** Names a folder in place of its files, where all the source in it is left out for one reason. */
function byFolder(root: string, gaps: readonly LeftOut[], otherSource: readonly string[]): LeftOut[] {
  if (gaps.length <= MOST_NAMED) return [...gaps];
  /** Outermost first, and without the root. */
  function foldersAbove(path: string): string[] {
    const folder = posix.dirname(path);
    return folder.length > root.length ? [...foldersAbove(folder), folder] : [];
  }
  const reasons = new Map<string, LeftOut["reason"] | "mixed">();
  for (const path of otherSource) for (const folder of foldersAbove(path)) reasons.set(folder, "mixed");
  for (const { path, reason } of gaps) {
    for (const folder of foldersAbove(path))
      reasons.set(folder, (reasons.get(folder) ?? reason) === reason ? reason : "mixed");
  }
  const groups = new Map<string, LeftOut[]>();
  for (const gap of gaps)
    addTo(groups, foldersAbove(gap.path).find((folder) => reasons.get(folder) !== "mixed") ?? gap.path, gap);
  return [...groups].flatMap(([outermost, group]) => {
    if (group.length <= MOST_NAMED) return group;
    const holdsAll = (folder: string): boolean => group.every(({ path }) => path.startsWith(`${folder}/`));
    const counts = group.map(({ folder }) => (folder === undefined ? 1 : (folder.fileCount ?? Number.NaN)));
    return {
      kind: "left-out",
      path: foldersAbove(group[0].path).findLast(holdsAll) ?? outermost,
      reason: group[0].reason,
      folder: { fileCount: counts.reduce((sum, count) => sum + count) || undefined },
    };
  });
}
