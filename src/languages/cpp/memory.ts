/**
 * Aliased SSA. Each object of a function whose address does not escape is a memory of its own, and all the rest is one.
 * A write makes a new state of its memory, and a read is tied to the last state that may overlap its bits.
 */
import type { Block, Instruction, IrFunction } from "../../extract/ir/model.ts";
import { memoised } from "../../support/collections.ts";
import type { Lowering } from "./lower/context.ts";
import type { Sym } from "./scope.ts";

interface Address {
  /** The instruction that gave the address, or the global that it is of. */
  readonly root: Instruction | Sym;
  readonly base: Instruction;
  readonly offset: number | undefined;
}

export interface Access extends Address {
  /** Absent where the bits are not known. */
  readonly end: number | undefined;
}

export interface MemoryPhi {
  readonly block: Block;
  readonly name: string;
}

export type State = Instruction | MemoryPhi;
export type Overlap = "exact" | "total" | "partial";

export interface MemorySsa {
  readonly accesses: Map<Instruction, Access>;
  readonly inputs: Map<State, State[]>;
  readonly reads: Map<Instruction, readonly [State, Overlap]>;
}

/** How many writes to other bits a read looks past. */
const FARTHEST = 64;
const PASSING = new Set(["read", "write", "refine"]);

const isObject = (root: Address["root"]): boolean => !("op" in root) || root.op === "allocate";
const isWrite = ({ op }: Instruction): boolean => op === "store" || op === "setindex";

function overlapOf(written: Access | undefined, read: Access | undefined): Overlap | undefined {
  if (written === undefined || read === undefined) return "partial";
  if (written.root !== read.root)
    return isObject(written.root) && isObject(read.root) ? undefined : "partial";
  if (written.end === undefined || read.end === undefined) return "partial";
  const [from, to] = [written.offset as number, read.offset as number];
  if (written.end <= to || read.end <= from) return undefined;
  return from === to && written.end === read.end
    ? "exact"
    : from <= to && read.end <= written.end
      ? "total"
      : "partial";
}

export function memorySsa({ blocks }: IrFunction, { reaches, symbols, linkage }: Lowering): MemorySsa {
  const addresses = new Map<Instruction, Address>();
  const isPassing = (value: Instruction): boolean =>
    value.operands.length > 0 && (PASSING.has(value.op) || value.name === "(convert)");
  const reachedBy = (access: Instruction): Address => {
    const symbol = access.tag === "implicit" ? symbols.get(access) : undefined;
    const { root, base, offset } = symbol
      ? { root: linkage.canonical(symbol), base: access, offset: 0 }
      : addressOf(access.operands[0]);
    const more = reaches.get(access)?.offset;
    return { root, base, offset: offset === undefined || more === undefined ? undefined : offset + more };
  };
  const addressOf = (value: Instruction): Address =>
    memoised(addresses, value, () =>
      isPassing(value)
        ? addressOf(value.operands[0])
        : reaches.has(value) && reaches.get(value)?.bits === undefined
          ? reachedBy(value)
          : { root: value, base: value, offset: 0 },
    );

  const all = blocks.flatMap(({ instructions }) => instructions);
  const result: MemorySsa = { accesses: new Map(), inputs: new Map(), reads: new Map() };
  const own = new Set<Address["root"]>(
    all.filter(({ op, name }) => op === "allocate" && name === "variable"),
  );
  for (const instruction of all) {
    const bits = reaches.get(instruction)?.bits;
    if (bits !== undefined) {
      const address = reachedBy(instruction);
      result.accesses.set(instruction, {
        ...address,
        end: bits < 0 || address.offset === undefined ? undefined : address.offset + bits,
      });
    }
    const harmless =
      instruction.op === "refine" ? 2 : Number(isPassing(instruction) || reaches.has(instruction));
    for (const operand of instruction.operands.slice(harmless)) own.delete(addressOf(operand).root);
    // A lambda may reach any variable.
    if (instruction.op === "closure") own.clear();
  }

  const isPure = (call: Instruction): boolean =>
    ["const", "@pure", "@const"].some((modifier) => symbols.get(call)?.modifiers.has(modifier));
  const memoryOf = (instruction: Instruction): Address["root"] | undefined =>
    [result.accesses.get(instruction)?.root].find((root) => root && own.has(root));
  const touching = all.filter((each) => result.accesses.has(each) || each.op === "call");
  for (const memory of new Set(touching.map(memoryOf))) {
    const isOf = (each: Instruction): boolean =>
      (result.accesses.has(each) || each.op === "call") && memoryOf(each) === memory;
    const name =
      memory === undefined ? "(aliased)" : (((memory as Instruction).syntax as { name?: string }).name ?? "");
    link(blocks, name, isOf, (each) => isWrite(each) || (each.op === "call" && !isPure(each)), result);
  }
  return result;
}

/** Builds the states of one memory. A block gets a phi once two different states are seen to reach it. */
function link(
  blocks: readonly Block[],
  name: string,
  isOf: (each: Instruction) => boolean,
  writes: (each: Instruction) => boolean,
  { accesses, inputs, reads }: MemorySsa,
): void {
  const touching = blocks.map(({ instructions }) => instructions.filter(isOf));
  const lastWrites = touching.map((each) => each.findLast(writes));
  const phis: MemoryPhi[] = [{ block: blocks[0], name }];
  const starts: State[] = [phis[0]];
  const statesBefore = ({ predecessors }: Block): State[] => [
    ...new Set(predecessors.flatMap(({ number }) => lastWrites[number] ?? starts[number] ?? [])),
  ];
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of blocks) {
      const { number } = block;
      if (phis[number] !== undefined) continue;
      const [state, rival] = statesBefore(block);
      if (rival !== undefined) phis[number] = { block, name };
      changed ||= starts[number] !== (phis[number] ?? state);
      starts[number] = phis[number] ?? state;
    }
  }
  for (const block of blocks) {
    let state = starts[block.number];
    if (state === phis[block.number]) inputs.set(state, statesBefore(block));
    for (const instruction of touching[block.number]) {
      if (writes(instruction)) {
        inputs.set(instruction, [state]);
        state = instruction;
        continue;
      }
      let [source, overlap]: [State, Overlap | undefined] = [state, undefined];
      for (let steps = 0; overlap === undefined; steps++) {
        overlap =
          "op" in source && steps < FARTHEST
            ? overlapOf(accesses.get(source), accesses.get(instruction))
            : "partial";
        if (overlap === undefined) [source] = inputs.get(source) as State[];
      }
      reads.set(instruction, [source, overlap]);
    }
  }
}
