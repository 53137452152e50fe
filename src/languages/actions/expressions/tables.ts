import type { LocalId } from "../../../extract/facts.ts";
import { TERM_KINDS, type Writer } from "../schema.ts";
import type { Origin } from "../yaml/offsets.ts";
import type { Term } from "./parse.ts";

/** Writes the tree of an expression whose terms count into `text`. */
export function writeTerms(
  writer: Writer,
  expression: LocalId,
  roots: readonly Term[],
  text: string,
  origin: Origin,
): void {
  function write(term: Term, parent: LocalId, index: number, isInPath: boolean): void {
    const id = writer.newId();
    const location = writer.locate(...origin(term.start, term.end));
    writer.add("terms", [
      id,
      TERM_KINDS.indexOf(term.kind),
      parent,
      index,
      expression,
      location,
      term.value,
      text.slice(term.start, term.end),
    ]);
    const path = isInPath ? undefined : pathOf(term);
    if (path !== undefined) {
      const general = path.map((name) => (/^\d+$/.test(name) ? "*" : name));
      writer.add("term_paths", [id, general.join("."), general.join(".").replaceAll(".*", "[0]")]);
      for (const [place, name] of general.entries()) writer.add("term_segments", [id, place, name]);
    }
    term.operands.forEach((operand, place) => {
      write(operand, id, place, place === 0 && (isInPath || path !== undefined));
    });
  }
  for (const [index, root] of roots.entries()) write(root, expression, index, false);
}

/** The names from a context down to the term. A round trip through JSON changes none. */
function pathOf({ kind, value, operands: [first] }: Term): string[] | undefined {
  if (kind === "context") return [value];
  if (kind === "call")
    return value === "fromjson" && first?.value === "tojson" && first.operands.length > 0
      ? pathOf(first.operands[0])
      : undefined;
  const base = kind === "access" ? pathOf(first) : undefined;
  return base && [...base, value];
}
