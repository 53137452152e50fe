import type { Gap } from "../support/gaps.ts";
import type { Position, SourceText } from "../support/source.ts";
import type { Schema } from "./schema.ts";
import type { Table, ValuePool } from "./values.ts";

/** A file that could not be read or parsed. */
export interface FileFault {
  /** Absolute. */
  readonly path: string;
  readonly position?: Position;
  readonly message: string;
  /** Whether nothing of the file was analysed. By default that is so of a fault without a position. */
  readonly isTotal?: boolean;
}

/** What is known of a database apart from its rows. Plain data. */
export interface Provenance {
  /** Absent for tables that came from another extractor. */
  readonly language?: string;
  /** Absolute, with forward slashes. It need not exist any more. */
  readonly sourceRoot: string;
  /** Those with faults included. */
  readonly fileCount: number;
  readonly faults: readonly FileFault[];
  /** What else was not analysed. Early databases have no such record. */
  readonly gaps?: readonly Gap[];
  /** What the front end has to say of the whole. */
  readonly note?: string;
}

/** Tables, and the text that they were made from. */
export interface Database extends Provenance {
  /** Of one that is saved: the same for the same content. */
  readonly identity?: string;
  /** Of one just extracted: files were given up that more time or memory might have let it have. */
  readonly isCutShort?: boolean;
  readonly schema: Schema;
  /** The pool in which the tables are coded. */
  readonly values: ValuePool;
  /** A table of the schema. Rows may repeat. */
  table(name: string): Table;
  sourcePaths(): readonly string[];
  source(path: string): SourceText | undefined;
}

export function provenanceOf({
  language,
  sourceRoot,
  fileCount,
  faults,
  gaps,
  note,
}: Provenance): Provenance {
  return { language, sourceRoot, fileCount, faults, gaps, note };
}

/** All that a database lacks of its source. */
export function gapsOf({ faults, gaps = [] }: Pick<Provenance, "faults" | "gaps">): Gap[] {
  const unread = faults.map(
    ({ path, position, message, isTotal = position === undefined }): Gap => ({
      kind: isTotal ? "unread" : "partly-read",
      path,
      position,
      message,
    }),
  );
  return [...unread, ...gaps];
}
