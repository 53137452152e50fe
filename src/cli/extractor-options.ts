import { delimiter } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { existingPath } from "../extract/select.ts";
import { filesUnder, isFolder } from "../packs/paths.ts";
import { repeated } from "./options.ts";
import { printNotice } from "./output.ts";

interface ExtractorOptions {
  readonly skipHidden?: boolean;
}

export interface ExtractorFlags {
  readonly extractorOption?: ExtractorOptions;
  readonly exclude?: string[];
  readonly classpath?: string[];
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

function classpath(value: string, earlier: readonly string[] = []): string[] {
  const paths = value
    .split(delimiter)
    .filter(Boolean)
    .map((path) => existingPath(path.replace(/\*$/, ".")));
  return [...earlier, ...paths.flatMap((path) => (isFolder(path) ? filesUnder(path, /\.jar$/i) : path))];
}

export function addExtractorOptions(command: Command): Command {
  return command
    .option("--exclude <glob>", "leave out the files and folders that match; may be repeated", repeated)
    .option("--classpath <jars>", "jars, or folders of them, for the signatures of Java libraries", classpath)
    .option(
      "-O, --extractor-option <name=value>",
      "skip_hidden_directories=true leaves hidden folders out",
      extractorOption,
    );
}
