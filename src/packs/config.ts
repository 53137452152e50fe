// Reads configuration files in the format of `codeql-config.yml`.
import { resolve } from "node:path";
import { type Diagnostic, QuernError } from "../support/diagnostic.ts";
import { isWithin } from "../support/paths.ts";
import { BUILT_IN_SUITES, builtInSuiteNamed, isSuppressionQuery, suiteFileNamed } from "./built-in.ts";
import { Catalogue } from "./catalogue.ts";
import { threatModelExtension } from "./model-table.ts";
import { isFile, isFolder, realPath } from "./paths.ts";
import { parsePackSpecifier } from "./specifier.ts";
import { readFilter, Selector } from "./suite.ts";
import type { Extension, QueryFilter, ScanConfig } from "./types.ts";
import { Field } from "./yaml.ts";

const KEYS = [
  "name",
  "paths",
  "paths-ignore",
  "disable-default-queries",
  "queries",
  "packs",
  "query-filters",
  "threat-models",
];

/** Reads and checks a configuration file. Its paths start from the source root, wherever the file is. */
export function readConfig(
  file: string,
  sourceRoot: string,
  warn?: (warning: Diagnostic) => void,
): ScanConfig {
  const top = Field.read(file);
  for (const [key, { keySpan: span }] of top.entries()) {
    const hint = `the keys are: ${KEYS.join(", ")}`;
    if (!KEYS.includes(key)) warn?.({ severity: "warning", message: `\`${key}\` is ignored`, span, hint });
  }
  const items = (key: string): Field[] => top.get(key)?.oneOrMore() ?? [];
  const uses = items("queries").map((item) => (item.isMapping ? item.require("uses") : item));
  return {
    name: top.get("name")?.text(),
    paths: items("paths").map((field) => sourceGlob(field, warn)),
    pathsIgnore: items("paths-ignore").map((field) => sourceGlob(field, warn)),
    disableDefaultQueries: top.get("disable-default-queries")?.boolean() ?? false,
    suites: uses.flatMap((field) => builtInSuiteNamed(field.text()) ?? []),
    queries: uses
      .filter((field) => !builtInSuiteNamed(field.text()))
      .flatMap((field) => specifiersOf(field, sourceRoot)),
    packs: readPacks(top.get("packs")),
    queryFilters: items("query-filters").map(queryFilter),
    threatModels: readThreatModels(items("threat-models"), file),
  };
}

function readThreatModels(fields: readonly Field[], file: string): Extension {
  const names = fields.map((field) => checked(field, (name) => threatModelExtension([name])));
  return {
    ...threatModelExtension(names),
    file: resolve(file),
    offsets: fields.map(({ span }) => span.start),
  };
}

/** The text of a field, once it has passed a check whose errors have no place of their own. */
function checked(field: Field, check: (text: string) => unknown): string {
  const text = field.text();
  try {
    check(text);
  } catch (error) {
    if (!(error instanceof QuernError)) throw error;
    throw field.fault(error.diagnostics[0].message, error.diagnostics[0].hint);
  }
  return text;
}

function sourceGlob(field: Field, warn?: (warning: Diagnostic) => void): string {
  const glob = field.text().replace(/^(?:\.?\/)+|\/+$/g, "");
  if (glob.includes("\\")) throw field.fault("a path must not contain \\", "separate folders with /");
  if (glob.split("/").includes("..")) throw field.fault("a path must not leave the source root");
  const doubt = doubtAbout(glob);
  if (doubt !== undefined) warn?.({ severity: "warning", span: field.span, ...doubt });
  return glob === "" || glob === "." ? "**" : glob;
}

/** What a pattern has from other kinds of glob. Brackets are not doubted: `[id]` is a common name for a folder. */
function doubtAbout(glob: string): Pick<Diagnostic, "message" | "hint"> | undefined {
  const [literal] = /^!|\?/.exec(glob) ?? [];
  if (literal !== undefined)
    return {
      message: `\`${literal}\` in a path stands for itself, as on GitHub`,
      hint: "the wildcards are * and **",
    };
  if (/[^/]\*\*|\*\*[^/]/.test(glob))
    return {
      message: "GitHub takes `**` only as a whole name",
      hint: "write it between slashes, as in **/*.js",
    };
  return undefined;
}

function specifiersOf(field: Field, sourceRoot: string): string[] {
  const text = field.text();
  const path = realPath(resolve(sourceRoot, text));
  if (!isWithin(realPath(sourceRoot), path)) {
    throw field.fault(`${text} is outside the source root`, "name queries elsewhere with --queries");
  }
  if (isFile(path) || isFolder(path)) return [path];
  if (text.startsWith("github/codeql/") && isSuppressionQuery(text)) return [];
  if (suiteFileNamed(text) !== undefined || isRuleId(text)) return [text];
  if (/^[\w-]+\/[^@]+@/.test(text)) {
    const hint = "clone it and use --queries, or list a published pack under `packs`";
    throw field.fault("Quern does not fetch queries from other repositories", hint);
  }
  const hint = `write a path from the source root, a rule's id, or one of: ${BUILT_IN_SUITES.join(", ")}`;
  throw field.fault(`cannot find the queries ${text}`, hint);
}

function isRuleId(text: string): boolean {
  return new Selector(new Catalogue({})).ids.find(text) !== undefined;
}

function readPacks(field: Field | undefined): ScanConfig["packs"] {
  const specifiers = (list: Field): string[] =>
    list.oneOrMore().map((item) =>
      checked(item, (text) => {
        if (parsePackSpecifier(text)) return;
        throw item.fault(`\`${text}\` is not a pack`, "write scope/name, with @range and :path if need be");
      }),
    );
  if (field === undefined) return [];
  if (!field.isMapping) return specifiers(field).map((specifier) => ({ specifier }));
  return field
    .entries()
    .flatMap(([language, list]) => specifiers(list).map((specifier) => ({ specifier, language })));
}

function queryFilter(item: Field): QueryFilter {
  item.allowOnly(["include", "exclude"]);
  const entries = item.entries();
  if (entries.length !== 1) throw item.fault("a filter is either one `include` or one `exclude`");
  const [[action, conditions]] = entries;
  return readFilter(action as QueryFilter["action"], conditions);
}
