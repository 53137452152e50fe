/** Turns the files of one language into a database. A fault costs one file, and is recorded. */
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { DatabaseBuilder } from "../store/builder.ts";
import type { Database, FileFault } from "../store/database.ts";
import { memoised } from "../support/collections.ts";
import { isWithin } from "../support/paths.ts";
import type { SourceText } from "../support/source.ts";
import { type FileFacts, THIS_FILE } from "./facts.ts";
import type { FilePlace, FrontEnd, Language } from "./language.ts";
import { readUntrusted } from "./read.ts";
import { schemaOf } from "./schema.ts";
import { filesOf, type Tree } from "./select.ts";

export type ExtractionProgress = (done: number, total: number) => void;

export async function extract(
  language: Language,
  tree: Tree,
  progress?: ExtractionProgress,
): Promise<Database> {
  const { root } = tree;
  const frontEnd = await language.loadFrontEnd();
  const builder = new DatabaseBuilder(schemaOf(language.schema));
  const containers = new Containers(builder);
  const faults: FileFault[] = [...tree.faults];
  const selected = filesOf(language, tree);
  // It grows as files refer to others.
  const queue = new Map(selected.map((file) => [file.absolutePath, file]));
  const references: [referrer: number, path: string][] = [];
  const ids = new Map<string, number>();
  let done = 0;

  for (const [path, file] of queue) {
    const isSelected = done < selected.length;
    progress?.(done, queue.size);
    done++;
    const source = readUntrusted(path, root);
    const facts = typeof source === "string" ? source : await factsOf(frontEnd, source);
    if (typeof facts === "string" && (isSelected || typeof source !== "string"))
      faults.push({ path, message: facts });
    if (typeof facts !== "object") continue;
    const firstId = builder.newIds(facts.entityCount);
    ids.set(path, firstId + THIS_FILE);
    containers.addFile(path, firstId + THIS_FILE);
    builder.archive(source as SourceText);
    for (const [table, cells] of Object.entries(facts.cells)) builder.addCells(table, cells, firstId);
    faults.push(...facts.faults.map((fault) => ({ path, ...fault })));
    for (const { referrer, target } of facts.references) {
      const found = frontEnd
        .resolve(target, file, root)
        .find((candidate) => isWithin(root, candidate) && existsSync(candidate));
      if (found === undefined) continue;
      memoised(queue, found, (): FilePlace => ({ path: posix.relative(root, found), absolutePath: found }));
      references.push([firstId + referrer, found]);
    }
  }
  for (const [referrer, path] of references)
    if (ids.has(path)) builder.add("file_references", [referrer, ids.get(path) as number]);
  builder.add("sourceLocationPrefix", [root]);
  const fileCount = new Set([...ids.keys(), ...faults.map(({ path }) => path)]).size;
  return builder.finish({ language: language.name, sourceRoot: root, fileCount, faults });
}

async function factsOf(frontEnd: FrontEnd, source: SourceText): Promise<FileFacts | string | undefined> {
  try {
    return await frontEnd.extract(source);
  } catch (error) {
    if (error instanceof RangeError) return "it is nested too deeply to analyse";
    return `the front end failed on it, which is a fault in Quern: ${(error as Error).message}`;
  }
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
