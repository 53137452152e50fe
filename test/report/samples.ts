import type { Cell, Entity, ResultSet } from "../../src/ql/results.ts";
import type { Alert, Report } from "../../src/report/model.ts";
import { describeRule } from "../../src/report/rules.ts";
import { plain } from "../../src/report/terminal.ts";
import { SourceText } from "../../src/support/source.ts";

export const rule = describeRule({ id: "demo/rule", name: "Demo", kind: "problem" }, "");
export const pathRule = describeRule({ id: "demo/flow", kind: "path-problem" }, "");

export function at(line: number, startColumn = 1, endColumn = 5, path = "/repo/a.yml") {
  return { path, startLine: line, startColumn, endLine: line, endColumn };
}

/** An entity on the line of its own number. */
export function node(id: number, label = `n${id}`): Entity {
  return { id, label, location: at(id) };
}

export function resultSet(name: string, rows: Cell[][]): ResultSet {
  const kind = (cell: Cell) =>
    typeof cell === "object" ? "entity" : typeof cell === "number" ? "int" : "string";
  const columns = rows[0].map(
    (cell, index) => ({ name: `col${index}`, kind: kind(cell), located: true }) as const,
  );
  return { name, columns, order: [], rows };
}

export function alert(changes: Partial<Alert> = {}): Alert {
  return { rule, location: at(1), messages: [["Bad."]], paths: [], confidence: "medium", ...changes };
}

export function report(
  alerts: Alert[],
  files: Record<string, string> = {},
  changes: Partial<Report> = {},
): Report {
  return {
    root: "/repo",
    languages: ["actions"],
    rules: [...new Set(alerts.map((found) => found.rule))],
    alerts,
    fileCount: 1,
    gaps: [],
    suppressedCount: 0,
    source: (path) => (path in files ? new SourceText(path, files[path]) : undefined),
    ...changes,
  };
}

export const options = { folder: "/repo", paint: plain, warn: () => {} };
