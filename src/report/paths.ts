import type { Cell, Entity, Location, ResultSet } from "../ql/results.ts";
import { inputError } from "../support/diagnostic.ts";
import { groupBy } from "./collections.ts";
import type { Assumption } from "./confidence.ts";
import { locationKey, type PathStep } from "./model.ts";

/** The location of an element that has none. */
export const NOWHERE: Location = { path: "", startLine: 0, startColumn: 0, endLine: 0, endColumn: 0 };

/** Nested calls can double a path's length at each level, so expansion stops at this many steps. */
const MAX_EXPANDED_STEPS = 1000;

/** Routes that assume this much or more count as equally doubtful, so a search visits a node only so many times. */
const MOST_DOUBTS = 3;

/** A route, by its last node. */
interface Route {
  readonly node: Entity;
  readonly before?: Route;
  /** How many assumptions it makes. */
  readonly doubts: number;
}

type Ends = readonly [source: Entity, sink: Entity];

/** The graph that a path query gives through its `edges`, `nodes` and `subpaths` predicates. */
export class PathGraph {
  private readonly edgesFrom: Map<number, (readonly Entity[])[]>;
  private readonly subpathsOver: Map<string, (readonly Entity[])[]>;
  private readonly labels = new Map<number, string>();
  private readonly assumedEdges = new Set<string>();
  private readonly checkedByName = new Set<number>();
  /** The nodes where the data is known only to be in some field or other. */
  private readonly merged = new Set<number>();
  private readonly routesWithin = new Map<string, Route | undefined>();
  private readonly callsBeingSearched = new Set<string>();

  constructor(edges?: ResultSet, nodes?: ResultSet, subpaths?: ResultSet) {
    this.edgesFrom = groupBy(entityRows(edges, 2), ([from]) => from.id);
    this.subpathsOver = groupBy(entityRows(subpaths, 4), ([argument, , , out]) => edgeKey(argument, out));
    for (const [from, to, key, value] of edges?.rows ?? []) {
      if (key === "provenance" && value === "assumed")
        this.assumedEdges.add(edgeKey(from as Entity, to as Entity));
    }
    for (const [node, key, value] of entityRows(nodes, 1) as readonly (readonly Cell[])[]) {
      if (key === "semmle.label") this.labels.set((node as Entity).id, String(value));
      if (key === "fields" && value === "merged") this.merged.add((node as Entity).id);
      if (key === "checked" && value === "by name") this.checkedByName.add((node as Entity).id);
    }
  }

  /** Finds the best path for each source and sink in turn, until there are `limit` that look different. The best of all is first. */
  paths(ends: readonly Ends[], limit: number): PathStep[][] {
    const found = new Map<string, PathStep[]>();
    for (const route of this.routes(ends)) {
      const nodes = nodesOf(route);
      const expanded = nodes.slice(0, 1);
      this.expand(nodes, expanded, new Set());
      const steps = this.describe(expanded);
      const look = steps.map((step) => locationKey(step.location)).join("\n");
      if (!found.has(look)) found.set(look, steps);
      if (found.size >= limit) break;
    }
    return [...found.values()];
  }

  private *routes(ends: readonly Ends[]): Generator<Route> {
    let isFirst = true;
    for (const [source, sink] of ends) {
      const route = this.best([source], sink);
      if (route === undefined) continue;
      if (isFirst && route.doubts > 0) yield this.surest(ends, route);
      isFirst = false;
      yield route;
    }
  }

  /** Searches from all the sources of a sink at once, as a sink may have thousands. */
  private surest(ends: readonly Ends[], known: Route): Route {
    const routes = [...groupBy(ends, ([, sink]) => sink.id).values()].flatMap(
      (pairs) =>
        this.best(
          pairs.map(([source]) => source),
          pairs[0][1],
        ) ?? [],
    );
    return leastDoubtful([...routes, known]);
  }

  /**
   * The shortest of the routes that assume least. It is breadth first, in the order of the rows, so that the choice
   * among equals does not depend on ids. A node is visited again only by a route that assumes less.
   */
  private best(sources: readonly Entity[], sink: Entity): Route | undefined {
    const queue = sources.map((node): Route => ({ node, doubts: Number(this.checkedByName.has(node.id)) }));
    const reached = new Map(queue.map((route) => [route.node.id, route]));
    for (const before of queue) {
      if (reached.get(sink.id)?.doubts === 0) break;
      for (const [, node] of this.edgesFrom.get(before.node.id) ?? []) {
        const toBeat = reached.get(node.id)?.doubts ?? Infinity;
        if (toBeat <= before.doubts) continue;
        const doubts = Math.min(before.doubts + this.doubtsOver(before.node, node), MOST_DOUBTS);
        if (toBeat <= doubts) continue;
        const route = { node, before, doubts };
        reached.set(node.id, route);
        queue.push(route);
      }
    }
    return reached.get(sink.id);
  }

