/**
 * GitHub pastes the value of each `${{ }}` into a script before the script is read. To parse it, each is masked by
 * a plain word of the same length, and afterwards takes its place in the tree again.
 */
import type { Stretch } from "../expressions/parse.ts";
import { descendants, node, type ScriptNode } from "./tree.ts";

/** A letter to every parser, and in no real script. */
const MASK = "\ua66e";
const MASKS = /\ua66e+/g;

export function masked(text: string, expressions: readonly Stretch[]): string {
  const pieces = expressions.map(
    ({ start, end }, index) => text.slice(expressions[index - 1]?.end ?? 0, start) + MASK.repeat(end - start),
  );
  return pieces.join("") + text.slice(expressions.at(-1)?.end ?? 0);
}

/** Splits the literals that hold masks, and restores the text of every value. */
export function unmask(root: ScriptNode, text: string, expressions: readonly Stretch[]): void {
  if (expressions.length === 0) return;
  for (const current of descendants(root)) {
    if (current.kind === "literal") continue;
    if (current.kind === "word")
      current.children.splice(
        0,
        Infinity,
        ...current.children.flatMap((part) => split(part, text, expressions)),
      );
    if (!current.value.includes(MASK)) continue;
    const pieces = split({ ...current, kind: "literal" }, text, expressions);
    Object.assign(current, { value: pieces.map(({ value }) => value).join("") });
  }
}

function split(part: ScriptNode, text: string, expressions: readonly Stretch[]): ScriptNode[] {
  if (part.kind !== "literal" || !part.value.includes(MASK)) return [part];
  const inside = expressions.filter(({ start, end }) => part.start <= start && end <= part.end);
  const pieces: ScriptNode[] = [];
  let [consumed, reached] = [0, part.start];
  const addText = (upTo: number, end: number): void => {
    if (upTo > consumed) pieces.push(node("literal", reached, end, part.value.slice(consumed, upTo)));
  };
  for (const { index, 0: run } of part.value.matchAll(MASKS)) {
    addText(index, inside[0]?.start ?? part.end);
    consumed = index + run.length;
    for (let left = run.length; left > 0 && inside.length > 0; ) {
      const { start, end } = inside.shift() as Stretch;
      pieces.push(node("interpolation", start, end, text.slice(start, end)));
      left -= end - start;
      reached = end;
    }
  }
  addText(part.value.length, part.end);
  for (const piece of pieces) piece.quoting = part.quoting;
  return pieces;
}
