/** Reads databases, a part at a time. */

import { closeSync, openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { crc32, inflateRawSync } from "node:zlib";
import { memoised } from "../support/collections.ts";
import { makeRoom } from "../support/limits.ts";
import { SourceText } from "../support/source.ts";
import { type Database, provenanceOf } from "./database.ts";
import { parseDbscheme } from "./dbscheme.ts";
import { damaged, type Part, readContents } from "./format.ts";
import { emptyTable } from "./table-builder.ts";
import { type Table, ValuePool } from "./values.ts";

export function openDatabase(folder: string): Database {
  const contents = readContents(folder);
  const path = join(folder, contents.dataFile);
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size !== contents.dataSize) {
    throw damaged(
      folder,
      `${contents.dataFile} ${size === undefined ? "is missing" : `has ${size} bytes, not ${contents.dataSize}`}`,
    );
  }

  function read(part: Part, what: string): Buffer {
    const bytes = readPart(path, part);
    if (crc32(bytes) !== part[2]) throw damaged(folder, `${what} does not match its checksum`);
    return bytes;
  }

  const schema = parseDbscheme(
    new SourceText(`${folder} (dbscheme)`, read(contents.dbscheme, "the dbscheme").toString()),
  );
  const strings = contents.strings.flatMap((part): string[] =>
    JSON.parse(read(part, "the pool of strings").toString()),
  );
  const numbers = [...new Float64Array(read(contents.numbers, "the pool of numbers").buffer)];
  const sources = new Map<string, SourceText | undefined>();
  let archive: Map<string, Part> | undefined;
  const archived = (): Map<string, Part> =>
    (archive ??= new Map(JSON.parse(read(contents.sources, "the list of files").toString())));

  function table(name: string): Table {
    if (!Object.hasOwn(contents.tables, name))
      return emptyTable(schema.tables.get(name)?.columns.length ?? 0);
    const { rows, columns } = contents.tables[name];
    return {
      size: rows,
      columns: columns.map((part) => new Int32Array(read(part, `the table ${name}`).buffer)),
    };
  }

  function source(file: string): SourceText | undefined {
    return memoised(sources, file, () => {
      const part = archived().get(file);
      return part && new SourceText(file, inflateRawSync(read(part, `the copy of ${file}`)).toString());
    });
  }

  const values = new ValuePool(strings, numbers);
  return {
    ...provenanceOf(contents),
    identity: JSON.stringify([contents.dataFile, contents.strings, contents.tables]),
    schema,
    values,
    table,
    source,
    sourcePaths: () => [...archived().keys()],
  };
}

/** The buffer is the only user of its memory, so that it can be read as any typed array. */
function readPart(path: string, [offset, length]: Part): Buffer {
  makeRoom(length);
  const bytes = Buffer.from(new ArrayBuffer(length));
  const descriptor = openSync(path, "r");
  try {
    for (let done = 0, count = 1; done < length && count > 0; done += count) {
      count = readSync(descriptor, bytes, done, length - done, offset + done);
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

/** Throws if any part of the database is damaged. */
export function verify(database: Database): void {
  for (const name of database.schema.tables.keys()) database.table(name);
  for (const path of database.sourcePaths()) database.source(path);
}
