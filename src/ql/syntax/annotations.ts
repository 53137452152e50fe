/** The rule for what leads a declaration: its QLDoc and its annotations. */
import type { Annotated, Annotation, AnnotationName, Modifier, Name } from "./ast.ts";
import type { Cursor } from "./cursor.ts";

export type Lead = Omit<Annotated, "end">;

const MODIFIERS: ReadonlySet<string> = new Set<Modifier>([
  "abstract",
  "additional",
  "cached",
  "default",
  "deprecated",
  "extensible",
  "external",
  "final",
  "library",
  "override",
  "private",
  "query",
  "signature",
  "transient",
]);

const BRACKETED: ReadonlySet<string> = new Set<AnnotationName>([
  "bindingset",
  "language",
  "overlay",
  "pragma",
]);

export function lead(cursor: Cursor): Lead {
  const { start } = cursor;
  let { doc } = cursor;
  const annotations: Annotation[] = [];
  for (let name = annotationAt(cursor); name !== undefined; name = annotationAt(cursor)) {
    annotations.push(annotation(cursor, name));
    doc ??= cursor.doc;
  }
  return { start, doc, annotations };
}

/** These words are not reserved, but a declaration starts with no other lower-case name than a module's. */
export function annotationAt(cursor: Cursor): AnnotationName | undefined {
  if (cursor.kind !== "lowerId") return undefined;
  const next = cursor.peek(1);
  if (next === "::" || next === "<") return undefined;
  const { text } = cursor;
  return (next === "[" ? BRACKETED : MODIFIERS).has(text) ? (text as AnnotationName) : undefined;
}

function annotation(cursor: Cursor, name: AnnotationName): Annotation {
  const { start } = cursor;
  cursor.advance();
  let args: Name[] = [];
  if (cursor.accept("[")) {
    if (name !== "bindingset" || !cursor.at("]")) args = cursor.commaSeparated(annotationArgument);
    cursor.close("]", "`,` or `]`");
  }
  return { kind: "annotation", start, end: cursor.end, name, args };
}

function annotationArgument(cursor: Cursor): Name {
  if (!cursor.at("lowerId") && !cursor.at("this") && !cursor.at("result"))
    return cursor.missingName("a name");
  const name = cursor.takeName();
  return cursor.accept("?") ? { text: `${name.text}?`, start: name.start, end: cursor.end } : name;
}
