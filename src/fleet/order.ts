/** What is to be done to each repository. It is plain data with the queries in it, and so can go to any machine. */

import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { existingPath } from "../extract/select.ts";
import type { BuiltInSuite } from "../packs/built-in.ts";
import { matchFiles } from "../packs/glob.ts";
import { helpFileOf } from "../packs/help/index.ts";
import { Packs } from "../packs/packs.ts";
import { isFile } from "../packs/paths.ts";
import { distinct } from "../support/collections.ts";
import { inputError } from "../support/diagnostic.ts";
import { readSource } from "../support/files.ts";
import { isWithin, slashed } from "../support/paths.ts";

const QUERY_FILES = ["ql", "qll", "qls", "yml", "md", "qhelp"].map((extension) => `**/*.${extension}`);
const MOST_QUERY_MEGABYTES = 16;

export interface Order {
  /** Specifiers. Those of `files` start with `./`. */
  readonly queries: readonly string[];
  readonly files: readonly (readonly [path: string, text: string])[];
  readonly suite?: BuiltInSuite;
  readonly languages?: readonly string[];
  readonly threatModels?: readonly string[];
  readonly maxPaths?: number;
  readonly seconds: number;
  /** Without it, the machine that does the work divides its own default among its jobs. */
  readonly megabytes?: number;
  readonly retries: number;
}

export type SizedOrder = Order & { readonly megabytes: number };

export function isUrl(target: string): boolean {
  return /^[a-z][a-z+]*:\/\/|^\w[\w.-]*@[\w.-]+:/.test(target);
}

/** A query goes with its pack, or else with the QL of its folder. */
export function packed(specifiers: readonly string[]): Pick<Order, "queries" | "files"> {
  const files: [string, string][] = [];
  const queries = specifiers.map((specifier, index) => {
    if (statSync(specifier, { throwIfNoEntry: false }) === undefined) return specifier;
    const path = existingPath(specifier);
    const pack = new Packs({}).packOf(path);
    const root = pack?.root ?? (isFile(path) ? dirname(path) : path);
    const wanted =
      pack === undefined && isFile(path)
        ? distinct([
            path,
            ...matchFiles(root, ["*.qll"]),
            ...(helpFileOf(path) ? [helpFileOf(path) as string] : []),
          ])
        : matchFiles(root, QUERY_FILES);
    for (const file of wanted)
      files.push([slashed(join(String(index), relative(root, file))), readSource(file).text]);
    return `./${slashed(join(String(index), relative(root, path)))}`;
  });
  if (files.reduce((sum, [, text]) => sum + text.length, 0) > MOST_QUERY_MEGABYTES * 2 ** 20)
    throw inputError(`the queries and their packs have more than ${MOST_QUERY_MEGABYTES} MB`, {
      hint: "publish the pack, download it on each machine, and name it",
    });
  return { queries, files };
}

/** Gives the specifiers, as they are under `folder`. */
export function unpacked({ queries, files }: Order, folder: string): string[] {
  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!isWithin(folder, path)) throw inputError(`${name} is no place for a query`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return queries.map((specifier) => (specifier.startsWith("./") ? join(folder, specifier) : specifier));
}
