/**
 * The search that matches returns with calls. A point of it is a vertex, a state, an access path and a context: the way
 * in which the vertex's function was entered. Each context is searched once, and what comes out of it serves every call
 * that leads there.
 *
 * It goes in rounds, one step on from all the points that the last round found. A vertex that would get too many points
 * keeps less of each access path from then on. As that is decided between rounds, the order of the edges has no say in it.
 */
import { addTo } from "../../../support/collections.ts";
import { ABSENT } from "../numbering.ts";
import { type AccessPaths, SOMEWHERE, WHOLE } from "./access-paths.ts";
import {
  ASSUMED,
  BLOCKS_ENTRY,
  BLOCKS_EXIT,
  CLEARS,
  ENTER,
  EXPOSES,
  type FlowGraph,
  PART,
  PLAIN,
  READ,
  RETURN,
  START,
  STATE,
  STORE,
  VALUE,
} from "./graph.ts";
import { GIVES_HOLDER, GIVES_WHOLE, type Heads } from "./heads.ts";
import { Lists, Records, Tuples } from "./tuples.ts";

/** The fields of a point. A context has the first three of its entry, and then the call that narrows those within. */
export const [VERTEX, POINT_STATE, PATH, CONTEXT] = [0, 1, 2, 3];
const SITE = 3;
/** An arrival is a point to be, the point that it comes from, and the call that it enters or the exit that it leaves by. */
const [FROM, CALL, EXIT] = [4, 5, 6];

/** How many contents of an access path a vertex keeps: at first, once it is crowded, and once it is crowded again. */
export const KEPT_DEPTHS: readonly number[] = [8, 1, 0];
export const COARSEST = KEPT_DEPTHS.length - 1;
/**
 * Points with the value inside another weigh on their vertex, and more than `CAPACITY` crowd it. Those that are only one
 * field deep weigh little, as they cannot multiply: a form with a thousand fields is followed exactly.
 */
const [LIGHT, HEAVY, CAPACITY] = [1, 40, 48 * 40];
const VERY_HEAVY = CAPACITY / 2;

export interface Precision {
  /** The index in `KEPT_DEPTHS` with which each vertex starts, or all of them. */
  readonly coarseness: Uint8Array | number;
  /** Rules out points, and says what a forgotten content may be. */
  readonly heads?: Heads;
  /** Once there are more points than this, those that are heavy weigh more. */
  readonly budget?: number;
}

export class Tabulation {
  readonly graph: FlowGraph;
  readonly paths: AccessPaths;
  readonly points = new Tuples();
  readonly starts: number[] = [];
  /** For each point, those one step before it, with the round that found the step. A call that the value passes through is one step. */
  readonly predecessors = new Lists();
  /** For each point that comes out of a call, the point of the argument and that of the exit. */
  readonly passages = new Lists();
  /** The points that stand for more than what arrived. */
  readonly widened = new Set<number>();
  readonly coarseness: Uint8Array;
  /** The round in which each point was found. */
  readonly rounds: number[] = [];
  /** Assumed edges are taken last. No step that was found up to this round rests on one. */
  readonly lastSureRound: number;

  private readonly heads: Heads | undefined;
  private readonly contexts = new Tuples();
  /** The context of what was not passed in: it may return to any caller. */
  private readonly anyCaller: number;
  private readonly callers = new Lists();
  private readonly exits = new Lists();
  private readonly budget: number;
  private heavy = HEAVY;
  private round = 0;
  private arrivals = new Records(7);
  /** Steps along assumed edges, which wait until nothing else is left: a point, a vertex and a context. */
  private assumed = new Records(4);
  /** The weight of the points that each vertex has had, at its present coarseness. */
  private readonly loads: Int32Array;
  private readonly incoming: Int32Array;
  private readonly readings = new Map<number, number>();

