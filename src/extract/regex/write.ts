import type { LocalId } from "../facts.ts";
import type { ProgramWriter } from "../program-schema.ts";
import type { SyntaxNode } from "../syntax/definition.ts";
import { parseRegex, REGEX_KINDS, type RegexTerm } from "./parse.ts";

/** A literal that may be used as a regular expression. */
export interface Pattern {
  readonly syntax: SyntaxNode;
  readonly text: string;
  readonly flags: string;
  readonly dialect: "python" | "javascript";
}

/** Only a loop around a group can take exponential time, and most strings have none. */
const LOOP_AROUND_GROUP = /\)[*+{]/;

export function writePattern(
  writer: ProgramWriter,
  { syntax, text, flags, dialect }: Pattern,
  owner: LocalId,
): void {
  const root = LOOP_AROUND_GROUP.test(text) ? parseRegex(text, flags, dialect) : undefined;
  if (root === undefined) return;
  const sets: [LocalId, RegexTerm][] = [];
  // A literal with escapes is not its own text, and then each term has the place of the whole.
  const shift = writer.source.text.slice(syntax.start, syntax.end).indexOf(text);

  function write(term: RegexTerm, parent: LocalId, index: number): void {
    const id = writer.newId();
    const from = syntax.start + shift;
    const location =
      shift < 0 ? writer.locate(syntax.start, syntax.end) : writer.locate(from + term.start, from + term.end);
    writer.add("regex_terms", [
      id,
      REGEX_KINDS.indexOf(term.kind),
      parent,
      index,
      owner,
      location,
      text.slice(term.start, term.end),
    ]);
    if (term.bounds !== undefined) writer.add("regex_bounds", [id, ...term.bounds]);
    if (term.ranges !== undefined) sets.push([id, term]);
    for (const [place, child] of term.children.entries()) write(child, id, place);
  }

  write(root, owner, 0);
  // One character stands for all that the same sets hold.
  const edges = new Set([
    0,
    ...sets.flatMap(([, { ranges = [] }]) => ranges.flatMap(([low, high]) => [low, high + 1])),
  ]);
  const seen = new Set<string>();
  for (const point of [...edges].filter((edge) => edge <= 0x10ffff).sort((a, b) => a - b)) {
    const holders = sets
      .filter(([, { ranges }]) => ranges?.some(([low, high]) => low <= point && point <= high))
      .map(([id]) => id);
    if (seen.size === seen.add(holders.join()).size) continue;
    writer.add("regex_alphabets", [owner, point]);
    for (const id of holders) writer.add("regex_characters", [id, point]);
  }
}
