import type { Table } from "../../store/values.ts";
import type { Index } from "../relations/lookup.ts";
import type { Sink } from "../relations/row-writer.ts";
import { BATCH, gather, scratch, type Vectors } from "../relations/vectors.ts";
import { type Outlet, read, type Source } from "./wiring.ts";

export interface Probe {
  readonly relation: Table;
  /** Asked for each batch, since the relation may have grown or been cleared. */
  index(): Index;
  readonly keys: readonly Source[];
  /** The relation's columns to add to each row. */
  readonly outputs: readonly number[];
}

const CLUSTERING_AFTER = 3;

/** Pairs each row with the rows of a relation that match its key. */
export class Join implements Sink {
  private readonly probe: Probe;
  private readonly outlet: Outlet;
  private given = 0;

  constructor(probe: Probe, outlet: Outlet) {
    this.probe = probe;
    this.outlet = outlet;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    const index = this.probe.index();
    const starts = scratch.take();
    const counts = scratch.take();
    const left = scratch.take();
    const right = scratch.take();
    index.find(read(this.probe.keys, columns, count), count, starts, counts);
    const { relation, outputs } = this.probe;
    // Once each row has been fetched a few times, it pays to put those of a key together.
    const copies =
      this.given > CLUSTERING_AFTER * relation.size && index.clustered
        ? outputs.map((column) => index.clustered?.(relation.columns[column]) as Int32Array)
        : undefined;
    const sorted = index.rows;
    let pairs = 0;
    for (let row = 0; row < count; row++) {
      let position = starts[row];
      for (let remaining = counts[row]; remaining > 0; ) {
        const taken = Math.min(remaining, BATCH - pairs);
        if (copies !== undefined) {
          for (const end = pairs + taken; pairs < end; pairs++) {
            left[pairs] = row;
            right[pairs] = position++;
          }
        } else if (sorted === undefined) {
          position = index.read(position, taken, right, pairs);
          for (const end = pairs + taken; pairs < end; pairs++) left[pairs] = row;
        } else {
          for (const end = pairs + taken; pairs < end; pairs++) {
            left[pairs] = row;
            right[pairs] = sorted[position++];
          }
        }
        remaining -= taken;
        if (pairs === BATCH) {
          this.emit(columns, left, right, pairs, copies);
          pairs = 0;
        }
      }
    }
    if (pairs > 0) this.emit(columns, left, right, pairs, copies);
    scratch.height = height;
  }

  private emit(columns: Vectors, left: Int32Array, right: Int32Array, count: number, copies?: Vectors): void {
    const { relation, outputs } = this.probe;
    this.given += count;
    const made = scratch.takeMany(outputs.length);
    for (let index = 0; index < made.length; index++)
      gather(copies?.[index] ?? relation.columns[outputs[index]], right, count, made[index]);
    this.outlet.some(columns, left, count, made);
    scratch.height -= made.length;
  }
}
