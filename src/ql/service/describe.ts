/** Declarations, in the few words that a hover, a list or a reference shows. */

import type { SourceText } from "../../support/source.ts";
import type { Comment, Declaration, Extent, Name, QlFile } from "../syntax/ast.ts";
import { docText } from "../syntax/parse.ts";

export interface Outline {
  readonly name: Name;
  readonly syntax: Declaration;
  readonly members: readonly Outline[];
}

/** What is declared in a file or a declaration, in order. */
export function outlineOf(owner: QlFile | Declaration): Outline[] {
  const parts = "members" in owner ? owner.members : "branches" in owner ? owner.branches : [];
  return parts.flatMap((syntax) =>
    "name" in syntax && syntax.name.text !== "" && syntax.kind !== "characteristic"
      ? { name: syntax.name, syntax, members: outlineOf(syntax) }
      : [],
  );
}

/** Its text up to its body, without the hints to the planner. */
export function headingOf({ text }: SourceText, { start, end }: Extent): string {
  return text
    .slice(start, end)
    .replace(/(pragma|language|overlay)\[.*?\]|\bcached\b|\/\/.*/g, "")
    .replace(/[{;][\s\S]*/, "")
    .replace(/\s+/g, " ")
    .replace(/(?<=\() | (?=\))/g, "")
    .trim();
}

export function documentationOf({ source }: QlFile, syntax: Extent): string {
  const { doc } = syntax as { doc?: Comment };
  return doc === undefined ? "" : docText(source, doc);
}
