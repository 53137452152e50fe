/** What the page can ask for that is answered at once, even while a query runs. */

import { requireLanguage } from "../languages/index.ts";
import { Packs } from "../packs/packs.ts";
import type { Completion } from "../ql/service/complete.ts";
import { displayPath } from "../report/places.ts";
import type { Database } from "../store/database.ts";
import { memoised } from "../support/collections.ts";
import { Editor } from "./editor.ts";
import { consolePath, type Project } from "./project.ts";

export interface Overview {
  readonly name: string;
  readonly languages: readonly {
    readonly name: string;
    readonly title: string;
    readonly files: readonly string[];
    readonly flowRules: readonly string[];
  }[];
}

export interface Fault {
  readonly from: number;
  readonly to: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

export interface Lookups {
  overview(): Overview;
  source(input: { path: string }): string;
  faults(input: { language: string; text: string }): Fault[];
  completions(input: { language: string; text: string; offset: number }): Completion[];
}

export function lookupsOf(project: Project): Lookups {
  const editors = new Map<string, Editor>();
  function editorWith(language: string, text: string): Editor {
    const { schema } = project.database(language);
    const editor = memoised(editors, language, () => new Editor({ ...project.settings, language, schema }));
    editor.edit(consolePath(language), text);
    return editor;
  }
  function describe(database: Database): Overview["languages"][number] {
    const { name, displayName: title } = requireLanguage(database.language ?? "");
    const tracking = new Packs({})
      .builtInSuite(name, "all")
      .filter(({ metadata, path }) => metadata.kind === "path-problem" && !path.includes("Audit"));
    return {
      name,
      title,
      files: database
        .sourcePaths()
        .map((path) => displayPath(project.root, path))
        .sort(),
      flowRules: tracking.map(({ metadata }) => metadata.id).sort(),
    };
  }
  return {
    overview: (): Overview => ({
      name: project.root.replace(/.*[\\/]/, ""),
      languages: project.databases.map(describe),
    }),
    source: ({ path }): string => project.file(path).source.text,
    faults: ({ language, text }): Fault[] =>
      editorWith(language, text)
        .diagnostics(consolePath(language))
        .map(({ severity, message, hint, span }) => {
          const { start: from, end: to } =
            span?.source.path === consolePath(language) ? span : { start: 0, end: 0 };
          return { from, to, severity, message: hint ? `${message}\n${hint}` : message };
        }),
    completions: ({ language, text, offset }): Completion[] =>
      editorWith(language, text).completions(consolePath(language), offset),
  };
}
