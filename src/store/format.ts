/**
 * A database on disk is a folder of two files: a manifest, and the data file that it names. The data file is a
 * row of parts, each with its own checksum, so that opening reads only what a query needs. docs/databases.md
 * describes the parts.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { inputError, type QuernError } from "../support/diagnostic.ts";
import type { Provenance } from "./database.ts";

export const FORMAT_VERSION = 1;
export const MANIFEST_FILE = "quern-database.json";
export const DATA_FILE = /^data-[0-9a-f]+\.bin$/;

export type Part = readonly [offset: number, length: number, checksum: number];

export interface Contents extends Provenance {
  readonly dataFile: string;
  readonly dataSize: number;
  readonly dbscheme: Part;
  readonly strings: readonly Part[];
  readonly numbers: Part;
  /** An empty table is left out. */
  readonly tables: Readonly<Record<string, { readonly rows: number; readonly columns: readonly Part[] }>>;
  /** It holds the part of each archived file, by path. */
  readonly sources: Part;
}

interface Manifest {
  readonly formatVersion: number;
  readonly checksum: number;
  readonly contents: Contents;
}

export function manifestText(contents: Contents): string {
  const manifest: Manifest = {
    formatVersion: FORMAT_VERSION,
    checksum: crc32(JSON.stringify(contents)),
    contents,
  };
  return `${JSON.stringify(manifest)}\n`;
}

export function isDatabase(folder: string): boolean {
  return existsSync(join(folder, MANIFEST_FILE));
}

export function readContents(folder: string): Contents {
  if (!isDatabase(folder)) throw notADatabase(folder);
  return parseManifest(readFileSync(join(folder, MANIFEST_FILE), "utf8"), folder);
}

export function parseManifest(text: string, place: string): Contents {
  let manifest: Partial<Manifest> | null;
  try {
    manifest = JSON.parse(text);
  } catch {
    throw damaged(place, `${MANIFEST_FILE} is not JSON`);
  }
  const { formatVersion = 0, checksum, contents } = manifest ?? {};
  if (formatVersion > FORMAT_VERSION) {
    throw inputError(
      `the database ${place} has format ${formatVersion}, and this Quern reads up to ${FORMAT_VERSION}`,
      {
        hint: "update Quern",
      },
    );
  }
  const isIntact =
    formatVersion === FORMAT_VERSION && contents && crc32(JSON.stringify(contents)) === checksum;
  if (!isIntact || !DATA_FILE.test(contents.dataFile))
    throw damaged(place, `${MANIFEST_FILE} does not match its checksum`);
  return contents;
}

export function damaged(place: string, cause: string): QuernError {
  return inputError(`the database ${place} is damaged: ${cause}`, {
    hint: "create it again, with --overwrite",
  });
}

export function madeByCodeql(place: string): QuernError {
  return inputError(`${place} was made by CodeQL, whose database format is private`, {
    hint: "make one from the source with `quern database create`, or from TRAP files with `quern dataset import`",
  });
}

function notADatabase(folder: string): QuernError {
  if (["codeql-database.yml", "default/pools"].some((mark) => existsSync(join(folder, mark))))
    return madeByCodeql(folder);
  const hint = folder.endsWith(".zip")
    ? "unpack it with `quern database unbundle`"
    : "make one with `quern database create`";
  return inputError(
    existsSync(folder) ? `${folder} is not a database` : `there is no database at ${folder}`,
    { hint },
  );
}
