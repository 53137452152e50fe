// How paths and positions are written.

import type { Location } from "../ql/results.ts";
import { slashed } from "../support/paths.ts";

/** Gets the part of `path` below `root`, if it lies there. */
export function pathUnder(root: string, path: string): string | undefined {
  const prefix = slashed(root).replace(/\/?$/, "/");
  const whole = slashed(path);
  if (whole.startsWith(prefix)) return whole.slice(prefix.length) || ".";
  return `${whole}/` === prefix ? "." : undefined;
}

/** Relative to `root` if it lies there, and otherwise absolute. */
export function displayPath(root: string, path: string): string {
  return pathUnder(root, path) ?? path;
}

/** `file:line:column`, which terminals and editors can open. */
export function displayPlace(
  root: string,
  location: Pick<Location, "path" | "startLine" | "startColumn">,
): string {
  const { path, startLine, startColumn } = location;
  if (path === "") return "(no location)";
  return displayPath(root, path) + (startLine > 0 ? `:${startLine}:${Math.max(1, startColumn)}` : "");
}

/** As `displayPlace`, and in a notebook with the cell after it. */
export function displayPlaceAndCell(root: string, location: Location): string {
  const { cell } = location;
  return (
    displayPlace(root, location) +
    (cell === undefined ? "" : ` (cell ${cell.number}, line ${cell.startLine})`)
  );
}
