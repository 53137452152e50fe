// Reads the result sets of a query as alerts.

import type { Cell, Entity, Location, ResultColumn, ResultSet } from "../ql/results.ts";
import { inputError } from "../support/diagnostic.ts";
import { spend } from "../support/limits.ts";
import { counted } from "../support/words.ts";
import { cellText } from "./cells.ts";
import { distinct, groupBy } from "./collections.ts";
import { confidenceOf } from "./confidence.ts";
import {
  type Alert,
  comparePositions,
  compareText,
  type Edit,
  type Fix,
  type Link,
  linkKey,
  locationKey,
  type Message,
} from "./model.ts";
import { NOWHERE, withPaths } from "./paths.ts";
import { RouteFinder } from "./routes.ts";
import type { Rule } from "./rules.ts";

export const DEFAULT_MAX_PATHS = 4;

/** A sink in a library may be reached from a thousand parameters, and nobody reads a thousand messages. */
const MOST_MESSAGES = 50;

type Row = readonly Cell[];

/** The result sets that alerts are made from. A query's others need not be evaluated. */
export const ALERT_RESULT_SETS: readonly string[] = [
  "#select",
  "problems",
  "edges",
  "nodes",
  "subpaths",
  "fixes",
];

const FIX_COLUMNS = ["entity", "string", "int", "int", "int", "int", "string"];

/** Merges the rows of each place into one alert. Throws if the results do not have the shape of the rule's kind. */
export function interpretAlerts(
  rule: Rule,
  sets: readonly ResultSet[],
  maxPaths = DEFAULT_MAX_PATHS,
): Alert[] {
  const named = (name: string): ResultSet | undefined => sets.find((set) => set.name === name);
  const hasPaths = rule.kind === "path-problem";
  const messageColumn = hasPaths ? 3 : 1;
  const select = checkSelect(rule, named("#select") ?? named("problems"), messageColumn);
  const fixRows = groupBy(checkFixes(named("fixes")), (row) => (row[0] as Entity).id);
  if (select.rows.length === 0) return [];
  const finder = hasPaths ? new RouteFinder(named("edges"), named("nodes"), named("subpaths")) : undefined;
  const places = groupBy(select.rows, (row) => {
    spend();
    return locationKey(locationOf(row[0]));
  });
  return [...places.values()].map((here) => {
    // The best path gives the confidence, even where no path is to be shown.
    const { rows, paths } =
      finder === undefined ? { rows: here, paths: [] } : withPaths(finder, here, Math.max(1, maxPaths));
    const elements = new Set(rows.map((row) => (row[0] as Entity).id));
    return {
      rule,
      location: locationOf(rows[0][0]),
      messages: readMessages(rows, select.columns, messageColumn),
      paths: paths.slice(0, maxPaths),
      confidence: confidenceOf(rule, paths[0]?.flatMap((step) => step.assumptions ?? []) ?? []),
      fix: readFix([...elements].flatMap((element) => fixRows.get(element) ?? [])),
    };
  });
}

function checkSelect(rule: Rule, select: ResultSet | undefined, messageColumn: number): ResultSet {
  const shape = rule.kind === "problem" ? "element, message" : "element, source, sink, message";
  const fail = (cause: string): never => {
    throw inputError(`a query of kind ${rule.kind} ${cause}`, {
      hint: `write \`select ${shape}\`, then an element and a text for each $@ in the message`,
    });
  };
  if (select === undefined) return fail("needs a select clause");
  const { columns } = select;
  if (columns.length <= messageColumn) fail(`selects at least ${messageColumn + 1} columns`);
  for (let column = 0; column < messageColumn; column++) {
    if (columns[column].kind !== "entity") {
      fail(
        `needs an element in column ${column + 1}, but this one selects a value of type ${columns[column].kind}`,
      );
    }
  }
  if ((columns.length - messageColumn) % 2 === 0) fail("needs both an element and a text for each link");
  return select;
}

function checkFixes(fixes: ResultSet | undefined): readonly Row[] {
  if (fixes === undefined) return [];
  if (fixes.columns.map((column) => column.kind).join() === FIX_COLUMNS.join()) return fixes.rows;
  throw inputError("the query predicate `fixes` has the wrong parameters", {
    hint: "declare (Element e, string description, int startLine, int startColumn, int endLine, int endColumn, string replacement)",
  });
}

function locationOf(cell: Cell): Location {
  return (cell as Entity).location ?? NOWHERE;
}

function readMessages(
  rows: readonly Row[],
  columns: readonly ResultColumn[],
  messageColumn: number,
): Message[] {
  const messages = new Map<string, Message>();
  for (const [index, row] of rows.entries()) {
    const message = readMessage(row, columns, messageColumn);
    const key = message.map((part) => (typeof part === "string" ? part : linkKey(part))).join("\0");
    if (messages.has(key)) continue;
    if (messages.size === MOST_MESSAGES)
      return [...messages.values(), [`And ${counted(rows.length - index, "more result")} at this place.`]];
    messages.set(key, message);
  }
  return [...messages.values()];
}

function readMessage(row: Row, columns: readonly ResultColumn[], messageColumn: number): Message {
  spend(row.length);
  const text = (column: number): string => cellText(row[column], columns[column].kind);
  const [first, ...pieces] = text(messageColumn).split("$@");
  const parts: (string | Link)[] = [first];
  pieces.forEach((piece, index) => {
    const column = messageColumn + 1 + 2 * index;
    const location = (row[column] as Entity | undefined)?.location;
    if (column >= row.length) parts.push("$@");
    else parts.push(location?.path ? { text: text(column + 1), location } : text(column + 1));
    parts.push(piece);
  });
  return parts.filter((part) => part !== "");
}

function readFix(rows: readonly Row[]): Fix | undefined {
  if (rows.length === 0) return undefined;
  const edits = rows.map((row): Edit => {
    const [startLine, startColumn, endLine, endColumn] = row.slice(2, 6) as number[];
    return {
      start: { line: startLine, column: startColumn },
      end: { line: endLine, column: endColumn },
      replacement: row[6] as string,
    };
  });
  return {
    description: [...new Set(rows.map((row) => row[1]))].join(" "),
    edits: distinct(edits, (edit) => JSON.stringify(edit)).sort(
      (a, b) =>
        comparePositions(a.start, b.start) ||
        comparePositions(a.end, b.end) ||
        compareText(a.replacement, b.replacement),
    ),
  };
}
