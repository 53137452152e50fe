import type { ValuePool } from "../../store/values.ts";
import type { Fold } from "../goals.ts";
import type { Index } from "../relations/lookup.ts";
import { Relation } from "../relations/relation.ts";
import { RowWriter, type Sink } from "../relations/row-writer.ts";
import { BATCH, eachBatch, scratch, type Vectors } from "../relations/vectors.ts";
import { type Emit, Folder } from "./fold.ts";

/** A plan, and the relation that it fills. */
export interface Collector {
  readonly plan: Sink;
  readonly tuples: Relation;
}

export interface Aggregation {
  readonly fold: Fold;
  /** How many leading columns of the tuples name their group. */
  readonly groupArity: number;
  /** Takes keys. If they are whole groups, then a group may also be empty. */
  readonly range: Collector;
  /** Takes the tuples of the range, and extends them. */
  readonly contribution: Collector | undefined;
  /** The columns of the last collector's tuples that are folded. */
  readonly operands: readonly number[];
  /** Takes each group with its position, for `rank`, and its result. */
  readonly answers: Sink;
}

/** Takes new keys, and works out the answers of all the groups that they cover. */
export class Aggregate implements Sink {
  private readonly parts: Aggregation;
  private readonly pool: ValuePool;

  constructor(parts: Aggregation, pool: ValuePool) {
    this.parts = parts;
    this.pool = pool;
  }

  push(keys: Vectors, count: number): void {
    const { range, contribution, groupArity } = this.parts;
    range.tuples.clear();
    range.plan.push(keys, count);
    contribution?.tuples.clear();
    eachBatch(range.tuples.columns, 0, contribution ? range.tuples.size : 0, (tuples, size) =>
      contribution?.plan.push(tuples, size),
    );
    if (keys.length === groupArity) {
      this.answer(keys, count);
      return;
    }
    const groups = new Relation(groupArity);
    const named = range.tuples.columns.slice(0, groupArity);
    eachBatch(named, 0, range.tuples.size, (batch, size) => groups.push(batch, size));
    eachBatch(groups.columns, 0, groups.size, (batch, size) => this.answer(batch, size));
  }

  private answer(groups: Vectors, count: number): void {
    const { fold, range, contribution, operands, answers } = this.parts;
    const folded = (contribution ?? range).tuples;
    const folder = new Folder(
      fold,
      operands.map((column) => folded.columns[column]),
      this.pool,
    );
    const options = contribution && this.optionsByTuple(contribution.tuples);
    const writer = new RowWriter(groups.length + (fold.operator === "rank" ? 2 : 1), answers);
    const { columns } = writer;
    let group = 0;
    const emit: Emit = (result, position) => {
      for (let index = 0; index < groups.length; index++) columns[index][writer.row] = groups[index][group];
      columns[groups.length][writer.row] = position;
      columns[columns.length - 1][writer.row] = result;
      writer.next();
    };

    const index = range.tuples.indexOn(leading(groups.length));
    const [starts, counts] = scratch.takeMany(2);
    index.find(groups, count, starts, counts);
    for (; group < count; group++) {
      const rows = rowsAt(index, starts[group], counts[group]);
      if (options === undefined) folder.group(rows, emit);
      else {
        folder.choices(
          rows.map((row) => options[row]),
          emit,
        );
      }
    }
    writer.close();
  }

  /** For each tuple of the range, the rows that extend it. */
  private optionsByTuple(extended: Relation): number[][] {
    const { columns, size } = this.parts.range.tuples;
    const index = extended.indexOn(leading(columns.length));
    const options: number[][] = [];
    const [starts, counts] = scratch.takeMany(2);
    eachBatch(columns, 0, size, (tuples, count) => {
      index.find(tuples, count, starts, counts);
      for (let row = 0; row < count; row++) options.push(rowsAt(index, starts[row], counts[row]));
    });
    scratch.height -= 2;
    return options;
  }
}

function leading(count: number): number[] {
  return Array.from({ length: count }, (_, column) => column);
}

function rowsAt(index: Index, start: number, count: number): number[] {
  const rows: number[] = [];
  const buffer = scratch.take();
  for (let position = start; rows.length < count; ) {
    const taken = Math.min(BATCH, count - rows.length);
    position = index.read(position, taken, buffer, 0);
    for (let row = 0; row < taken; row++) rows.push(buffer[row]);
  }
  scratch.height--;
  return rows;
}
