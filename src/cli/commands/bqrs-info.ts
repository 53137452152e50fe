import { readResults } from "../../analysis/results/result-file.ts";
import { jsonColumn } from "../../report/tables.ts";
import { counted } from "../../support/words.ts";
import type { CommandDefinition } from "../command.ts";
import { addListFormatOption, type FormatFlag, printAnswer } from "../pack-options.ts";

export const definition: CommandDefinition = {
  summary: "List the result sets that `query run --output` saved",
  examples: ["quern bqrs info results.bqrs --format json"],
  configure(command): void {
    addListFormatOption(command.argument("<file>")).action((file: string, flags: FormatFlag) => {
      const { sets } = readResults(file);
      printAnswer(
        flags,
        sets.map(
          ({ name, rows, columns }) =>
            `${name} has ${counted(rows.length, "row")}: ${columns.map((column) => `${column.kind} ${column.name}`).join(", ")}`,
        ),
        {
          "result-sets": sets.map(({ name, rows, columns }) => ({
            name,
            rows: rows.length,
            columns: columns.map(jsonColumn),
          })),
        },
      );
    });
  },
};
