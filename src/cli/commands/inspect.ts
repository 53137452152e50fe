import { Argument, Option } from "commander";
import { printCfg, printDot, printIr, printSyntax } from "../../extract/ir/print.ts";
import { analyseIr } from "../../extract/ir/write.ts";
import { existingPath } from "../../extract/select.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { printableLines } from "../../report/terminal.ts";
import { inputError, QuernError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import type { CommandDefinition } from "../command.ts";
import { print } from "../output.ts";

export const definition: CommandDefinition = {
  summary: "Show what Quern makes of a source file",
  examples: ["quern inspect ir app.py", "quern inspect cfg app.py --format dot"],
  configure(command): void {
    command
      .addArgument(
        new Argument("<view>", "the syntax tree, the control-flow graph, or the instructions").choices([
          "ast",
          "cfg",
          "ir",
        ]),
      )
      .argument("<file>")
      .addOption(
        new Option("--format <format>", "how to show a control-flow graph")
          .choices(["text", "dot"])
          .default("text"),
      )
      .action(inspect);
  },
};

async function inspect(view: string, file: string, { format }: { format: string }): Promise<void> {
  if (format === "dot" && view !== "cfg") throw inputError("only `cfg` can be shown as DOT");
  const languages = LANGUAGES.filter(({ syntax }) => syntax !== undefined);
  const language = languages.find((candidate) =>
    candidate.selects({ path: file, absolutePath: existingPath(file) }, "named"),
  );
  const source = readSource(file);
  const program = (await language?.loadFrontEnd())?.read?.(source);
  if (language?.syntax === undefined || program === undefined) {
    throw inputError(`${file} is not a kind of file that can be inspected`, {
      hint: `the languages are: ${languages.map(({ name }) => name).join(", ")}`,
    });
  }
  if (program.faults.length > 0) {
    throw new QuernError(
      program.faults.map(({ message, offset }) => ({
        severity: "error",
        message,
        span: { source, start: offset, end: offset + 1 },
      })),
    );
  }
  const functions = analyseIr(program.ir);
  const lines =
    view === "ast"
      ? printSyntax(source, language.syntax, program.root)
      : format === "dot"
        ? printDot(source, functions)
        : functions.flatMap((target) => (view === "ir" ? printIr : printCfg)(source, target));
  print(printableLines(lines.join("\n")));
}
