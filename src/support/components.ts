/**
 * The strongly connected components reachable from `roots`, each after all that it points to (Tarjan).
 * Inside a component, nodes come in the order in which the search left them.
 */
export function stronglyConnected<T>(roots: Iterable<T>, successors: (node: T) => readonly T[]): T[][] {
  interface Visit {
    readonly node: T;
    readonly number: number;
    readonly edges: readonly T[];
    next: number;
    lowest: number;
    assigned: boolean;
  }
  const visits = new Map<T, Visit>();
  const components: T[][] = [];
  const path: Visit[] = [];
  const left: Visit[] = [];

  function enter(node: T): void {
    const number = visits.size;
    const visit = { node, number, edges: successors(node), next: 0, lowest: number, assigned: false };
    visits.set(node, visit);
    path.push(visit);
  }

  function leave(visit: Visit): void {
    path.pop();
    left.push(visit);
    if (visit.lowest < visit.number) {
      const parent = path[path.length - 1];
      parent.lowest = Math.min(parent.lowest, visit.lowest);
      return;
    }
    let first = left.length - 1;
    while (first > 0 && left[first - 1].number > visit.number) first--;
    const members = left.splice(first);
    for (const member of members) member.assigned = true;
    components.push(members.map((member) => member.node));
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next === visit.edges.length) {
        leave(visit);
        continue;
      }
      const target = visit.edges[visit.next++];
      const seen = visits.get(target);
      if (seen === undefined) enter(target);
      else if (!seen.assigned) visit.lowest = Math.min(visit.lowest, seen.number);
    }
  }
  return components;
}
