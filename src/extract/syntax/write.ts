import { memoised } from "../../support/collections.ts";
import type { Position } from "../../support/source.ts";
import { type FileFacts, type LocalId, THIS_FILE } from "../facts.ts";
import type { ProgramWriter } from "../program-schema.ts";
import { partsOf, type SyntaxDefinition, type SyntaxNode } from "./definition.ts";

interface Layout {
  readonly kind: number;
  readonly parts: readonly string[];
  readonly text: string | undefined;
  readonly privateMark: string | undefined;
  readonly flags: readonly string[];
}

/**
 * A deeper tree is refused. Running out of stack would refuse it too, but at a depth that changes with the thread, the
 * version of Node and how warm the code is. `a + b + c + ...` is as deep as it has terms.
 */
const MOST_DEPTH = 10_000;

const layouts = new Map<SyntaxDefinition, Map<string, Layout>>();

function layoutsOf(definition: SyntaxDefinition): Map<string, Layout> {
  return memoised(layouts, definition, () => {
    const entries = Object.entries(definition.nodes).map(([type, node], kind): [string, Layout] => [
      type,
      {
        kind,
        parts: partsOf(node).map(({ property }) => property),
        text: node.text?.split(">")[0],
        privateMark: node.privateMark,
        flags: node.flags?.split(" ") ?? [],
      },
    ]);
    return new Map(entries);
  });
}

/** The parts of a node that the definition knows, in its order. */
export function childrenOf(definition: SyntaxDefinition, node: SyntaxNode): SyntaxNode[] {
  const known = layoutsOf(definition);
  const children: SyntaxNode[] = [];
  for (const part of known.get(node.type)?.parts ?? []) {
    const value = (node as unknown as Record<string, SyntaxNode | SyntaxNode[] | undefined>)[part];
    for (const child of Array.isArray(value) ? value : [value])
      if (child && known.has(child.type)) children.push(child);
  }
  return children;
}

/** Gives the id of each node. One whose type the definition lacks, such as a type annotation, is left out. */
export function writeSyntax(
  writer: ProgramWriter,
  definition: SyntaxDefinition,
  root: SyntaxNode,
): Map<SyntaxNode, LocalId> {
  const known = layoutsOf(definition);
  const ids = new Map<SyntaxNode, LocalId>();
  let depth = 0;

  function write(node: SyntaxNode | null | undefined, parent: LocalId, role: number, index: number): void {
    const layout = node ? known.get(node.type) : undefined;
    if (!node || layout === undefined || ids.has(node)) return;
    if (++depth > MOST_DEPTH) throw new RangeError("the syntax tree is too deep");
    const properties = node as unknown as Record<string, unknown>;
    const id = writer.newId();
    ids.set(node, id);
    writer.add("syntax", [id, layout.kind, parent, role, index, writer.locate(node.start, node.end)]);
    const text = layout.text === undefined ? undefined : properties[layout.text];
    if (text !== undefined && text !== null) {
      const { privateMark } = layout;
      writer.add("syntax_texts", [id, privateMark ? String(text).replaceAll(privateMark, "") : String(text)]);
    }
    for (const flag of layout.flags) if (properties[flag]) writer.add("syntax_flags", [id, flag]);
    for (let part = 0; part < layout.parts.length; part++) {
      const value = properties[layout.parts[part]] as SyntaxNode | SyntaxNode[] | undefined;
      if (!Array.isArray(value)) write(value, id, part, 0);
      else for (let item = 0; item < value.length; item++) write(value[item], id, part, item);
    }
    depth--;
  }

  write(root, THIS_FILE, 0, 0);
  return ids;
}

/** Reads back where a node starts. It searches the rows, so it is for the odd message. */
export function startOfSyntax({ cells }: FileFacts, node: LocalId): Position | undefined {
  const rowOf = (table: string, id: number | undefined): Int32Array | undefined => {
    // Both tables have six columns, of which the first is the id.
    const at = cells[table]?.findIndex((cell, index) => index % 6 === 0 && cell === id) ?? -1;
    return at < 0 ? undefined : cells[table].subarray(at, at + 6);
  };
  const location = rowOf("locations_default", rowOf("syntax", node)?.[5]);
  return location && { line: location[2], column: location[3] };
}
