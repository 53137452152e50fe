/** The patterns of `string.matches`: `_` is any character, `%` any text, and `\` escapes these three. */
import { memoise } from "./memo.ts";

/** What stands between two `%`. */
interface Segment {
  readonly text: string;
  /** The offsets at which `text` has an unescaped `_`. */
  readonly wildcards: number[];
}

const segmentsOf = memoise((pattern): Segment[] => {
  const segments: Segment[] = [];
  let text = "";
  let wildcards: number[] = [];
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === "%") {
      segments.push({ text, wildcards });
      text = "";
      wildcards = [];
    } else if (character === "\\" && i + 1 < pattern.length && "_%\\".includes(pattern[i + 1])) {
      text += pattern[++i];
    } else {
      if (character === "_") wildcards.push(text.length);
      text += character;
    }
  }
  segments.push({ text, wildcards });
  return segments;
});

/** The earliest place for each segment is always the best, so this never backtracks. */
export function matchesLike(text: string, pattern: string): boolean {
  const segments = segmentsOf(pattern);
  const first = segments[0];
  const last = segments[segments.length - 1];
  const end = text.length - last.text.length;
  if (segments.length === 1) return end === 0 && occursAt(text, first, 0);
  let position = first.text.length;
  if (position > end || !occursAt(text, first, 0) || !occursAt(text, last, end)) return false;
  for (let i = 1; i < segments.length - 1; i++) {
    const start = find(text, segments[i], position);
    position = start + segments[i].text.length;
    if (start < 0 || position > end) return false;
  }
  return true;
}

function find(text: string, segment: Segment, from: number): number {
  if (segment.wildcards.length === 0) return text.indexOf(segment.text, from);
  for (let i = from; i + segment.text.length <= text.length; i++) if (occursAt(text, segment, i)) return i;
  return -1;
}

function occursAt(text: string, segment: Segment, start: number): boolean {
  if (segment.wildcards.length === 0) return text.startsWith(segment.text, start);
  for (let i = 0; i < segment.text.length; i++) {
    if (text[start + i] !== segment.text[i] && !segment.wildcards.includes(i)) return false;
  }
  return true;
}
