/** Tells a minifier's output from a file that someone wrote, which may well have a very long line of data. */
import type { SourceText } from "../../support/source.ts";

const LONG_LINE = 300;
/** A file with nothing but long lines is a tool's, once they hold this much besides strings. */
const SHORTEST_OUTPUT = 1000;
/** Long lines with fewer statements than this are data, or a snippet that was pasted in. */
const FEWEST_STATEMENTS = 50;
/** A tool leaves a few short lines too: a wrapper, or the end of a line that it broke. */
const SHORT_LINES_PER_LONG_LINE = 3;
const STATEMENTS_PER_SHORT_LINE = 2000;

/** A rough reading, which is enough for counting. Whatever is not closed ends with the line or the text. */
const NOT_CODE = new RegExp(
  [
    /\/\*[\s\S]*?(?:\*\/|$)/,
    /(?<![^\s;])\/\/.*/,
    // A regular expression may hold a quote, which starts no string.
    /\/(?<=(?:[(,=:[!&|?{;]|return) ?\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//,
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/,
    /'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/,
    /`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const STATEMENT = /;|=>|\b(?:function|return|var|let|const|if|for)\b/g;

export function isMinified({ path, text }: SourceText): boolean {
  if (/[.-]min\.[cm]?js$/i.test(path)) return true;
  if (!/\.[cm]?js$/i.test(path) || !text.split("\n").some(isLong)) return false;
  const lines = text.replace(NOT_CODE, "").split("\n");
  const long = lines.filter(isLong);
  const shortCount = lines.filter((line) => !isLong(line) && /\w.*[=(]/.test(line)).length;
  const packed = long.join("\n");
  if (shortCount === 0 && packed.length > SHORTEST_OUTPUT) return true;
  const statements = packed.match(STATEMENT)?.length ?? 0;
  return (
    statements >= FEWEST_STATEMENTS &&
    (shortCount < SHORT_LINES_PER_LONG_LINE * long.length ||
      statements > STATEMENTS_PER_SHORT_LINE * shortCount)
  );
}

function isLong(line: string): boolean {
  return line.length > LONG_LINE;
}
