/** Extraction that reuses the facts of unchanged files, and reads the others on as many threads as pay for themselves. */
import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { extract } from "../../extract/extract.ts";
import type { FileFacts } from "../../extract/facts.ts";
import type { Language } from "../../extract/language.ts";
import { type FileOutcome, factsOf, readText } from "../../extract/one-file.ts";
import { filesOf, type Tree } from "../../extract/select.ts";
import { requireLanguage } from "../../languages/index.ts";
import type { ProgressListener } from "../../report/progress.ts";
import type { Database } from "../../store/database.ts";
import { cacheKey, recall, remember, trimCache } from "../../support/cache.ts";
import { SourceText } from "../../support/source.ts";
import { runJob } from "../threads/jobs.ts";

export interface ExtractionRequest {
  /** Leave out the folders whose names start with a dot. */
  readonly skipHidden?: boolean;
  readonly classpath?: readonly string[];
  /** The default is one for each core. */
  readonly threads?: number;
  readonly progress?: ProgressListener;
}

/** A file that has been read, and not yet parsed. */
interface SurveyedFile extends FileOutcome {
  readonly path: string;
  readonly key: string;
}

export interface Survey {
  readonly language: Language;
  readonly tree: Tree;
  readonly files: readonly SurveyedFile[];
}

/** A thread must start, and warm up a parser of its own. Below this much source it is not worth it. */
const CHARACTERS_PER_THREAD = 600_000;

export function survey(language: Language, tree: Tree): Survey {
  const files = filesOf(language, tree).map((file) => {
    const outcome = readText(language, file, tree);
    return {
      ...outcome,
      path: file.absolutePath,
      key: cacheKey(
        language.name,
        basename(file.path),
        outcome.text ?? "",
        outcome.fault ?? String(outcome.text === undefined),
      ),
    };
  });
  return { language, tree, files };
}

export function extractor(name: string): (file: SurveyedFile) => Promise<FileOutcome> {
  const language = requireLanguage(name);
  return async ({ path, text = "", key }) => {
    const outcome = await factsOf(language, new SourceText(path, text));
    if (outcome.facts !== undefined) remember(key, outcome.facts);
    return outcome;
  };
}

/** `consult` is told of each other path that the database depends on. */
export async function extractSurveyed(
  { language, tree, files }: Survey,
  { threads = availableParallelism(), progress, classpath }: ExtractionRequest,
  consult?: (path: string) => void,
): Promise<Database> {
  async function readAll(accept: (outcome: FileOutcome) => void): Promise<void> {
    const known = files.map(({ text, key }) => (text === undefined ? undefined : recall<FileFacts>(key)));
    const isNew = (index: number): boolean => files[index].text !== undefined && known[index] === undefined;
    const fresh = files.filter((_, index) => isNew(index));
    const size = fresh.reduce((sum, { text = "" }) => sum + text.length, 0);
    let next = 0;
    function acceptKnown(): void {
      for (; next < files.length && !isNew(next); next++) {
        accept({ ...files[next], facts: known[next] });
        known[next] = undefined;
      }
    }
    acceptKnown();
    await runJob(
      "extract",
      language.name,
      fresh,
      Math.min(threads, Math.floor(size / CHARACTERS_PER_THREAD)),
      (outcome) => {
        accept({ text: files[next++].text, ...outcome });
        acceptKnown();
      },
      ({ message }) => ({ fault: `reading it ended the thread: ${message}` }),
    );
    if (fresh.length > 0) trimCache();
  }
  return await extract(language, tree, {
    readAll,
    consult,
    classpath,
    progress: (done, total) => progress?.(`reading ${language.displayName}`, done, total),
  });
}

export function extractTree(language: Language, tree: Tree, request: ExtractionRequest): Promise<Database> {
  return extractSurveyed(survey(language, tree), request);
}
