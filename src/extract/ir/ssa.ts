/**
 * Gives each read its definition. A phi is placed on the dominance frontiers of a variable's definitions, and only
 * once a read needs it. A variable of an enclosing function starts from an `entry` like any other.
 */
import { addTo, memoised, reachable } from "../../support/collections.ts";
import { type Block, type Instruction, type IrFunction, newInstruction, type Variable } from "./model.ts";

interface Definitions {
  /** The last in each block. */
  readonly last: Map<Block, Instruction>;
  joins?: ReadonlySet<Block>;
  /** What is in force at the start of a block. */
  readonly atStart: Map<Block, Instruction>;
}

export function buildSsa({ blocks, entry, syntax }: IrFunction): void {
  const variables = new Map<Variable, Definitions>();
  const definitionsOf = (variable: Variable): Definitions =>
    memoised(variables, variable, () => ({ last: new Map(), atStart: new Map() }));
  const open: Instruction[] = [];
  for (const block of blocks) {
    for (const instruction of block.instructions) {
      const { op, variable } = instruction;
      if (variable === undefined) continue;
      const { last } = definitionsOf(variable);
      if (op !== "write") {
        const earlier = last.get(block);
        if (earlier === undefined) open.push(instruction);
        else instruction.operands.unshift(earlier);
      }
      if (op !== "read") last.set(block, instruction);
    }
  }

  const frontiers = frontiersOf(blocks);
  const added = new Map<Block, Instruction[]>();

  function atStart(start: Block, variable: Variable, near: Instruction): Instruction {
    const definitions = definitionsOf(variable);
    const { last } = definitions;
    const beyond = (block: Block): Block[] => frontiers.get(block) ?? [];
    definitions.joins ??= reachable([...last.keys()].flatMap(beyond), beyond);
    let block = start;
    let found = definitions.atStart.get(block);
    while (found === undefined && block !== entry && !definitions.joins.has(block)) {
      block = block.dominator as Block;
      found = last.get(block) ?? definitions.atStart.get(block);
    }
    if (found === undefined) {
      found = newInstruction(
        block === entry ? "entry" : "phi",
        block === entry ? syntax : near.syntax,
        block,
        [],
        undefined,
        variable,
      );
      definitions.atStart.set(block, found);
      addTo(added, block, found);
      if (found.op === "phi") open.push(found);
    }
    definitions.atStart.set(start, found);
    return found;
  }

  for (const use of open) {
    const variable = use.variable as Variable;
    if (use.op !== "phi") use.operands.unshift(atStart(use.block, variable, use));
    else
      use.operands.push(
        ...new Set(
          use.block.predecessors.map(
            (block) => definitionsOf(variable).last.get(block) ?? atStart(block, variable, use),
          ),
        ),
      );
  }
  for (const [block, first] of added) block.instructions.unshift(...first);
}

function frontiersOf(blocks: readonly Block[]): Map<Block, Block[]> {
  const frontiers = new Map<Block, Block[]>();
  for (const join of blocks) {
    if (join.predecessors.length < 2) continue;
    for (let block of join.predecessors) {
      for (
        ;
        block !== join.dominator && frontiers.get(block)?.at(-1) !== join;
        block = block.dominator as Block
      )
        addTo(frontiers, block, join);
    }
  }
  return frontiers;
}
