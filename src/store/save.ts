/** Writes databases. However the process ends, the folder holds the old database or the new. */
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";
import { inputError } from "../support/diagnostic.ts";
import { renamePath, writeAtomically } from "../support/files.ts";
import { stagingPath } from "../support/temporary.ts";
import { type Database, provenanceOf } from "./database.ts";
import { type Contents, DATA_FILE, isDatabase, MANIFEST_FILE, manifestText, type Part } from "./format.ts";

/** Keeps each part well below the length that a JavaScript string can have. */
const STRING_PART_UNITS = 1 << 24;

/** Throws unless a database may be written at `folder`. It is worth asking before long work. */
export function checkDestination(folder: string, overwrite: boolean): void {
  if (isDatabase(folder)) {
    if (!overwrite)
      throw inputError(`there is already a database at ${folder}`, { hint: "add --overwrite to replace it" });
  } else if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0)) {
    throw inputError(`${folder} exists, and is not a database`, {
      hint: "name a new or empty folder: --overwrite replaces only a database",
    });
  }
}

export function saveDatabase(database: Database, folder: string, overwrite: boolean): void {
  install(folder, overwrite, (path) => writeData(database, path));
}

/** Has `write` make a data file, and puts it and its manifest in place. */
export function install(folder: string, overwrite: boolean, write: (path: string) => Contents): void {
  checkDestination(folder, overwrite);
  const target = resolve(folder);
  const isReplacing = isDatabase(target);
  const home = isReplacing ? target : stagingPath(target);
  const staged = stagingPath(join(home, "data"));
  mkdirSync(dirname(staged), { recursive: true });
  try {
    const contents = write(staged);
    renamePath(staged, join(home, contents.dataFile));
    writeAtomically(join(home, MANIFEST_FILE), manifestText(contents));
    if (!isReplacing) renamePath(home, target);
    for (const name of readdirSync(target)) {
      if (DATA_FILE.test(name) && name !== contents.dataFile) rmSync(join(target, name));
    }
  } finally {
    rmSync(isReplacing ? staged : home, { recursive: true, force: true });
  }
}

function writeData(database: Database, path: string): Contents {
  const descriptor = openSync(path, "w");
  let dataSize = 0;
  let wholeChecksum = 0;

  function part(content: string | Int32Array | Float64Array | Uint8Array): Part {
    const bytes =
      typeof content === "string"
        ? Buffer.from(content)
        : Buffer.from(content.buffer, content.byteOffset, content.byteLength);
    writeFileSync(descriptor, bytes);
    const checksum = crc32(bytes);
    wholeChecksum = crc32(String(checksum), wholeChecksum);
    dataSize += bytes.length;
    return [dataSize - bytes.length, bytes.length, checksum];
  }

  try {
    const { schema, values } = database;
    const tables = [...schema.tables.keys()].flatMap((name) => {
      const { size, columns } = database.table(name);
      return size === 0
        ? []
        : [[name, { rows: size, columns: columns.map((column) => part(column.subarray(0, size))) }]];
    });
    const sources = database
      .sourcePaths()
      .map((file) => [file, part(deflateRawSync(database.source(file)?.text ?? "", { level: 1 }))]);
    const parts = {
      dbscheme: part(schema.text),
      strings: chunks(values.strings.values).map((chunk) => part(JSON.stringify(chunk))),
      numbers: part(Float64Array.from(values.numbers.values)),
      tables: Object.fromEntries(tables),
      sources: part(JSON.stringify(sources)),
    };
    fsyncSync(descriptor);
    return {
      ...provenanceOf(database),
      dataFile: `data-${wholeChecksum.toString(16)}.bin`,
      dataSize,
      ...parts,
    };
  } finally {
    closeSync(descriptor);
  }
}

function chunks(strings: readonly string[]): string[][] {
  const made: string[][] = [];
  let room = 0;
  for (const text of strings) {
    if (room <= 0) {
      made.push([]);
      room = STRING_PART_UNITS;
    }
    made[made.length - 1].push(text);
    room -= text.length + 1;
  }
  return made;
}
