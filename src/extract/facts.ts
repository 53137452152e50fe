import { Interner } from "../store/values.ts";
import { makeRoom, spend } from "../support/limits.ts";
import type { Position, SourceText } from "../support/source.ts";
import type { Inactive } from "./inactive.ts";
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
  /** Whether nothing of the file was analysed. By default that is so of a fault without a position. */
  readonly isTotal?: boolean;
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
  /** For each table, its rows laid end to end. A string is its place in `strings`. */
  readonly cells: Readonly<Record<string, Int32Array>>;
  readonly strings: readonly string[];
  readonly references: readonly FileReference[];
  readonly faults: readonly Fault[];
  /** Of a file of settings, such as a go.mod: a mistake in it. */
  readonly warning?: Fault;
  readonly inactive?: Inactive;
  /** For the front end's own link step. */
  readonly unit?: unknown;
}

const FIRST_CAPACITY = 256;
/** By table: the buffer that the last file used. */
const spares = new Map<string, Int32Array>();

/** Collects the facts of one file, checking rows against the schema at compile time. */
export class FactWriter<Schema extends SchemaDefinition> {
  readonly source: SourceText;
  private entityCount = THIS_FILE + 1;
  private readonly tables = new Map<string, { cells: Int32Array; length: number }>();
  private readonly strings = new Interner<string>();
  private readonly references: FileReference[] = [];
  private readonly faults: Fault[] = [];

  constructor(source: SourceText) {
    this.source = source;
  }

  newId(): LocalId {
    spend();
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

  fault(message: string, offset: number, isTotal = false): void {
    this.faults.push({ message, position: this.source.positionAt(offset), isTotal });
  }

  finish(): FileFacts {
    const { entityCount, tables, strings, references, faults } = this;
    makeRoom([...tables.values()].reduce((sum, { length }) => sum + 4 * length, 0));
    const cells = Object.fromEntries(
      [...tables].map(([name, table]) => [name, table.cells.slice(0, table.length)]),
    );
    for (const [name, table] of tables) spares.set(name, table.cells);
    return { entityCount, cells, strings: strings.values, references, faults };
  }

  private append(name: string, row: readonly Cell[]): void {
    let table = this.tables.get(name);
    if (table === undefined) {
      table = { cells: spares.get(name) ?? new Int32Array(FIRST_CAPACITY), length: 0 };
      spares.delete(name);
      this.tables.set(name, table);
    } else if (table.length + row.length > table.cells.length) {
      makeRoom(table.cells.byteLength);
      const larger = new Int32Array(4 * table.cells.length);
      larger.set(table.cells);
      table.cells = larger;
    }
    const { cells } = table;
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      cells[table.length++] = typeof cell === "string" ? this.strings.intern(cell) : +cell;
    }
  }
}
