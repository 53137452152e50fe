import type { QueryMetadata } from "../ql/metadata.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import type { Span } from "../support/source.ts";

/** A pack that another one asks for. */
export interface Dependency {
  readonly name: string;
  /** A semver range. `${workspace}` is kept as written. */
  readonly range: string;
  /** Absent for a name given on the command line. */
  readonly span?: Span;
}

/** A folder of queries, libraries or models, as its manifest describes it. Paths are absolute. */
export interface Pack {
  /** Absent from some test packs. */
  readonly name?: string;
  readonly version?: string;
  /** The real path of the folder. */
  readonly root: string;
  readonly manifest: string;
  readonly library: boolean;
  /** Whether it ships with Quern. */
  readonly builtIn: boolean;
  readonly dependencies: readonly Dependency[];
  readonly extractor?: string;
  readonly dbscheme?: string;
  readonly upgrades?: string;
  readonly downgrades?: string;
  readonly tests?: string;
  /** The folder of its well-known suites. */
  readonly suites?: string;
  readonly defaultSuiteFile?: string;
  /** Whether the manifest holds the steps of a suite itself, under `defaultSuite`. */
  readonly hasInlineSuite: boolean;
  /** Globs, relative to `root`. */
  readonly dataExtensions: readonly string[];
  readonly extensionTargets: readonly Dependency[];
  readonly warnOnImplicitThis: boolean;
}

export interface PackOptions {
  /** Folders searched before any other. Each entry may be a list, separated as `PATH` is. */
  readonly additionalPacks?: readonly string[];
  /** Folders searched after the workspace. Each entry may be a list, separated as `PATH` is. */
  readonly searchPath?: readonly string[];
  /** The paths of the queries that a configuration file names, which can then be named by id. */
  readonly configuredQueries?: readonly string[];
  readonly warn?: (warning: Diagnostic) => void;
}

/** The packs that a QL file can import from. Files that can import the same packs share one object. */
export interface LibraryPath {
  /** The file's own pack, if it has one, and then every dependency, nearest first. */
  readonly packs: readonly Pack[];
  /** The `extractor` that the packs name. */
  readonly language?: string;
}

export type { QueryMetadata };

/** A query that a specifier or a suite selected. Plain data. */
export interface SelectedQuery {
  /** The real path of the `.ql` file. */
  readonly path: string;
  /** The path from the root of its pack, with forward slashes; the file's name if it has no pack. */
  readonly pathInPack: string;
  readonly pack?: { readonly name: string; readonly version?: string };
  readonly metadata: QueryMetadata;
}

/** An `include` or `exclude` step of a suite or of `query-filters`. Plain data. */
export interface QueryFilter {
  readonly action: "include" | "exclude";
  /** Each key must match one of its values. A value between slashes is a regular expression. */
  readonly constraints: Readonly<Record<string, readonly string[]>>;
}

export type ModelValue = string | number | boolean;

/** The rows that one item of a data extension file adds to an extensible predicate. Plain data. */
export interface Extension {
  readonly pack: string;
  readonly predicate: string;
  readonly rows: readonly (readonly ModelValue[])[];
  /** Where the rows are written, for errors: a file, and for each row the offset at which it starts. */
  readonly file: string;
  readonly offsets: readonly number[];
}

/** A file in the format of `codeql-config.yml`. */
export interface ScanConfig {
  readonly name?: string;
  /** Globs relative to the source root; empty means everything. */
  readonly paths: readonly string[];
  readonly pathsIgnore: readonly string[];
  readonly disableDefaultQueries: boolean;
  /** The built-in suites that `queries` names, such as `security-extended`. */
  readonly suites: readonly string[];
  /** The absolute paths of the queries, folders and suites that `queries` names, and its other specifiers. */
  readonly queries: readonly string[];
  /** Query packs and model packs, as specifiers. One without a language is for every language. */
  readonly packs: readonly { readonly specifier: string; readonly language?: string }[];
  readonly queryFilters: readonly QueryFilter[];
  /** As rows, which keep their places. */
  readonly threatModels: Extension;
}