  constructor(
    graph: FlowGraph,
    paths: AccessPaths,
    { coarseness, heads, budget = Infinity }: Precision,
    spend: (work: number) => void,
  ) {
    this.graph = graph;
    this.paths = paths;
    this.heads = heads;
    this.budget = budget;
    this.coarseness =
      typeof coarseness === "number" ? new Uint8Array(graph.codes.length).fill(coarseness) : coarseness;
    this.loads = new Int32Array(graph.codes.length);
    this.incoming = new Int32Array(graph.codes.length);
    this.anyCaller = this.returnedBy(ABSENT, ABSENT);
    graph.marks.visit((vertex, kind, state) => {
      if (kind === START && (heads?.admitsWhole(vertex) ?? true))
        this.starts.push(this.points.add(vertex, state, WHOLE, this.anyCaller));
    });
    this.searchOn(spend);
    this.lastSureRound = this.assumed.size === 0 ? Infinity : this.round;
    while (this.assumed.size > 0) {
      const { assumed } = this;
      this.assumed = new Records(4);
      for (let step = 0; step < assumed.size; step++) {
        const [from, to] = [assumed.get(step, 0), assumed.get(step, 1)];
        this.arrive(from, to, this.points.get(from, POINT_STATE), WHOLE, assumed.get(step, 2));
      }
      this.searchOn(spend);
    }
  }

  private searchOn(spend: (work: number) => void): void {
    const { points, rounds } = this;
    let batch = new Records(7);
    while (rounds.length < points.size || this.arrivals.size > 0) {
      while (rounds.length < points.size) {
        this.leave(rounds.push(this.round) - 1);
        spend(1);
      }
      [batch, this.arrivals] = [this.arrivals, batch];
      this.round++;
      this.coarsenCrowded(batch);
      for (let arrival = 0; arrival < batch.size; arrival++) {
        this.settle(batch, arrival);
        spend(1);
      }
      batch.size = 0;
    }
  }

  /** The point with which the context of `point` was entered. */
  entryOf(point: number): number {
    const { contexts, points } = this;
    const context = points.get(point, CONTEXT);
    return points.find(
      contexts.get(context, VERTEX),
      contexts.get(context, POINT_STATE),
      contexts.get(context, PATH),
      context,
    );
  }

  /** Holds if the tracked value is the vertex's own, or counts as such. */
  isExposed(vertex: number, path: number): boolean {
    const { paths, heads } = this;
    if (paths.depth(path) === 0) return true;
    const sets = this.graph.marks.labelsOf(vertex, EXPOSES);
    if (path === SOMEWHERE) return sets.some((set) => heads?.mayHold(vertex, set) ?? true);
    for (let rest = path; paths.depth(rest) > 0; rest = paths.rest(rest)) {
      const content = paths.content(rest);
      if (!sets.some((set) => this.graph.vocabulary.members.has(set, content))) return false;
      if (paths.rest(rest) === SOMEWHERE)
        return sets.some((set) => heads?.mayHoldUnder(content, set) ?? true);
    }
    return true;
  }

  private leave(point: number): void {
    const { points, paths, anyCaller } = this;
    const { edges, marks, vocabulary } = this.graph;
    const vertex = points.get(point, VERTEX);
    const state = points.get(point, POINT_STATE);
    const path = points.get(point, PATH);
    const context = points.get(point, CONTEXT);
    if (marks.has(vertex, BLOCKS_EXIT, state)) return;
    const isExposed = this.isExposed(vertex, path);
    const wasPassedIn = this.contexts.get(context, VERTEX) !== ABSENT;
    for (let edge = edges.offsets[vertex]; edge < edges.offsets[vertex + 1]; edge++) {
      const label = edges.labels[edge];
      const to = edges.targets[edge];
      switch (edges.kinds[edge]) {
        case VALUE:
          this.arrive(point, to, state, path, label ? anyCaller : context);
          break;
        case PLAIN:
          if (isExposed) this.arrive(point, to, state, WHOLE, label ? anyCaller : context);
          break;
        case ASSUMED:
          if (isExposed) this.assumed.push(point, to, label ? anyCaller : context);
          break;
        case STATE: {
          const changes = vocabulary.stateChanges;
          if (isExposed && changes.get(label, 0) === state)
            this.arrive(point, to, changes.get(label, 1), WHOLE, changes.get(label, 2) ? anyCaller : context);
          break;
        }
        case PART:
          if (isExposed && !paths.excepts(path, label)) this.arrive(point, to, state, WHOLE, context);
          break;
        case STORE:
          if (paths.depth(path) < vocabulary.depthLimit)
            this.arrive(point, to, state, paths.within(label, path), context);
          break;
        case READ:
          if (path === SOMEWHERE) {
            const gives = this.reading(vertex, edge);
            if (gives & GIVES_WHOLE) this.arrive(point, to, state, WHOLE, context);
            if (gives & GIVES_HOLDER) this.arrive(point, to, state, SOMEWHERE, context);
          } else if (paths.depth(path) > 0 && vocabulary.members.has(label, paths.content(path)))
            this.arrive(point, to, state, paths.rest(path), context);
          break;
        case ENTER:
          if (!wasPassedIn || this.mayNest(this.contexts.get(context, SITE), label, to))
            this.arrive(
              point,
              to,
              state,
              path,
              this.siteUnder(wasPassedIn ? context : anyCaller, label),
              label,
            );
          break;
        case RETURN:
          if (!wasPassedIn) this.returnToAnyCaller(point, label, to);
      }
    }
    if (!wasPassedIn || !edges.hasAny(vertex, RETURN)) return;
    const { callers } = this;
    this.exits.add(context, point);
    for (let at = callers.first(context); at !== ABSENT; at = callers.next(at))
      this.returnTo(callers.left(at), callers.right(at), point);
  }

