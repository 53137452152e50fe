/**
 * Thins the points of a large search down to the shortest ways from each start to each end that it reaches. Nobody reads
 * the others, and describing them would cost more than the search did. Of equally short ways all are kept, as any
 * choice between them would depend on the order of the edges.
 */
import { addTo } from "../../../support/collections.ts";
import { ABSENT } from "../numbering.ts";
import { CONTEXT, POINT_STATE, type Tabulation, VERTEX } from "./tabulation.ts";
import { Tuples } from "./tuples.ts";
import type { Ways } from "./useful.ts";

export class ShortestWays implements Ways {
  readonly ends: readonly number[];
  private readonly search: Tabulation;
  private readonly kept: Uint8Array;
  private readonly steps = new Tuples();
  private readonly passages = new Tuples();
  /** How many steps each point is from the end at hand, counting from one. */
  private readonly distances: Int32Array;
  private readonly isFromStart: Uint8Array;

  constructor(search: Tabulation, ends: readonly number[], spend: (work: number) => void) {
    const { points } = search;
    this.search = search;
    this.kept = new Uint8Array(points.size);
    this.distances = new Int32Array(points.size);
    this.isFromStart = new Uint8Array(points.size);
    const places = new Map<string, number[]>();
    for (const end of ends) addTo(places, `${points.get(end, VERTEX)} ${points.get(end, POINT_STATE)}`, end);
    for (const place of places.values()) {
      // A longer way that assumes nothing is the better one.
      for (const lastRound of new Set([search.lastSureRound, Infinity]))
        spend(this.keepWaysTo(place, lastRound));
    }
    this.keepWaysThroughCalls();
    this.ends = ends.filter((end) => this.has(end));
  }

  has(point: number): boolean {
    return this.kept[point] !== 0;
  }

  hasStep(from: number, to: number): boolean {
    return this.steps.has(from, to);
  }

  hasPassage(argument: number, exit: number, out: number): boolean {
    return this.passages.has(argument, exit, out);
  }

  /** Takes only the steps that the search had found by `lastRound`. Gives the work done. */
  private keepWaysTo(ends: readonly number[], lastRound: number): number {
    const { distances, isFromStart } = this;
    const { predecessors, starts } = this.search;
    const reached = [...ends];
    for (const end of ends) distances[end] = 1;
    for (const point of reached) {
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (distances[earlier] !== 0 || predecessors.right(at) > lastRound) continue;
        distances[earlier] = distances[point] + 1;
        reached.push(earlier);
      }
    }
    for (const point of reached.reverse()) {
      // The starts are the first points.
      if (point < starts.length) this.kept[point] = isFromStart[point] = 1;
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (
          !isFromStart[earlier] ||
          distances[earlier] !== distances[point] + 1 ||
          predecessors.right(at) > lastRound
        )
          continue;
        this.kept[point] = isFromStart[point] = 1;
        this.steps.add(earlier, point);
      }
    }
    for (const point of reached) distances[point] = isFromStart[point] = 0;
    return reached.length;
  }

  /** Inside a call, the ways that the search found first are kept. The steps of those may pass through calls in turn. */
  private keepWaysThroughCalls(): void {
    const { passages, rounds } = this.search;
    const traced = new Uint8Array(this.kept.length);
    for (let step = 0; step < this.steps.size; step++) {
      const [argument, out] = [this.steps.get(step, 0), this.steps.get(step, 1)];
      const exits: number[] = [];
      for (let at = passages.first(out); at !== ABSENT; at = passages.next(at))
        if (passages.left(at) === argument) exits.push(passages.right(at));
      const soonest = exits.reduce((least, exit) => Math.min(least, rounds[exit]), Infinity);
      for (const exit of exits.filter((candidate) => rounds[candidate] === soonest)) {
        this.passages.add(argument, exit, out);
        this.traceToEntry(exit, traced);
      }
    }
  }

  private traceToEntry(exit: number, traced: Uint8Array): void {
    const { predecessors, points, rounds } = this.search;
    const pending = [exit];
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (traced[point]) continue;
      this.kept[point] = traced[point] = 1;
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (
          predecessors.right(at) !== rounds[point] ||
          points.get(earlier, CONTEXT) !== points.get(point, CONTEXT)
        )
          continue;
        this.steps.add(earlier, point);
        pending.push(earlier);
      }
    }
  }
}
