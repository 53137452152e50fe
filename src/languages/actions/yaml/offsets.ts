import type { YamlScalar } from "./tree.ts";

/** Tells where in the file a stretch of a decoded text was written. */
export type Origin = (start: number, end: number) => [start: number, end: number];

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

function isBlank(character: string): boolean {
  return character === " " || character === "\n" || character === "\t" || character === "\r";
}

export function originOf(text: string, scalar: YamlScalar): Origin {
  const { value, contentStart } = scalar;
  if (text.startsWith(value, contentStart) && scalar.style === "")
    return (start, end) => [contentStart + start, contentStart + end];
  const offsets = offsetsOf(text, scalar);
  return (start, end) => [offsets[start], end > start ? offsets[end - 1] + 1 : offsets[start]];
}

/** Decoding drops and folds white space, and otherwise only replaces escapes, so the two texts can be walked together. */
function offsetsOf(text: string, { value, style, contentStart, end }: YamlScalar): Int32Array {
  const offsets = new Int32Array(value.length + 1);
  let at = contentStart;
  for (let index = 0; index < value.length; index++) {
    const character = value[index];
    const isWord = !isBlank(character);
    const joinsLines = (): boolean => style === '"' && text[at] === "\\" && /[\r\n]/.test(text[at + 1]);
    while (at < end && ((isWord && isBlank(text[at])) || joinsLines())) at++;
    offsets[index] = Math.min(at, end - 1);
    if (style === '"' && text[at] === "\\") {
      // An escape outside the basic plane is two units.
      if ((value.codePointAt(index) as number) > 0xffff && text[at + 1] === "U") offsets[++index] = at;
      at += ESCAPE_LENGTHS[text[at + 1]] ?? 2;
    } else if (style === "'" && character === "'") at += 2;
    else if (isWord || isBlank(text[at])) at++;
  }
  offsets[value.length] = Math.min(at, end);
  return offsets;
}