  private reading(vertex: number, edge: number): number {
    if (this.heads === undefined) return GIVES_WHOLE | GIVES_HOLDER;
    const gives = this.readings.get(edge) ?? this.heads.reading(vertex, this.graph.edges.labels[edge]);
    this.readings.set(edge, gives);
    return gives;
  }

  private returnTo(argument: number, call: number, exit: number): void {
    const { points } = this;
    const { returnPlaces, returnTargets: targets } = this.graph;
    const place = returnPlaces.find(points.get(exit, VERTEX), call);
    for (let at = targets.first(place); at !== ABSENT; at = targets.next(at)) {
      const context = points.get(argument, CONTEXT);
      this.arrive(
        argument,
        targets.left(at),
        points.get(exit, POINT_STATE),
        points.get(exit, PATH),
        context,
        ABSENT,
        exit,
      );
    }
  }

  /** What a callback gives to `apply(callback)` goes on only to those callers of `apply` that pass this callback. */
  private returnToAnyCaller(point: number, call: number, to: number): void {
    const { points, contexts } = this;
    const { narrowed, forwarding } = this.graph.vocabulary;
    const context = points.get(point, CONTEXT);
    if (!this.mayNest(call, contexts.get(context, SITE), contexts.get(context, PATH))) return;
    const next = narrowed.has(call)
      ? this.returnedBy(call, points.get(point, VERTEX))
      : forwarding.has(call)
        ? context
        : this.anyCaller;
    this.arrive(point, to, points.get(point, POINT_STATE), points.get(point, PATH), next);
  }

  /** The context of what came back from `exit` through `call`, without having been passed in. */
  private returnedBy(call: number, exit: number): number {
    return this.contexts.add(ABSENT, 0, exit, call);
  }

  private mayNest(outer: number, inner: number, vertex: number): boolean {
    if (outer === ABSENT || inner === ABSENT) return true;
    const { narrows, allows } = this.graph.vocabulary;
    return !narrows.has(outer, inner) || allows.has(outer, inner, this.graph.codes[vertex]);
  }

  private siteUnder(context: number, call: number): number {
    const { narrowing, forwarding } = this.graph.vocabulary;
    const outer = forwarding.has(call) ? this.contexts.get(context, SITE) : ABSENT;
    return outer === ABSENT && narrowing.has(call) ? call : outer;
  }

  /** Notes an arrival for the next round. One that enters a call has its site for a context, until its path is settled. */
  private arrive(
    from: number,
    vertex: number,
    state: number,
    arriving: number,
    context: number,
    call = ABSENT,
    exit = ABSENT,
  ): void {
    const { arrivals } = this;
    const path = this.graph.marks.hasAny(vertex, CLEARS) ? this.cleared(vertex, arriving) : arriving;
    if (path === ABSENT || !this.admits(vertex, path) || this.graph.marks.has(vertex, BLOCKS_ENTRY, state))
      return;
    const arrival = arrivals.push(vertex, state, path, context);
    arrivals.set(arrival, FROM, from);
    arrivals.set(arrival, CALL, call);
    arrivals.set(arrival, EXIT, exit);
  }

  private cleared(vertex: number, path: number): number {
    const { paths } = this;
    const { marks, partContents } = this.graph;
    if (path === SOMEWHERE) return path;
    if (paths.depth(path) > 0) return marks.has(vertex, CLEARS, paths.content(path)) ? ABSENT : path;
    return marks
      .labelsOf(vertex, CLEARS)
      .reduce((whole, content) => (partContents.has(content) ? paths.except(content, whole) : whole), path);
  }

