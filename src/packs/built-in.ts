// Where the built-in packs are, and which of CodeQL's packs they stand in for.
import { join } from "node:path";
import { packagePath } from "../support/installation.ts";
import { firstFile, MANIFEST_NAMES, realPath, subfolders } from "./paths.ts";

/** The suites of every built-in query pack. The first is the default. */
export const BUILT_IN_SUITES = ["code-scanning", "security-extended", "security-and-quality", "all"] as const;
export type BuiltInSuite = (typeof BUILT_IN_SUITES)[number];

export const SHARED_PACK = "quern/shared";

/** CodeQL's packs that belong to no one language. */
const SHARED_LIBRARIES = new Set(
  [
    "concepts",
    "controlflow",
    "dataflow",
    "mad",
    "rangeanalysis",
    "regex",
    "ssa",
    "suite-helpers",
    "threat-models",
    "typeflow",
    "typetracking",
    "util",
    "xml",
    "yaml",
  ].map((name) => `codeql/${name}`),
);

let root: string | undefined;

export function builtInRoot(): string {
  root ??= realPath(packagePath("qlpacks"));
  return root;
}

/** The built-in suite that a word names, CodeQL's words included. */
export function builtInSuiteNamed(word: string): BuiltInSuite | undefined {
  if (word === "default") return "code-scanning";
  if (word === "security-experimental") return "all";
  return BUILT_IN_SUITES.find((suite) => suite === word);
}

/** The name of the built-in `.qls` files that stand for a word. There are more of those than `--suite` takes. */
export function suiteFileNamed(word: string): string | undefined {
  return /^code-quality(?:-extended)?$/.test(word) ? "code-quality" : builtInSuiteNamed(word);
}

/** CodeQL finds `// codeql[id]` comments with these queries. Quern reads such comments in every analysis, and needs none. */
export function isSuppressionQuery(path: string): boolean {
  return /(?:^|[/:])AlertSuppression(?:Annotations)?\.ql(?:@[^@]*)?$/.test(path);
}

/** The name of the built-in pack that would answer to a name, which may be its own. */
export function builtInName(name: string): string | undefined {
  if (name === SHARED_PACK || SHARED_LIBRARIES.has(name)) return SHARED_PACK;
  const [, ofLanguage] = /^(?:codeql|quern)\/([a-z]+-(?:all|queries))$/.exec(name) ?? [];
  return ofLanguage && `quern/${ofLanguage}`;
}

/** The manifest of the built-in pack that answers to a name, if there is one. */
export function builtInManifest(name: string): string | undefined {
  const [language, part] = builtInName(name)?.slice("quern/".length).split("-") ?? [];
  if (language === undefined) return undefined;
  return firstFile(join(builtInRoot(), language, part === "all" ? "lib" : (part ?? "")), MANIFEST_NAMES);
}

/** The languages that have a built-in library. */
export function builtInLanguages(): string[] {
  return subfolders(builtInRoot()).filter((name) => builtInManifest(`quern/${name}-all`) !== undefined);
}
