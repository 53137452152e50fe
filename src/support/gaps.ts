/**
 * The record of what was not analysed. Every step of a scan adds to it, and every format shows it, so that "No alerts"
 * with nothing after it means that the code is clean. It is plain data: databases and caches hold it as it is.
 */
import type { Position } from "./source.ts";

export type Gap =
  LeftOut | NoFrontEnd | InactiveCode | Unread | FaultySettings | StoppedQuery | Limit | FailedRepository;

/** Quern's own reasons to leave source out. `--no-default-excludes` turns them off. */
export type DefaultReason = "ignored" | "vendored" | "minified";

/** The user's reasons: `--exclude`, the configuration's paths, `skip_hidden_directories` and `--language`. */
export type RequestedReason = "excluded" | "configuration" | "hidden" | "language";

/** A source file, or a folder that holds some, which was not read. */
export interface LeftOut {
  readonly kind: "left-out";
  readonly path: string;
  /** `linked` is for a link to a folder outside the scanned ones. */
  readonly reason: DefaultReason | RequestedReason | "linked";
  /** Present for a folder. One that was not looked through to its end has no count. */
  readonly folder?: { readonly fileCount?: number };
  /** The well-known library of which the file is a copy. */
  readonly library?: string;
}

/** A source file in a language that Quern cannot read. */
export interface NoFrontEnd {
  readonly kind: "no-front-end";
  readonly path: string;
  readonly language: string;
}

/** The code of a file that is under an `#if` or a build constraint that does not hold in the one configuration that is read. */
export interface InactiveCode {
  readonly kind: "inactive-code";
  readonly path: string;
  /** Where the first of it starts. */
  readonly position: Position;
  readonly lineCount: number;
}

/** A file that could not be read or parsed, or of which a part could not. */
export interface Unread {
  readonly kind: "unread" | "partly-read";
  readonly path: string;
  readonly position?: Position;
  readonly message: string;
}

/** A file such as a tsconfig.json, which says how code is to be understood, and could not be understood itself. */
export interface FaultySettings {
  readonly kind: "faulty-settings";
  readonly path: string;
  readonly position?: Position;
  readonly message: string;
}

/** A query that gave no results because it stopped. */
export interface StoppedQuery {
  readonly kind: "stopped-query";
  readonly query: string;
  readonly message: string;
  /** The files that fed it most, largest share first. */
  readonly files?: readonly string[];
}

/** A place where a limit of the analysis dropped something. The message says what. */
export interface Limit {
  readonly kind: "limit";
  /** Present if nothing was dropped: the analysis went on with more flow than there may be. */
  readonly widens?: true;
  readonly path: string;
  readonly position?: Position;
  /** The queries that went without the file, to keep within the limit of time or memory. */
  readonly queries?: readonly string[];
  readonly message: string;
}

/** A repository of a fleet that gave no results at all. */
export interface FailedRepository {
  readonly kind: "failed-repository";
  readonly path: string;
  readonly message: string;
}

const DEFAULT_REASONS: readonly string[] = ["ignored", "vendored", "minified"] satisfies DefaultReason[];

/** Whether `--no-default-excludes` would close the gap. */
export function isLeftOutByDefault(gap: Gap): boolean {
  return gap.kind === "left-out" && DEFAULT_REASONS.includes(gap.reason);
}

/** Whether the user asked for the gap. */
export function isRequested(gap: Gap): boolean {
  return gap.kind === "left-out" && gap.reason !== "linked" && !isLeftOutByDefault(gap);
}

/** Whether the gap may hide an alert, unasked. `--strict` fails on these. */
export function mayHideAlerts(gap: Gap): boolean {
  return !isRequested(gap) && !(gap.kind === "limit" && gap.widens);
}

export function gapsOfKind<Kind extends Gap["kind"]>(
  gaps: readonly Gap[],
  ...kinds: Kind[]
): (Gap & { readonly kind: Kind })[] {
  return gaps.filter((gap): gap is Gap & { kind: Kind } => (kinds as string[]).includes(gap.kind));
}

/** Paths are absolute until a report leaves the machine. This gives the gap with each of them changed. */
export function movedGap(gap: Gap, move: (path: string) => string): Gap {
  if (gap.kind !== "stopped-query") return { ...gap, path: move(gap.path) };
  return gap.files === undefined ? gap : { ...gap, files: gap.files.map(move) };
}
