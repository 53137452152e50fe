import { Option } from "commander";
import { endpointsOf } from "../../analysis/authoring/modelling.ts";
import { printable } from "../../report/terminal.ts";
import { addCodeOptions, type CodeFlags, codeAt } from "../code-options.ts";
import type { CommandDefinition } from "../command.ts";
import { addModelOptions, type ModelFlags } from "../evaluation-options.ts";
import { print, printWarning } from "../output.ts";

interface Flags extends CodeFlags, ModelFlags {
  readonly library?: boolean;
  readonly format?: "text" | "json";
}

export const definition: CommandDefinition = {
  summary: "List the library functions that a program calls, and how each is modelled",
  examples: ["quern model endpoints .", "quern model endpoints ../ledger --library --format json"],
  configure(command): void {
    addCodeOptions(command)
      .option("--library", "list the program's own public functions instead")
      .addOption(
        new Option("--format <format>", "how to print them (default: text)").choices(["text", "json"]),
      );
    addModelOptions(command).action(async (path: string, flags: Flags) => {
      const database = await codeAt(path, flags);
      const endpoints = endpointsOf(database, flags.library === true, { ...flags, warn: printWarning });
      if (flags.format === "json") print(JSON.stringify(endpoints, undefined, 2));
      else {
        for (const { uses, roles, name } of endpoints)
          print(
            `${String(uses).padStart(6)}  ${(roles.join(", ") || "not modelled").padEnd(15)}  ${printable(name)}`,
          );
      }
    });
  },
};
