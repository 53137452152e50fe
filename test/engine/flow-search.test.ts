// Holds the staged search to a plain one, which keeps whole stacks of calls and of contents.
import { expect, test } from "vitest";
import { FLOW_INPUTS } from "../../src/engine/algorithms/flow/graph.ts";
import { flowSearch } from "../../src/engine/algorithms/flow/search.ts";
import { THRESHOLDS, type Thresholds } from "../../src/engine/algorithms/flow/thresholds.ts";
import { Random } from "./programs/random.ts";

type Inputs = Partial<Record<keyof typeof FLOW_INPUTS, number[][]>>;
const NO_LIMIT = 2 ** 31 - 1;

function search(inputs: Inputs, thresholds: Partial<Thresholds> = {}) {
  const tables = Object.entries(FLOW_INPUTS).map(([name, columns]) => {
    const rows = [...new Map((inputs[name] ?? []).map((row) => [row.join(), row])).values()] as number[][];
    return {
      size: rows.length,
      columns: columns.map((_, column) => Int32Array.from(rows, (row) => row[column])),
    };
  });
  const { size, columns } = flowSearch(tables, () => {}, { ...THRESHOLDS, ...thresholds });
  const rows = Array.from({ length: size }, (_, row) => columns.map((column) => column[row]));
  expect(new Set(rows.map(String)).size).toBe(size);
  const ofKind = (kind: number) => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
  const vertexOf = new Map(ofKind(0).map(([point, vertex]) => [point, vertex]));
  const next = new Map<number, number[]>();
  for (const [from, to] of ofKind(3)) next.set(from, [...(next.get(from) ?? []), to]);
  const after = (start: number) => {
    const reached = new Set([start]);
    for (const point of reached) for (const other of next.get(point) ?? []) reached.add(other);
    return reached;
  };
  // The way through each call that is passed must be there to show.
  for (const [, entry, exit] of ofKind(4).slice(0, 50)) expect(after(entry).has(exit)).toBe(true);
  const flows = ofKind(1).flatMap(([start]) => {
    const reached = after(start);
    return ofKind(2).flatMap(([end]) =>
      reached.has(end) ? `${vertexOf.get(start)}>${vertexOf.get(end)}` : [],
    );
  });
  return {
    flows: [...new Set(flows)].sort(),
    widened: ofKind(6)
      .map(([vertex]) => vertex)
      .sort(),
    points: vertexOf.size,
  };
}

