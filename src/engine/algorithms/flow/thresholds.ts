/** Where the search turns from the exact way to a cheaper one. Each counts within one connected part of the graph. */
export interface Thresholds {
  /** A vertex with more heads than this, that have others under them, is busy. */
  readonly fewHeads: number;
  /** The most heads that the vertices of a connected busy region may have in all. */
  readonly regionCapacity: number;
  /** How many points a part with so many vertices may have, before its vertices are crowded sooner. */
  budget(vertices: number): number;
  /** With more points than this, only the shortest ways are given. */
  readonly mostShown: number;
  /** With more ends times points than this, a way may go round by a hub. */
  readonly mostForExactWays: number;
}

export const THRESHOLDS: Thresholds = {
  fewHeads: 16,
  regionCapacity: 150_000,
  budget: (vertices): number => 50_000 + 2 * vertices,
  mostShown: 1000,
  mostForExactWays: 2_000_000,
};
