/** Takes a batch of queries, and the database that it reads, to another thread. */
import { sharedTable } from "../../engine/index.ts";
import { deserialiseQueries, serialiseQueries } from "../../ql/query.ts";
import type { Rule } from "../../report/rules.ts";
import { parseDbscheme } from "../../store/dbscheme.ts";
import { type Table, ValuePool } from "../../store/values.ts";
import { SourceText } from "../../support/source.ts";
import type { Tables } from "./evaluation.ts";
import { type BatchOptions, type BatchOutcome, type BatchWork, runBatch } from "./run-batch.ts";

export interface PortableDatabase {
  readonly language?: string;
  readonly dbscheme: string;
  readonly strings: string[];
  readonly numbers: number[];
  readonly tables: ReadonlyMap<string, Table>;
}

interface PortableBatch {
  readonly database: PortableDatabase;
  readonly compiled: string;
  readonly rules: readonly Rule[];
  readonly extensions: BatchWork["extensions"];
}

export function portableDatabase({ language, schema, values, table }: Tables): PortableDatabase {
  const tables = new Map([...schema.tables.keys()].map((name) => [name, sharedTable(table(name))]));
  return {
    language,
    dbscheme: schema.text,
    strings: values.strings.values,
    numbers: values.numbers.values,
    tables,
  };
}

export function portableBatch({ queries, extensions }: BatchWork, database: PortableDatabase): PortableBatch {
  return {
    database,
    compiled: serialiseQueries(queries.map(({ compiled }) => compiled)),
    rules: queries.map(({ rule }) => rule),
    extensions,
  };
}

export function finder(
  options: Pick<BatchOptions, "limits" | "maxPaths">,
): (batch: PortableBatch) => BatchOutcome {
  return ({ database: { language, dbscheme, strings, numbers, tables }, compiled, rules, extensions }) => {
    const database = {
      language,
      schema: parseDbscheme(new SourceText("dbscheme", dbscheme)),
      values: new ValuePool(strings, numbers),
      table: (name: string): Table => tables.get(name) as Table,
    };
    const queries = deserialiseQueries(compiled).map((query, index) => ({
      rule: rules[index],
      compiled: query,
    }));
    return runBatch({ database, queries, extensions, sharesMemory: true }, options);
  };
}
