/** Algorithms that group values. Groups are numbered from zero, in the order of their least codes. */
import type { Table } from "../../store/values.ts";
import { Graph } from "./graph.ts";
import { ABSENT, Numbering } from "./numbering.ts";

export function equivalence({ size, columns }: Table): Table {
  const values = Numbering.sorted(columns, size);
  // Union-find in which the root of a class is its least member.
  const parent = new Int32Array(values.size).map((_, value) => value);
  for (let row = 0; row < size; row++) {
    const a = rootOf(parent, values.find(columns[0][row]));
    const b = rootOf(parent, values.find(columns[1][row]));
    parent[Math.max(a, b)] = Math.min(a, b);
  }
  const classOf = new Int32Array(values.size);
  let classCount = 0;
  for (let value = 0; value < values.size; value++) {
    classOf[value] = parent[value] === value ? classCount++ : classOf[parent[value]];
  }
  return { size: values.size, columns: [values.codes, classOf] };
}

function rootOf(parent: Int32Array, value: number): number {
  let current = value;
  while (parent[current] !== current) {
    parent[current] = parent[parent[current]];
    current = parent[current];
  }
  return current;
}

export function sets({ size, columns }: Table): Table {
  const keys = Numbering.sorted([columns[0]], size);
  // Only the grouping by key is used, so the targets can stay codes.
  const members = new Graph(keys, keys.addAll(columns[0], size), columns[1]);
  const { offsets, targets } = members;
  const setOf = new Int32Array(keys.size);
  const hashes = new Numbering();
  /** For each hash, a linked list of one key for each distinct set. */
  const firstWithHash = new Int32Array(keys.size).fill(ABSENT);
  const nextWithHash = new Int32Array(keys.size);
  let setCount = 0;
  for (let key = 0; key < keys.size; key++) {
    if (offsets[key + 1] - offsets[key] > 1) targets.subarray(offsets[key], offsets[key + 1]).sort();
    const hash = hashes.add(hashOfMembers(members, key));
    let twin = firstWithHash[hash];
    while (twin !== ABSENT && !haveSameMembers(members, key, twin)) twin = nextWithHash[twin];
    setOf[key] = twin === ABSENT ? setCount++ : setOf[twin];
    if (twin !== ABSENT) continue;
    nextWithHash[key] = firstWithHash[hash];
    firstWithHash[hash] = key;
  }
  return { size: keys.size, columns: [keys.codes, setOf] };
}

function hashOfMembers({ offsets, targets }: Graph, key: number): number {
  let hash = 1;
  for (let i = offsets[key]; i < offsets[key + 1]; i++) {
    hash = Math.imul(hash ^ targets[i], 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return hash;
}

function haveSameMembers({ offsets, targets }: Graph, a: number, b: number): boolean {
  const length = offsets[a + 1] - offsets[a];
  if (length !== offsets[b + 1] - offsets[b]) return false;
  for (let i = 0; i < length; i++) if (targets[offsets[a] + i] !== targets[offsets[b] + i]) return false;
  return true;
}
