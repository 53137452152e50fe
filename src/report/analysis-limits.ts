// Reads what the libraries of a query say of their own limits.
import type { Entity, ResultSet } from "../ql/results.ts";
import type { Limit } from "../support/gaps.ts";
import { distinct } from "./collections.ts";

/**
 * A QL module that a query draws on may declare `analysisLimit(place, message, drops)`, privately. Each row is a place
 * where a limit was reached. Unless it `drops` something, the analysis went on with more flow than there may be.
 */
export const LIMIT_PROBE = "analysisLimit";

export function readLimits(sets: readonly ResultSet[]): Limit[] {
  const rows = sets.flatMap(({ name, rows: own }) => (name.startsWith(`${LIMIT_PROBE}:`) ? own : []));
  const limits = rows.flatMap(([place, message, drops]): Limit | [] => {
    const { location } = place as Entity;
    if (location === undefined) return [];
    const position = { line: location.startLine, column: location.startColumn };
    return {
      kind: "limit",
      path: location.path,
      position,
      message: String(message),
      ...(!drops && { widens: true }),
    };
  });
  return withFirstWidenings(limits);
}

/** Crowded code is widened at place after place. The first in each file tells the reader as much as all of them. */
export function withFirstWidenings(limits: readonly Limit[]): Limit[] {
  const placeOf = ({ position }: Limit): number => (position?.line ?? 0) * 2 ** 24 + (position?.column ?? 0);
  return distinct(
    limits.toSorted((a, b) => placeOf(a) - placeOf(b)),
    (limit) => JSON.stringify([limit.path, limit.message, limit.widens ?? placeOf(limit)]),
  );
}
