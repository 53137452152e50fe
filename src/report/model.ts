// What an analysis found, in the one shape that every format reads.
import type { Location } from "../ql/results.ts";
import type { Gap, StoppedQuery } from "../support/gaps.ts";
import type { Position, SourceText } from "../support/source.ts";
import type { Assumption, Confidence } from "./confidence.ts";
import type { Rule } from "./rules.ts";

/** A `$@` of a message, with the place that it leads to. */
export interface Link {
  readonly text: string;
  readonly location: Location;
}

export type Message = readonly (string | Link)[];

export interface PathStep {
  readonly label: string;
  readonly location: Location;
  /** Present if the path takes something for granted to get here. Later versions may add kinds. */
  readonly assumptions?: readonly Assumption[];
}

/** Replaces the text from `start` up to, but not including, `end`. */
export interface Edit {
  readonly start: Position;
  readonly end: Position;
  readonly replacement: string;
}

/** Edits to the alert's file, in order of position, to be applied all or none. */
export interface Fix {
  readonly description: string;
  readonly edits: readonly Edit[];
}

/** All that one rule has to say about one place. */
export interface Alert {
  readonly rule: Rule;
  readonly location: Location;
  readonly messages: readonly Message[];
  /** The one that assumes least comes first. */
  readonly paths: readonly (readonly PathStep[])[];
  readonly confidence: Confidence;
  readonly fix?: Fix;
  /** Present if a comment suppresses the alert: the reason that it gives, which may be empty. */
  readonly suppression?: string;
}

/** A query that gave no results because it stopped. */
export type QueryProblem = Omit<StoppedQuery, "kind">;

/** Gets the text that was analysed for an absolute path. */
export type SourceReader = (path: string) => SourceText | undefined;

export interface Report {
  /** The folder to which paths are relative in formats that leave the machine. */
  readonly root: string;
  readonly languages: readonly string[];
  /** Every rule that ran, by id. */
  readonly rules: readonly Rule[];
  /** By file, position and rule. */
  readonly alerts: readonly Alert[];
  /** The files that were to be analysed, with those that could not be read. */
  readonly fileCount: number;
  /** What the front ends have to say. */
  readonly notes?: readonly string[];
  /** All that was not analysed, in the order of `orderedGaps`. */
  readonly gaps: readonly Gap[];
  readonly suppressedCount: number;
  /** How many alerts were left out because the baseline has them, if there was a baseline. */
  readonly baselineCount?: number;
  readonly source: SourceReader;
}

export function messageText(message: Message): string {
  return message.map((part) => (typeof part === "string" ? part : part.text)).join("");
}

export function alertText(alert: Alert): string {
  return alert.messages.map(messageText).join("\n");
}

/** The links of all of an alert's messages, each once. */
export function alertLinks(alert: Alert): Link[] {
  const links = alert.messages.flat().filter((part) => typeof part !== "string");
  return [...new Map(links.map((link) => [linkKey(link), link])).values()];
}

export function linkKey({ text, location }: Link): string {
  return `${locationKey(location)}:${text}`;
}

export function locationKey({ path, startLine, startColumn, endLine, endColumn }: Location): string {
  return `${path}:${startLine}:${startColumn}:${endLine}:${endColumn}`;
}

/** Orders by UTF-16 units, which no locale changes. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function comparePositions(left: Position, right: Position): number {
  return left.line - right.line || left.column - right.column;
}

export function compareAlerts({ location: a, rule: x }: Alert, { location: b, rule: y }: Alert): number {
  return (
    compareText(a.path, b.path) ||
    a.startLine - b.startLine ||
    a.startColumn - b.startColumn ||
    compareText(x.id, y.id) ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn
  );
}
