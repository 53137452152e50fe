/** Finds the tests below the paths that the user named. */
import { basename, dirname, join } from "node:path";
import type { Packs } from "../../packs/index.ts";
import { filesUnder, isFile, isFolder, realPath } from "../../packs/paths.ts";
import { inputError } from "../../support/diagnostic.ts";
import { isWithin } from "../../support/paths.ts";

/** The tests that share a database: that of the code in and below their folder. */
export interface TestFolder {
  readonly path: string;
  /** The `.ql` and `.qlref` files. */
  readonly tests: readonly string[];
}

export interface Discovery {
  /** Take a `.ql` file without an `.expected` file only where its pack declares that its tests are. */
  readonly strict?: boolean;
  /** Keep every `count`th folder, starting from number `index`, which counts from 1. */
  readonly slice?: { readonly index: number; readonly count: number };
}

const TEST_FILE = /\.ql(ref)?$/;

/** The file beside a test that has its name and another extension. */
export function companion(test: string, extension: string): string {
  return test.replace(TEST_FILE, extension);
}

export function findTests(
  paths: readonly string[],
  packs: Packs,
  { strict, slice }: Discovery,
): TestFolder[] {
  const isDeclared = (test: string): boolean => {
    const declared = packs.packOf(test)?.tests;
    return declared !== undefined && isWithin(declared, test);
  };
  const isTest = (file: string): boolean =>
    !strict || file.endsWith(".qlref") || isFile(companion(file, ".expected")) || isDeclared(file);
  const folders = new Map<string, string[]>();
  for (const test of new Set(paths.flatMap((path) => testsAt(path, isTest)))) {
    folders.set(dirname(test), [...(folders.get(dirname(test)) ?? []), test]);
  }
  return [...folders]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .filter((_, index) => slice === undefined || index % slice.count === slice.index - 1)
    .map(([path, tests]) => ({ path, tests: tests.sort() }));
}

function testsAt(path: string, isTest: (file: string) => boolean): string[] {
  const hint = "a test is a .ql or .qlref file, with its results in an .expected file beside it";
  if (isFolder(path)) {
    const tests = filesUnder(realPath(path), TEST_FILE).filter(isTest);
    if (tests.length === 0) throw inputError(`there are no tests in ${path}`, { hint });
    return tests;
  }
  if (!isFile(path)) throw inputError(`there is no file or folder ${path}`);
  const named = [".qlref", ".ql"].map((extension) => path.replace(/\.expected$/, extension));
  const test = named.find((file) => TEST_FILE.test(file) && isFile(file));
  if (test === undefined) throw inputError(`${path} is not a test`, { hint });
  // The file itself may be a link to a query elsewhere, and still tests the code beside it.
  return [join(realPath(dirname(test)), basename(test))];
}
