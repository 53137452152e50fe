/** Shows query writers where the time and the rows went. */
import type { PredicateProfile } from "../engine/index.ts";
import { formatPlace } from "../support/diagnostic.ts";
import { printable } from "./terminal.ts";

const LISTED = 25;

function title({ name, span, place }: PredicateProfile): string {
  const where = span === undefined ? place : formatPlace(span);
  return printable(where === undefined ? name : `${name}  (${where})`);
}

/** The predicates that took longest. */
export function profileTable(profiles: readonly PredicateProfile[]): string {
  const slowest = profiles.toSorted((a, b) => b.milliseconds - a.milliseconds).slice(0, LISTED);
  const line = (cells: readonly (string | number)[], name: string): string =>
    `${cells.map((cell) => String(cell).padStart(11)).join("")}  ${name}`;
  const total = (figure: "milliseconds" | "rows" | "processed"): number =>
    profiles.reduce((sum, profile) => sum + profile[figure], 0);
  return [
    line(["ms", "rows", "processed", "iterations"], "predicate"),
    ...slowest.map((profile) =>
      line(
        [profile.milliseconds.toFixed(1), profile.rows, profile.processed, profile.iterations],
        title(profile),
      ),
    ),
    line(
      [total("milliseconds").toFixed(1), total("rows"), total("processed"), ""],
      `all ${profiles.length} predicates`,
    ),
  ].join("\n");
}

/** Each plan that ran, with the rows that came out of each step. */
export function tupleCounts(profiles: readonly PredicateProfile[]): string {
  return profiles
    .filter(({ plans }) => plans.length > 0)
    .map((profile) =>
      [`${title(profile)}: ${profile.rows} rows`, ...profile.plans.flat().map(printable)].join("\n"),
    )
    .join("\n\n");
}

/** In the format of Chrome's trace viewer. A recursive predicate shows as one slice of its total time. */
export function traceText(profiles: readonly PredicateProfile[]): string {
  let reached = 0;
  const traceEvents = profiles
    .toSorted((a, b) => a.start - b.start)
    .map(({ name, span, start, milliseconds, rows, processed, iterations }) => {
      const begin = Math.max(start, reached);
      reached = begin + milliseconds;
      const args = { rows, processed, iterations, source: span && formatPlace(span) };
      return {
        name,
        ph: "X",
        pid: 1,
        tid: 1,
        ts: Math.round(begin * 1000),
        dur: Math.floor(milliseconds * 1000),
        args,
      };
    });
  return `${JSON.stringify({ traceEvents })}\n`;
}
