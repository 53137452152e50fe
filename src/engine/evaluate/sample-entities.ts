/** Finds out which parts of a database some rows are about, so that a query that was stopped can name what fed it. */
import type { Table, ValueType } from "../../store/values.ts";
import type { Constructors } from "../operators/construct.ts";

export interface TypedRows {
  readonly types: readonly ValueType[];
  readonly rows: Table;
}

const SAMPLE_SIZE = 20_000;
/** Its multiples never fall into step with a pattern in the rows, as those of a whole number would in a product. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** Each cell that holds an entity is as likely to be taken. A constructed entity stands for the one that it was made of. */
export function sampleEntities(relations: readonly TypedRows[], constructors: Constructors): number[] {
  const columns = relations.flatMap(({ types, rows }) =>
    rows.columns.flatMap((column, index) =>
      types[index] === "entity" ? [column.subarray(0, rows.size)] : [],
    ),
  );
  const cells = columns.reduce((sum, { length }) => sum + length, 0);
  return columns.flatMap((column) =>
    Array.from({ length: Math.round((SAMPLE_SIZE * column.length) / cells) }, (_, index) =>
      constructors.originOf(column[Math.floor(((index * GOLDEN_SECTION) % 1) * column.length)]),
    ).filter((entity) => entity !== undefined),
  );
}
