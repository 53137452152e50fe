import type { DatabaseBuilder } from "../store/builder.ts";
import type { FileFault } from "../store/database.ts";
import type { Position, SourceText } from "../support/source.ts";
import type { FileFacts } from "./facts.ts";
import type { Program } from "./program.ts";
import type { SchemaDefinition } from "./schema.ts";
import type { SyntaxDefinition } from "./syntax/definition.ts";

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
  /** For a language that is lowered to the IR. */
  readonly syntax?: SyntaxDefinition;
  /** Whether a file that another refers to is read even if it was not selected. */
  readonly followsReferences?: boolean;
  /** Whether the file belongs to this language. Where the name leaves a doubt, it looks at the first bytes. */
  selects(file: FilePlace, selection: Selection): boolean;
  /** Whether the file is read too, if there is code in this language beside it. */
  accompanies?(file: FilePlace): boolean;
  /** Whether a text is a minifier's output, and so is left out by default. */
  isMinified?(source: SourceText): boolean;
  /** The well-known library of which a text is a copy. It is left out by default, outside that library's repository. */
  libraryCopiedBy?(source: SourceText): CopiedLibrary | undefined;
  /** The encoding that a file says it has, given its start as Latin-1. */
  declaredEncoding?(start: string): string | undefined;
  loadFrontEnd(): Promise<FrontEnd>;
}

export interface CopiedLibrary {
  readonly name: string;
  /** What the `package.json` of its own repository may call it. */
  readonly packages: readonly string[];
}

export interface FrontEnd {
  /** For a language that is lowered to the IR. */
  read?(source: SourceText): Program;
  /**
   * The facts of one file: a pure function of its text and base name. Faults in the text are part of the
   * result. There is none for a referenced file that turns out to be in another language.
   */
  extract(source: SourceText): Promise<FileFacts | undefined>;
  /**
   * For a language whose files include each other, in place of `extract`: the facts of all at once.
   * They may be of more files than were given.
   */
  extractTogether?(sources: readonly SourceText[], project: Project): Map<SourceText, FileFacts>;
  resolver?(project: Project): Resolver;
  /** Adds what only the whole program shows. */
  link?(files: readonly LinkedFile[], builder: DatabaseBuilder, setting: LinkSetting): LinkOutcome;
}

export interface LinkSetting {
  readonly project: Project;
  /** The jars whose signatures may be used. */
  readonly classpath: readonly string[];
}

export interface LinkOutcome {
  /** A line that says how well it went. */
  readonly note: string;
  readonly limits?: readonly LinkLimit[];
}

/** A place where linking gave something up. */
export interface LinkLimit {
  /** Relative to the source root. */
  readonly path: string;
  readonly position?: Position;
  readonly message: string;
}

export interface LinkedFile {
  /** Relative to the source root. */
  readonly path: string;
  readonly facts: FileFacts;
  /** The id in the database from which its own count. */
  readonly firstId: number;
}

/** What a front end may know beyond one file. */
export interface Project {
  readonly root: string;
  /** The root, or the top of the repository that it is a part of. */
  readonly repository: string;
  /** The absolute paths of the files that are being read. */
  readonly files: ReadonlySet<string>;
  /** The text of another file under the root, such as a header. */
  readSettings(path: string): string | undefined;
  /** The text of a file such as a `go.mod`, which may lie above the root, anywhere in the repository. */
  readManifest(path: string): string | undefined;
  /**
   * The value in such a file, or nothing if there is none. It may have comments and trailing commas. A mistake
   * gets a warning that ends with `consequence`, and the value is then what could be made out.
   */
  readJson(path: string, consequence: string): unknown;
  /** Gives a warning about a file of settings. */
  warn(fault: FileFault): void;
}

/** The absolute paths that a reference in the facts of `from` may mean, best first. */
export type Resolver = (target: string, from: FilePlace) => string[];
