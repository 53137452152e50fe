// Turns the routes of a path query into the steps that a reader sees.
import type { Cell, Entity, Location } from "../ql/results.ts";
import { groupBy } from "./collections.ts";
import { locationKey, type PathStep } from "./model.ts";
import { assumptionsOf, type Edge, type PathNode, type Route, type RouteFinder } from "./routes.ts";

/** The location of an element that has none. */
export const NOWHERE: Location = { path: "", startLine: 0, startColumn: 0, endLine: 0, endColumn: 0 };

/** Nested calls can double a path's length at each level, so expansion stops at this many steps. */
const MAX_EXPANDED_STEPS = 1000;

/** An element, a source, a sink, and a message. */
type Row = readonly Cell[];

/** Puts the rows of one place in order, surest first, and gives their paths until there are `limit` that look different. */
export function withPaths(
  finder: RouteFinder,
  rows: readonly Row[],
  limit: number,
): { rows: Row[]; paths: PathStep[][] } {
  const routes = new Map<Row, Route | undefined>();
  for (const toSink of groupBy(rows, (row) => (row[2] as Entity).id).values()) {
    const sources = toSink.map((row) => finder.nodeOf(row[1]));
    const found = finder.routesTo(finder.nodeOf(toSink[0][2]), new Set(sources));
    for (const [index, row] of toSink.entries()) routes.set(row, found.get(sources[index]));
  }
  const ordered = rows.toSorted((a, b) => compareRoutes(routes.get(a), routes.get(b)));
  const paths = new Map<string, PathStep[]>();
  for (const route of ordered.map((row) => routes.get(row))) {
    if (route === undefined || paths.size >= limit) break;
    const nodes: PathNode[] = [];
    expand(finder, route, nodes, new Set());
    const steps = describe(nodes);
    const look = steps.map((step) => locationKey(step.location)).join("\n");
    if (!paths.has(look)) paths.set(look, steps);
  }
  return { rows: ordered, paths: [...paths.values()] };
}

/** Routes that assume nothing stay in the order of their rows. Of doubtful ones, the shorter is easier to check. */
function compareRoutes(a: Route | undefined, b: Route | undefined): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return a.doubts - b.doubts || (a.doubts === 0 ? 0 : a.length - b.length);
}

/** Appends the nodes of `route`, with the way through the callee for each edge over a call. */
function expand(finder: RouteFinder, route: Route, nodes: PathNode[], openCalls: Set<Edge>): void {
  for (let at: Route | undefined = route; at !== undefined; at = at.rest) {
    nodes.push(at.node);
    const edge = at.rest?.node.edgesIn.get(at.node);
    if (edge === undefined || openCalls.has(edge) || nodes.length > MAX_EXPANDED_STEPS) continue;
    const inside = finder.inside(edge);
    if (inside === undefined) continue;
    expand(finder, inside, nodes, openCalls.add(edge));
    openCalls.delete(edge);
  }
}

/** A step that looks the same as the one before it is merged into that. */
function describe(nodes: readonly PathNode[]): PathStep[] {
  const steps: PathStep[] = [];
  nodes.forEach((node, index) => {
    const step: PathStep = { label: node.label, location: node.entity.location ?? NOWHERE };
    const last = steps.at(-1);
    const isTwin = last?.label === step.label && locationKey(last.location) === locationKey(step.location);
    const earlier = isTwin ? (steps.pop()?.assumptions ?? []) : [];
    const assumptions = [...new Set([...earlier, ...assumptionsOf(nodes[index - 1], node)])];
    steps.push(assumptions.length === 0 ? step : { ...step, assumptions });
  });
  return steps;
}
