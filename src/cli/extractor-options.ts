import { type Command, InvalidArgumentError } from "commander";
import { printNotice } from "./output.ts";

interface ExtractorOptions {
  readonly skipHidden?: boolean;
}

export interface ExtractorFlags {
  readonly extractorOption?: ExtractorOptions;
}

/** A name may start with that of a language, as in CodeQL. */
function extractorOption(setting: string, earlier: ExtractorOptions = {}): ExtractorOptions {
  const [name, value] = setting.split(/=(.*)/s);
  if (value === undefined) throw new InvalidArgumentError("Write NAME=VALUE.");
  if (name.split(".").at(-1) !== "skip_hidden_directories") {
    printNotice(`note: --extractor-option ${name} is ignored: Quern's extractors have no such setting`);
    return earlier;
  }
  if (value !== "true" && value !== "false") throw new InvalidArgumentError("The value is true or false.");
  return { ...earlier, skipHidden: value === "true" };
}

export function addExtractorOptions(command: Command): Command {
  return command.option(
    "-O, --extractor-option <name=value>",
    "skip_hidden_directories=true leaves hidden folders out",
    extractorOption,
  );
}
