// Tells new alerts from those that an earlier version of the code already had.
import { groupBy } from "./collections.ts";
import type { Alert, Report } from "./model.ts";
import { asWritten } from "./notebooks.ts";
import { displayPath } from "./places.ts";

type Findings = Pick<Report, "root" | "alerts" | "source">;

/** What an alert looks like, without line numbers or white space, which change when it only moves. */
interface Likeness {
  readonly alert: Alert;
  readonly file: string;
  readonly surroundings: string;
  readonly line: string;
  readonly element: string;
}

/** Ways to pair a current alert with an old one of its rule, surest first. */
const PAIRINGS: readonly ((likeness: Likeness) => string)[] = [
  ({ file, surroundings, element }): string => `${file}\0${surroundings}\0${element}`,
  ({ file, line, element }): string => `${file}\0${line}\0${element}`,
  // The file was renamed, or the code went to another file.
  ({ surroundings, element }): string => `${surroundings}\0${element}`,
  ({ line, element }): string => `${line}\0${element}`,
  // Something else on the line changed.
  ({ file, element }): string => `${file}\0${element}`,
];

const CONTEXT_LINES = 2;
const MAX_COMPARED_LENGTH = 500;

/** Gets the alerts of `current` that `baseline` lacks. Each old alert excuses one, so a copy is new. */
export function newAlerts(current: Findings, baseline: Findings): Alert[] {
  let unpaired = describe(current);
  let old = describe(baseline);
  for (const pairing of PAIRINGS) {
    const keyOf = (likeness: Likeness): string => `${likeness.alert.rule.id}\0${pairing(likeness)}`;
    const candidates = groupBy(old, keyOf);
    unpaired = unpaired.filter((likeness) => candidates.get(keyOf(likeness))?.pop() === undefined);
    old = [...candidates.values()].flat();
  }
  return unpaired.map(({ alert }) => alert);
}

function describe({ root, alerts, source }: Findings): Likeness[] {
  const squeeze = (text: string): string => text.slice(0, MAX_COMPARED_LENGTH).replace(/\s+/g, "");
  return alerts.map((alert) => {
    const { code: text, location } = asWritten(alert.location, source);
    const { path, startLine, startColumn, endLine, endColumn } = location;
    const lineAt = (line: number): string => (line >= 1 ? (text?.line(line) ?? "") : "");
    const around = Array.from({ length: 2 * CONTEXT_LINES + 1 }, (_, at) => startLine - CONTEXT_LINES + at);
    const line = lineAt(startLine);
    return {
      alert,
      file: displayPath(root, path),
      surroundings: around.map((number) => squeeze(lineAt(number))).join("\n"),
      line: squeeze(line),
      element: squeeze(
        line.slice(Math.max(0, startColumn - 1), endLine === startLine ? endColumn : undefined),
      ),
    };
  });
}
