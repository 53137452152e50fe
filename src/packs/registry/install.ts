import { join } from "node:path";
import { inputError } from "../../support/diagnostic.ts";
import { writeOutputFile } from "../../support/output-file.ts";
import { builtInName } from "../built-in.ts";
import { formatLock, LOCK_FILE, readLock } from "../manifest.ts";
import type { Packs } from "../packs.ts";
import { isFile } from "../paths.ts";
import { packNamedBy, parsePackSpecifier } from "../specifier.ts";
import type { Dependency, Pack } from "../types.ts";
import { Downloader, type DownloadOptions } from "./downloader.ts";
import { solve } from "./solve.ts";

export const INSTALL_MODES = ["use-lock", "minimal-update", "upgrade", "verify", "no-lock"] as const;

export interface InstallOptions extends DownloadOptions {
  readonly mode?: (typeof INSTALL_MODES)[number];
}

/** Downloads what a pack depends on, and records the versions in its lock file. Returns the dependencies. */
export async function installPack(
  { catalogue }: Packs,
  pack: Pack,
  options: InstallOptions = {},
): Promise<Pack[]> {
  const { mode = "use-lock" } = options;
  const locked = readLock(pack);
  const preferred = ({ name }: Dependency): string | undefined =>
    mode === "upgrade" || mode === "no-lock" ? undefined : locked.get(name);
  const choices = await solve(pack, preferred, catalogue, new Downloader(catalogue, pack.root, options));

  // CodeQL may share this lock file, and needs the entries for the packs that ours stand in for.
  const standsIn = choices.some(({ pack, need }) => pack.builtIn && pack.name !== need.name);
  const versions = new Map([...locked].filter(([name]) => standsIn && name.startsWith("codeql/")));
  for (const { pack, need, published } of choices)
    if (published) versions.set(need.name, pack.version as string);

  const file = join(pack.root, LOCK_FILE);
  const changed = formatLock(versions) !== formatLock(locked);
  if (mode === "verify" && changed) {
    throw inputError(`${file} is out of date`, { hint: "run `quern pack install` and commit the result" });
  }
  if (mode !== "verify" && mode !== "no-lock" && (changed || !isFile(file)))
    writeOutputFile(file, formatLock(versions));
  return choices.map((choice) => choice.pack);
}

/** Downloads the newest version in each `scope/name@range`, with whatever it needs and does not bundle. */
export async function downloadPacks(
  { catalogue }: Packs,
  specifiers: readonly string[],
  options: DownloadOptions = {},
): Promise<Pack[]> {
  const downloader = new Downloader(catalogue, process.cwd(), options);
  const wanted = specifiers.map((specifier) => {
    const named = parsePackSpecifier(specifier);
    if (named !== undefined) return named;
    throw inputError(`\`${specifier}\` is not a pack`, { hint: "write scope/name or scope/name@range" });
  });
  const packs: Pack[] = [];
  for (const named of wanted) {
    const builtIn = builtInName(named.name) === named.name ? catalogue.builtIn(named.name) : undefined;
    const pack = builtIn ?? (await downloader.newest(named));
    await solve(pack, ({ name }) => catalogue.lockOf(pack).get(name), catalogue, downloader);
    packs.push(pack);
  }
  return packs;
}

/** Downloads the packs that query or model specifiers name, unless they are here. Paths are passed over. */
export async function downloadMissing(
  { catalogue, ids }: Packs,
  specifiers: readonly string[],
  options: DownloadOptions = {},
): Promise<void> {
  const downloader = new Downloader(catalogue, process.cwd(), options);
  for (const named of specifiers.flatMap((specifier) => packNamedBy(specifier) ?? [])) {
    const found = catalogue.find(named);
    // An id such as `py/sql-injection` has the form of a pack's name.
    if (found === undefined && ids.find(named.name) !== undefined) continue;
    const pack = found ?? (await downloader.newest(named));
    const atHand = (dependency: Dependency): string | undefined =>
      catalogue.lockOf(pack).get(dependency.name) ?? catalogue.find(dependency, { root: pack })?.version;
    await solve(pack, atHand, catalogue, downloader);
  }
}
