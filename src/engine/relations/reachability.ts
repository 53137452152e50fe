import { Graph, Search } from "../algorithms/graph.ts";
import { ABSENT } from "../algorithms/numbering.ts";
import { Relation } from "./relation.ts";
import { RowWriter } from "./row-writer.ts";
import type { Vectors } from "./vectors.ts";

export type Direction = "forwards" | "backwards";

const SAMPLED_SEARCHES = 8;

/**
 * The transitive closure of a relation, answered by searching instead of from stored pairs. Each method
 * gives a function with a search of its own, since one plan may be in the middle of several.
 */
export class Reachability {
  readonly steps: Relation;
  private readonly graphs: Partial<Record<Direction, Graph>> = {};
  private readonly reaches: Partial<Record<Direction, number>> = {};

  constructor(steps: Relation) {
    this.steps = steps;
  }

  /** Zero just if the closure is empty. */
  get size(): number {
    return this.steps.size;
  }

  /** About how many pairs match when the start, the end, or neither is given. */
  estimate(hasStart: boolean, hasEnd: boolean): number {
    if (hasStart || hasEnd) return this.reach(hasStart ? "forwards" : "backwards");
    return Math.max(this.size, this.graph("forwards").nodeCount * this.reach("forwards"));
  }

  /** Writes each row's number with each value that the row's one term reaches. */
  reached(direction: Direction): (terms: Vectors, count: number, solutions: RowWriter) => void {
    const graph = this.graph(direction);
    const search = new Search(graph);
    return ([starts], count, solutions): void => {
      const [rows, ends] = solutions.columns;
      for (let row = 0; row < count; row++) {
        const start = graph.nodes.find(starts[row]);
        const found = start === ABSENT ? 0 : search.from(start);
        for (let index = 0; index < found; index++) {
          rows[solutions.row] = row;
          ends[solutions.row] = graph.nodes.codes[search.reached[index]];
          solutions.next();
        }
      }
    };
  }

  /** Writes each row's number with every pair. */
  pairs(): (terms: Vectors, count: number, solutions: RowWriter) => void {
    const graph = this.graph("forwards");
    const search = new Search(graph);
    return (_, count, solutions): void => {
      const [rows, starts, ends] = solutions.columns;
      for (let start = 0; start < graph.nodeCount; start++) {
        for (let index = search.from(start) - 1; index >= 0; index--) {
          for (let row = 0; row < count; row++) {
            rows[solutions.row] = row;
            starts[solutions.row] = graph.nodes.codes[start];
            ends[solutions.row] = graph.nodes.codes[search.reached[index]];
            solutions.next();
          }
        }
      }
    };
  }

  /** Marks the rows whose first term reaches their second, searching in the direction that branches less. */
  connects(): (terms: Vectors, count: number, marks: Int32Array) => void {
    const forwards = this.reach("forwards") <= this.reach("backwards");
    const graph = this.graph(forwards ? "forwards" : "backwards");
    const search = new Search(graph);
    let searched = ABSENT;
    return (terms, count, marks): void => {
      const [starts, ends] = forwards ? terms : [terms[1], terms[0]];
      // Rows with one start share one search.
      const rows = Int32Array.from({ length: count }, (_, row) => row).sort((a, b) => starts[a] - starts[b]);
      for (const row of rows) {
        const start = graph.nodes.find(starts[row]);
        const end = graph.nodes.find(ends[row]);
        marks[row] = 0;
        if (start === ABSENT || end === ABSENT) continue;
        if (start !== searched) search.from(start);
        searched = start;
        marks[row] = Number(search.hasReached(end));
      }
    };
  }

  materialise(): Relation {
    const pairs = new Relation(2);
    const writer = new RowWriter(3, { push: (columns, count): void => pairs.push(columns.slice(1), count) });
    this.pairs()([], 1, writer);
    writer.close();
    return pairs.seal();
  }

  private graph(direction: Direction): Graph {
    this.graphs[direction] ??=
      direction === "forwards" ? Graph.ofEdges(this.steps) : this.graph("forwards").reversed();
    return this.graphs[direction];
  }

  /** The mean size of a few searches. */
  private reach(direction: Direction): number {
    if (this.reaches[direction] === undefined) {
      const graph = this.graph(direction);
      const search = new Search(graph);
      const starts = this.steps.columns[direction === "forwards" ? 0 : 1];
      let total = 0;
      for (let sample = 0; sample < SAMPLED_SEARCHES; sample++) {
        total += search.from(
          graph.nodes.find(starts[Math.floor(((sample + 0.5) * this.size) / SAMPLED_SEARCHES)]),
        );
      }
      this.reaches[direction] = total / SAMPLED_SEARCHES;
    }
    return this.reaches[direction];
  }
}
