import type { Schema } from "../store/schema.ts";
import type { SourceText } from "../support/source.ts";
import type { Observer } from "./names/observer.ts";

/** All that the compiler knows of the world. Its answers must not change while a compiler uses it. */
export interface Environment {
  /** Absent for pure QL. */
  readonly schema: Schema | undefined;
  /**
   * The real path of the `.qll` file that `import a.b.c` means in a file. It is also asked about single names
   * that turn out to be declared modules.
   */
  resolveImport(segments: readonly string[], importer: string): string | undefined;
  /** Throws a `QuernError` if the file cannot be read. */
  read(file: string): SourceText;
  /** Whether the file is known to be valid, so that only what a query reaches in it need be checked. */
  isTrusted(file: string): boolean;
  readonly observer?: Observer;
}
