/** The graph that a flow search runs on, and how it is read from the tables of the algorithm's inputs. */
import type { Table } from "../../../store/values.ts";
import { Numbering } from "../numbering.ts";
import { Lists, Records, Tuples } from "./tuples.ts";

/** The inputs in order, each with its columns. */
export const FLOW_INPUTS = {
  starts: ["vertex", "state"],
  ends: ["vertex", "state"],
  /** Keeps the value whole, with all that is inside it. An edge that jumps forgets how its function was entered. */
  valueEdges: ["from", "to", "jumps"],
  /** Takes only a value that is tracked as a whole, or is exposed. */
  plainEdges: ["from", "to", "jumps"],
  /** A plain edge that may not exist. */
  assumedEdges: ["from", "to", "jumps"],
  /** A plain edge that changes the state. */
  stateEdges: ["from", "before", "to", "after", "jumps"],
  /** A plain edge from a value to one content of it, unless that content has been cleared. */
  partEdges: ["from", "content", "to"],
  storeEdges: ["from", "content", "to"],
  readEdges: ["from", "set", "to"],
  enterEdges: ["call", "from", "to"],
  returnEdges: ["call", "from", "to"],
  members: ["set", "content"],
  /** What the vertex holds as these contents counts as its own value. */
  exposes: ["vertex", "set"],
  clears: ["vertex", "content"],
  blocksEntry: ["vertex", "state"],
  blocksExit: ["vertex", "state"],
  /** Under the call `outer`, the edges of the call `inner` lead only to and from the vertices that are allowed. */
  narrows: ["outer", "inner"],
  allows: ["outer", "inner", "vertex"],
  /** What narrows the calls around this one also narrows those in its callee. */
  forwards: ["call"],
  /** A value that would be inside more than `depthLimit` others is dropped. Exploring keeps what reaches no end. */
  options: ["depthLimit", "explores"],
} as const;

type InputName = keyof typeof FLOW_INPUTS;

/** The kinds of edges. Their labels are whether they jump, a row of `stateChanges`, a content, a set or a call. */
export const [VALUE, PLAIN, STATE, PART, STORE, READ, ENTER, RETURN, ASSUMED] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
/** The kinds of marks on vertices. Their labels are states, sets or contents. */
export const [START, END, EXPOSES, CLEARS, BLOCKS_ENTRY, BLOCKS_EXIT] = [0, 1, 2, 3, 4, 5];

/** Labelled edges in compressed sparse rows: those of `v` are from `offsets[v]` up to `offsets[v + 1]`. */
export class Links {
  readonly offsets: Int32Array;
  readonly kinds: Uint8Array;
  readonly labels: Int32Array;
  readonly targets: Int32Array;
  /** For each vertex, a bit for each kind of link that it has. */
  private readonly kindsAt: Uint16Array;

  /** Each record is a vertex, a kind, a label and a target. */
  constructor(vertexCount: number, records: Records) {
    const offsets = new Int32Array(vertexCount + 1);
    for (let record = 0; record < records.size; record++) offsets[records.get(record, 0)]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) offsets[vertex + 1] += offsets[vertex];
    this.offsets = offsets;
    this.kinds = new Uint8Array(records.size);
    this.labels = new Int32Array(records.size);
    this.targets = new Int32Array(records.size);
    this.kindsAt = new Uint16Array(vertexCount);
    for (let record = 0; record < records.size; record++) {
      const link = --offsets[records.get(record, 0)];
      this.kinds[link] = records.get(record, 1);
      this.labels[link] = records.get(record, 2);
      this.targets[link] = records.get(record, 3);
      this.kindsAt[records.get(record, 0)] |= 1 << this.kinds[link];
    }
  }

  hasAny(vertex: number, kind: number): boolean {
    return (this.kindsAt[vertex] & (1 << kind)) !== 0;
  }

  has(vertex: number, kind: number, label: number): boolean {
    if (!this.hasAny(vertex, kind)) return false;
    for (let link = this.offsets[vertex]; link < this.offsets[vertex + 1]; link++)
      if (this.kinds[link] === kind && this.labels[link] === label) return true;
    return false;
  }

  labelsOf(vertex: number, kind: number): readonly number[] {
    if (!this.hasAny(vertex, kind)) return NO_LABELS;
    const labels: number[] = [];
    for (let link = this.offsets[vertex]; link < this.offsets[vertex + 1]; link++)
      if (this.kinds[link] === kind) labels.push(this.labels[link]);
    return labels;
  }

  visit(visitor: (vertex: number, kind: number, label: number, target: number) => void): void {
    for (let vertex = 0; vertex < this.kindsAt.length; vertex++) {
      for (let link = this.offsets[vertex]; link < this.offsets[vertex + 1]; link++)
        visitor(vertex, this.kinds[link], this.labels[link], this.targets[link]);
    }
  }

  reversed(): Links {
    const records = new Records(4);
    this.visit((vertex, kind, label, target) => records.push(target, kind, label, vertex));
    return new Links(this.kindsAt.length, records);
  }
}

const NO_LABELS: readonly number[] = [];

/** What the labels mean. All the parts of a graph share this. */
export interface Vocabulary {
  /** The state before, the state after, and whether the edge jumps. */
  readonly stateChanges: Records;
  /** Pairs of a set and a content. */
  readonly members: Tuples;
  /** Calls are numbered from zero. */
  readonly narrows: Tuples;
  readonly narrowing: ReadonlySet<number>;
  readonly narrowed: ReadonlySet<number>;
  /** Two calls and the code of a vertex. */
  readonly allows: Tuples;
  readonly forwarding: ReadonlySet<number>;
  readonly depthLimit: number;
  readonly explores: boolean;
}

