/** Compares what a test printed with what it should print. */
import { rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { structuredPatch } from "diff";
import { isFile } from "../../packs/paths.ts";
import { type Diagnostic, formatDiagnostic } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { writeOutputFile } from "../../support/output-file.ts";
import { companion } from "./discover.ts";
import { formatOutput, parseOutput, type TestOutput } from "./output.ts";

/** Plain data, since it may come from another process. */
export interface Verdict {
  readonly test: string;
  /** A test that has `learnt` its output counts as passed. */
  readonly outcome: "passed" | "learnt" | "failed";
  /** What kept the test from running or from being judged. */
  readonly errors: readonly string[];
  /** The hunks of a unified diff from the expected output to the actual one. */
  readonly diff: readonly string[];
}

export interface Keeping {
  /** Write the output to the `.expected` file. */
  readonly learn?: boolean;
  /** Write the output of a failed test to an `.actual` file. */
  readonly keepActual?: boolean;
}

export function failure(test: string, errors: readonly string[]): Verdict {
  return { test, outcome: "failed", errors, diff: [] };
}

/** `errors` are the compiler's. They are output like any other only for a test that expects some. */
export function judge(
  test: string,
  output: TestOutput,
  errors: readonly Diagnostic[],
  keeping: Keeping,
): Verdict {
  const file = companion(test, ".expected");
  const exists = isFile(file);
  const model = parseOutput(exists ? readSource(file).text : "");
  if (errors.length > 0 && !model.diagnostics.some((line) => line.startsWith("ERROR: "))) {
    return failure(test, errors.map(formatDiagnostic));
  }
  const expected = formatOutput(model);
  const actual = formatOutput(output, model);
  const passed = exists && actual === expected;
  if (keeping.keepActual) {
    if (passed || keeping.learn) rmSync(companion(test, ".actual"), { force: true });
    else writeFileSync(companion(test, ".actual"), actual);
  }
  if (passed) return { test, outcome: "passed", errors: [], diff: [] };
  const diff = diffLines(expected, actual);
  if (keeping.learn) {
    writeOutputFile(file, actual);
    return { test, outcome: "learnt", errors: [], diff };
  }
  const hint = "run again with --learn to write it";
  const missing = formatDiagnostic({ severity: "error", message: `there is no ${basename(file)}`, hint });
  return { test, outcome: "failed", errors: exists ? [] : [missing], diff };
}

/** Each hunk's header names the result set that it starts in. */
function diffLines(expected: string, actual: string): string[] {
  const lines = expected.split("\n");
  return structuredPatch("", "", expected, actual, "", "", { context: 1 }).hunks.flatMap((hunk) => {
    const set = lines.slice(0, hunk.oldStart).findLast((line) => /^[#\w]+$/.test(line));
    const header = `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`;
    return [set === undefined ? header : `${header} ${set}`, ...hunk.lines];
  });
}
