/** Compiles the queries that were not compiled with the package. */
import { queryHelp, type SelectedQuery } from "../packs/index.ts";
import { ALERT_RESULT_SETS } from "../report/alerts.ts";
import type { ProgressListener } from "../report/progress.ts";
import { alertKind } from "../report/rules.ts";
import { addTo } from "../support/collections.ts";
import { type Diagnostic, formatDiagnostic, QuernError } from "../support/diagnostic.ts";
import type { Libraries, Library } from "./libraries.ts";
import type { Batch, PlannedQuery } from "./plan.ts";

/** Throws the errors of all the queries together. */
export function compileBatches(
  libraries: Libraries,
  selected: readonly SelectedQuery[],
  modelPacks: readonly string[],
  warn: (warning: Diagnostic) => void,
  progress?: ProgressListener,
): Batch[] {
  const groups = new Map<Library, PlannedQuery[]>();
  const errors = new Map<string, Diagnostic>();
  const warnings = new Map<string, Diagnostic>();
  selected.forEach((query, index) => {
    progress?.("compiling", index, selected.length);
    if (alertKind(query.metadata) === undefined) {
      const hint = "give it `@kind problem` or `@kind path-problem`, or run it with `quern query run`";
      if (query.metadata.kind === undefined)
        warn({ severity: "warning", message: `${query.path} is left out: it has no @kind`, hint });
      return;
    }
    try {
      const library = libraries.of(query.path);
      const compiled = library.compiler.compile(query.path, ALERT_RESULT_SETS);
      for (const warning of compiled.warnings) warnings.set(formatDiagnostic(warning), warning);
      addTo(groups, library, { ...query, compiled, help: queryHelp(query.path) });
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      for (const diagnostic of error.diagnostics) errors.set(formatDiagnostic(diagnostic), diagnostic);
    }
  });
  if (errors.size > 0) throw new QuernError([...errors.values()]);
  for (const warning of warnings.values()) warn(warning);
  return [...groups].map(([{ path }, queries]) => ({
    queries,
    extensions: libraries.packs.extensions(path, modelPacks),
  }));
}
