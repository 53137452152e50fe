/** Turns the files of one language into a database. A fault costs one file, and is recorded. */

import { existsSync } from "node:fs";
import { posix } from "node:path";
import { DatabaseBuilder } from "../store/builder.ts";
import { type Database, type FileFault, gapsOf } from "../store/database.ts";
import { memoised } from "../support/collections.ts";
import { type Gap, gapsOfKind } from "../support/gaps.ts";
import { isWithin } from "../support/paths.ts";
import { SourceText } from "../support/source.ts";
import { THIS_FILE } from "./facts.ts";
import type { FilePlace, Language, LinkedFile } from "./language.ts";
import { type FileOutcome, factsOf, readText } from "./one-file.ts";
import { schemaOf } from "./schema.ts";
import { filesOf, type Tree } from "./select.ts";
import { settingsReader } from "./settings.ts";

export interface ExtractionOptions {
  readonly progress?: (done: number, total: number) => void;
  /** Reads the files some other way than one by one on this thread, and hands over the outcomes in order. */
  readonly readAll?: (accept: (outcome: FileOutcome) => void) => Promise<void>;
  /** By absolute path, the files that must not be read, each with its fault. */
  readonly givenUp?: ReadonlyMap<string, string>;
  /** The jars whose signatures linking may use. */
  readonly classpath?: readonly string[];
  /** Is told of each path, beyond the selected files, that is looked at. */
  readonly consult?: (path: string) => void;
}

export async function extract(
  language: Language,
  tree: Tree,
  { progress, readAll, givenUp, consult, classpath = [] }: ExtractionOptions = {},
): Promise<Database> {
  const { root, repository } = tree;
  const frontEnd = await language.loadFrontEnd();
  const builder = new DatabaseBuilder(schemaOf(language.schema));
  const containers = new Containers(builder);
  const faults: FileFault[] = [...tree.faults];
  const gaps: Gap[] = [];
  const selected = filesOf(language, tree);
  // It grows as files refer to others.
  const queue: FilePlace[] = [...selected];
  const known = new Set(queue.map(({ absolutePath }) => absolutePath));
  const references: [referrer: number, path: string][] = [];
  const ids = new Map<string, number>();
  const exists = (path: string): boolean => {
    if (!isWithin(repository, path) || givenUp?.has(path)) return false;
    consult?.(path);
    return existsSync(path);
  };
  const settings = settingsReader(tree, exists, (fault) => gaps.push({ kind: "faulty-settings", ...fault }));
  const project = { root, repository, files: known, ...settings };
  const resolve = frontEnd.resolver?.(project);
  const isThere = (path: string): boolean =>
    known.has(path) || (language.followsReferences === true && isWithin(root, path) && exists(path));
  const linked: LinkedFile[] = [];
  const analysed: FilePlace[] = [];
  let done = 0;

  function accept({ text, facts, fault, leftOut }: FileOutcome): void {
    const file = queue[done++];
    const path = file.absolutePath;
    progress?.(done, queue.length);
    if (fault !== undefined && (done <= selected.length || text !== undefined))
      faults.push({ path, message: fault });
    if (leftOut !== undefined) gaps.push({ kind: "left-out", path, ...leftOut });
    if (facts === undefined || text === undefined) return;
    const firstId = builder.newIds(facts.entityCount);
    ids.set(path, firstId + THIS_FILE);
    containers.addFile(path, firstId + THIS_FILE);
    builder.archive(new SourceText(path, text));
    builder.addCells(facts.cells, facts.strings, firstId);
    for (const { message, position, isTotal } of facts.faults) {
      builder.add("diagnostics", [firstId + THIS_FILE, position?.line ?? 0, position?.column ?? 0, message]);
      faults.push({ path, message, position, isTotal });
    }
    if (facts.warning !== undefined) settings.warn({ path, ...facts.warning });
    if (facts.inactive !== undefined) {
      const { position, lineCount } = facts.inactive;
      gaps.push({ kind: "inactive-code", path, position, lineCount });
    }
    if (!facts.inactive?.isWholeFile) analysed.push(file);
    if (frontEnd.link !== undefined) linked.push({ path: file.path, facts, firstId });
    const targets = new Map<string, string | undefined>();
    for (const { referrer, target } of facts.references) {
      const found = memoised(targets, target, () => resolve?.(target, file).find(isThere));
      if (found === undefined) continue;
      if (known.size < known.add(found).size)
        queue.push({ path: posix.relative(root, found), absolutePath: found });
      references.push([firstId + referrer, found]);
    }
  }

  if (frontEnd.extractTogether === undefined) await readAll?.(accept);
  else {
    const texts = selected.map((file): FileOutcome => {
      const fault = givenUp?.get(file.absolutePath);
      return fault === undefined ? readText(language, file, tree) : { fault };
    });
    const sources = texts.flatMap(({ text }, index) =>
      text === undefined ? [] : new SourceText(selected[index].absolutePath, text),
    );
    const made = new Map(
      [...frontEnd.extractTogether(sources, project)].map(([{ path, text }, facts]) => [
        path,
        { text, facts },
      ]),
    );
    for (const path of made.keys())
      if (!known.has(path)) queue.push({ path: posix.relative(root, path), absolutePath: path });
    for (const [index, { absolutePath }] of queue.entries()) accept(made.get(absolutePath) ?? texts[index]);
  }
  while (done < queue.length) {
    const read = readText(language, queue[done], tree);
    accept(
      read.text === undefined
        ? read
        : { ...read, ...(await factsOf(language, new SourceText(queue[done].absolutePath, read.text))) },
    );
  }
  for (const [referrer, path] of references)
    if (ids.has(path)) builder.add("file_references", [referrer, ids.get(path) as number]);
  if (frontEnd.link !== undefined) for (const path of classpath) consult?.(path);
  const { note, limits = [] } = frontEnd.link?.(linked, builder, { project, classpath }) ?? {};
  for (const limit of limits) gaps.push({ kind: "limit", ...limit, path: posix.join(root, limit.path) });
  builder.add("sourceLocationPrefix", [root]);
  return builder.finish({
    language: language.name,
    sourceRoot: root,
    fileCount: countFiles(language, analysed, faults),
    faults,
    gaps,
    note: note && `${language.displayName}: ${note}`,
  });
}

/** A `go.mod` counts only beside code that was analysed. Otherwise a scan that read no code would seem to have read some. */
function countFiles(language: Language, read: readonly FilePlace[], faults: readonly FileFault[]): number {
  const lost = new Set(gapsOfKind(gapsOf({ faults }), "unread").map(({ path }) => path));
  const hasCode = read.some((file) => !lost.has(file.absolutePath) && !language.accompanies?.(file));
  const counted = hasCode ? read.map(({ absolutePath }) => absolutePath) : [];
  return new Set([...counted, ...faults.map(({ path }) => path)]).size;
}

/** Writes the rows of files, and of the folders above them. */
class Containers {
  private readonly builder: DatabaseBuilder;
  private readonly folders = new Map<string, number>();

  constructor(builder: DatabaseBuilder) {
    this.builder = builder;
  }

  addFile(path: string, id: number): void {
    this.add("files", path, id);
  }

  private add(table: string, path: string, id: number): number {
    this.builder.add(table, [id, path]);
    const above = posix.dirname(path);
    if (above !== path && above !== ".") {
      const parent = memoised(this.folders, above, () => this.add("folders", above, this.builder.newIds(1)));
      this.builder.add("containerparent", [parent, id]);
    }
    return id;
  }
}