  /** How much an edge assumes, with all that is assumed inside a call that it passes over. */
  private doubtsOver(from: Entity, to: Entity): number {
    if (this.assumedEdges.size + this.checkedByName.size + this.merged.size === 0) return 0;
    const call = edgeKey(from, to);
    // Going round a recursion once more never saves an assumption.
    if (this.callsBeingSearched.has(call)) return MOST_DOUBTS;
    return this.assumptions(from, to).length + (this.within(call)?.doubts ?? 0);
  }

  private assumptions(from: Entity | undefined, to: Entity): Assumption[] {
    const assumptions: Assumption[] = [];
    if (from !== undefined && this.assumedEdges.has(edgeKey(from, to))) assumptions.push("passes-data");
    if (from !== undefined && this.merged.has(from.id) && !this.merged.has(to.id))
      assumptions.push("fields-merged");
    if (this.checkedByName.has(to.id)) assumptions.push("check-fails");
    return assumptions;
  }

  /** The best route through the callee, for an edge that passes over a call. */
  private within(call: string): Route | undefined {
    const subpaths = this.subpathsOver.get(call);
    if (subpaths === undefined || this.routesWithin.has(call)) return this.routesWithin.get(call);
    this.callsBeingSearched.add(call);
    const routes: Route[] = [];
    for (const [, parameter, result] of subpaths) {
      const route = this.best([parameter], result);
      if (route !== undefined) routes.push(route);
      if (route?.doubts === 0) break;
    }
    this.callsBeingSearched.delete(call);
    this.routesWithin.set(call, routes.length === 0 ? undefined : leastDoubtful(routes));
    return this.routesWithin.get(call);
  }

  /** Appends all but the first node of `route`, with the way through the callee for each edge over a call. */
  private expand(route: readonly Entity[], nodes: Entity[], openCalls: Set<string>): void {
    for (let index = 1; index < route.length; index++) {
      const call = edgeKey(route[index - 1], route[index]);
      const inside = openCalls.has(call) || nodes.length > MAX_EXPANDED_STEPS ? undefined : this.within(call);
      if (inside !== undefined) {
        const inner = nodesOf(inside);
        nodes.push(inner[0]);
        this.expand(inner, nodes, openCalls.add(call));
        openCalls.delete(call);
      }
      nodes.push(route[index]);
    }
  }

  /** A step that looks the same as the one before it is merged into that. */
  private describe(nodes: readonly Entity[]): PathStep[] {
    const steps: PathStep[] = [];
    nodes.forEach((node, index) => {
      const step: PathStep = {
        label: this.labels.get(node.id) ?? node.label,
        location: node.location ?? NOWHERE,
      };
      const last = steps.at(-1);
      const twin =
        last?.label === step.label && locationKey(last.location) === locationKey(step.location)
          ? steps.pop()
          : undefined;
      const assumptions = [
        ...new Set([...(twin?.assumptions ?? []), ...this.assumptions(nodes[index - 1], node)]),
      ];
      steps.push(assumptions.length === 0 ? step : { ...step, assumptions });
    });
    return steps;
  }
}

function leastDoubtful(routes: readonly Route[]): Route {
  return routes.reduce((best, route) => (route.doubts < best.doubts ? route : best));
}

function nodesOf(route: Route): Entity[] {
  const nodes: Entity[] = [];
  for (let at: Route | undefined = route; at !== undefined; at = at.before) nodes.push(at.node);
  return nodes.reverse();
}

function edgeKey(from: Entity, to: Entity): string {
  return `${from.id}>${to.id}`;
}

function entityRows(set: ResultSet | undefined, count: number): readonly (readonly Entity[])[] {
  if (set === undefined) return [];
  if (set.columns.slice(0, count).filter((column) => column.kind === "entity").length < count) {
    throw inputError(`the query predicate \`${set.name}\` must start with ${count} path node column(s)`);
  }
  return set.rows as readonly (readonly Entity[])[];
}
