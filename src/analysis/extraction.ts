/** Extraction, on as many threads as pay for themselves. */
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { extract } from "../extract/extract.ts";
import type { FilePlace, Language } from "../extract/language.ts";
import { type FileOutcome, type ReadingSettings, readFacts } from "../extract/one-file.ts";
import type { Tree } from "../extract/select.ts";
import { requireLanguage } from "../languages/index.ts";
import type { ProgressListener } from "../report/progress.ts";
import type { Database } from "../store/database.ts";
import { runJob } from "./jobs.ts";

export interface ExtractionRequest {
  /** Leave out the folders whose names start with a dot. */
  readonly skipHidden?: boolean;
  /** The default is one for each core. */
  readonly threads?: number;
  readonly progress?: ProgressListener;
}

/** A thread must start, and warm up a parser of its own. Below this much source it is not worth it. */
const BYTES_PER_THREAD = 600_000;

export function extractor(
  settings: ReadingSettings & { readonly language: string },
): (file: FilePlace) => Promise<FileOutcome> {
  const language = requireLanguage(settings.language);
  return (file) => readFacts(language, file, settings);
}

export function extractTree(
  language: Language,
  tree: Tree,
  { threads = availableParallelism(), progress }: ExtractionRequest,
): Promise<Database> {
  const settings = { language: language.name, root: tree.root, defaultExcludes: tree.defaultExcludes };
  return extract(language, tree, {
    progress: (done, total) => progress?.(`reading ${language.displayName}`, done, total),
    readAll: (files, accept) =>
      runJob(
        "extract",
        settings,
        files,
        Math.min(threads, Math.floor(sizeOf(files) / BYTES_PER_THREAD)),
        accept,
      ),
  });
}

function sizeOf(files: readonly FilePlace[]): number {
  let total = 0;
  for (const { absolutePath } of files) {
    try {
      total += statSync(absolutePath).size;
    } catch {
      // Reading it will say what is wrong.
    }
  }
  return total;
}
