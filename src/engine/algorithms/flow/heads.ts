/**
 * The stage that follows only the outermost content of each access path, its head. It ignores calls and states, so
 * that each vertex needs just one set of bits. Forwards it finds the heads that can arrive at a vertex, and backwards
 * those of them that can go on to an end. What lies under a head is known only for the content as a whole: after
 * `b.f = a; c.g = b`, reading `g` anywhere may give `f`.
 */
import { ABSENT, Numbering } from "../numbering.ts";
import { BitRows } from "./bit-rows.ts";
import { ASSUMED, END, EXPOSES, type FlowGraph, PART, PLAIN, READ, START, STATE, STORE } from "./graph.ts";

/** The head of a value that is tracked as a whole. The contents that are stored somewhere come after it. */
const ITSELF = 0;

/** What reading an unknown content may give: the tracked value, or another that holds it. */
export const [GIVES_WHOLE, GIVES_HOLDER] = [1, 2];

export class Heads {
  private readonly graph: FlowGraph;
  private readonly contents = new Numbering();
  private readonly setNumbers = new Numbering();
  /** The heads in each set of contents. */
  private readonly sets: BitRows;
  /** By vertex: the heads that can lie on a way from a start to an end. */
  private readonly useful: BitRows;
  /** By head: those that can lie under it on such a way. */
  private readonly usefulUnder: BitRows;
  /** In one row, the heads that have others under them. */
  private readonly nesting: BitRows;

  constructor(graph: FlowGraph, spend: (work: number) => void) {
    this.graph = graph;
    graph.edges.visit((_, kind, label) => {
      if (kind === STORE) this.contents.add(label);
      if (kind === READ) this.setNumbers.add(label);
    });
    graph.marks.visit((_, kind, label) => kind === EXPOSES && this.setNumbers.add(label));
    this.sets = this.newRows(this.setNumbers.size);
    for (let set = 0; set < this.setNumbers.size; set++) {
      for (let content = 0; content < this.contents.size; content++) {
        if (graph.vocabulary.members.has(this.setNumbers.codes[set], this.contents.codes[content]))
          this.sets.add(set, content + 1);
      }
    }
    this.useful = this.newRows(graph.codes.length);
    this.usefulUnder = this.newRows(this.contents.size + 1);
    this.searchBackwards(this.searchForwards(spend), spend);
    this.nesting = this.newRows(1);
    for (let head = 1; head <= this.contents.size; head++)
      if (this.usefulUnder.hasPositive(head)) this.nesting.add(0, head);
  }

  admitsWhole(vertex: number): boolean {
    return this.useful.has(vertex, ITSELF);
  }

  admitsContent(vertex: number, content: number): boolean {
    const head = this.headOf(content);
    return head !== ITSELF && this.useful.has(vertex, head);
  }

  admitsAnyContent(vertex: number): boolean {
    return this.useful.hasPositive(vertex);
  }

  /** How many heads at the vertex may have others under them. Only those can multiply. */
  nestingAt(vertex: number): number {
    return this.useful.countCommon(vertex, this.nesting, 0);
  }

  /** What a read of `set` gives, where all that is known is that the tracked value is somewhere inside. */
  reading(vertex: number, set: number): number {
    let gives = 0;
    this.useful.forEachCommon(vertex, this.sets, this.setNumbers.find(set), (head) => {
      if (this.usefulUnder.has(head, ITSELF)) gives |= GIVES_WHOLE;
      if (this.usefulUnder.hasPositive(head)) gives |= GIVES_HOLDER;
    });
    return gives;
  }

  mayHold(vertex: number, set: number): boolean {
    return this.useful.meets(vertex, this.sets, this.setNumbers.find(set));
  }

  mayHoldUnder(content: number, set: number): boolean {
    return this.usefulUnder.meets(this.headOf(content), this.sets, this.setNumbers.find(set));
  }

  private headOf(content: number): number {
    return this.contents.find(content) - ABSENT;
  }

  private newRows(count: number): BitRows {
    return new BitRows(count, this.contents.size + 1);
  }

  private exposedSets(vertex: number): number[] {
    return this.graph.marks.labelsOf(vertex, EXPOSES).map((set) => this.setNumbers.find(set));
  }

