/** Makes a database of the TRAP files that any extractor wrote. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { existingPath } from "../../extract/select.ts";
import { filesUnder, isFile } from "../../packs/paths.ts";
import { DatabaseBuilder } from "../../store/builder.ts";
import type { Database } from "../../store/database.ts";
import { parseDbscheme } from "../../store/dbscheme.ts";
import { TrapImporter } from "../../store/trap.ts";
import { decodeText } from "../../support/decode.ts";
import { inputError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { slashed } from "../../support/paths.ts";
import { SourceText } from "../../support/source.ts";

const TRAP_FILE = /\.trap(\.gz|\.br)?$/;

const LIMIT = { maxOutputLength: 256 * 2 ** 20 };

export interface TrapRequest {
  readonly dbscheme: string;
  /** Files, and folders to search. */
  readonly paths: readonly string[];
  readonly sourceRoot?: string;
  /** A folder that holds each source file under its absolute path. */
  readonly sourceArchive?: string;
}

export function importTrap({ dbscheme, paths, sourceRoot, sourceArchive }: TrapRequest): Database {
  const builder = new DatabaseBuilder(parseDbscheme(readSource(dbscheme)));
  const files = paths.flatMap((path) => (isFile(path) ? path : filesUnder(existingPath(path), TRAP_FILE)));
  if (files.length === 0)
    throw inputError(`there are no TRAP files in ${paths.join(", ")}`, {
      hint: "their names end in .trap, .trap.gz or .trap.br",
    });
  const importer = new TrapImporter(builder);
  for (const file of files) importer.read(new SourceText(file, decodeText(unpacked(file))));

  const hasPrefix = builder.schema.tables.get("sourceLocationPrefix")?.columns.length === 1;
  const prefixes = hasPrefix ? builder.table("sourceLocationPrefix") : undefined;
  const written = prefixes?.size
    ? (builder.values.decode("string", prefixes.columns[0][0]) as string)
    : undefined;
  const root = sourceRoot === undefined ? (written ?? slashed(resolve("."))) : slashed(resolve(sourceRoot));
  if (prefixes?.size === 0) builder.add("sourceLocationPrefix", [root]);
  const archive = sourceArchive && existingPath(sourceArchive);
  const sources = archive ? filesUnder(archive, /./) : [];
  for (const file of sources)
    builder.archive(new SourceText(slashed(file.slice(archive?.length)), readSource(file).text));
  return builder.finish({ sourceRoot: root, fileCount: sources.length || files.length, faults: [] });
}

function unpacked(file: string): Uint8Array {
  const bytes = readFileSync(file);
  try {
    return file.endsWith(".gz")
      ? gunzipSync(bytes, LIMIT)
      : file.endsWith(".br")
        ? brotliDecompressSync(bytes, LIMIT)
        : bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw inputError(`${file} unpacks to more than ${LIMIT.maxOutputLength / 2 ** 20} MB`, {
        hint: "split it",
      });
    throw inputError(`cannot decompress ${file}: ${(error as Error).message}`);
  }
}
