// The order and the wording of gaps, which all formats share. The pages use it too, so it needs nothing of Node.
import type { Diagnostic } from "../support/diagnostic.ts";
import { type Gap, gapsOfKind, type LeftOut, mayHideAlerts } from "../support/gaps.ts";
import { counted } from "../support/words.ts";
import { distinct } from "./collections.ts";
import { comparePositions, compareText, type Report } from "./model.ts";

/** What is likeliest to hide an alert comes first. */
const KINDS: readonly Gap["kind"][] = [
  "failed-repository",
  "stopped-query",
  "unread",
  "partly-read",
  "faulty-settings",
  "limit",
  "no-front-end",
  "inactive-code",
  "left-out",
];

const REASONS: Readonly<Record<LeftOut["reason"], string>> = {
  linked: "behind a link that leads out of the tree",
  ignored: "ignored by git",
  minified: "minified",
  vendored: "vendored",
  excluded: "excluded by --exclude",
  configuration: "excluded by the configuration",
  hidden: "hidden",
  language: "not chosen by --language",
};

const NO_POSITION = { line: 0, column: 0 };

/** Each gap once, in an order that neither threads nor caches change. */
export function orderedGaps(gaps: readonly Gap[]): Gap[] {
  const reasons = Object.keys(REASONS);
  const rank = (gap: Gap): number =>
    KINDS.indexOf(gap.kind) + (gap.kind === "left-out" ? reasons.indexOf(gap.reason) : 0);
  const positionOf = (gap: Gap): typeof NO_POSITION => ("position" in gap && gap.position) || NO_POSITION;
  return distinct(gaps, (gap) => JSON.stringify([subjectOf(gap), positionOf(gap), gapMessage(gap)])).sort(
    (a, b) =>
      rank(a) - rank(b) ||
      compareText(subjectOf(a), subjectOf(b)) ||
      comparePositions(positionOf(a), positionOf(b)) ||
      compareText(gapMessage(a), gapMessage(b)),
  );
}

function subjectOf(gap: Gap): string {
  return gap.kind === "stopped-query" ? gap.query : gap.path;
}

/** A few words, the same for all the gaps that are shown together. */
export function gapHeading(gap: Gap): string {
  switch (gap.kind) {
    case "failed-repository":
      return "repositories that failed";
    case "stopped-query":
      return "queries that did not finish";
    case "unread":
      return "could not be read";
    case "partly-read":
      return "read in part";
    case "faulty-settings":
      return "settings with mistakes";
    case "limit":
      return gap.widens ? "analysed less exactly" : "limits of the analysis";
    case "no-front-end":
      return `${gap.language}, which has no front end`;
    case "inactive-code":
      return "for another platform or build";
    case "left-out":
      return REASONS[gap.reason];
  }
}

/** What is wrong, to follow the name of the file or query. */
export function gapMessage(gap: Gap): string {
  if (gap.kind === "no-front-end") return `not analysed: there is no front end for ${gap.language}`;
  if (gap.kind === "inactive-code")
    return `not analysed: ${counted(gap.lineCount, "line")} for another platform or build`;
  if (gap.kind !== "left-out") return gap.message;
  const detail = leftOutDetail(gap);
  return `left out: ${REASONS[gap.reason]}${detail === undefined ? "" : ` (${detail})`}`;
}

export function leftOutDetail({ folder, library }: LeftOut): string | undefined {
  return folder?.fileCount === undefined ? library : counted(folder.fileCount, "file");
}

/** Holds if there was source, and none of it could be analysed. Such a run has shown nothing, and must not pass. */
export function analysedNothing({ fileCount, gaps }: Pick<Report, "fileCount" | "gaps">): boolean {
  const unread = new Set(gapsOfKind(gaps, "unread", "failed-repository").map(({ path }) => path));
  return gaps.length > 0 && fileCount <= unread.size;
}

/** Why the lack of alerts cannot be trusted, if it cannot. */
export function reasonNotToPass(report: Report, isStrict: boolean): Diagnostic | undefined {
  if (analysedNothing(report) || (isStrict && report.fileCount === 0))
    return { severity: "error", message: "no file could be analysed" };
  const unasked = report.gaps.filter(mayHideAlerts);
  if (!isStrict || unasked.length === 0) return undefined;
  return {
    severity: "error",
    message: `--strict: the analysis has ${counted(unasked.length, "gap")} that you did not ask for, starting with ${subjectOf(unasked[0]).replace(`${report.root}/`, "")}`,
    hint: "name what may be left out with --exclude, or under paths-ignore in the configuration",
  };
}
