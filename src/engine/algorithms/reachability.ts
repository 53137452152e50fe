import type { Table } from "../../store/values.ts";
import { Graph, Search } from "./graph.ts";
import { ABSENT } from "./numbering.ts";
import { Rows } from "./rows.ts";

export function distances(starts: Table, edges: Table): Table {
  const graph = Graph.ofEdges(edges);
  const search = new Search(graph);
  const rows = new Rows(3);
  for (const code of starts.columns[0].subarray(0, starts.size)) {
    rows.add(code, code, 0);
    const start = graph.nodes.find(code);
    const count = start === ABSENT ? 0 : search.from(start);
    for (let i = 0; i < count; i++) {
      if (search.reached[i] !== start) rows.add(code, graph.nodes.codes[search.reached[i]], search.steps[i]);
    }
  }
  return rows;
}

export function boundedClosure(edges: Table, sources: Table, sinks?: Table): Table {
  const graph = Graph.ofEdges(edges);
  const from = nodesOf(graph, sources);
  if (sinks === undefined) return pairs(graph, from);

  // Only nodes between a source and a sink matter, and the side with fewer of them needs fewer searches.
  const reversed = graph.reversed();
  const to = nodesOf(graph, sinks);
  const afterSource = reachableFrom(graph, from);
  const beforeSink = reachableFrom(reversed, to);
  const liveFrom = from.filter((node) => beforeSink[node] !== 0);
  const liveTo = to.filter((node) => afterSource[node] !== 0);
  if (liveFrom.length <= liveTo.length) return pairs(graph, liveFrom, beforeSink, marks(graph, to));
  const { size, columns } = pairs(reversed, liveTo, afterSource, marks(graph, from));
  return { size, columns: columns.toReversed() };
}

/** Pairs each start with the `ends` that it reaches through `allowed` nodes. Without marks, all nodes count. */
function pairs(graph: Graph, starts: Int32Array, allowed?: Uint8Array, ends?: Uint8Array): Table {
  const { codes } = graph.nodes;
  const search = new Search(graph);
  const rows = new Rows(2);
  for (const start of starts) {
    const count = search.from(start, allowed);
    for (let i = 0; i < count; i++) {
      const node = search.reached[i];
      if (ends === undefined || ends[node] !== 0) rows.add(codes[start], codes[node]);
    }
  }
  return rows;
}

function nodesOf(graph: Graph, { size, columns }: Table): Int32Array {
  const nodes = columns[0].subarray(0, size).map((code) => graph.nodes.find(code));
  return nodes.filter((node) => node !== ABSENT);
}

function reachableFrom(graph: Graph, starts: Int32Array): Uint8Array {
  const search = new Search(graph);
  return marks(graph, search.reached.subarray(0, search.fromAll(starts)));
}

function marks(graph: Graph, nodes: Int32Array): Uint8Array {
  const marked = new Uint8Array(graph.nodeCount);
  for (const node of nodes) marked[node] = 1;
  return marked;
}
