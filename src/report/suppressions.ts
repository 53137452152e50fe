// Comments that silence alerts: `quern-ignore[id]: reason`, and CodeQL's `codeql[id]`, `lgtm[id]` and `lgtm`.
import { memoised } from "../support/collections.ts";
import type { SourceText } from "../support/source.ts";
import type { Alert, SourceReader } from "./model.ts";
import { asWritten } from "./notebooks.ts";

interface Suppression {
  /** Absent for a bare `lgtm`, which covers all rules. */
  readonly ruleIds?: readonly string[];
  readonly reason: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

const ANY_MARKER = /quern-ignore|codeql\s*\[|lgtm/i;
const MARKER = /\b(?:quern-ignore|codeql|lgtm)\s*\[([^\]]*)\]|(?:^|;)\s*lgtm\b(?![\s]*\[)/gi;
/** A string, to be stepped over, or the start of a comment. An apostrophe inside a word opens no string. */
const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\])*"|(?<![\w])[rbfu]{0,2}'(?:\\.|[^'\\])*'|`[^`]*`|(#|(?<!:)\/\/|\/\*+|<!--)/gi;
const BLANK_OR_COMMENT = /^\s*(?:$|#|\/\/|\/\*.*\*\/\s*$|<!--.*-->\s*$)/;
const BLOCK_SCALAR_HEADER = /^([\s-]*)[^#]*:\s+[|>][-+\d]*\s*(?:#.*)?$/;

/** Marks each alert that starts on a line that a comment covers for its rule. */
export function markSuppressed(alerts: readonly Alert[], source: SourceReader): Alert[] {
  const known = new Map<string, Suppression[]>();
  return alerts.map((alert) => {
    const { path, cell } = alert.location;
    const { code, location } = asWritten(alert.location, source);
    const suppressions = memoised(known, `${path}\0${cell?.number}`, () => findSuppressions(code));
    // An alert about a whole file is covered from its first line.
    const line = Math.max(1, location.startLine);
    const match = suppressions.find(
      ({ ruleIds, firstLine, lastLine }) =>
        firstLine <= line && line <= lastLine && (ruleIds?.some((id) => names(id, alert.rule.id)) ?? true),
    );
    return match === undefined ? alert : { ...alert, suppression: match.reason };
  });
}

/** `actions/code-injection` also names its variants, such as `actions/code-injection/critical`. */
function names(written: string, id: string): boolean {
  return written === id || (written.includes("/") && id.startsWith(`${written}/`));
}

function findSuppressions(source: SourceText | undefined): Suppression[] {
  const suppressions: Suppression[] = [];
  if (source === undefined || !ANY_MARKER.test(source.text)) return suppressions;
  for (let line = 1; line <= source.lineCount; line++) {
    const text = source.line(line);
    const comment = ANY_MARKER.test(text) ? commentOf(text) : "";
    for (const marker of comment.matchAll(MARKER)) {
      const rest = comment.slice(marker.index + marker[0].length);
      suppressions.push({
        ruleIds: marker[1]?.split(",").map((id) => id.trim()),
        reason: rest.replace(/^[\s:;]+/, "").trim(),
        firstLine: line,
        lastLine: lastCoveredLine(source, line),
      });
    }
  }
  return suppressions;
}

function commentOf(line: string): string {
  for (const match of line.matchAll(STRING_OR_COMMENT)) {
    if (match[1] !== undefined) return line.slice(match.index + match[1].length).replace(/\*\/.*|-->.*/, "");
  }
  return "";
}

/**
 * A comment after code covers its own line, and one that stands alone covers the next line of code. If that
 * line opens a YAML block scalar, which may have no place for a comment, the block is covered too.
 */
function lastCoveredLine(source: SourceText, commentLine: number): number {
  let line = commentLine;
  while (line < source.lineCount && BLANK_OR_COMMENT.test(source.line(line))) line++;
  const header = /\.ya?ml$/i.test(source.path) ? BLOCK_SCALAR_HEADER.exec(source.line(line)) : null;
  if (header === null) return line;
  for (; line < source.lineCount; line++) {
    const indent = source.line(line + 1).search(/\S/);
    if (indent !== -1 && indent <= header[1].length) break;
  }
  return line;
}
