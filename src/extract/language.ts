import type { SourceText } from "../support/source.ts";
import type { FileFacts } from "./facts.ts";
import type { SchemaDefinition } from "./schema.ts";

/** Where a file lies. Both paths use forward slashes. */
export interface FilePlace {
  /** Relative to the source root. */
  readonly path: string;
  readonly absolutePath: string;
}

/**
 * How a file came up: in a walk of the tree, named by the user, or in a walk that must yield exactly the
 * files that CodeQL would extract.
 */
export type Selection = "found" | "named" | "codeql";

/** What is known of a language without loading its front end. */
export interface Language {
  readonly name: string;
  readonly displayName: string;
  /** The other names that CodeQL accepts for it. */
  readonly aliases: readonly string[];
  readonly schema: SchemaDefinition;
  /** Whether the file belongs to this language. It looks at the name alone. */
  selects(file: FilePlace, selection: Selection): boolean;
  loadFrontEnd(): Promise<FrontEnd>;
}

export interface FrontEnd {
  /**
   * The facts of one file: a pure function of its text and base name. Faults in the text are part of the
   * result. There is none for a referenced file that turns out to be in another language.
   */
  extract(source: SourceText): Promise<FileFacts | undefined>;
  /** The absolute paths that a reference in the facts of `from` may mean, best first. */
  resolve(target: string, from: FilePlace, root: string): string[];
}
