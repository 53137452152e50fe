import { importTrap } from "../../analysis/databases/import-trap.ts";
import { checkDestination, saveDatabase } from "../../store/save.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addIgnoredOptions, addResourceOptions } from "../options.ts";
import { printNotice } from "../output.ts";

interface Flags {
  readonly dbscheme: string;
  readonly sourceRoot?: string;
  readonly sourceArchive?: string;
  readonly overwrite?: boolean;
}

const ALWAYS_CHECKED = "labels are always checked";

export const definition: CommandDefinition = {
  summary: "Make a database of the TRAP files that an extractor wrote",
  examples: ["quern dataset import db trap/ --dbscheme pets.dbscheme"],
  configure(command): void {
    command
      .argument("<database>", "the folder to make")
      .argument("<trap...>", "files, plain or as .gz or .br, and folders of them")
      .requiredOption("-S, --dbscheme <file>", "the schema of the rows")
      .option(
        "--source-root <folder>",
        "the folder that results are relative to (default: sourceLocationPrefix)",
      )
      .option("--source-archive <folder>", "the extractor's copies of the source files, for excerpts")
      .option("--overwrite", "replace a database that is there");
    addIgnoredOptions(addResourceOptions(command), {
      "--check-undefined-labels": ALWAYS_CHECKED,
      "--check-use-before-definition": ALWAYS_CHECKED,
    });
    command.action((folder: string, paths: string[], { overwrite = false, ...flags }: Flags) => {
      checkDestination(folder, overwrite);
      const database = importTrap({ ...flags, paths });
      saveDatabase(database, folder, overwrite);
      const rows = [...database.schema.tables.keys()].reduce(
        (sum, name) => sum + database.table(name).size,
        0,
      );
      printNotice(`Created ${folder} with ${counted(rows, "row")}.`);
    });
  },
};