/** Gives up on a stack that grows past `most`, so it finds all the flows only if `isWhole`. */
function plainSearch(inputs: Inputs, most: number) {
  const of = (name: keyof Inputs, column: number, vertex: number) =>
    (inputs[name] ?? []).filter((row) => row[column] === vertex);
  const isMember = (set: number, content: number) => of("members", 0, set).some((row) => row[1] === content);
  const flows = new Set<string>();
  let isWhole = true;
  for (const [start, firstState] of inputs.starts) {
    type Place = [vertex: number, state: number, path: number[], calls: number[], without: number[]];
    const first: Place = [start, firstState, [], [], []];
    const seen = new Map([[JSON.stringify(first), first]]);
    for (const [vertex, state, path, calls, without] of seen.values()) {
      const go = (
        to: number,
        nextState: number,
        nextPath: number[],
        nextCalls: number[],
        lacks = without,
      ) => {
        const cleared = of("clears", 0, to).map((row) => row[1]);
        if (cleared.includes(nextPath[0]) || of("blocksEntry", 0, to).some((row) => row[1] === nextState))
          return;
        const gone = nextPath.length === 0 ? [...new Set([...lacks, ...cleared])].sort() : lacks;
        const place: Place = [to, nextState, nextPath, nextCalls, gone];
        if (Math.max(nextPath.length, nextCalls.length) > most) isWhole = false;
        else seen.set(JSON.stringify(place), place);
      };
      const isExposed = path.every((content) =>
        of("exposes", 0, vertex).some(([, set]) => isMember(set, content)),
      );
      if (isExposed && of("ends", 0, vertex).some((row) => row[1] === state)) flows.add(`${start}>${vertex}`);
      for (const [, to, jumps] of of("valueEdges", 0, vertex)) go(to, state, path, jumps ? [] : calls);
      for (const [, content, to] of of("storeEdges", 0, vertex))
        if (path.length < inputs.options[0][0]) go(to, state, [content, ...path], calls);
      for (const [, set, to] of of("readEdges", 0, vertex))
        if (isMember(set, path[0])) go(to, state, path.slice(1), calls);
      for (const [call, , to] of of("enterEdges", 1, vertex)) go(to, state, path, [call, ...calls]);
      for (const [call, , to] of of("returnEdges", 1, vertex))
        if ((calls[0] ?? call) === call) go(to, state, path, calls.slice(1));
      if (!isExposed) continue;
      for (const [, to, jumps] of [...of("plainEdges", 0, vertex), ...of("assumedEdges", 0, vertex)])
        go(to, state, [], jumps ? [] : calls, []);
      for (const [, before, to, after] of of("stateEdges", 0, vertex))
        if (before === state) go(to, after, [], calls, []);
      for (const [, content, to] of of("partEdges", 0, vertex))
        if (path.length > 0 || !without.includes(content)) go(to, state, [], calls, []);
    }
  }
  return { flows: [...flows].sort(), isWhole };
}

function randomGraph(random: Random, size: number, first = 0): Inputs {
  const vertex = () => first + random.between(0, size - 1);
  const [content, call, state] = [
    () => random.between(0, 2),
    () => first + random.between(0, size >> 2),
    () => Number(random.chance(20)),
  ];
  const some = (perTen: number, make: () => number[]) =>
    random.some(0, Math.ceil((size * perTen) / 10), make);
  return {
    starts: random.some(1, 3, () => [vertex(), state()]),
    ends: random.some(1, 4, () => [vertex(), state()]),
    valueEdges: some(10, () => [vertex(), vertex(), Number(random.chance(10))]),
    plainEdges: some(2, () => [vertex(), vertex(), Number(random.chance(10))]),
    assumedEdges: some(1, () => [vertex(), vertex(), 0]),
    stateEdges: some(1, () => [vertex(), state(), vertex(), state(), 0]),
    partEdges: some(2, () => [vertex(), content(), vertex()]),
    storeEdges: some(5, () => [vertex(), content(), vertex()]),
    readEdges: some(6, () => [vertex(), random.between(0, 3), vertex()]),
    enterEdges: some(4, () => [call(), vertex(), vertex()]),
    returnEdges: some(5, () => [call(), vertex(), vertex()]),
    members: [
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 0],
      [3, 1],
    ],
    exposes: some(1, () => [vertex(), 3]),
    clears: some(2, () => [vertex(), content()]),
    blocksEntry: some(1, () => [vertex(), state()]),
    options: [[random.chance(20) ? 2 : NO_LIMIT, 0]],
  };
}

test("the stages find every flow of the plain search, and no other unless they say that they widened", () => {
  let exact = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const inputs = randomGraph(new Random(seed), 12);
    const [staged, plain] = [search(inputs), plainSearch(inputs, 3)];
    expect(staged.flows, `seed ${seed}`).toEqual(expect.arrayContaining(plain.flows));
    if (!plain.isWhole || staged.widened.length > 0) continue;
    expect(staged.flows, `seed ${seed}`).toEqual(plain.flows);
    exact += Number(plain.flows.length > 0);
  }
  expect(exact).toBeGreaterThan(100);
});