  private searchForwards(spend: (work: number) => void): Reached {
    const { edges, marks, codes } = this.graph;
    const [at, under] = [this.newRows(codes.length), this.newRows(this.contents.size + 1)];
    const queue = new Queue(codes.length);
    let grown = this.newRows(1);
    const isExposed = (vertex: number): boolean =>
      at.has(vertex, ITSELF) || this.exposedSets(vertex).some((set) => at.meets(vertex, this.sets, set));

    const follow = (from: number, kind: number, label: number, to: number): boolean => {
      if (isPlain(kind)) return isExposed(from) && at.add(to, ITSELF);
      if (kind === STORE) {
        if (under.addAll(this.headOf(label), at, from)) grown.add(0, this.headOf(label));
        return at.add(to, this.headOf(label));
      }
      if (kind !== READ) return at.addAll(to, at, from);
      let grew = false;
      at.forEachCommon(from, this.sets, this.setNumbers.find(label), (head) => {
        grew = at.addAll(to, under, head) || grew;
      });
      return grew;
    };

    marks.visit((vertex, kind) => kind === START && at.add(vertex, ITSELF) && queue.add(vertex));
    while (!queue.isEmpty) {
      while (!queue.isEmpty) {
        const from = queue.take();
        spend(edges.offsets[from + 1] - edges.offsets[from]);
        for (let edge = edges.offsets[from]; edge < edges.offsets[from + 1]; edge++)
          if (follow(from, edges.kinds[edge], edges.labels[edge], edges.targets[edge]))
            queue.add(edges.targets[edge]);
      }
      // More has come to lie under some heads, so the reads of those give more.
      for (let vertex = 0; vertex < codes.length; vertex++)
        if (edges.hasAny(vertex, READ) && at.meets(vertex, grown, 0)) queue.add(vertex);
      grown = this.newRows(1);
    }
    return { at, under };
  }

  private searchBackwards({ at, under }: Reached, spend: (work: number) => void): void {
    const { useful, usefulUnder, sets } = this;
    const { marks, codes } = this.graph;
    const edges = this.graph.edges.reversed();
    const queue = new Queue(codes.length);
    let grown = this.newRows(1);
    const exposedAlready = new Set<number>();

    /** An exposed content may be inside another of the set, however deep. */
    const exposeSet = (set: number): void => {
      if (exposedAlready.has(set)) return;
      exposedAlready.add(set);
      sets.forEachCommon(set, sets, set, (head) => {
        if (under.has(head, ITSELF)) usefulUnder.add(head, ITSELF);
        usefulUnder.addCommon(head, under, head, sets, set);
        grown.add(0, head);
      });
    };
    const expose = (vertex: number): boolean => {
      let grew = at.has(vertex, ITSELF) && useful.add(vertex, ITSELF);
      for (const set of this.exposedSets(vertex)) {
        exposeSet(set);
        grew = useful.addCommon(vertex, at, vertex, sets, set) || grew;
      }
      return grew;
    };
    const follow = (from: number, kind: number, label: number, to: number): boolean => {
      if (isPlain(kind)) return useful.has(to, ITSELF) && expose(from);
      if (kind === STORE) {
        const head = this.headOf(label);
        return useful.has(to, head) && useful.addCommon(from, at, from, usefulUnder, head);
      }
      if (kind !== READ) return useful.addCommon(from, at, from, useful, to);
      let grew = false;
      at.forEachCommon(from, sets, this.setNumbers.find(label), (head) => {
        if (!under.meets(head, useful, to)) return;
        if (usefulUnder.addCommon(head, under, head, useful, to)) grown.add(0, head);
        grew = useful.add(from, head) || grew;
      });
      return grew;
    };

    marks.visit((vertex, kind) => kind === END && expose(vertex) && queue.add(vertex));
    while (!queue.isEmpty) {
      while (!queue.isEmpty) {
        const to = queue.take();
        spend(edges.offsets[to + 1] - edges.offsets[to]);
        for (let edge = edges.offsets[to]; edge < edges.offsets[to + 1]; edge++)
          if (follow(edges.targets[edge], edges.kinds[edge], edges.labels[edge], to))
            queue.add(edges.targets[edge]);
      }
      for (let vertex = 0; vertex < codes.length; vertex++)
        if (edges.hasAny(vertex, STORE) && useful.meets(vertex, grown, 0)) queue.add(vertex);
      grown = this.newRows(1);
    }
  }
}

/** What the search forwards found: the heads at each vertex, and under each head. */
interface Reached {
  readonly at: BitRows;
  readonly under: BitRows;
}

function isPlain(kind: number): boolean {
  return kind === PLAIN || kind === ASSUMED || kind === STATE || kind === PART;
}

/** First in, first out, and holds each vertex at most once. */
class Queue {
  private readonly ring: Int32Array;
  private readonly isQueued: Uint8Array;
  private start = 0;
  private size = 0;

  constructor(vertexCount: number) {
    this.ring = new Int32Array(vertexCount);
    this.isQueued = new Uint8Array(vertexCount);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  add(vertex: number): void {
    if (this.isQueued[vertex]) return;
    this.isQueued[vertex] = 1;
    this.ring[(this.start + this.size++) % this.ring.length] = vertex;
  }

  take(): number {
    const vertex = this.ring[this.start];
    this.start = (this.start + 1) % this.ring.length;
    this.size--;
    this.isQueued[vertex] = 0;
    return vertex;
  }
}
