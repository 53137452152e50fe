import { applySplices, type Splice } from "./edits.ts";

const CONTEXT_LINES = 3;

/** Lines keep their line breaks, and `first` counts from zero. */
interface Change {
  readonly first: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** A unified diff of what `splices` do to `text`, which `git apply` and `patch -p1` accept. */
export function unifiedDiff(path: string, text: string, splices: readonly Splice[]): string {
  const lines = splitLines(text);
  const hunks: Change[][] = [];
  for (const change of lineChanges(text, splices)) {
    const previous = hunks.at(-1)?.at(-1);
    if (previous && change.first - endOf(previous) <= 2 * CONTEXT_LINES) hunks.at(-1)?.push(change);
    else hunks.push([change]);
  }
  let growth = 0;
  const written = hunks.map((changes) => {
    const start = Math.max(0, changes[0].first - CONTEXT_LINES);
    const end = Math.min(lines.length, endOf(changes[changes.length - 1]) + CONTEXT_LINES);
    const newStart = start + growth;
    let body = "";
    let at = start;
    for (const change of changes) {
      body +=
        marked(" ", lines.slice(at, change.first)) + marked("-", change.removed) + marked("+", change.added);
      at = endOf(change);
      growth += change.added.length - change.removed.length;
    }
    return `@@ -${range(start, end)} +${range(newStart, end + growth)} @@\n${body}${marked(" ", lines.slice(at, end))}`;
  });
  return written.length === 0 ? "" : `--- a/${path}\n+++ b/${path}\n${written.join("")}`;
}

/** Widens the splices to whole lines, and joins those that then meet. */
function lineChanges(text: string, splices: readonly Splice[]): Change[] {
  const blocks: { start: number; end: number; splices: Splice[] }[] = [];
  for (const splice of splices) {
    const start = splice.start === 0 ? 0 : text.lastIndexOf("\n", splice.start - 1) + 1;
    const end = text.indexOf("\n", splice.end) + 1 || text.length;
    const last = blocks.at(-1);
    if (last !== undefined && start <= last.end) {
      last.end = end;
      last.splices.push(splice);
    } else {
      blocks.push({ start, end, splices: [splice] });
    }
  }
  return blocks.flatMap((block) => {
    const removed = splitLines(text.slice(block.start, block.end));
    const added = splitLines(applySplices(text, block.splices, block.start, block.end));
    let first = splitLines(text.slice(0, block.start)).length;
    for (; removed.length > 0 && removed[0] === added[0]; first++) {
      removed.shift();
      added.shift();
    }
    while (removed.length > 0 && removed.at(-1) === added.at(-1)) {
      removed.pop();
      added.pop();
    }
    return removed.length + added.length === 0 ? [] : { first, removed, added };
  });
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function endOf({ first, removed }: Change): number {
  return first + removed.length;
}

function range(start: number, end: number): string {
  return `${end === start ? start : start + 1},${end - start}`;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines
    .map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`))
    .join("");
}
