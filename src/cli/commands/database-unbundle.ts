import { unbundleDatabase } from "../../store/bundle.ts";
import type { CommandDefinition } from "../command.ts";
import { printNotice } from "../output.ts";

export const definition: CommandDefinition = {
  summary: "Unpack a database from a zip file",
  examples: ["quern database unbundle db.zip --target databases"],
  configure(command): void {
    command
      .argument("<archive>")
      .option("--target <folder>", "the folder to put the database in", ".")
      .option("--name <name>", "the name of the database's folder (default: the one in the file)")
      .option("--overwrite", "replace a database that is there")
      .action(
        (
          archive: string,
          { target, name, overwrite = false }: { target: string; name?: string; overwrite?: boolean },
        ) => {
          printNotice(`Created ${unbundleDatabase(archive, target, name, overwrite)}.`);
        },
      );
  },
};
