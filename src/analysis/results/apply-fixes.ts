/** Applies the fixes of a report to the files that were scanned. */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { groupBy } from "../../report/collections.ts";
import { unifiedDiff } from "../../report/diff.ts";
import { applySplices, planFixes } from "../../report/edits.ts";
import type { Alert, Report } from "../../report/model.ts";
import { displayPath } from "../../report/places.ts";
import { decodeText, encodeLike } from "../../support/decode.ts";
import { writeAtomically } from "../../support/files.ts";

export interface FixOutcome {
  readonly fixed: readonly Alert[];
  readonly skipped: readonly { readonly alert: Alert; readonly reason: string }[];
  /** Of all the files, with paths from the report's root. */
  readonly diff: string;
}

export function applyFixes({ alerts, source, root }: Report, isDryRun: boolean): FixOutcome {
  const fixable = alerts.filter(({ fix, suppression }) => fix !== undefined && suppression === undefined);
  const outcomes = [...groupBy(fixable, ({ location }) => location.path)].map(([path, own]): FixOutcome => {
    const skip = (reason: string): FixOutcome => ({
      fixed: [],
      skipped: own.map((alert) => ({ alert, reason })),
      diff: "",
    });
    const scanned = source(path);
    const bytes = readFileSync(path);
    if (scanned?.text !== decodeText(bytes)) return skip("the file has changed since it was read");
    const { splices, fixed, skipped } = planFixes(scanned, own);
    const edited = encodeLike(bytes, applySplices(scanned.text, splices));
    if (edited === undefined) return skip("the file's encoding cannot hold the new text");
    if (!isDryRun && splices.length > 0) writeAtomically(realpathSync(path), edited, statSync(path).mode);
    return {
      fixed,
      skipped,
      diff: splices.length === 0 ? "" : unifiedDiff(displayPath(root, path), scanned.text, splices),
    };
  });
  return {
    fixed: outcomes.flatMap(({ fixed }) => fixed),
    skipped: outcomes.flatMap(({ skipped }) => skipped),
    diff: outcomes.map(({ diff }) => diff).join(""),
  };
}
