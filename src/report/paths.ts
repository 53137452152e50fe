import type { Cell, Entity, Location, ResultSet } from "../ql/results.ts";
import { inputError } from "../support/diagnostic.ts";
import { groupBy } from "./collections.ts";
import { locationKey, type PathStep } from "./model.ts";

/** The location of an element that has none. */
export const NOWHERE: Location = { path: "", startLine: 0, startColumn: 0, endLine: 0, endColumn: 0 };

/** Nested calls can double a path's length at each level, so expansion stops at this many steps. */
const MAX_EXPANDED_STEPS = 1000;

/** The graph that a path query gives through its `edges`, `nodes` and `subpaths` predicates. */
export class PathGraph {
  private readonly edgesFrom: Map<number, (readonly Entity[])[]>;
  private readonly subpathsOver: Map<string, (readonly Entity[])[]>;
  private readonly labels = new Map<number, string>();

  constructor(edges?: ResultSet, nodes?: ResultSet, subpaths?: ResultSet) {
    this.edgesFrom = groupBy(entityRows(edges, 2), ([from]) => from.id);
    this.subpathsOver = groupBy(entityRows(subpaths, 4), ([argument, , , out]) => edgeKey(argument, out));
    for (const [node, key, value] of entityRows(nodes, 1) as readonly (readonly Cell[])[]) {
      if (key === "semmle.label") this.labels.set((node as Entity).id, String(value));
    }
  }

  /** Finds a shortest path for each source and sink in turn, until there are `limit` that look different. */
  paths(ends: readonly (readonly [Entity, Entity])[], limit: number): PathStep[][] {
    const found = new Map<string, PathStep[]>();
    for (const [source, sink] of ends) {
      if (found.size >= limit) break;
      const route = this.shortest(source, sink);
      if (route === undefined) continue;
      const nodes = [source];
      this.expand(route, nodes, new Set());
      const steps = this.describe(nodes);
      found.set(steps.map((step) => locationKey(step.location)).join("\n"), steps);
    }
    return [...found.values()];
  }

  /** Breadth first, in the order of the rows, so that the choice among equals does not depend on ids. */
  private shortest(source: Entity, sink: Entity): Entity[] | undefined {
    const reachedFrom = new Map<number, Entity | undefined>([[source.id, undefined]]);
    const queue = [source];
    for (const node of queue) {
      if (reachedFrom.has(sink.id)) break;
      for (const [, next] of this.edgesFrom.get(node.id) ?? []) {
        if (reachedFrom.has(next.id)) continue;
        reachedFrom.set(next.id, node);
        queue.push(next);
      }
    }
    if (!reachedFrom.has(sink.id)) return undefined;
    const route: Entity[] = [];
    for (let node: Entity | undefined = sink; node !== undefined; node = reachedFrom.get(node.id))
      route.push(node);
    return route.reverse();
  }

  /** Appends all but the first node of `route`, with the way through the callee for each edge over a call. */
  private expand(route: readonly Entity[], nodes: Entity[], openCalls: Set<string>): void {
    for (let index = 1; index < route.length; index++) {
      const call = edgeKey(route[index - 1], route[index]);
      const inside =
        openCalls.has(call) || nodes.length > MAX_EXPANDED_STEPS ? undefined : this.through(call);
      if (inside !== undefined) {
        nodes.push(inside[0]);
        this.expand(inside, nodes, openCalls.add(call));
        openCalls.delete(call);
      }
      nodes.push(route[index]);
    }
  }

  private through(call: string): Entity[] | undefined {
    for (const [, parameter, result] of this.subpathsOver.get(call) ?? []) {
      const route = this.shortest(parameter, result);
      if (route !== undefined) return route;
    }
    return undefined;
  }

  /** Leaves out a step that looks the same as the one before it. */
  private describe(nodes: readonly Entity[]): PathStep[] {
    const steps = nodes.map(({ id, label, location }) => ({
      label: this.labels.get(id) ?? label,
      location: location ?? NOWHERE,
    }));
    const looks = steps.map(({ label, location }) => `${locationKey(location)}:${label}`);
    return steps.filter((_, index) => looks[index] !== looks[index - 1]);
  }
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
