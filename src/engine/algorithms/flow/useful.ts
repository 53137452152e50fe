/** Goes back from the ends of a search, to find the points that lie on a way to one. */
import { ABSENT } from "../numbering.ts";
import { END } from "./graph.ts";
import { CONTEXT, PATH, POINT_STATE, type Tabulation, VERTEX } from "./tabulation.ts";

/** A point leads to an end, or out of a call that is on the way to one, or both. */
const [TO_END, TO_EXIT] = [1, 2];

/** The part of a search that is worth showing. */
export interface Ways {
  readonly ends: readonly number[];
  has(point: number): boolean;
  hasStep(from: number, to: number): boolean;
  hasPassage(argument: number, exit: number, out: number): boolean;
}

export class UsefulPoints implements Ways {
  readonly ends: number[] = [];
  private readonly search: Tabulation;
  private readonly uses: Uint8Array;

  constructor(search: Tabulation) {
    const { points, graph } = search;
    this.search = search;
    this.uses = new Uint8Array(points.size).fill(graph.vocabulary.explores ? TO_END : 0);
    for (let point = 0; point < points.size; point++) {
      const vertex = points.get(point, VERTEX);
      if (
        graph.marks.has(vertex, END, points.get(point, POINT_STATE)) &&
        search.isExposed(vertex, points.get(point, PATH))
      )
        this.ends.push(point);
    }
    const exits: number[] = [];
    this.spread([...this.ends], TO_END, exits);
    this.spread(exits, TO_EXIT, exits);
  }

  has(point: number): boolean {
    return this.uses[point] !== 0;
  }

  /** That a function passes data back to one caller is no reason to keep the steps into it from the others. */
  hasStep(from: number, to: number): boolean {
    return (this.uses[to] & TO_END) !== 0 || (this.uses[to] !== 0 && this.isLevel(from, to));
  }

  hasPassage(_argument: number, _exit: number, out: number): boolean {
    return this.has(out);
  }

  get size(): number {
    return this.uses.reduce((count, use) => count + Number(use !== 0), 0);
  }

  vertices(): Uint8Array {
    const { points, graph } = this.search;
    const kept = new Uint8Array(graph.codes.length);
    for (let point = 0; point < points.size; point++)
      if (this.has(point)) kept[points.get(point, VERTEX)] = 1;
    return kept;
  }

  private isLevel(from: number, to: number): boolean {
    return this.search.points.get(from, CONTEXT) === this.search.points.get(to, CONTEXT);
  }

  private spread(pending: number[], use: number, exits: number[]): void {
    const { predecessors, passages } = this.search;
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (this.has(point)) continue;
      this.uses[point] = use;
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (!this.has(earlier) && this.hasStep(earlier, point)) pending.push(earlier);
      }
      for (let at = passages.first(point); at !== ABSENT; at = passages.next(at))
        exits.push(passages.right(at));
    }
  }
}
