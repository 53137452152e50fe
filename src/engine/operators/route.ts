import type { Sink } from "../relations/row-writer.ts";
import { gather, scratch, type Vectors } from "../relations/vectors.ts";
import type { Probe } from "./join.ts";
import { read } from "./wiring.ts";

/** One of several joins that bind the same variables, and the plan that starts with it. */
export interface Route extends Pick<Probe, "index" | "keys"> {
  readonly plan: Sink;
}

/**
 * Intersects: sends each row down the route on which it has the fewest matches, where the other joins are
 * only tests. On skewed data no one order suits every row, and this keeps cyclic joins worst-case optimal.
 */
export class Router implements Sink {
  private readonly routes: readonly Route[];

  constructor(routes: readonly Route[]) {
    this.routes = routes;
  }

  push(columns: Vectors, count: number): void {
    const height = scratch.height;
    const [fewest, chosen, counts, rows] = scratch.takeMany(4);
    fewest.fill(2 ** 31 - 1, 0, count);
    this.routes.forEach(({ index, keys }, route) => {
      index().find(read(keys, columns, count), count, rows, counts);
      for (let row = 0; row < count; row++) {
        if (counts[row] >= fewest[row]) continue;
        fewest[row] = counts[row];
        chosen[row] = route;
      }
    });
    const routed = scratch.takeMany(columns.length);
    this.routes.forEach(({ plan }, route) => {
      let size = 0;
      for (let row = 0; row < count; row++) if (chosen[row] === route && fewest[row] > 0) rows[size++] = row;
      for (let index = 0; index < columns.length; index++) gather(columns[index], rows, size, routed[index]);
      if (size > 0) plan.push(routed, size);
    });
    scratch.height = height;
  }
}
