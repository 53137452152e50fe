import type { Table } from "../../store/values.ts";
import { Numbering } from "./numbering.ts";

/**
 * A directed graph on the nodes from zero to `nodeCount`, in compressed sparse rows: the successors of `n` are
 * in `targets`, from `offsets[n]` up to `offsets[n + 1]`.
 */
export class Graph {
  readonly nodes: Numbering;
  readonly nodeCount: number;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;

  /** The graph of a table whose first two columns are the codes at the ends of an edge. */
  static ofEdges({ size, columns }: Table): Graph {
    const nodes = new Numbering();
    return new Graph(nodes, nodes.addAll(columns[0], size), nodes.addAll(columns[1], size));
  }

  /** `from` and `to` hold the numbers at the ends of each edge. */
  constructor(nodes: Numbering, from: Int32Array, to: Int32Array) {
    const offsets = new Int32Array(nodes.size + 1);
    const targets = new Int32Array(from.length);
    for (let edge = 0; edge < from.length; edge++) offsets[from[edge]]++;
    for (let node = 0; node < nodes.size; node++) offsets[node + 1] += offsets[node];
    for (let edge = from.length - 1; edge >= 0; edge--) targets[--offsets[from[edge]]] = to[edge];
    this.nodes = nodes;
    this.nodeCount = nodes.size;
    this.offsets = offsets;
    this.targets = targets;
  }

  /** The same nodes, with every edge turned round. */
  reversed(): Graph {
    const { offsets, targets } = this;
    const sources = new Int32Array(targets.length);
    for (let node = 0; node < this.nodeCount; node++) {
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) sources[edge] = node;
    }
    return new Graph(this.nodes, targets, sources);
  }
}

/** Breadth-first searches of one graph. Each costs only what it reaches. */
export class Search {
  /** What the last search reached, nearest first. */
  readonly reached: Int32Array;
  /** The fewest steps to each entry of `reached`. */
  readonly steps: Int32Array;
  private readonly graph: Graph;
  /** The last search to reach each node, which saves clearing marks. */
  private readonly reachedBy: Int32Array;
  private search = 0;
  private count = 0;

  constructor(graph: Graph) {
    this.graph = graph;
    this.reached = new Int32Array(graph.nodeCount);
    this.steps = new Int32Array(graph.nodeCount);
    this.reachedBy = new Int32Array(graph.nodeCount);
  }

  /** Counts what `start` reaches in one or more steps, through nodes that are not zero in `allowed`. */
  from(start: number, allowed?: Uint8Array): number {
    this.begin();
    this.expand(start, 1, allowed);
    return this.finish(allowed);
  }

  /** Counts what any of `starts` reaches in zero or more steps. */
  fromAll(starts: Int32Array): number {
    this.begin();
    for (const start of starts) this.visit(start, 0);
    return this.finish(undefined);
  }

  hasReached(node: number): boolean {
    return this.reachedBy[node] === this.search;
  }

  private begin(): void {
    this.search++;
    this.count = 0;
  }

  private finish(allowed: Uint8Array | undefined): number {
    for (let i = 0; i < this.count; i++) this.expand(this.reached[i], this.steps[i] + 1, allowed);
    return this.count;
  }

  private expand(node: number, steps: number, allowed: Uint8Array | undefined): void {
    const { offsets, targets } = this.graph;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (allowed === undefined || allowed[targets[edge]] !== 0) this.visit(targets[edge], steps);
    }
  }

  private visit(node: number, steps: number): void {
    if (this.reachedBy[node] === this.search) return;
    this.reachedBy[node] = this.search;
    this.reached[this.count] = node;
    this.steps[this.count++] = steps;
  }
}
