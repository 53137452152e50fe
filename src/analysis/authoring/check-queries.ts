/** The job of `query compile`. */
import { getHeapStatistics } from "node:v8";
import { Packs } from "../../packs/index.ts";
import { parseDbscheme } from "../../store/dbscheme.ts";
import { type Diagnostic, formatDiagnostic, QuernError } from "../../support/diagnostic.ts";
import { readSource } from "../../support/files.ts";
import { Libraries } from "../queries/libraries.ts";

export interface CheckSettings {
  readonly additionalPacks?: readonly string[];
  readonly searchPath?: readonly string[];
  readonly dbscheme?: string;
  /** Stop before optimising. */
  readonly checkOnly: boolean;
}

export interface CheckOutcome {
  readonly path: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

/** Past this, collecting garbage costs more than reading the libraries again. */
const HEAP_BUDGET = 1 << 30;

export function checker(settings: CheckSettings): (path: string) => CheckOutcome {
  const schema = settings.dbscheme === undefined ? undefined : parseDbscheme(readSource(settings.dbscheme));
  const libraries = new Libraries(new Packs(settings), { schema, checkBuiltIn: true });
  let heapAtReset = 0;
  return (path) => {
    const heap = getHeapStatistics().used_heap_size;
    heapAtReset = Math.min(heapAtReset, heap);
    if (heap > heapAtReset + HEAP_BUDGET) {
      libraries.forget();
      heapAtReset = heap;
    }
    let diagnostics: readonly Diagnostic[];
    try {
      const { compiler } = libraries.of(path);
      diagnostics =
        settings.checkOnly || path.endsWith(".qll") ? compiler.check(path) : compiler.compile(path).warnings;
    } catch (error) {
      if (!(error instanceof QuernError)) throw error;
      diagnostics = error.diagnostics;
    }
    const texts = (wanted: Diagnostic["severity"]): string[] =>
      diagnostics.filter(({ severity }) => severity === wanted).map(formatDiagnostic);
    return { path, errors: texts("error"), warnings: texts("warning") };
  };
}
