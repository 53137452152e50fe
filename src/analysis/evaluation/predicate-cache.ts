/**
 * Keeps the rows of predicates with a saved database, so that a changed query runs only what changed. Rows hold codes,
 * so one entry of the cache has the values that evaluation added, and says which rows go with them. It only ever grows:
 * whichever process writes it last leaves one that fits together.
 */
import { randomUUID } from "node:crypto";
import {
  type Budget,
  type CompiledPredicate,
  FIRST_CONSTRUCTED_ENTITY,
  type Memory,
} from "../../engine/index.ts";
import type { Extension } from "../../packs/light.ts";
import type { Database } from "../../store/database.ts";
import type { Table, ValuePool } from "../../store/values.ts";
import { cacheKey, recall, remember, trimCache } from "../../support/cache.ts";

interface Ledger {
  readonly strings: readonly string[];
  readonly numbers: readonly number[];
  readonly nextEntity: number;
  /** By hash: the rows, or the key of an entry of their own. */
  readonly tables: Map<string, Table | string>;
  readonly cells: number;
}

/** Tables up to this size are kept in the ledger itself. */
const SMALL_CELLS = 1 << 12;
/** A table is worth keeping if making it again would process this many rows for each of its cells. */
const WORK_PER_CELL = 1.5;
/** The memory that it takes to write a cell, whose bytes go into a buffer that doubles as it fills. */
const WRITING_BYTES = 12;
const STRING_CELLS = 16;
/** Past this, the next run starts afresh. */
const MOST_CELLS = 1 << 27;

const inUse = new WeakSet<ValuePool>();

export class PredicateCache implements Memory {
  nextEntity: number;
  private readonly key: string;
  private readonly values: ValuePool;
  private readonly base: readonly [strings: number, numbers: number];
  private readonly tables: Ledger["tables"];
  private cells: number;
  /** What it would take to make again each predicate that was not kept. */
  private readonly costs = new Map<string, number>();
  private state: "unchanged" | "changed" | "spoilt" = "unchanged";

  /** Gives nothing for a database that is not saved, or whose pool some evaluation has added to already. */
  static of({ identity, values }: Database, extensions: readonly Extension[]): PredicateCache | undefined {
    if (identity === undefined || inUse.has(values)) return undefined;
    inUse.add(values);
    const rows = extensions.flatMap(({ predicate, rows: own }) =>
      own.map((row) => predicate + JSON.stringify(row)),
    );
    return new PredicateCache(
      cacheKey("ledger", identity, String(values.strings.values.length), rows.join("\n")),
      values,
    );
  }

  private constructor(key: string, values: ValuePool) {
    const found = recall<Ledger>(key);
    const ledger = found !== undefined && found.cells < MOST_CELLS ? found : undefined;
    this.key = key;
    this.values = values;
    this.base = [values.strings.values.length, values.numbers.values.length];
    for (const text of ledger?.strings ?? []) values.strings.values.push(text);
    for (const number of ledger?.numbers ?? []) values.numbers.values.push(number);
    this.nextEntity = ledger?.nextEntity ?? FIRST_CONSTRUCTED_ENTITY;
    this.tables = ledger?.tables ?? new Map();
    this.cells = ledger?.cells ?? 0;
  }

  get isEmpty(): boolean {
    return this.tables.size === 0;
  }

  recall({ hash }: CompiledPredicate): Table | undefined {
    const kept = this.tables.get(hash);
    return typeof kept === "string" ? recall<Table>(kept) : kept;
  }

  offer(
    { hash, types, inputs, component, code }: CompiledPredicate,
    { columns, size }: Table,
    work: number,
    budget: Pick<Budget, "canSpare">,
  ): void {
    const cells = size * columns.length;
    // Entities that were made again would get other ids, so the rows that define them are never lost by themselves.
    const constructs = (component?.map((member) => member.code) ?? [code]).some((text) =>
      text.includes('"kind":"construct"'),
    );
    const cost = inputs.reduce(
      (sum, input) => sum + (this.costs.get(input.hash) ?? 0),
      Math.max(work, cells),
    );
    const isWorthKeeping = constructs || cells <= SMALL_CELLS || cost > WORK_PER_CELL * cells;
    if (!isWorthKeeping || types.includes("bigint") || !budget.canSpare(WRITING_BYTES * cells)) {
      if (constructs) this.state = "spoilt";
      this.costs.set(hash, cost);
      return;
    }
    const key = constructs || cells <= SMALL_CELLS ? undefined : cacheKey(randomUUID());
    const table = {
      size,
      columns: columns.map((column) =>
        key === undefined ? column.slice(0, size) : column.subarray(0, size),
      ),
    };
    if (key !== undefined) remember(key, table);
    this.tables.set(hash, key ?? table);
    this.cells += cells;
    if (this.state === "unchanged") this.state = "changed";
  }

  save(budget: Pick<Budget, "canSpare">): void {
    if (this.state !== "changed") return;
    const { values, base, nextEntity, tables, cells } = this;
    const ledger: Ledger = {
      strings: values.strings.values.slice(base[0]),
      numbers: values.numbers.values.slice(base[1]),
      nextEntity,
      tables,
      cells,
    };
    const ownCells = [...tables.values()].reduce(
      (sum, kept) => sum + (typeof kept === "string" ? 0 : kept.size * kept.columns.length),
      STRING_CELLS * ledger.strings.length,
    );
    if (budget.canSpare(WRITING_BYTES * ownCells)) remember(this.key, ledger);
    trimCache();
  }
}
