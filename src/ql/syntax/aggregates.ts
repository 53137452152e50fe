/** Rules for aggregates, and for the columns and orderings that they share with `select`. */
import type { Aggregate, AggregateName, Column, Expression, Formula, Ordering } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { expression } from "./expressions.ts";
import { formula } from "./formulas.ts";
import { atVariableDecl, variableDecl } from "./paths.ts";
import type { TokenKind } from "./tokens.ts";

const AGGREGATE_NAMES: ReadonlySet<TokenKind> = new Set<AggregateName>([
  "any",
  "avg",
  "concat",
  "count",
  "max",
  "min",
  "rank",
  "strictconcat",
  "strictcount",
  "strictsum",
  "sum",
  "unique",
]);

export function isAggregateName(kind: TokenKind): kind is AggregateName {
  return AGGREGATE_NAMES.has(kind);
}

export function aggregate(cursor: Cursor, name: AggregateName): Aggregate {
  const { start } = cursor;
  cursor.advance();
  const index = aggregateIndex(cursor);
  cursor.expect("(");
  const variables = atVariableDecl(cursor) ? cursor.commaSeparated(variableDecl) : [];
  let bars: Aggregate["bars"] = 0;
  let range: Formula | undefined;
  if (cursor.accept("|")) {
    range = cursor.at("|") || cursor.at(")") ? undefined : formula(cursor);
    bars = cursor.accept("|") ? 2 : 1;
  }
  const hasColumns = bars === 2 || (bars === 0 && variables.length === 0);
  const columns = hasColumns ? cursor.commaSeparated(column) : [];
  const orderBy = hasColumns ? orderings(cursor) : [];
  cursor.close(")", hasColumns ? undefined : "`|` or `)`");
  return { kind: "aggregate", start, end: cursor.end, name, index, bars, variables, range, columns, orderBy };
}

function aggregateIndex(cursor: Cursor): Expression | undefined {
  if (!cursor.accept("[")) return undefined;
  const index = expression(cursor);
  cursor.close("]");
  return index;
}

export function column(cursor: Cursor): Column {
  const value = expression(cursor);
  const label = cursor.accept("as") ? cursor.name("anyId", "a column") : undefined;
  return { kind: "column", start: value.start, end: cursor.end, value, label };
}

export function orderings(cursor: Cursor): Ordering[] {
  if (!cursor.accept("order")) return [];
  cursor.expect("by");
  return cursor.commaSeparated(ordering);
}

function ordering(cursor: Cursor): Ordering {
  const value = expression(cursor);
  const direction = cursor.accept("asc") ? "asc" : cursor.accept("desc") ? "desc" : undefined;
  return { kind: "ordering", start: value.start, end: cursor.end, value, direction };
}
