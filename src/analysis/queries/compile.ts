/** Compiles the queries that were not compiled with the package. */

import { queryHelp, type SelectedQuery } from "../../packs/index.ts";
import type { CompiledQuery } from "../../ql/query.ts";
import { ALERT_RESULT_SETS } from "../../report/alerts.ts";
import { LIMIT_PROBE } from "../../report/analysis-limits.ts";
import type { ProgressListener } from "../../report/progress.ts";
import { alertKind } from "../../report/rules.ts";
import { addTo } from "../../support/collections.ts";
import { type Diagnostic, formatDiagnostic, QuernError } from "../../support/diagnostic.ts";
import type { Batch, PlannedQuery } from "./batch.ts";
import { recallCompiled, rememberCompiled } from "./compiled-cache.ts";
import type { Libraries, Library } from "./libraries.ts";

/** Throws the errors of all the queries together. */
export function compileBatches(
  libraries: Libraries,
  selected: readonly SelectedQuery[],
  modelPacks: readonly string[],
  warn: (warning: Diagnostic) => void,
  progress?: ProgressListener,
): Batch[] {
  const groups = new Map<Library, SelectedQuery[]>();
  const errors = new Map<string, Diagnostic>();
  const warnings = new Map<string, Diagnostic>();
  let done = 0;

  function collect({ diagnostics }: QuernError): [] {
    for (const diagnostic of diagnostics) errors.set(formatDiagnostic(diagnostic), diagnostic);
    return [];
  }

  function collectingErrors<T>(work: () => T): T[] {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      return collect(error);
    }
  }

  function compileAll(library: Library, paths: readonly string[]): CompiledQuery[] {
    const compiled = paths.flatMap((path) => {
      progress?.("compiling", done++, selected.length);
      const outcome = libraries.compileToRun(path, ALERT_RESULT_SETS, LIMIT_PROBE);
      return outcome instanceof QuernError ? collect(outcome) : outcome;
    });
    for (const warning of compiled.flatMap((query) => query.warnings))
      warnings.set(formatDiagnostic(warning), warning);
    if (errors.size === 0 && libraries.isCaching) rememberCompiled(library, paths, compiled);
    return compiled;
  }

  for (const query of selected) {
    const hint = "give it `@kind problem` or `@kind path-problem`, or run it with `quern query run`";
    if (alertKind(query.metadata) !== undefined)
      collectingErrors(() => addTo(groups, libraries.of(query.path), query));
    else if (query.metadata.kind === undefined)
      warn({ severity: "warning", message: `${query.path} is left out: it has no @kind`, hint });
  }
  const compiled = [...groups].map(([library, queries]) => {
    const paths = queries.map(({ path }) => path);
    const recalled = libraries.isCaching ? recallCompiled(library, paths) : undefined;
    for (const query of recalled ?? []) libraries.checkTables(library, query);
    return recalled ?? compileAll(library, paths);
  });
  if (errors.size > 0) throw new QuernError([...errors.values()]);
  for (const warning of warnings.values()) warn(warning);
  return [...groups].map(([{ path }, queries], group) => ({
    queries: queries.map(
      (query, index): PlannedQuery => ({
        ...query,
        compiled: compiled[group][index],
        help: queryHelp(query.path),
      }),
    ),
    extensions: libraries.packs.extensions(path, modelPacks),
  }));
}
