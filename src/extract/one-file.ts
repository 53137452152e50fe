/** All the work on a file that needs no other, and so can be done on any thread. */
import type { FileFacts } from "./facts.ts";
import type { FilePlace, Language, Selection } from "./language.ts";
import { readUntrusted } from "./read.ts";
import type { Tree } from "./select.ts";

/** With neither facts nor a fault, the file is left out. */
export interface FileOutcome {
  readonly text?: string;
  readonly facts?: FileFacts;
  readonly fault?: string;
}

export type ReadingSettings = Pick<Tree, "root" | "defaultExcludes">;

export async function readFacts(
  language: Language,
  file: FilePlace & { readonly selection?: Selection },
  { root, defaultExcludes }: ReadingSettings,
): Promise<FileOutcome> {
  const source = readUntrusted(file.absolutePath, root, language.declaredEncoding);
  if (typeof source === "string") return { fault: source };
  if (defaultExcludes && file.selection !== "named" && language.isMachineMade?.(source)) return {};
  const { text } = source;
  try {
    return { text, facts: await (await language.loadFrontEnd()).extract(source) };
  } catch (error) {
    if (error instanceof RangeError) return { text, fault: "it is nested too deeply to analyse" };
    return {
      text,
      fault: `the front end failed on it, which is a fault in Quern: ${(error as Error).message}`,
    };
  }
}
