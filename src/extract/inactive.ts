/** Code is read in one configuration. What is written for another, under `#if` or `//go:build`, is counted here. */
import type { Position, SourceText } from "../support/source.ts";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Inactive {
  /** Of the first stretch. */
  readonly position: Position;
  readonly lineCount: number;
  readonly isWholeFile: boolean;
}

/** `#if 0` is a way to write a comment, and not a configuration. */
export function isNeverTrue(condition: string): boolean {
  return /^\s*\(?(0|false)\b\)?\s*($|&&|\/[/*])/.test(condition);
}

/** A stretch without a call or a function, such as `extern "C" {` or a list of imports, can hide no alert. */
export function inactiveIn(source: SourceText, stretches: readonly Stretch[] = []): Inactive | undefined {
  const textOf = ({ start, end }: Stretch): string => source.text.slice(start, end);
  const withCode = stretches.filter((stretch) => /\w\s?\(/.test(textOf(stretch).replace(/\/\/.*/g, "")));
  if (withCode.length === 0) return undefined;
  return {
    position: source.positionAt(withCode[0].start),
    lineCount: withCode.reduce((sum, stretch) => sum + textOf(stretch).trim().split("\n").length, 0),
    isWholeFile: withCode[0].end - withCode[0].start === source.text.length,
  };
}
