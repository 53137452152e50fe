/** The reference page of a library file, from its QLDoc. */

import type { SourceText } from "../../support/source.ts";
import { hasAnnotation, type QlFile } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { documentationOf, headingOf, type Outline, outlineOf } from "./describe.ts";

function sectionsOf(file: QlFile, outline: readonly Outline[], prefix: string): string[] {
  const shown = outline.filter(
    ({ syntax }) =>
      !hasAnnotation(syntax, "private") && !documentationOf(file, syntax).startsWith("INTERNAL"),
  );
  return shown.flatMap(({ name, syntax, members }) => {
    const [heading, text] = [`\`${headingOf(file.source, syntax)}\``, documentationOf(file, syntax)];
    if (syntax.kind !== "class" && syntax.kind !== "module")
      return `- ${heading}${text && `: ${text.replace(/\s+/g, " ")}`}`;
    const inner = sectionsOf(file, members.toSorted(flatFirst), `${prefix}${name.text}::`);
    return [`\n### ${prefix}${name.text}\n\n${heading}\n${text && `\n${text}\n`}`, ...inner];
  });
}

/** A list after a heading would seem to belong to it. */
function flatFirst(a: Outline, b: Outline): number {
  const [first, second] = [a, b].map(({ syntax }) =>
    Number(syntax.kind === "class" || syntax.kind === "module"),
  );
  return first - second;
}

/** Gives nothing for a file that says that it is internal. */
export function referenceOf(name: string, source: SourceText): string | undefined {
  const file = parse(source);
  const about = documentationOf(file, file);
  if (about.startsWith("INTERNAL")) return undefined;
  const passedOn = file.members
    .filter((member) => member.kind === "import" && !hasAnnotation(member, "private"))
    .map((member) => `\`${headingOf(source, member).replace("import ", "")}\``);
  const lines = [
    `## ${name}\n\n${about}\n`,
    ...(passedOn.length > 0 ? [`It also gives what is in ${passedOn.join(", ")}.\n`] : []),
    ...sectionsOf(file, outlineOf(file).toSorted(flatFirst), ""),
  ];
  return `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()}\n`;
}
