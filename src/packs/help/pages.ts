// The pages of `generate query-help`.
import { basename, join } from "node:path";
import { inputError } from "../../support/diagnostic.ts";
import type { Packs } from "../packs.ts";
import { isFile, isFolder, realPath } from "../paths.ts";
import { helpFileOf, renderHelp } from "./index.ts";
import { escapeText } from "./markdown.ts";

export interface HelpPage {
  /** The real path of the `.md` or `.qhelp` file. */
  readonly source: string;
  /** Where it belongs in a folder of pages: where its query is in its pack. */
  readonly path: string;
  readonly markdown: string;
}

const HELP_SUFFIX = /\.(?:md|qhelp)$/;

/** A page for each help file and query that specifiers name, and the queries that have no help. */
export function helpPages(
  packs: Packs,
  specifiers: readonly string[],
): { pages: HelpPage[]; helpless: string[] } {
  const pages = new Map<string, HelpPage>();
  const helpless = new Set<string>();
  const add = (file: string, path: string, title: string | undefined): void => {
    const body = renderHelp(file);
    const markdown = title === undefined || /^\s*# /.test(body) ? body : `# ${escapeText(title)}\n\n${body}`;
    const source = realPath(file);
    pages.set(source, { source, path: path.replace(/\.\w+$/, ".md"), markdown });
  };
  for (const specifier of specifiers) {
    if (HELP_SUFFIX.test(specifier) && isFile(specifier)) {
      const sibling = specifier.replace(HELP_SUFFIX, ".ql");
      const query = isFile(sibling) ? packs.queries([sibling])[0] : undefined;
      add(specifier, query?.pathInPack ?? basename(specifier), query?.metadata.name);
      continue;
    }
    for (const { path, pathInPack, metadata } of packs.queries([specifier])) {
      const file = helpFileOf(path);
      if (file === undefined) helpless.add(path);
      else add(file, pathInPack, metadata.name);
    }
  }
  return { pages: [...pages.values()], helpless: [...helpless] };
}

/** The file for each page, given a folder or a `.md` file. No page may replace another, or a source. */
export function placePages(pages: readonly HelpPage[], output: string): Map<string, HelpPage> {
  const single = output.endsWith(".md") && !isFolder(output);
  const sources = new Set(pages.map(({ source }) => source));
  const placed = new Map<string, HelpPage>();
  for (const page of pages) {
    const file = realPath(single ? output : join(output, page.path));
    if (sources.has(file)) {
      throw inputError(`the output would replace its own source ${file}`, {
        hint: "choose another --output",
      });
    }
    const rival = placed.get(file);
    if (rival !== undefined) {
      throw inputError(`${rival.source} and ${page.source} would both be written to ${file}`, {
        hint: single ? "name a folder with --output" : "render them into separate folders",
      });
    }
    placed.set(file, page);
  }
  return placed;
}
