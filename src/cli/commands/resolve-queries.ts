import type { Packs, SelectedQuery } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import { addListFormatOption, type FormatFlag, openPacks, printAnswer } from "../pack-options.ts";

export const definition: CommandDefinition = {
  summary: "List the queries that folders, suites and packs select",
  examples: ["quern resolve queries security-extended", "quern resolve queries my.qls --format json"],
  configure(command): void {
    command.argument("[queries...]", "files, folders, suites or packs (default: the code-scanning suites)");
    addListFormatOption(addPackSearchOptions(command), "bylanguage");
    command.action((specifiers: string[], flags: PackSearchOptions & FormatFlag) => {
      const packs = openPacks(flags);
      const queries = packs.queries(specifiers);
      const paths = queries.map(({ path }) => path);
      printAnswer(flags, paths, flags.format === "bylanguage" ? byLanguage(packs, queries) : paths);
    });
  },
};

/** CodeQL's shape, in which each query is the key of an empty object. */
function byLanguage(packs: Packs, queries: readonly SelectedQuery[]): object {
  type Group = Record<string, object>;
  const byLanguage: Record<string, Group> = Object.create(null);
  const noDeclaredLanguage: Group = {};
  for (const { path } of queries) {
    const { language } = packs.libraryPath(path);
    if (language === undefined) {
      noDeclaredLanguage[path] = {};
    } else {
      byLanguage[language] ??= {};
      byLanguage[language][path] = {};
    }
  }
  return { byLanguage, noDeclaredLanguage, multipleDeclaredLanguages: {} };
}
