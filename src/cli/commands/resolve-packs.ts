import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions, addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import {
  addListFormatOption,
  type FormatFlag,
  openPacks,
  packJson,
  packLine,
  printAnswer,
} from "../pack-options.ts";

export const definition: CommandDefinition = {
  summary: "List the packs that can be found from here, in the order of searching",
  examples: ["quern resolve packs --additional-packs ../codeql"],
  configure(command): void {
    addListFormatOption(addPackSearchOptions(command));
    addIgnoredOptions(command, { "--show-hidden-packs": "every pack is listed" });
    command.action((flags: PackSearchOptions & FormatFlag) => {
      const shelves = openPacks(flags)
        .catalogue.all(process.cwd())
        .filter(({ packs }) => packs.length > 0);
      printAnswer(
        flags,
        shelves.flatMap(({ origin, packs }) => [`${origin}:`, ...packs.map((pack) => `  ${packLine(pack)}`)]),
        { steps: shelves.map(({ origin, packs }) => ({ type: origin, packs: packs.map(packJson) })) },
      );
    });
  },
};
