// Turns the rows of data extensions into tables. The cold path runs this, so it loads no library.

import type { Table, ValuePool, ValueType } from "../store/values.ts";
import { type Diagnostic, inputError, QuernError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { isFile } from "./paths.ts";
import type { Extension, ModelValue } from "./types.ts";

export const MOST_ERRORS = 20;
/** It stands for the file of the rows that the flag gives. */
export const THREAT_MODEL_FLAG = "--threat-model";

/**
 * The distinct rows of an extensible predicate. A last column of type `entity` is its `ExtensionId`: the row's
 * number, from 1, among the rows of all the extensions.
 */
export function modelTable(
  extensions: readonly Extension[],
  predicate: string,
  types: readonly ValueType[],
  values: ValuePool,
): Table {
  const numbered = types.at(-1) === "entity";
  const written = numbered ? types.slice(0, -1) : types;
  const own = extensions.filter((extension) => extension.predicate === predicate);
  checkRows(own, written);

  const capacity = own.reduce((sum, { rows }) => sum + rows.length, 0);
  const columns = types.map(() => new Int32Array(capacity));
  const seen = new Set<string>();
  let size = 0;
  let rowsBefore = 0;
  for (const extension of extensions) {
    if (extension.predicate === predicate) {
      for (const [index, row] of extension.rows.entries()) {
        const codes = written.map((type, column) => values.encode(type, row[column]));
        if (numbered) codes.push(rowsBefore + index + 1);
        else if (seen.size === seen.add(codes.join()).size) continue;
        for (let column = 0; column < codes.length; column++) columns[column][size] = codes[column];
        size++;
      }
    }
    rowsBefore += extension.rows.length;
  }
  return { size, columns };
}

/** Throws unless every row has one value of each type. */
export function checkRows(extensions: readonly Extension[], types: readonly ValueType[]): void {
  const errors: Diagnostic[] = [];
  for (const extension of extensions) {
    const { predicate, rows } = extension;
    for (let index = 0; index < rows.length && errors.length < MOST_ERRORS; index++) {
      const message = faultIn(rows[index], predicate, types);
      if (message === undefined) continue;
      const hint = `each row of ${predicate} is [${types.join(", ")}]`;
      errors.push(aboutRow(extension, index, { severity: "error", message, hint }));
    }
  }
  if (errors.length > 0) throw new QuernError(errors);
}

/** Places a diagnostic at a row. */
export function aboutRow({ file, offsets }: Extension, index: number, diagnostic: Diagnostic): Diagnostic {
  if (!isFile(file)) return { ...diagnostic, message: `${file}: ${diagnostic.message}` };
  return {
    ...diagnostic,
    span: { source: readSource(file), start: offsets[index], end: offsets[index] + 1 },
  };
}

function faultIn(
  row: readonly ModelValue[],
  predicate: string,
  types: readonly ValueType[],
): string | undefined {
  if (row.length !== types.length) {
    return `this row has ${row.length} value${row.length === 1 ? "" : "s"}, but ${predicate} takes ${types.length}`;
  }
  const column = types.findIndex((type, index) => !fits(row[index], type));
  if (column < 0) return undefined;
  return `value ${column + 1} of this row must be of type ${types[column]}, but is ${JSON.stringify(row[column])}`;
}

function fits(value: ModelValue, type: ValueType): boolean {
  if (type === "int") return typeof value === "number" && value === (value | 0);
  if (type === "float") return typeof value === "number";
  return typeof value === type;
}

/** The rows that turn threat models on, or off for a name that starts with `!`. Later names win, and follow `earlier`. */
export function threatModelExtension(names: readonly string[], earlier?: Extension): Extension {
  const rows = names.map((name, index) => {
    const priority = (earlier?.rows.length ?? 0) + index;
    if (/^!?[a-z][\w-]*$/i.test(name)) return [name.replace("!", ""), !name.startsWith("!"), priority];
    throw inputError(`\`${name}\` is not a threat model`, { hint: "write a name such as local, or !remote" });
  });
  const offsets = rows.map(() => 0);
  return {
    pack: "codeql/threat-models",
    predicate: "threatModelConfiguration",
    rows,
    file: THREAT_MODEL_FLAG,
    offsets,
  };
}
