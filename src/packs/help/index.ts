import { readSource } from "../../support/files.ts";
import { isFile } from "../paths.ts";
import { qhelpToMarkdown } from "./qhelp.ts";

/** The file that holds a query's help: the `.md` or else the `.qhelp` of the same name. */
export function helpFileOf(query: string): string | undefined {
  return [".md", ".qhelp"].map((extension) => query.replace(/\.ql$/, "") + extension).find(isFile);
}

/** The help of a query as Markdown, if it has any. */
export function queryHelp(query: string): string | undefined {
  const file = helpFileOf(query);
  return file === undefined ? undefined : renderHelp(file);
}

export function renderHelp(file: string): string {
  return file.endsWith(".qhelp") ? qhelpToMarkdown(file) : readSource(file).text.replace(/\r\n?/g, "\n");
}
