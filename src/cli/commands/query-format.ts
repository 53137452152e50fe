import { readFileSync, statSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Option } from "commander";
import { existingPath } from "../../extract/select.ts";
import { filesUnder, isFile } from "../../packs/paths.ts";
import { format } from "../../ql/format/format.ts";
import { decodeText, encodeLike } from "../../support/decode.ts";
import { inputError, QuernError } from "../../support/diagnostic.ts";
import { writeAtomically } from "../../support/files.ts";
import { SourceText } from "../../support/source.ts";
import { type CommandDefinition, ExitStatus } from "../command.ts";
import { printDiagnostics, printNotice, writeOutput } from "../output.ts";

interface Flags {
  readonly inPlace?: boolean;
  readonly checkOnly?: boolean;
  readonly output?: string;
}

export const definition: CommandDefinition = {
  summary: "Lay out QL files in the customary style",
  examples: ["quern query format --in-place queries/", "quern query format --check-only Sources.qll"],
  configure(command): void {
    command
      .argument("<files...>", ".ql and .qll files, folders of them, or - for standard input")
      .addOption(new Option("-i, --in-place", "rewrite the files").conflicts(["checkOnly", "output"]))
      .addOption(
        new Option(
          "--check-only",
          "name the files that would change, and exit with 1 if there are any",
        ).conflicts("output"),
      )
      .option("-o, --output <file>", "write the result to a file")
      .action(formatFiles);
  },
};

async function formatFiles(paths: string[], { inPlace, checkOnly, output }: Flags): Promise<void> {
  const files = paths.flatMap((path) =>
    path === "-" || isFile(path) ? path : filesUnder(existingPath(path), /\.qll?$/),
  );
  if (files.length !== 1 && !inPlace && !checkOnly)
    throw inputError("only one file can be formatted to the output", {
      hint: "add --in-place or --check-only",
    });
  let status: number = ExitStatus.done;
  for (const file of files) {
    const bytes = file === "-" ? await buffer(process.stdin) : readFileSync(file);
    const text = decodeText(bytes);
    try {
      const formatted = format(new SourceText(file, text));
      if (!checkOnly && (!inPlace || file === "-")) writeOutput(formatted, output);
      else if (formatted === text) continue;
      else if (inPlace)
        writeAtomically(existingPath(file), encodeLike(bytes, formatted) ?? formatted, statSync(file).mode);
      else {
        printNotice(`${file} is not formatted`);
        status = Math.max(status, ExitStatus.failed);
      }
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      printDiagnostics(error.diagnostics);
      status = ExitStatus.error;
    }
  }
  process.exitCode = status;
}
