import { basename } from "node:path";
import { type UpgradeRequest, upgradeDatabase } from "../../analysis/databases/upgrade/upgrade.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addPackSearchOptions, addResourceOptions, type PackSearchOptions } from "../options.ts";
import { printNotice } from "../output.ts";
import { openPacks } from "../pack-options.ts";

export const definition: CommandDefinition = {
  summary: "Move a database to a newer or older dbscheme",
  examples: [
    "quern database upgrade db --additional-packs packs",
    "quern database upgrade db --target-dbscheme old.dbscheme --allow-downgrades",
  ],
  configure(command): void {
    command
      .argument("<database>")
      .option(
        "--target-dbscheme <file>",
        "the dbscheme to reach (default: the newest that the scripts lead to)",
      )
      .option("--allow-downgrades", "use downgrade scripts too");
    addResourceOptions(addPackSearchOptions(command)).action(
      (folder: string, flags: PackSearchOptions & UpgradeRequest) => {
        const scripts = upgradeDatabase(folder, openPacks(flags), flags);
        const names = scripts.map((script) => basename(script.folder)).join(", ");
        printNotice(
          scripts.length === 0
            ? `${folder} is up to date: no script starts from its dbscheme.`
            : `Ran ${counted(scripts.length, "script")}: ${names}.`,
        );
      },
    );
  },
};