export class FlowGraph {
  /** The code of each vertex. */
  readonly codes: ArrayLike<number>;
  readonly edges: Links;
  readonly marks: Links;
  readonly vocabulary: Vocabulary;
  /** The pairs of a vertex and a call that have return edges, and those edges. A popular function has thousands. */
  readonly returnPlaces = new Tuples();
  readonly returnTargets = new Lists();
  /** The contents that some part edge names. Clearing any other says nothing of a value that is tracked as a whole. */
  readonly partContents = new Set<number>();

  constructor(codes: ArrayLike<number>, edges: Records, marks: Records, vocabulary: Vocabulary) {
    this.codes = codes;
    this.edges = new Links(codes.length, edges);
    this.marks = new Links(codes.length, marks);
    this.vocabulary = vocabulary;
    this.edges.visit((vertex, kind, label, target) => {
      if (kind === RETURN) this.returnTargets.add(this.returnPlaces.add(vertex, label), target);
      if (kind === PART) this.partContents.add(label);
    });
  }

  /** The connected parts of the graph on the vertices that are kept. What is found in one says nothing of another. */
  parts(kept: Uint8Array): FlowGraph[] {
    const leaders = connectedParts(this.edges, kept);
    const parts = new Map<number, { codes: number[]; edges: Records; marks: Records }>();
    const partOf = (vertex: number): { codes: number[]; edges: Records; marks: Records } => {
      const part = parts.get(leaders[vertex]) ?? { codes: [], edges: new Records(4), marks: new Records(4) };
      parts.set(leaders[vertex], part);
      return part;
    };
    const numbers = Int32Array.from(kept, (isKept, vertex) =>
      isKept ? partOf(vertex).codes.push(this.codes[vertex]) - 1 : 0,
    );
    this.edges.visit((from, kind, label, to) => {
      if (kept[from] && kept[to]) partOf(from).edges.push(numbers[from], kind, label, numbers[to]);
    });
    this.marks.visit((vertex, kind, label) => {
      if (kept[vertex]) partOf(vertex).marks.push(numbers[vertex], kind, label);
    });
    return [...parts.values()].map(
      ({ codes, edges, marks }) => new FlowGraph(codes, edges, marks, this.vocabulary),
    );
  }
}

/** Gives each vertex that is kept the same number as those that it is connected to through such vertices. */
export function connectedParts(edges: Links, kept: Uint8Array): Int32Array {
  const leaders = Int32Array.from(kept, (_, vertex) => vertex);
  const leaderOf = (start: number): number => {
    let vertex = start;
    while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]];
    return vertex;
  };
  edges.visit((from, _kind, _label, to) => {
    if (kept[from] && kept[to]) leaders[leaderOf(from)] = leaderOf(to);
  });
  return leaders.map(leaderOf);
}

export function readGraph(tables: readonly Table[]): FlowGraph {
  const names = Object.keys(FLOW_INPUTS);
  function each(name: InputName, visit: (...cells: number[]) => unknown): void {
    const { size, columns } = tables[names.indexOf(name)];
    const [a, b = a, c = a, d = a, e = a] = columns;
    for (let row = 0; row < size; row++) visit(a[row], b[row], c[row], d[row], e[row]);
  }

  const [vertices, calls] = [new Numbering(), new Numbering()];
  const [edges, marks, stateChanges] = [new Records(4), new Records(4), new Records(3)];
  const link = (from: number, kind: number, label: number, to: number): number =>
    edges.push(vertices.add(from), kind, label, vertices.add(to));
  each("valueEdges", (from, to, jumps) => link(from, VALUE, jumps, to));
  each("plainEdges", (from, to, jumps) => link(from, PLAIN, jumps, to));
  each("assumedEdges", (from, to, jumps) => link(from, ASSUMED, jumps, to));
  each("stateEdges", (from, before, to, after, jumps) =>
    link(from, STATE, stateChanges.push(before, after, jumps), to),
  );
  each("partEdges", (from, content, to) => link(from, PART, content, to));
  each("storeEdges", (from, content, to) => link(from, STORE, content, to));
  each("readEdges", (from, set, to) => link(from, READ, set, to));
  each("enterEdges", (call, from, to) => link(from, ENTER, calls.add(call), to));
  each("returnEdges", (call, from, to) => link(from, RETURN, calls.add(call), to));
  const marked = {
    starts: START,
    ends: END,
    exposes: EXPOSES,
    clears: CLEARS,
    blocksEntry: BLOCKS_ENTRY,
    blocksExit: BLOCKS_EXIT,
  };
  for (const [name, kind] of Object.entries(marked))
    each(name as InputName, (vertex, label) => marks.push(vertices.add(vertex), kind, label));

  const [members, narrows, allows] = [new Tuples(), new Tuples(), new Tuples()];
  const [narrowing, narrowed, forwarding] = [new Set<number>(), new Set<number>(), new Set<number>()];
  each("members", (set, content) => members.add(set, content));
  each("narrows", (outer, inner) => {
    narrows.add(calls.add(outer), calls.add(inner));
    narrowing.add(calls.add(outer));
    narrowed.add(calls.add(inner));
  });
  each("allows", (outer, inner, vertex) => allows.add(calls.add(outer), calls.add(inner), vertex));
  each("forwards", (call) => forwarding.add(calls.add(call)));
  // A configuration may give no limit, or several. The largest counts.
  let [depthLimit, explores] = [0, false];
  each("options", (limit, flag) => ([depthLimit, explores] = [Math.max(depthLimit, limit), flag !== 0]));
  return new FlowGraph(vertices.codes.subarray(0, vertices.size), edges, marks, {
    stateChanges,
    members,
    narrows,
    narrowing,
    narrowed,
    allows,
    forwarding,
    depthLimit,
    explores,
  });
}
