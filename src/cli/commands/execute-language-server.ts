import type { CommandDefinition } from "../command.ts";
import { addPackSearchOptions, type PackSearchOptions } from "../options.ts";
export const definition: CommandDefinition = {
  summary: "Serve QL to an editor, over standard input and output",
  examples: ["quern execute language-server"],
  configure(command): void {
    command.option("--stdio", "accepted for the editors that pass it");
    addPackSearchOptions(command).action(async (flags: PackSearchOptions) =>
      (await import("../../workbench/language-server.ts")).serveLanguage(flags),
    );
  },
};
