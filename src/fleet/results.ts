/** What came of one repository, as plain data, and all of those as one report. */

import { posix } from "node:path";
import type { Location } from "../ql/results.ts";
import { orderedGaps } from "../report/gaps.ts";
import { type Alert, compareText, type Report } from "../report/model.ts";
import { displayPath } from "../report/places.ts";
import type { Rule } from "../report/rules.ts";
import { distinct, memoised } from "../support/collections.ts";
import { type Gap, movedGap } from "../support/gaps.ts";
import { slashed } from "../support/paths.ts";
import { SourceText } from "../support/source.ts";
import { counted } from "../support/words.ts";
import { isUrl } from "./order.ts";

const ROOT = "/fleet";

/** Paths are relative. An alert has the id of its rule. */
export interface Success extends Omit<Report, "root" | "source" | "alerts"> {
  readonly alerts: readonly (Omit<Alert, "rule"> & { readonly rule: string })[];
  readonly sources: readonly (readonly [path: string, text: string])[];
  readonly isReused: boolean;
}

export type Result = (Success | { readonly failure: string }) & { readonly warnings?: readonly string[] };

function moved<T extends Omit<Alert, "rule">>(alert: T, move: (path: string) => string): T {
  const at = <Part extends { readonly location: Location }>(part: Part): Part => ({
    ...part,
    location: { ...part.location, path: move(part.location.path) },
  });
  return {
    ...at(alert),
    messages: alert.messages.map((parts) =>
      parts.map((part) => (typeof part === "string" ? part : at(part))),
    ),
    paths: alert.paths.map((steps) => steps.map(at)),
  };
}

export function successOf({ root, source, ...report }: Report, isReused: boolean): Success {
  const sources = new Map<string, string>();
  function move(path: string): string {
    memoised(sources, displayPath(root, path), () => source(path)?.text ?? "");
    return displayPath(root, path);
  }
  const alerts = report.alerts.map((alert) => ({ ...moved(alert, move), rule: alert.rule.id }));
  return {
    ...report,
    alerts,
    isReused,
    sources: [...sources],
    gaps: report.gaps.map((gap) => movedGap(gap, (path) => displayPath(root, path))),
  };
}

/** The folder under which a repository's paths are reported. It has no password in it. */
export function nameOf(target: string): string {
  const plain = isUrl(target)
    ? target
        .replace(/^[a-z+]+:\/\//, "")
        .replace(/^[^/]*@/, "")
        .replace(":", "/")
        .replace(/\.git\/?$/, "")
    : displayPath(process.cwd(), target);
  return (
    slashed(plain)
      .split("/")
      .filter((part) => !/^\.{0,2}$/.test(part))
      .join("/") || "here"
  );
}

function gapIn(home: string, gap: Gap): Gap {
  const placed = movedGap(gap, (path) => posix.join(home, path));
  return placed.kind === "stopped-query"
    ? { ...placed, message: `in ${displayPath(ROOT, home)}: ${placed.message}` }
    : placed;
}

/** A repository that failed counts as a file that could not be analysed. */
export function merged(results: ReadonlyMap<string, Result>): Report {
  const all = [...results]
    .map(([target, result]) => ({ home: `${ROOT}/${nameOf(target)}`, result }))
    .sort((a, b) => compareText(a.home, b.home));
  const done = all.flatMap(({ home, result }) => ("failure" in result ? [] : { home, ...result }));
  const failures = all.flatMap(({ home, result }): Gap | [] =>
    "failure" in result
      ? {
          kind: "failed-repository",
          path: home,
          message: `the repository was not analysed: ${result.failure}`,
        }
      : [],
  );
  const rules = new Map(done.flatMap((each) => each.rules).map((rule) => [rule.id, rule]));
  const texts = new Map<string, SourceText>(
    done.flatMap(({ home, sources }) =>
      sources.map(([path, text]) => [`${home}/${path}`, new SourceText(`${home}/${path}`, text)] as const),
    ),
  );
  const reused = done.filter(({ isReused }) => isReused).length;
  return {
    root: ROOT,
    languages: distinct(done.flatMap(({ languages }) => languages)),
    rules: [...rules.values()].sort((a, b) => compareText(a.id, b.id)),
    alerts: done.flatMap(({ home, alerts }) =>
      alerts.map((alert) => ({
        ...moved(alert, (path) => `${home}/${path}`),
        rule: rules.get(alert.rule) as Rule,
      })),
    ),
    fileCount: done.reduce((sum, { fileCount }) => sum + fileCount, failures.length),
    notes: [
      `${done.length} of ${counted(all.length, "repository", "repositories")} analysed${reused > 0 ? `, ${reused} from databases that were kept` : ""}.`,
    ],
    gaps: orderedGaps([
      ...failures,
      ...done.flatMap(({ home, gaps }) => gaps.map((gap) => gapIn(home, gap))),
    ]),
    suppressedCount: 0,
    source: (path): SourceText | undefined => texts.get(path),
  };
}
