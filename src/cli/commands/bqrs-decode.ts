import { InvalidArgumentError, Option } from "commander";
import { readResults } from "../../analysis/results/result-file.ts";
import { ENTITY_PARTS, type EntityPart, TABLE_FORMATS, type TableFormat } from "../../report/tables.ts";
import { inputError } from "../../support/diagnostic.ts";
import type { CommandDefinition } from "../command.ts";
import { commaSeparated, positiveNumber } from "../options.ts";
import { writeOutput } from "../output.ts";

interface Flags {
  readonly format: TableFormat;
  readonly output?: string;
  readonly resultSet?: string;
  readonly entities?: EntityPart[];
  readonly titles: boolean;
  readonly rows?: number;
}

function entityParts(value: string): EntityPart[] {
  const parts = value === "all" ? [...ENTITY_PARTS] : (commaSeparated(value) as EntityPart[]);
  if (!parts.every((part) => ENTITY_PARTS.includes(part)))
    throw new InvalidArgumentError("Give `all`, or some of string, url and id.");
  return parts;
}

export const definition: CommandDefinition = {
  summary: "Print the results that `query run --output` saved",
  examples: ["quern bqrs decode results.bqrs --format csv --entities url,string"],
  configure(command): void {
    command
      .argument("<file>")
      .addOption(
        new Option("--format <format>", "how to print the tables")
          .choices(Object.keys(TABLE_FORMATS))
          .default("text"),
      )
      .option("-o, --output <file>", "write to a file")
      .option("-r, --result-set <name>", "print just this one")
      .option("--entities <parts>", "the columns for an entity: string, url, id or all", entityParts)
      .option("--no-titles", "leave out the names of the columns")
      .option("--rows <count>", "print no more than this many rows of each", positiveNumber)
      .action((file: string, { format, output, resultSet, entities, titles, rows }: Flags) => {
        const { root, sets } = readResults(file);
        const chosen = sets
          .filter(({ name }) => name === (resultSet ?? name))
          .map((set) => ({ ...set, rows: set.rows.slice(0, rows) }));
        if (chosen.length === 0)
          throw inputError(`${file} has no result set \`${resultSet}\``, {
            hint: `it has: ${sets.map(({ name }) => name).join(", ")}`,
          });
        writeOutput(TABLE_FORMATS[format](chosen, { root, entities, titles }), output);
      });
  },
};
