/** Compiles the built-in packs, when the package is built. */

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { rawClasses } from "../../extract/syntax/classes.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { builtInRoot } from "../../packs/built-in.ts";
import { BUILT_IN_SUITES, builtInLanguages, Packs } from "../../packs/index.ts";
import { serialiseQueries } from "../../ql/query.ts";
import { QuernError } from "../../support/diagnostic.ts";
import { type PrecompiledHeader, precompiledPath } from "./batch.ts";
import { compileBatches } from "./compile.ts";
import { Libraries } from "./libraries.ts";

export function precompileBuiltInPacks(languages: readonly string[] = builtInLanguages()): void {
  for (const { name, syntax } of LANGUAGES) {
    if (syntax !== undefined)
      writeFileSync(join(builtInRoot(), name, "lib", "GeneratedSyntax.qll"), rawClasses(syntax));
  }
  const packs = new Packs();
  const portable = (path: string): string => relative(builtInRoot(), path);
  for (const language of languages) {
    const members = BUILT_IN_SUITES.map((suite) =>
      packs.builtInSuite(language, suite).map(({ path }) => path),
    );
    const libraries = new Libraries(packs, { language, checkBuiltIn: true });
    const [batch] = compileBatches(libraries, packs.builtInSuite(language, "all"), [], (warning) => {
      throw new QuernError([warning]);
    });
    const header: PrecompiledHeader = {
      queries: batch.queries.map(({ compiled: _, ...query }) => ({
        ...query,
        path: portable(query.path),
        suites: BUILT_IN_SUITES.filter((_suite, index) => members[index].includes(query.path)),
      })),
      extensions: batch.extensions.map((extension) => ({ ...extension, file: portable(extension.file) })),
    };
    const compiled = batch.queries.map(({ compiled: query }) => ({
      ...query,
      path: portable(query.path),
      inputs: query.inputs.map((input) => ({ ...input, file: portable(input.file) })),
    }));
    mkdirSync(dirname(precompiledPath(language)), { recursive: true });
    writeFileSync(precompiledPath(language), `${JSON.stringify(header)}\n${serialiseQueries(compiled)}`);
  }
}
