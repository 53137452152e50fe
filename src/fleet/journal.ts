/** The results of a run so far, a line each, from which it can be resumed. */

import { appendFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile } from "../packs/paths.ts";
import { cacheKey } from "../support/cache.ts";
import { cacheFolder, writeAtomically } from "../support/files.ts";
import type { Order } from "./order.ts";
import type { Result } from "./results.ts";

export class Journal {
  readonly results = new Map<string, Result>();
  /** The same for a run and its resumption, and for no other. */
  readonly run: string;
  private readonly file: string;

  constructor(targets: readonly string[], order: Order, resumes: boolean) {
    this.file = join(
      cacheFolder(),
      "fleet",
      `${cacheKey(JSON.stringify([targets, order.queries, order.files, order.suite, order.languages, order.threatModels, order.maxPaths]))}.jsonl`,
    );
    const [first, ...lines] = resumes && isFile(this.file) ? readFileSync(this.file, "utf8").split("\n") : [];
    this.run = first || `${Date.now()}-${Math.random()}`;
    for (const line of lines) {
      try {
        this.results.set(...(JSON.parse(line) as [string, Result]));
      } catch {
        // A line that was cut short is done again.
      }
    }
    mkdirSync(dirname(this.file), { recursive: true });
    if (!first) writeAtomically(this.file, this.run);
  }

  /** A failure is tried again by a run that resumes. */
  record(target: string, result: Result): void {
    this.results.set(target, result);
    if (!("failure" in result)) appendFileSync(this.file, `\n${JSON.stringify([target, result])}`);
  }

  discard(): void {
    rmSync(this.file, { force: true });
  }
}
