/** A database as one zip file. */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { crc32 } from "node:zlib";
import { type UnzipFileInfo, unzipSync, zipSync } from "fflate";
import { inputError } from "../support/diagnostic.ts";
import { writeOutputFile } from "../support/output-file.ts";
import { damaged, MANIFEST_FILE, madeByCodeql, parseManifest, readContents } from "./format.ts";
import { openDatabase, verify } from "./open.ts";
import { install } from "./save.ts";

const [MANIFEST_MEGABYTES, DATA_MEGABYTES] = [16, 2047];

/** Fixed, so that one database always gives the same bytes. */
const ENTRY_TIME = new Date(2000, 0, 1);

export function bundleDatabase(folder: string, output: string, name = basename(resolve(folder))): void {
  verify(openDatabase(folder));
  const files = [MANIFEST_FILE, readContents(folder).dataFile].map((file) => [
    `${name}/${file}`,
    readFileSync(join(folder, file)),
  ]);
  writeOutputFile(output, zipSync(Object.fromEntries(files), { mtime: ENTRY_TIME }));
}

/** Gives the folder that it made under `parent`. No name in the archive decides where anything else is written. */
export function unbundleDatabase(
  archive: string,
  parent: string,
  name: string | undefined,
  overwrite: boolean,
): string {
  const bytes = readFileSync(archive);
  const unzip = (wanted: (entry: string) => boolean): [string, Uint8Array][] => {
    const filter = ({ name: entry, originalSize }: UnzipFileInfo): boolean => {
      const most = basename(entry) === MANIFEST_FILE ? MANIFEST_MEGABYTES : DATA_MEGABYTES;
      if (wanted(entry) && originalSize > most * 2 ** 20)
        throw new Error(`${basename(entry)} unpacks to more than ${most} MB`);
      return wanted(entry);
    };
    try {
      return Object.entries(unzipSync(bytes, { filter }));
    } catch (error) {
      throw inputError(`${archive} is not a zip file that can be read: ${(error as Error).message}`);
    }
  };
  const [manifest] = unzip((entry) => basename(entry) === MANIFEST_FILE);
  if (manifest === undefined) {
    if (unzip((entry) => basename(entry) === "codeql-database.yml").length > 0) throw madeByCodeql(archive);
    throw inputError(`there is no database in ${archive}`, {
      hint: "make a bundle with `quern database bundle`",
    });
  }
  const contents = parseManifest(Buffer.from(manifest[1]).toString(), archive);
  const [[, data] = []] = unzip((entry) => entry === manifest[0].replace(MANIFEST_FILE, contents.dataFile));
  const parts = [
    contents.dbscheme,
    ...contents.strings,
    ...Object.values(contents.tables).flatMap(({ columns }) => columns),
  ];
  if (
    data?.length !== contents.dataSize ||
    parts.some(([offset, length, checksum]) => crc32(data.subarray(offset, offset + length)) !== checksum)
  ) {
    throw damaged(archive, `${contents.dataFile} is missing or does not match its checksums`);
  }
  const stored = basename(dirname(manifest[0]));
  const folder = join(parent, name ?? (/^[^./\\][^/\\]*$/.test(stored) ? stored : basename(archive, ".zip")));
  install(folder, overwrite, (path) => {
    writeFileSync(path, data);
    return contents;
  });
  return folder;
}
