/**
 * Finds the regions where nearly anything may be inside anything, before the search spends time on them. In a reactive
 * framework every value passes through a few shared cells, and some hundred fields meet at each of ten thousand
 * vertices. To find that out vertex by vertex takes millions of points, and ends in forgetting the fields anyway.
 */
import { connectedParts, type FlowGraph, type Links } from "./graph.ts";
import type { Heads } from "./heads.ts";
import { COARSEST } from "./tabulation.ts";
import type { Thresholds } from "./thresholds.ts";

/** The coarseness with which each vertex starts. */
export function startingCoarseness(
  graph: FlowGraph,
  heads: Heads,
  { fewHeads, regionCapacity }: Thresholds,
): Uint8Array {
  const counts = Int32Array.from(graph.codes, (_, vertex) => heads.nestingAt(vertex));
  const isBusy = Uint8Array.from(counts, (count) => Number(count > fewHeads));
  const regions = connectedParts(graph.edges, isBusy);
  const loads = new Float64Array(counts.length);
  counts.forEach((count, vertex) => {
    loads[regions[vertex]] += count;
  });
  const crowded = [...regions.keys()].filter((vertex) => loads[regions[vertex]] > regionCapacity);
  if (crowded.length === 0) return new Uint8Array(counts.length);
  // What leaves the region and comes back is as mixed as the region, even while one wrapper is its only head.
  const [after, before] = [reachedFrom(crowded, graph.edges), reachedFrom(crowded, graph.edges.reversed())];
  return after.map((isAfter, vertex) => (isAfter && before[vertex] ? COARSEST : 0));
}

function reachedFrom(vertices: readonly number[], { offsets, targets }: Links): Uint8Array {
  const isReached = new Uint8Array(offsets.length - 1);
  const pending = [...vertices];
  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
    if (isReached[vertex]) continue;
    isReached[vertex] = 1;
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) pending.push(targets[edge]);
  }
  return isReached;
}
