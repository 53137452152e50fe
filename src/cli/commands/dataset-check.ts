import { printable } from "../../report/terminal.ts";
import { inconsistencies } from "../../store/consistency.ts";
import { openDatabase, verify } from "../../store/open.ts";
import { counted } from "../../support/words.ts";
import { type CommandDefinition, ExitStatus } from "../command.ts";
import { addResourceOptions } from "../options.ts";
import { print, printNotice } from "../output.ts";

export const definition: CommandDefinition = {
  summary: "Look for damage, dangling references and broken keys in a database",
  examples: ["quern dataset check db"],
  configure(command): void {
    addResourceOptions(command.argument("<database>")).action((folder: string) => {
      const database = openDatabase(folder);
      verify(database);
      const faults = inconsistencies(database);
      for (const fault of faults) print(printable(fault));
      printNotice(
        faults.length === 0
          ? `${folder} is consistent.`
          : `${folder} has ${counted(faults.length, "inconsistency", "inconsistencies")}.`,
      );
      if (faults.length > 0) process.exitCode = ExitStatus.failed;
    });
  },
};
