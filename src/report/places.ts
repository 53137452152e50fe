// How paths and positions are written.
import type { Location } from "../ql/results.ts";

/** With forward slashes, as databases store paths on every platform. */
export function slashed(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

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

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
