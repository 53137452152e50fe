/** How an operator reads its terms from a batch, and what it hands on. */
import type { Relation } from "../relations/relation.ts";
import type { Sink } from "../relations/row-writer.ts";
import { gather, scratch, type Vectors } from "../relations/vectors.ts";

/** A column of the batch, by position, or a constant's code. */
export type Source = number | { readonly code: number };

/** A vector for each source. Constants take scratch vectors, which the caller gives back. */
export function read(sources: readonly Source[], columns: Vectors, count: number): Int32Array[] {
  const vectors: Int32Array[] = [];
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index];
    vectors.push(typeof source === "number" ? columns[source] : scratch.take().fill(source.code, 0, count));
  }
  return vectors;
}

const NOTHING: Vectors = [];

/** Hands on the columns that are still needed, followed by those that the operator made. */
export class Outlet {
  private readonly carried: readonly number[];
  private readonly next: Sink;

  constructor(carried: readonly number[], next: Sink) {
    this.carried = carried;
    this.next = next;
  }

  /** Every row of the batch, once. */
  all(columns: Vectors, count: number, made: Vectors = NOTHING): void {
    const output = read(this.carried, columns, count);
    for (let index = 0; index < made.length; index++) output.push(made[index]);
    this.next.push(output, count);
  }

  /** The listed rows of the batch; `made` runs parallel to the list. */
  some(columns: Vectors, rows: Int32Array, count: number, made: Vectors = NOTHING): void {
    if (count === 0) return;
    const { carried } = this;
    const height = scratch.height;
    const output = scratch.takeMany(carried.length);
    for (let index = 0; index < carried.length; index++)
      gather(columns[carried[index]], rows, count, output[index]);
    for (let index = 0; index < made.length; index++) output.push(made[index]);
    this.next.push(output, count);
    scratch.height = height;
  }
}

/** Rearranges a batch for a sink. */
export class Project implements Sink {
  private readonly sources: readonly Source[];
  private readonly next: Sink;

  constructor(sources: readonly Source[], next: Sink) {
    this.sources = sources;
    this.next = next;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    this.next.push(read(this.sources, columns, count), count);
    scratch.height = height;
  }
}

/** Hands each batch to several sinks, in order. */
export class Fork implements Sink {
  private readonly sinks: readonly Sink[];

  constructor(sinks: readonly Sink[]) {
    this.sinks = sinks;
  }

  push(columns: Vectors, count: number): void {
    for (const sink of this.sinks) sink.push(columns, count);
  }
}

/** Fills a relation with rows that are known to differ. */
export class Appender implements Sink {
  private readonly relation: Relation;

  constructor(relation: Relation) {
    this.relation = relation;
  }

  push(columns: Vectors, count: number): void {
    this.relation.append(columns, count);
  }
}
