/** Extraction within the limits of time and memory. Where the code does not all fit, its largest files are given up. */

import { availableParallelism } from "node:os";
import { basename, posix } from "node:path";
import type { Limits } from "../../engine/index.ts";
import { extract } from "../../extract/extract.ts";
import type { Language } from "../../extract/language.ts";
import { NestedTooDeeply, readText } from "../../extract/one-file.ts";
import { filesOf, type Tree } from "../../extract/select.ts";
import type { ProgressListener } from "../../report/progress.ts";
import type { Database } from "../../store/database.ts";
import { cacheKey } from "../../support/cache.ts";
import { inputError } from "../../support/diagnostic.ts";
import { describeLimit, keepingTo, LimitReached } from "../../support/limits.ts";
import { collectGarbage, MemoryGauge } from "../../support/memory.ts";
import {
  bytesOf,
  givenUpFault,
  largestBeyond,
  limitReached,
  ReadingKeeper,
  readingLimits,
  roomToRead,
  sizeOf,
} from "./allowance.ts";
import { type Reading, readFiles, type SurveyedFile } from "./read-files.ts";

export interface ExtractionRequest {
  /** Leave out the folders whose names start with a dot. */
  readonly skipHidden?: boolean;
  readonly classpath?: readonly string[];
  /** The default is one for each core. */
  readonly threads?: number;
  readonly limits?: Limits;
  readonly progress?: ProgressListener;
}

export interface Survey {
  readonly language: Language;
  readonly tree: Tree;
  readonly files: readonly SurveyedFile[];
  /** By path, the faults of the files whose text was too much to hold. */
  readonly givenUp: ReadonlyMap<string, string>;
}

/** The shares of the free memory that the text and the tables may take. Queries need the rest. */
const [TEXT_SHARE, TABLES_SHARE] = [1 / 8, 1 / 3];
/** Each new try keeps this share of what seemed to fit, so there are few. */
const SHRINKAGE = 0.7;

/** Reads the text of each file. */
export function survey(
  language: Language,
  tree: Tree,
  request: Pick<ExtractionRequest, "limits"> = {},
): Survey {
  const limits = readingLimits(request.limits);
  const gauge = new MemoryGauge(limits.memoryLimit);
  const mostCharacters = TEXT_SHARE * roomToRead(limits);
  const givenUp = new Map<string, string>();
  let files: SurveyedFile[] = [];
  let characters = 0;
  for (const file of filesOf(language, tree)) {
    const outcome = readText(language, file, tree);
    const { text = "", fault = String(outcome.text === undefined) } = outcome;
    files.push({
      ...outcome,
      path: file.absolutePath,
      key: cacheKey(language.name, basename(file.path), text, fault),
    });
    characters += text.length;
    if (characters > mostCharacters) {
      for (const { path } of largestBeyond(files, SHRINKAGE * mostCharacters))
        givenUp.set(path, givenUpFault("memory", limits));
      files = without(files, givenUp);
      characters = sizeOf(files);
    }
    // Reading a file may leave several copies of it behind.
    if (!gauge.fits(4 * text.length)) collectGarbage();
  }
  return { language, tree, files, givenUp };
}

function without(files: readonly SurveyedFile[], givenUp: ReadonlyMap<string, string>): SurveyedFile[] {
  return files.map((file) => {
    const fault = givenUp.get(file.path);
    return fault === undefined ? file : { path: file.path, key: fault, fault };
  });
}

/** `consult` is told of each other path that the database depends on. */
export async function extractSurveyed(
  surveyed: Survey,
  request: ExtractionRequest,
  consult?: (path: string) => void,
): Promise<Database> {
  const { language, tree } = surveyed;
  const { threads = availableParallelism(), progress, classpath } = request;
  const limits = readingLimits(request.limits);
  const givenUp = new Map(surveyed.givenUp);
  for (;;) {
    const files = without(surveyed.files, givenUp);
    const keeper = new ReadingKeeper(limits);
    const held = { bytes: 0, characters: 0 };
    const reading: Reading = {
      language: language.name,
      limits,
      threads,
      mostBytes: TABLES_SHARE * roomToRead(limits),
      weigh({ text = "" }, facts): void {
        held.bytes += bytesOf(facts);
        if (held.bytes > reading.mostBytes) throw limitReached("memory", limits);
        held.characters += text.length;
      },
      giveUp: ({ path }, resource) => givenUp.set(path, givenUpFault(resource, limits)).get(path) as string,
    };
    try {
      const database = await keepingTo(keeper, () =>
        extract(language, tree, {
          readAll: (accept) => readFiles(files, reading, accept),
          givenUp,
          consult,
          classpath,
          progress(done: number, total: number): void {
            keeper.restartClock();
            progress?.(`reading ${language.displayName}`, done, total);
          },
        }),
      );
      return { ...database, isCutShort: givenUp.size > 0 };
    } catch (error) {
      if (error instanceof NestedTooDeeply) {
        givenUp.set(posix.join(tree.root, error.path), error.message);
        continue;
      }
      if (!(error instanceof LimitReached)) throw error;
      // A front end that reads all its files at once has weighed none, and says nothing of how far it got.
      const left = without(files, givenUp);
      const largest = largestBeyond(left, SHRINKAGE * (held.characters || SHRINKAGE * sizeOf(left)));
      if (largest.length === 0)
        throw inputError(
          `${describeLimit(error.resource, limits)} is too low to read any ${language.displayName}`,
        );
      for (const { path } of largest) givenUp.set(path, givenUpFault(error.resource, limits));
      collectGarbage();
    }
  }
}

export function extractTree(language: Language, tree: Tree, request: ExtractionRequest): Promise<Database> {
  return extractSurveyed(survey(language, tree, request), request);
}
