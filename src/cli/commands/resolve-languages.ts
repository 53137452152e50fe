import { builtInLanguages } from "../../packs/index.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions } from "../options.ts";
import { addListFormatOption, type FormatFlag, openPacks, printAnswer } from "../pack-options.ts";

export const definition: CommandDefinition = {
  summary: "List the languages that Quern can analyse",
  examples: ["quern resolve languages --format json"],
  configure(command): void {
    addListFormatOption(command, "betterjson");
    addIgnoredOptions(command, { "--search-path <folders>": "Quern's extractors are built in" });
    command.action((flags: FormatFlag) => {
      const { catalogue } = openPacks({});
      const roots = builtInLanguages().map(
        (name) => [name, catalogue.builtIn(`quern/${name}-all`)?.root] as const,
      );
      const json =
        flags.format === "betterjson"
          ? {
              extractors: Object.fromEntries(roots.map(([name, root]) => [name, [{ extractor_root: root }]])),
            }
          : Object.fromEntries(roots.map(([name, root]) => [name, [root]]));
      printAnswer(
        flags,
        roots.map(([name, root]) => `${name} (${root})`),
        json,
      );
    });
  },
};
