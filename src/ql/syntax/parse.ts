import type { SourceText } from "../../support/source.ts";
import type { Comment, QlFile } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { tokenise } from "./lexer.ts";
import { fileHeader, moduleBody } from "./modules.ts";

/** Parses a `.ql` or `.qll` file. It never fails: errors are in the tree's `diagnostics`, in order of place. */
export function parse(source: SourceText): QlFile {
  const tokens = tokenise(source);
  const cursor = new Cursor(source, tokens);
  const header = fileHeader(cursor);
  let members = moduleBody(cursor);
  while (!cursor.at("end")) {
    cursor.expected("a declaration", "this `}` closes nothing");
    cursor.skip(1);
    members = members.concat(moduleBody(cursor));
  }
  const { comments } = tokens;
  const firstDoc = comments.find((comment) => comment.kind === "qldoc");
  const doc = firstDoc !== undefined && firstDoc.start < tokens.starts[0] ? firstDoc : undefined;
  const diagnostics = cursor.diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  return {
    kind: "file",
    start: 0,
    end: source.text.length,
    source,
    doc,
    header,
    members,
    comments,
    diagnostics,
  };
}

/** The content of a QLDoc comment, without its delimiters and the `*` that leads each line. */
export function docText(source: SourceText, doc: Comment): string {
  return source.text
    .slice(doc.start + 3, doc.end - 2)
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
}
