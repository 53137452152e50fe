// Fits the rows of models, which may have been written for CodeQL's libraries, to the built-in ones.
import { addTo } from "../support/collections.ts";
import { type Diagnostic, QuernError } from "../support/diagnostic.ts";
import { counted } from "../support/words.ts";
import { pathColumnsOf, pathFault, tokensOf } from "./access-path.ts";
import { aboutRow, MOST_ERRORS } from "./model-table.ts";
import type { Extension, ModelValue } from "./types.ts";

type Row = readonly ModelValue[];

/** Tokens that CodeQL's libraries take and ours have no meaning for. A row with one is no mistake. */
const UNSUPPORTED = /^(?:GuardedRouteHandler|SyntheticGlobal|EnumElement|OptionalSome|ReturnValue\[-1\])/;
/** A row by signature has at least this many values. */
const SIGNATURE_ROW_WIDTH = 9;

/** Rewrites what has a meaning here, leaves out the rest with one warning for each cause, and throws at a malformed path. */
export function fitRows(extensions: readonly Extension[], warn: (warning: Diagnostic) => void): Extension[] {
  const errors: Diagnostic[] = [];
  const skipped = new Map<string, [extension: Extension, index: number][]>();

  function fitted(extension: Extension, index: number): Row | undefined {
    const written = extension.rows[index];
    const columns = pathColumnsOf(extension.predicate, written);
    if (columns.every((column) => pathFault(written[column] as string) === undefined)) return written;
    const row = translated(written, columns, extension.predicate);
    const [cause] = columns
      .flatMap((column) => tokensOf(row[column] as string))
      .flatMap((token) => UNSUPPORTED.exec(token) ?? []);
    if (cause !== undefined) {
      addTo(skipped, cause, [extension, index]);
      return undefined;
    }
    for (const column of columns) {
      const fault = pathFault(row[column] as string);
      if (fault === undefined || errors.length === MOST_ERRORS) continue;
      const message = `value ${column + 1} of this row is a malformed access path: ${fault}`;
      errors.push(aboutRow(extension, index, { severity: "error", message }));
    }
    return row;
  }

  const all = extensions.map((extension): Extension => {
    const rows = extension.rows.map((_, index) => fitted(extension, index));
    return {
      ...extension,
      rows: rows.filter((row) => row !== undefined),
      offsets: extension.offsets.filter((_, index) => rows[index] !== undefined),
    };
  });
  if (errors.length > 0) throw new QuernError(errors);
  for (const [cause, [first, ...others]] of skipped) {
    const rows = others.length === 0 ? "this row is" : `this row and ${counted(others.length, "other")} are`;
    const message = `Quern's libraries do not support ${cause}, so ${rows} left out`;
    warn(aboutRow(...first, { severity: "warning", message }));
  }
  return all;
}

function translated(row: Row, columns: readonly number[], predicate: string): Row {
  const result = [...row];
  for (const column of columns) {
    let path = (row[column] as string).replace(/^\.(?=\w)/, "");
    if (row.length >= SIGNATURE_ROW_WIDTH) {
      // Without brackets, these mean each of them.
      path = path.replace(/(?<=^|\.)(?:Argument|Parameter)(?=$|\.)(?![^[]*\])/g, "$&[any]");
      // The members of a union share their memory, so what is in one taints the whole.
      const whole = path.replace(/\.Union\[[^\]]*\].*/, "");
      if (whole !== path && predicate === "summaryModel") result[row.length - 2] = "taint";
      path = whole;
    }
    result[column] = path;
  }
  return result;
}