test("neither the order of the edges nor an unconnected graph changes what is found, or where it is widened", () => {
  let widened = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const random = new Random(seed);
    const inputs = { ...randomGraph(random, 80), options: [[NO_LIMIT, 0]] };
    const other = randomGraph(random, 80, 1000);
    const mixed = Object.fromEntries(
      Object.entries(inputs).map(([name, rows]) => [
        name,
        name === "options" ? rows : random.shuffled([...rows, ...other[name]]),
      ]),
    );
    const [alone, together] = [search(inputs), search(mixed)];
    expect(
      together.flows.filter((flow) => Number.parseInt(flow, 10) < 1000),
      `seed ${seed}`,
    ).toEqual(alone.flows);
    expect(
      together.widened.filter((vertex) => vertex < 1000),
      `seed ${seed}`,
    ).toEqual(alone.widened);
    expect(alone.flows).toEqual(expect.arrayContaining(plainSearch(inputs, 1).flows));
    widened += Number(alone.widened.length > 0);
  }
  expect(widened).toBeGreaterThan(10);
});

/** With so many starts and ends, most of the graph is on a way between two. */
function busyGraph(random: Random): Inputs {
  const places = () => random.some(10, 20, () => [random.between(0, 39), 0]);
  return { ...randomGraph(random, 40), starts: places(), ends: places(), options: [[3, 0]] };
}

test("thinning the ways, by hubs or without, keeps every flow, whatever the order of the edges", () => {
  let thinned = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const random = new Random(seed);
    const inputs = busyGraph(random);
    const shuffled = Object.fromEntries(
      Object.entries(inputs).map(([name, rows]) => [name, random.shuffled(rows)]),
    );
    const whole = search(inputs, { mostShown: Infinity });
    const byHubs = search(inputs, { mostShown: 0, mostForExactWays: 0 });
    expect(search(inputs, { mostShown: 0 }).flows, `seed ${seed}`).toEqual(whole.flows);
    expect(byHubs.flows, `seed ${seed}`).toEqual(whole.flows);
    expect(search(shuffled, { mostShown: 0, mostForExactWays: 0 }), `seed ${seed}`).toEqual(byHubs);
    thinned += Number(byHubs.points < whole.points);
  }
  expect(thinned).toBeGreaterThan(30);
});

test.each([
  ["a crowded region", { fewHeads: 1, regionCapacity: 4 }],
  ["a part past its budget", { budget: () => 10 }],
])("%s loses no flow, and gains one only where it says that it widened", (_, thresholds) => {
  let gained = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const inputs = { ...busyGraph(new Random(seed)), options: [[NO_LIMIT, 0]] };
    const [crowded, plain] = [search(inputs, thresholds), plainSearch(inputs, 1)];
    expect(crowded.flows, `seed ${seed}`).toEqual(expect.arrayContaining(plain.flows));
    if (crowded.flows.length <= search(inputs).flows.length) continue;
    expect(crowded.widened, `seed ${seed}`).not.toEqual([]);
    gained++;
  }
  expect(gained).toBeGreaterThan(5);
});

test("a value is followed eight fields deep, past a thousand ways that lead nowhere, and only its shortest way is given", () => {
  const depths = [0, 1, 2, 3, 4, 5, 6, 7];
  const detours = Array.from({ length: 1200 }, (_, index) => 100 + index);
  const { flows, widened, points } = search({
    starts: [[0, 0]],
    ends: [
      [16, 0],
      [17, 0],
    ],
    storeEdges: depths.map((depth) => [depth, depth, depth + 1]),
    // The end 17 takes the last field out under another name.
    readEdges: [...depths.map((depth) => [8 + depth, 7 - depth, 9 + depth]), [15, 1, 17]],
    valueEdges: detours.flatMap((vertex) => [
      [8, vertex, 0],
      [vertex, 8, 0],
    ]),
    members: depths.map((depth) => [depth, depth]),
    options: [[NO_LIMIT, 0]],
  });
  expect({ flows, widened, points }).toEqual({ flows: ["0>16"], widened: [], points: 17 });
});
