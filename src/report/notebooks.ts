// A place in a notebook is a place in its JSON, which tools need. People need the cell, and its code unescaped.
import type { Location } from "../ql/results.ts";
import { memoised } from "../support/collections.ts";
import { type Cell, isNotebook, parseNotebook } from "../support/notebook.ts";
import type { SourceText } from "../support/source.ts";
import type { Alert, SourceReader } from "./model.ts";

const parsed = new WeakMap<SourceText, readonly Cell[]>();

function cellsOf(file: SourceText): readonly Cell[] {
  return memoised(parsed, file, () => parseNotebook(file).cells);
}

/** Gives each place in a notebook its `cell`. The message names it too, since some formats have no other room. */
export function withCells(alert: Alert, source: SourceReader): Alert {
  const location = withCell(alert.location, source);
  const { cell } = location;
  const opening = cell === undefined ? [] : [`Cell ${cell.number}, line ${cell.startLine}: `];
  const placed = <T extends { readonly location: Location }>(item: T): T =>
    isNotebook(item.location.path) ? { ...item, location: withCell(item.location, source) } : item;
  return {
    ...alert,
    location,
    messages: alert.messages.map((message) => [
      ...opening,
      ...message.map((part) => (typeof part === "string" ? part : placed(part))),
    ]),
    paths: alert.paths.map((steps) => steps.map(placed)),
  };
}

function withCell(location: Location, source: SourceReader): Location {
  const file = isNotebook(location.path) ? source(location.path) : undefined;
  if (file === undefined) return location;
  const start = file.offsetAt({ line: location.startLine, column: location.startColumn });
  const end = file.offsetAt({ line: location.endLine, column: location.endColumn });
  const cell = cellsOf(file).find((each) => each.holds(start));
  if (cell === undefined) return location;
  const [first, last] = [start, end].map((offset) => cell.code.positionAt(cell.offsetInCode(offset)));
  return {
    ...location,
    cell: {
      number: cell.number,
      startLine: first.line,
      startColumn: first.column,
      endLine: last.line,
      endColumn: last.column,
    },
  };
}

/** The code around a location as its author sees it, which in a notebook is the cell, and the location in that. */
export function asWritten(
  location: Location,
  source: SourceReader,
): { readonly code: SourceText | undefined; readonly location: Location } {
  const { path, cell } = location;
  const file = source(path);
  if (file === undefined || cell === undefined) return { code: file, location };
  const { number, ...region } = cell;
  return { code: cellsOf(file).find((each) => each.number === number)?.code, location: { path, ...region } };
}

/** A notebook as one text to read: each cell of code under a heading. */
export class Listing {
  readonly text: string;
  /** By the number of a cell. */
  private readonly headingLines = new Map<number, number>();

  constructor(file: SourceText) {
    const lines: string[] = [];
    for (const { number, code } of cellsOf(file)) {
      this.headingLines.set(number, lines.push(`# Cell ${number}`));
      for (let line = 1; line <= code.lineCount; line++) lines.push(code.line(line));
      lines.push("");
    }
    this.text = lines.join("\n");
  }

  /** Moves a location from the notebook's JSON to this text. */
  place({ path, cell }: Location): Location {
    if (cell === undefined) return { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 0 };
    const above = this.headingLines.get(cell.number) ?? 0;
    const { startLine, startColumn, endLine, endColumn } = cell;
    return { path, startLine: above + startLine, startColumn, endLine: above + endLine, endColumn, cell };
  }
}
