/** All the work on a file that needs no other, and so can be done on any thread. */
import { LimitReached } from "../support/limits.ts";
import type { SourceText } from "../support/source.ts";
import { type Omission, omissionOf } from "./default-excludes.ts";
import type { FileFacts } from "./facts.ts";
import type { FilePlace, Language, Selection } from "./language.ts";
import { readUntrusted } from "./read.ts";
import type { Tree } from "./select.ts";

/** With no facts, no fault and no reason to leave it out, the file is not in this language after all. */
export interface FileOutcome {
  readonly text?: string;
  readonly facts?: FileFacts;
  readonly fault?: string;
  readonly leftOut?: Omission;
}

export function readText(
  language: Language,
  file: FilePlace & { readonly selection?: Selection },
  tree: Tree,
): FileOutcome {
  const source = readUntrusted(file.absolutePath, tree.root, language.declaredEncoding);
  if (typeof source === "string") return { fault: source };
  const mayLeaveOut = tree.defaultExcludes && file.selection !== "named";
  const leftOut = mayLeaveOut ? omissionOf(language, source, tree) : undefined;
  return leftOut === undefined ? { text: source.text } : { leftOut };
}

export async function factsOf(language: Language, source: SourceText): Promise<FileOutcome> {
  try {
    return { facts: await (await language.loadFrontEnd()).extract(source) };
  } catch (error) {
    return { fault: describeCrash(error) };
  }
}

const TOO_DEEP = "it is nested too deeply to analyse";

/** Linking ran out of stack in a file that a thread with a deeper one could parse. It has to start again without it. */
export class NestedTooDeeply extends Error {
  /** Relative to the source root. */
  readonly path: string;

  constructor(path: string) {
    super(TOO_DEEP);
    this.path = path;
  }
}

/** A limit of time or memory is no fault of the file that was being read, and is thrown on. */
export function describeCrash(error: unknown): string {
  if (error instanceof LimitReached) throw error;
  if (error instanceof RangeError) return TOO_DEEP;
  return `the front end failed on it, which is a fault in Quern: ${(error as Error).message}`;
}
