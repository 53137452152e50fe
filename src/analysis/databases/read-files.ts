/**
 * Gets the facts of files: from the cache, or on as many threads as pay for themselves and fit in memory.
 *
 * A file that is large for the memory that is left, or that runs out of memory, time or stack among the others, is read
 * last, alone, on a new thread with a deep stack. What happens there is final, so no file's fate depends on the number of threads.
 */
import type { FileFacts } from "../../extract/facts.ts";
import { describeCrash, type FileOutcome, factsOf } from "../../extract/one-file.ts";
import { requireLanguage } from "../../languages/index.ts";
import { recall, remember, trimCache } from "../../support/cache.ts";
import { keepingTo, LimitReached, makeRoom, type Resource } from "../../support/limits.ts";
import { collectGarbage, MEGABYTE, roomInHeap, roomUnder } from "../../support/memory.ts";
import { SourceText } from "../../support/source.ts";
import { runJob } from "../threads/jobs.ts";
import { onWatchedThread } from "../threads/watched.ts";
import { bytesOf, ReadingKeeper, type ReadingLimits, sizeOf } from "./allowance.ts";

/** A file that has been read, and not yet parsed. */
export interface SurveyedFile extends FileOutcome {
  readonly path: string;
  readonly key: string;
}

interface ReaderSettings {
  readonly language: string;
  readonly limits: ReadingLimits;
  /** The most that one file may add to the database. */
  readonly mostBytes: number;
}

export interface Reading extends ReaderSettings {
  readonly threads: number;
  /** Is told of each file's facts as soon as they are held, in any order. It may throw. */
  weigh(file: SurveyedFile, facts: FileFacts): void;
  /** Gives the fault of a file that did not fit a limit even alone. */
  giveUp(file: SurveyedFile, resource: Resource): string;
}

type Attempt = FileOutcome & { readonly passed?: Resource };

/** A thread must start, and warm up a parser of its own. Below this much source it is not worth it. */
const CHARACTERS_PER_THREAD = 600_000;
/** Its young objects, mostly. The threads get half of the room at most. */
const THREAD_BYTES = 200 * MEGABYTE;
/** Parsing and lowering dense code takes about this much. Babel, which cannot be told to stop, takes a part of it. */
const BYTES_PER_CHARACTER = 400;
/** A thread takes this much to start, so a file that needs less gains nothing by having one. */
const LEAST_ROOM = 24 * MEGABYTE;

export function extractor({
  language,
  limits,
  mostBytes,
}: ReaderSettings): (file: SurveyedFile) => Promise<Attempt> {
  const keeper = new ReadingKeeper(limits);
  async function read({ path, text = "", key }: SurveyedFile): Promise<Attempt> {
    const outcome = await factsOf(requireLanguage(language), new SourceText(path, text));
    if (outcome.facts === undefined) return outcome;
    const bytes = bytesOf(outcome.facts);
    if (bytes > mostBytes) return { passed: "memory" };
    // They are copied for the cache, and then for the thread that waits for them.
    makeRoom(3 * bytes);
    remember(key, outcome.facts);
    return outcome;
  }
  return async (file) => {
    keeper.restartClock();
    try {
      return await keepingTo(keeper, () => read(file));
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
      return { passed: error.resource };
    }
  };
}

/** Hands `accept` the outcomes in the order of the files. */
export async function readFiles(
  files: readonly SurveyedFile[],
  reading: Reading,
  accept: (outcome: FileOutcome) => void,
): Promise<void> {
  const { language, limits, mostBytes } = reading;
  const room = Math.max(LEAST_ROOM, roomUnder(limits.memoryLimit));
  const settings = { language, limits, mostBytes };
  const waiting = new Map<SurveyedFile, FileOutcome>();
  let accepted = 0;
  function settle(file: SurveyedFile, outcome: FileOutcome): void {
    if (outcome.facts !== undefined) reading.weigh(file, outcome.facts);
    waiting.set(file, { ...file, ...outcome });
    for (; waiting.has(files[accepted]); waiting.delete(files[accepted++]))
      accept(waiting.get(files[accepted]) as FileOutcome);
  }

  const fresh = files.filter((file) => {
    const facts = file.text === undefined ? undefined : recall<FileFacts>(file.key);
    if (facts !== undefined && bytesOf(facts) > mostBytes)
      settle(file, { fault: reading.giveUp(file, "memory") });
    else if (facts !== undefined || file.text === undefined) settle(file, { facts });
    else return true;
    return false;
  });
  const threads = Math.min(reading.threads, Math.max(1, Math.floor(room / 2 / THREAD_BYTES)));
  const longest = Math.min(room / threads, roomInHeap()) / BYTES_PER_CHARACTER;
  const together = fresh.filter(({ text = "" }) => text.length <= longest);
  const alone = fresh.filter(({ text = "" }) => text.length > longest);
  let next = 0;
  await runJob(
    "extract",
    settings,
    together,
    Math.min(threads, Math.floor(sizeOf(together) / CHARACTERS_PER_THREAD)),
    (attempt) => {
      const file = together[next++];
      if (attempt.passed === undefined && attempt.fault === undefined) settle(file, attempt);
      else alone.push(file);
    },
    ({ message }) => ({ fault: message }),
  );
  for (const file of alone) {
    collectGarbage();
    const ending = await onWatchedThread("extract", settings, file, limits);
    const attempt: Attempt =
      "outcome" in ending
        ? ending.outcome
        : "passed" in ending
          ? ending
          : { fault: describeCrash(ending.fault) };
    settle(file, attempt.passed === undefined ? attempt : { fault: reading.giveUp(file, attempt.passed) });
  }
  if (fresh.length > 0) trimCache();
}
