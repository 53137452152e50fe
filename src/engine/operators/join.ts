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

/** Pairs each row with the rows of a relation that match its key. */
export class Join implements Sink {
  private readonly probe: Probe;
  private readonly outlet: Outlet;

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
    let pairs = 0;
    for (let row = 0; row < count; row++) {
      let position = starts[row];
      for (let remaining = counts[row]; remaining > 0; ) {
        const taken = Math.min(remaining, BATCH - pairs);
        position = index.read(position, taken, right, pairs);
        for (const end = pairs + taken; pairs < end; pairs++) left[pairs] = row;
        remaining -= taken;
        if (pairs === BATCH) {
          this.emit(columns, left, right, pairs);
          pairs = 0;
        }
      }
    }
    if (pairs > 0) this.emit(columns, left, right, pairs);
    scratch.height = height;
  }

  private emit(columns: Vectors, left: Int32Array, right: Int32Array, count: number): void {
    const { relation, outputs } = this.probe;
    const made = scratch.takeMany(outputs.length);
    for (let index = 0; index < made.length; index++)
      gather(relation.columns[outputs[index]], right, count, made[index]);
    this.outlet.some(columns, left, count, made);
    scratch.height -= made.length;
  }
}
