// Finds the best routes in the graph that a path query gives through its `edges`, `nodes` and `subpaths` predicates.
import type { Cell, Entity, ResultSet } from "../ql/results.ts";
import { inputError } from "../support/diagnostic.ts";
import type { Assumption } from "./confidence.ts";

/** Routes that assume this much or more count as equally doubtful, so a search visits a node only so many times. */
const MOST_DOUBTS = 2;

export interface PathNode {
  readonly entity: Entity;
  label: string;
  readonly edgesIn: Map<PathNode, Edge>;
  isCheckedByName: boolean;
  /** The data is known only to be in some field or other. */
  isMerged: boolean;
}

export interface Edge {
  readonly from: PathNode;
  readonly to: PathNode;
  isAssumed: boolean;
  /** Where the edge passes over a call: the parameter and the result of each callee. */
  readonly callees: [PathNode, PathNode][];
  /** The best route through a callee, once that has been looked for. */
  inside?: Route | "none" | "searching";
}

/** A route to a sink, by its first node. */
export interface Route {
  readonly node: PathNode;
  readonly rest?: Route;
  readonly length: number;
  /** How many assumptions it makes. */
  readonly doubts: number;
}

export class RouteFinder {
  private readonly nodes = new Map<number, PathNode>();

  constructor(edges?: ResultSet, nodes?: ResultSet, subpaths?: ResultSet) {
    for (const [first, second, key, value] of entityRows(edges, 2)) {
      const [from, to] = [this.nodeOf(first), this.nodeOf(second)];
      const edge = to.edgesIn.get(from) ?? { from, to, isAssumed: false, callees: [] };
      edge.isAssumed ||= key === "provenance" && value === "assumed";
      to.edgesIn.set(from, edge);
    }
    for (const row of entityRows(subpaths, 4)) {
      const [argument, parameter, result, out] = row.slice(0, 4).map((cell) => this.nodeOf(cell));
      out.edgesIn.get(argument)?.callees.push([parameter, result]);
    }
    for (const [entity, key, value] of entityRows(nodes, 1)) {
      const node = this.nodeOf(entity);
      if (key === "semmle.label") node.label = String(value);
      node.isCheckedByName ||= key === "checked" && value === "by name";
      node.isMerged ||= key === "fields" && value === "merged";
    }
  }

  nodeOf(cell: Cell): PathNode {
    const entity = cell as Entity;
    let node = this.nodes.get(entity.id);
    if (node === undefined) {
      node = { entity, label: entity.label, edgesIn: new Map(), isCheckedByName: false, isMerged: false };
      this.nodes.set(entity.id, node);
    }
    return node;
  }

  /**
   * Gives each source the shortest of its routes that assume least. One search back from the sink serves them all. It
   * is breadth first, in the order of the rows, so that the choice among equals does not depend on ids. A node is
   * visited again only by a route that assumes less. Nothing before `entry` is looked at.
   */
  routesTo(sink: PathNode, sources: ReadonlySet<PathNode>, entry?: PathNode): Map<PathNode, Route> {
    const queue: Route[] = [{ node: sink, length: 1, doubts: 0 }];
    const best = new Map([[sink, queue[0]]]);
    let unsettled = sources.size - Number(sources.has(sink));
    for (const rest of queue) {
      if (unsettled === 0) break;
      if (rest.node === entry) continue;
      for (const edge of rest.node.edgesIn.values()) {
        const toBeat = best.get(edge.from)?.doubts ?? Infinity;
        if (toBeat <= rest.doubts) continue;
        const doubts = Math.min(rest.doubts + this.doubtsOver(edge), MOST_DOUBTS);
        if (toBeat <= doubts) continue;
        const route = { node: edge.from, rest, length: rest.length + 1, doubts };
        best.set(edge.from, route);
        queue.push(route);
        if (doubts === 0 && sources.has(edge.from)) unsettled--;
      }
    }
    return best;
  }

  /** The best route through a callee, if the edge passes over a call. */
  inside(edge: Edge): Route | undefined {
    if (edge.inside === undefined) {
      edge.inside = "searching";
      let best: Route | undefined;
      for (const [parameter, result] of edge.callees) {
        const route = this.routesTo(result, new Set([parameter]), parameter).get(parameter);
        if (route !== undefined && route.doubts < (best?.doubts ?? Infinity)) best = route;
        if (best?.doubts === 0) break;
      }
      edge.inside = best ?? "none";
    }
    return typeof edge.inside === "string" ? undefined : edge.inside;
  }

  /** How much an edge assumes, with all that is assumed inside a call that it passes over. */
  private doubtsOver(edge: Edge): number {
    // Going round a recursion once more never saves an assumption.
    if (edge.inside === "searching") return MOST_DOUBTS;
    return assumptionsOf(edge.from, edge.to).length + (this.inside(edge)?.doubts ?? 0);
  }
}

/** What a path takes for granted where it comes to `to`. */
export function assumptionsOf(from: PathNode | undefined, to: PathNode): Assumption[] {
  const assumptions: Assumption[] = [];
  if (from !== undefined && to.edgesIn.get(from)?.isAssumed) assumptions.push("passes-data");
  if (from?.isMerged && !to.isMerged) assumptions.push("fields-merged");
  if (to.isCheckedByName) assumptions.push("check-fails");
  return assumptions;
}

function entityRows(set: ResultSet | undefined, count: number): readonly (readonly Cell[])[] {
  if (set === undefined) return [];
  if (set.columns.slice(0, count).filter((column) => column.kind === "entity").length < count) {
    throw inputError(`the query predicate \`${set.name}\` must start with ${count} path node column(s)`);
  }
  return set.rows;
}
