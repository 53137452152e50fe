/** The points of a search that the most ways pass through, and the ways out of them. */
import { ABSENT } from "../numbering.ts";
import type { Tabulation } from "./tabulation.ts";
import { Lists } from "./tuples.ts";
import type { Ways } from "./useful.ts";

const MOST_HUBS = 8;

export interface Hub {
  readonly point: number;
  /** Its steps in, times its steps out. */
  readonly traffic: number;
}

export class Hubs {
  /** Busiest first. Where a tie would have to be broken, none of its points is taken. */
  readonly all: readonly Hub[];
  private readonly successors = new Lists();
  private readonly size: number;

  constructor({ points, predecessors }: Tabulation, ways: Ways) {
    this.size = points.size;
    const [stepsIn, stepsOut] = [new Float64Array(points.size), new Float64Array(points.size)];
    for (let point = 0; point < points.size; point++) {
      if (!ways.has(point)) continue;
      for (let at = predecessors.first(point); at !== ABSENT; at = predecessors.next(at)) {
        this.successors.add(predecessors.left(at), point);
        stepsIn[point]++;
        stepsOut[predecessors.left(at)]++;
      }
    }
    const traffic = stepsIn.map((count, point) => count * stepsOut[point]);
    const toBeat = traffic.toSorted().at(-MOST_HUBS - 1) ?? 0;
    this.all = [...traffic.keys()]
      .filter((point) => traffic[point] > toBeat)
      .map((point) => ({ point, traffic: traffic[point] }))
      .sort((a, b) => b.traffic - a.traffic);
  }

  /** How many steps each point is from `hub`, counting from one. It is zero for those that the hub does not reach. */
  distancesFrom(hub: Hub): Int32Array {
    const { successors } = this;
    const distances = new Int32Array(this.size);
    const reached = [hub.point];
    distances[hub.point] = 1;
    for (const point of reached) {
      for (let at = successors.first(point); at !== ABSENT; at = successors.next(at)) {
        const next = successors.left(at);
        if (distances[next] !== 0) continue;
        distances[next] = distances[point] + 1;
        reached.push(next);
      }
    }
    return distances;
  }
}
