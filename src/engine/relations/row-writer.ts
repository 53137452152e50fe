import { BATCH, scratch, type Vectors } from "./vectors.ts";

/** Takes batches of rows. The vectors are only lent for the call. */
export interface Sink {
  push(columns: Vectors, count: number): void;
}

/** Gathers single rows into batches. It holds scratch vectors until it is closed. */
export class RowWriter {
  /** Fill these at `row`, then call `next`. */
  readonly columns: Vectors;
  row = 0;
  private readonly sink: Sink;
  private readonly height = scratch.height;

  constructor(arity: number, sink: Sink) {
    this.columns = scratch.takeMany(arity);
    this.sink = sink;
  }

  next(): void {
    if (++this.row < BATCH) return;
    this.sink.push(this.columns, BATCH);
    this.row = 0;
  }

  close(): void {
    if (this.row > 0) this.sink.push(this.columns, this.row);
    scratch.height = this.height;
  }
}
