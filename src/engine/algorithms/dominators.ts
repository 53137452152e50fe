import type { Table } from "../../store/values.ts";
import { Graph } from "./graph.ts";
import { ABSENT } from "./numbering.ts";
import { Rows } from "./rows.ts";

export function dominators(entries: Table, edges: Table): Table {
  const graph = Graph.ofEdges(edges);
  const { codes } = graph.nodes;
  const tree = new DominatorTree(graph);
  const rows = new Rows(3);
  for (const code of entries.columns[0].subarray(0, entries.size)) {
    const entry = graph.nodes.find(code);
    const count = entry === ABSENT ? 0 : tree.build(entry);
    for (let v = 1; v < count; v++) rows.add(code, codes[tree.node[tree.dominator[v]]], codes[tree.node[v]]);
  }
  return rows;
}

/**
 * Lengauer and Tarjan's algorithm with path compression. It works on vertices: the nodes that one entry reaches,
 * numbered in depth-first order. The arrays serve every entry, and each touches only what it reaches.
 */
class DominatorTree {
  /** The graph's node for each vertex. */
  readonly node: Int32Array;
  readonly dominator: Int32Array;
  private readonly graph: Graph;
  private readonly vertexOf: Int32Array;
  private readonly parent: Int32Array;
  private readonly semidominator: Int32Array;
  /** The forest of vertices done so far, and the vertex of least semidominator on each compressed path. */
  private readonly ancestor: Int32Array;
  private readonly least: Int32Array;
  /** Linked lists of the vertices that share a semidominator. */
  private readonly bucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  /** Linked lists of the edges into each vertex, from reached vertices only. */
  private readonly firstEdgeIn: Int32Array;
  private readonly nextEdgeIn: Int32Array;
  private readonly edgeSource: Int32Array;
  private readonly nextEdgeOut: Int32Array;
  private readonly path: Int32Array;

  constructor(graph: Graph) {
    const perNode = (): Int32Array => new Int32Array(graph.nodeCount);
    this.graph = graph;
    this.node = perNode();
    this.dominator = perNode();
    this.vertexOf = perNode().fill(ABSENT);
    this.parent = perNode();
    this.semidominator = perNode();
    this.ancestor = perNode();
    this.least = perNode();
    this.bucket = perNode();
    this.nextInBucket = perNode();
    this.firstEdgeIn = perNode();
    this.nextEdgeIn = new Int32Array(graph.targets.length);
    this.edgeSource = new Int32Array(graph.targets.length);
    this.nextEdgeOut = perNode();
    this.path = perNode();
  }

  /** Fills `node` and `dominator`, and gives the number of vertices. The entry is vertex 0. */
  build(entry: number): number {
    const { dominator, semidominator, bucket, nextInBucket } = this;
    const count = this.numberVertices(entry);
    for (let w = count - 1; w > 0; w--) {
      for (let edge = this.firstEdgeIn[w]; edge !== ABSENT; edge = this.nextEdgeIn[edge]) {
        semidominator[w] = Math.min(semidominator[w], semidominator[this.leastAbove(this.edgeSource[edge])]);
      }
      nextInBucket[w] = bucket[semidominator[w]];
      bucket[semidominator[w]] = w;
      const parent = this.parent[w];
      this.ancestor[w] = parent;
      for (let v = bucket[parent]; v !== ABSENT; v = nextInBucket[v]) {
        const u = this.leastAbove(v);
        dominator[v] = semidominator[u] < semidominator[v] ? u : parent;
      }
      bucket[parent] = ABSENT;
    }
    for (let w = 1; w < count; w++)
      if (dominator[w] !== semidominator[w]) dominator[w] = dominator[dominator[w]];
    for (let v = 0; v < count; v++) this.vertexOf[this.node[v]] = ABSENT;
    return count;
  }

  private numberVertices(entry: number): number {
    const { offsets, targets } = this.graph;
    let count = 0;
    this.addVertex(count++, entry, ABSENT);
    for (let v = 0; v !== ABSENT; ) {
      const edge = this.nextEdgeOut[v]++;
      if (edge === offsets[this.node[v] + 1]) {
        v = this.parent[v];
        continue;
      }
      const isNew = this.vertexOf[targets[edge]] === ABSENT;
      if (isNew) this.addVertex(count++, targets[edge], v);
      const w = this.vertexOf[targets[edge]];
      this.edgeSource[edge] = v;
      this.nextEdgeIn[edge] = this.firstEdgeIn[w];
      this.firstEdgeIn[w] = edge;
      if (isNew) v = w;
    }
    return count;
  }

  private addVertex(v: number, node: number, parent: number): void {
    this.vertexOf[node] = v;
    this.node[v] = node;
    this.parent[v] = parent;
    this.semidominator[v] = v;
    this.least[v] = v;
    this.ancestor[v] = ABSENT;
    this.bucket[v] = ABSENT;
    this.firstEdgeIn[v] = ABSENT;
    this.nextEdgeOut[v] = this.graph.offsets[node];
  }

  /** The vertex of least semidominator on the path from `v` up to, but without, the root of its tree. */
  private leastAbove(v: number): number {
    const { ancestor, least, semidominator, path } = this;
    if (ancestor[v] === ABSENT) return v;
    let length = 0;
    for (let u = v; ancestor[ancestor[u]] !== ABSENT; u = ancestor[u]) path[length++] = u;
    while (length > 0) {
      const u = path[--length];
      const above = ancestor[u];
      if (semidominator[least[above]] < semidominator[least[u]]) least[u] = least[above];
      ancestor[u] = ancestor[above];
    }
    return least[v];
  }
}
