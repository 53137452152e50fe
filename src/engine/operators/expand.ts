import { RowWriter, type Sink } from "../relations/row-writer.ts";
import { scratch, type Vectors } from "../relations/vectors.ts";
import type { Kernel } from "./int-kernels.ts";
import { type Outlet, read, type Source } from "./wiring.ts";

/**
 * Computes new columns. For each solution it writes the number of the input row to the writer's first
 * column, and the outputs to the others.
 */
export type Solver = (terms: Vectors, count: number, solutions: RowWriter) => void;

/** Extends each row with each of the solutions that are computed for it. */
export class Expand implements Sink {
  private readonly solver: Solver;
  private readonly terms: readonly Source[];
  private readonly outputs: number;
  private readonly outlet: Outlet;

  constructor(solver: Solver, terms: readonly Source[], outputs: number, outlet: Outlet) {
    this.solver = solver;
    this.terms = terms;
    this.outputs = outputs;
    this.outlet = outlet;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    const terms = read(this.terms, columns, count);
    const solutions = new RowWriter(1 + this.outputs, {
      push: (solved, size): void => this.outlet.some(columns, solved[0], size, solved.slice(1)),
    });
    this.solver(terms, count, solutions);
    solutions.close();
    scratch.height = height;
  }
}

/** Extends each row with the one value that a kernel computes for it. */
export class Extend implements Sink {
  private readonly kernel: Kernel;
  private readonly terms: readonly Source[];
  private readonly outlet: Outlet;

  constructor(kernel: Kernel, terms: readonly Source[], outlet: Outlet) {
    this.kernel = kernel;
    this.terms = terms;
    this.outlet = outlet;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    const results = scratch.take();
    this.kernel(read(this.terms, columns, count), count, results);
    this.outlet.all(columns, count, [results]);
    scratch.height = height;
  }
}