  private admits(vertex: number, path: number): boolean {
    const { heads, paths } = this;
    if (heads === undefined) return true;
    if (path === SOMEWHERE) return heads.admitsAnyContent(vertex);
    return paths.depth(path) === 0
      ? heads.admitsWhole(vertex)
      : heads.admitsContent(vertex, paths.content(path));
  }

  private keptPath(batch: Records, arrival: number): number {
    return this.paths.cut(batch.get(arrival, PATH), KEPT_DEPTHS[this.coarseness[batch.get(arrival, VERTEX)]]);
  }

  private contextOf(batch: Records, arrival: number, path: number): number {
    const context = batch.get(arrival, CONTEXT);
    if (batch.get(arrival, CALL) === ABSENT) return context;
    return this.contexts.add(batch.get(arrival, VERTEX), batch.get(arrival, POINT_STATE), path, context);
  }

  private weightOf(path: number, context: number): number {
    if (path === WHOLE) return 0;
    const { paths, contexts } = this;
    const entered = contexts.get(context, VERTEX) === ABSENT ? WHOLE : contexts.get(context, PATH);
    const isShallow = paths.depth(path) === 1 && paths.rest(path) === WHOLE;
    return isShallow && (entered === WHOLE || entered === path) ? LIGHT : this.heavy;
  }

  private coarsenCrowded(batch: Records): void {
    const { loads, incoming, coarseness } = this;
    if (this.points.size > this.budget) this.heavy = VERY_HEAVY;
    const counts = (arrival: number): boolean =>
      batch.get(arrival, PATH) !== WHOLE && coarseness[batch.get(arrival, VERTEX)] < COARSEST;
    for (let arrival = 0; arrival < batch.size; arrival++)
      if (counts(arrival)) incoming[batch.get(arrival, VERTEX)]++;
    // Most arrivals are at points that are there already, so these vertices need a closer look.
    const suspects = new Map<number, number[]>();
    for (let arrival = 0; arrival < batch.size; arrival++) {
      const vertex = batch.get(arrival, VERTEX);
      if (counts(arrival) && loads[vertex] + this.heavy * incoming[vertex] > CAPACITY)
        addTo(suspects, vertex, arrival);
    }
    for (let arrival = 0; arrival < batch.size; arrival++) incoming[batch.get(arrival, VERTEX)] = 0;
    for (const [vertex, arrivals] of suspects) {
      while (coarseness[vertex] < COARSEST && loads[vertex] + this.weightOfNew(batch, arrivals) > CAPACITY) {
        coarseness[vertex]++;
        loads[vertex] = 0;
      }
    }
  }

  private weightOfNew(batch: Records, arrivals: readonly number[]): number {
    const fresh = new Tuples();
    let weight = 0;
    for (const arrival of arrivals) {
      const [state, path] = [batch.get(arrival, POINT_STATE), this.keptPath(batch, arrival)];
      const context = this.contextOf(batch, arrival, path);
      if (this.points.find(batch.get(arrival, VERTEX), state, path, context) !== ABSENT) continue;
      if (fresh.size === fresh.add(state, path, context)) weight += this.weightOf(path, context);
      if (weight > CAPACITY) break;
    }
    return weight;
  }

  private settle(batch: Records, arrival: number): void {
    const { points, exits } = this;
    const vertex = batch.get(arrival, VERTEX);
    const from = batch.get(arrival, FROM);
    const path = this.keptPath(batch, arrival);
    const context = this.contextOf(batch, arrival, path);
    const known = points.size;
    const point = points.add(vertex, batch.get(arrival, POINT_STATE), path, context);
    if (point === known) this.loads[vertex] += this.weightOf(path, context);
    if (this.heads !== undefined && path !== batch.get(arrival, PATH)) this.widened.add(point);
    this.predecessors.add(point, from, this.round);
    if (batch.get(arrival, EXIT) !== ABSENT) this.passages.add(point, from, batch.get(arrival, EXIT));
    const call = batch.get(arrival, CALL);
    if (call === ABSENT) return;
    this.callers.add(context, from, call);
    for (let at = exits.first(context); at !== ABSENT; at = exits.next(at))
      this.returnTo(from, call, exits.left(at));
  }
}
