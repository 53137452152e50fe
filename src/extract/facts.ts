import type { Position, SourceText } from "../support/source.ts";
import type { Row, SchemaDefinition } from "./schema.ts";

export type Cell = number | string | boolean;

/** An entity of one file's facts. Ids are local to the file until the batches are merged. */
export type LocalId = number;

/** The local id of the file itself. */
export const THIS_FILE: LocalId = 0;

/** Why a file, or a part of it, could not be analysed. */
export interface Fault {
  readonly message: string;
  readonly position?: Position;
}

/** An element's mention of another file. The front end that wrote `target` also resolves it. */
export interface FileReference {
  readonly referrer: LocalId;
  readonly target: string;
}

/** All that is known from one file alone. It is plain data, so it can cross threads and be cached. */
export interface FileFacts {
  /** Local ids are below this. */
  readonly entityCount: number;
  /** For each table, its rows laid end to end. */
  readonly cells: Readonly<Record<string, readonly Cell[]>>;
  readonly references: readonly FileReference[];
  readonly faults: readonly Fault[];
}

/** Collects the facts of one file, checking rows against the schema at compile time. */
export class FactWriter<Schema extends SchemaDefinition> {
  readonly source: SourceText;
  private entityCount = THIS_FILE + 1;
  private readonly cells: Record<string, Cell[]> = {};
  private readonly references: FileReference[] = [];
  private readonly faults: Fault[] = [];

  constructor(source: SourceText) {
    this.source = source;
  }

  newId(): LocalId {
    return this.entityCount++;
  }

  add<Name extends keyof Schema["tables"] & string>(
    table: Name,
    row: Row<Schema["tables"][Name]["columns"]>,
  ): void {
    this.append(table, row as readonly Cell[]);
  }

  /** Adds the location of the text from offset `start` up to `end`. An empty one ends before it starts. */
  locate(start: number, end: number): LocalId {
    const first = this.source.positionAt(start);
    if (end <= start) return this.locateBetween(first, { line: first.line, column: first.column - 1 });
    return this.locateBetween(first, this.source.positionAt(end - 1));
  }

  locateBetween(first: Position, last: Position): LocalId {
    const id = this.newId();
    this.append("locations_default", [id, THIS_FILE, first.line, first.column, last.line, last.column]);
    return id;
  }

  refer(referrer: LocalId, target: string): void {
    this.references.push({ referrer, target });
  }

  fault(message: string, offset: number): void {
    this.faults.push({ message, position: this.source.positionAt(offset) });
  }

  finish(): FileFacts {
    const { entityCount, cells, references, faults } = this;
    return { entityCount, cells, references, faults };
  }

  private append(table: string, row: readonly Cell[]): void {
    const cells = this.cells[table];
    if (cells === undefined) this.cells[table] = row.slice();
    else cells.push.apply(cells, row as Cell[]);
  }
}
