/**
 * Thins the points of a large search down to the shortest ways from each start to each end that it reaches. Nobody reads
 * the others, and describing them would cost more than the search did. Of equally short ways all are kept, as any
 * choice between them would depend on the order of the edges.
 *
 * That takes a search from each end. Where there are many, a start and an end that a hub connects keep the way through
 * that hub instead, and each end still keeps the best way to it of all.
 */
import { addTo } from "../../../support/collections.ts";
import { ABSENT } from "../numbering.ts";
import { type Hub, Hubs } from "./hubs.ts";
import { CONTEXT, POINT_STATE, type Tabulation, VERTEX } from "./tabulation.ts";
import type { Thresholds } from "./thresholds.ts";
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

  /** For each point, a bit for each hub that it reaches, and for each that reaches it. */
  private readonly hubsAfter: Uint8Array;
  private readonly hubsBefore: Uint8Array;

  constructor(
    search: Tabulation,
    useful: Ways,
    spend: (work: number) => void,
    { mostForExactWays }: Thresholds,
  ) {
    const { points } = search;
    const { ends } = useful;
    this.search = search;
    this.kept = new Uint8Array(points.size);
    this.distances = new Int32Array(points.size);
    this.isFromStart = new Uint8Array(points.size);
    this.hubsAfter = new Uint8Array(points.size);
    this.hubsBefore = new Uint8Array(points.size);
    const places = new Map<string, number[]>();
    for (const end of ends) addTo(places, `${points.get(end, VERTEX)} ${points.get(end, POINT_STATE)}`, end);
    if (places.size * points.size > mostForExactWays)
      this.keepWaysThroughHubs(new Hubs(search, useful), ends, spend);
    for (const place of places.values()) {
      // A longer way that assumes nothing is the better one.
      for (const lastRound of new Set([search.lastSureRound, Infinity]))
        spend(
          this.keepWaysTo(
            place,
            lastRound,
            place.reduce((hubs, end) => hubs | this.hubsBefore[end], 0),
          ).length,
        );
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

  private keepWaysThroughHubs(hubs: Hubs, ends: readonly number[], spend: (work: number) => void): void {
    const { hubsAfter, hubsBefore } = this;
    const { points, rounds } = this.search;
    this.trace(ends, new Uint8Array(points.size), (_, point, round) => round === rounds[point]);
    // A hub that is on a cycle with a busier one connects nothing more.
    const isNeeded = ({ point, traffic }: Hub): boolean =>
      hubs.all.every(
        (other, index) =>
          other.traffic <= traffic || (hubsAfter[point] & hubsBefore[point] & (1 << index)) === 0,
      );
    hubs.all.forEach((hub, index) => {
      if (!isNeeded(hub)) return;
      for (const point of this.keepWaysTo([hub.point], Infinity, 0)) hubsAfter[point] |= 1 << index;
      const distances = hubs.distancesFrom(hub);
      const reached = ends.filter((end) => distances[end] !== 0);
      for (let point = 0; point < points.size; point++)
        if (distances[point] !== 0) hubsBefore[point] |= 1 << index;
      this.trace(
        reached,
        new Uint8Array(points.size),
        (earlier, point) => distances[earlier] !== 0 && distances[earlier] === distances[point] - 1,
      );
      spend(points.size);
    });
  }

  /**
   * Takes only the steps that the search had found by `lastRound`, and stays out of what leads to one of `hubs`. Gives
   * the points that it came by.
   */
  private keepWaysTo(ends: readonly number[], lastRound: number, hubs: number): number[] {
    const { distances, isFromStart, hubsAfter } = this;
    const { predecessors, starts } = this.search;
    const reached = [...ends];
    for (const end of ends) distances[end] = 1;
    for (const point of reached) {
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (distances[earlier] !== 0 || predecessors.right(at) > lastRound) continue;
        if ((hubsAfter[earlier] & hubs) !== 0) continue;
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
    return reached;
  }

  /** Inside a call, the ways that the search found first are kept. The steps of those may pass through calls in turn. */
  private keepWaysThroughCalls(): void {
    const { passages, points, rounds } = this.search;
    const isFirstInside = (earlier: number, point: number, round: number): boolean =>
      round === rounds[point] && points.get(earlier, CONTEXT) === points.get(point, CONTEXT);
    const traced = new Uint8Array(this.kept.length);
    for (let step = 0; step < this.steps.size; step++) {
      const [argument, out] = [this.steps.get(step, 0), this.steps.get(step, 1)];
      const exits: number[] = [];
      for (let at = passages.first(out); at !== ABSENT; at = passages.next(at))
        if (passages.left(at) === argument) exits.push(passages.right(at));
      const soonest = exits.reduce((least, exit) => Math.min(least, rounds[exit]), Infinity);
      for (const exit of exits.filter((candidate) => rounds[candidate] === soonest)) {
        this.passages.add(argument, exit, out);
        this.trace([exit], traced, isFirstInside);
      }
    }
  }

  /** Keeps all that is found by going back from `origins` along the steps that are wanted. */
  private trace(
    origins: readonly number[],
    traced: Uint8Array,
    isWanted: (earlier: number, point: number, round: number) => boolean,
  ): void {
    const { predecessors } = this.search;
    const pending = [...origins];
    for (let point = pending.pop(); point !== undefined; point = pending.pop()) {
      if (traced[point]) continue;
      this.kept[point] = traced[point] = 1;
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        const earlier = predecessors.left(at);
        if (!isWanted(earlier, point, predecessors.right(at))) continue;
        this.steps.add(earlier, point);
        pending.push(earlier);
      }
    }
  }
}
