import { Option } from "commander";
import { helpPages, placePages } from "../../packs/index.ts";
import { printableLines } from "../../report/terminal.ts";
import { type Diagnostic, QuernError } from "../../support/diagnostic.ts";
import type { CommandDefinition } from "../command.ts";
import { addPackSearchOptions, type PackSearchOptions } from "../options.ts";
import { print, printDiagnostics, writeOutput } from "../output.ts";
import { openPacks } from "../pack-options.ts";

interface Flags extends PackSearchOptions {
  readonly output?: string;
  readonly warnings: "show" | "hide" | "error";
}

export const definition: CommandDefinition = {
  summary: "Render the help of queries, from .md and .qhelp files, as Markdown",
  examples: [
    "quern generate query-help Injection.qhelp",
    "quern generate query-help security-extended --output help",
  ],
  configure(command): void {
    command
      .argument("<sources...>", "help files, queries, folders, suites or packs")
      .addOption(new Option("--format <format>", "what to write").choices(["markdown"]).default("markdown"))
      .option("-o, --output <path>", "a folder, or for one page a .md file (default: standard output)")
      .addOption(
        new Option("--warnings <mode>", "what to do about a query without help")
          .choices(["show", "hide", "error"])
          .default("show"),
      );
    addPackSearchOptions(command).action((sources: string[], flags: Flags) => {
      const { pages, helpless } = helpPages(openPacks(flags), sources);
      const severity = flags.warnings === "error" ? "error" : "warning";
      const faults = helpless.map(
        (query): Diagnostic => ({ severity, message: `${query} has no .md or .qhelp file beside it` }),
      );
      if (severity === "error" && faults.length > 0) throw new QuernError(faults);
      if (flags.warnings === "show") printDiagnostics(faults);

      if (flags.output === undefined || flags.output === "-") {
        if (pages.length > 0)
          print(printableLines(pages.map(({ markdown }) => markdown.trimEnd()).join("\n\n")));
        return;
      }
      for (const [file, { markdown }] of placePages(pages, flags.output)) writeOutput(markdown, file);
    });
  },
};
