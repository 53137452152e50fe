import { IrBuilder } from "../../../extract/ir/builder.ts";
import { type Block, type Instruction, newBlock, type Variable } from "../../../extract/ir/model.ts";
import { memoised } from "../../../support/collections.ts";
import type { Linkage } from "../linkage.ts";
import type { Sym } from "../scope.ts";
import type { Node } from "../tree.ts";
import type { Type } from "../types/model.ts";

/** The bits that an instruction touches, from the address that is its first operand. Without `bits`, it gives another address. */
export interface Reach {
  readonly offset: number | undefined;
  readonly bits?: number;
}

/**
 * The state of lowering one file. A pointer stands for what it points to, and an array or object for its address. A
 * scalar whose address is taken is the element 0 of a cell. The other scalars are variables of the IR.
 */
export class Lowering {
  readonly ir = new IrBuilder();
  readonly linkage: Linkage;
  readonly types = new Map<Instruction | Variable, Type>();
  readonly symbols = new Map<Instruction, Sym>();
  readonly reaches = new Map<Instruction, Reach>();
  /** The calls that may run an override. */
  readonly virtualCalls = new Set<Instruction>();
  readonly results: [node: Node, value: Instruction, converted: Instruction][] = [];
  /** Where a `goto` or a `switch` can go, in the current function. */
  targets = new Map<string | Node, Block>();
  receiver: Variable | undefined;
  private readonly variables = new Map<Sym, Variable>();

  constructor(linkage: Linkage) {
    this.linkage = linkage;
  }

  variable(symbol: Sym): Variable {
    return memoised(this.variables, symbol, () => this.ir.variable(symbol.name));
  }

  target(key: string | Node): Block {
    return memoised(this.targets, key, newBlock);
  }

  typed<T extends Instruction | Variable>(thing: T, type: Type): T {
    this.types.set(thing, type);
    return thing;
  }

  naming(instruction: Instruction, symbol: Sym | undefined): Instruction {
    if (symbol !== undefined) this.symbols.set(instruction, symbol);
    return instruction;
  }

  reaching(instruction: Instruction, offset: number | undefined, bits?: number): Instruction {
    this.reaches.set(instruction, { offset, bits });
    return instruction;
  }

  number(syntax: Node, value: bigint | number, type: Type): Instruction {
    return this.typed(this.ir.constant(syntax, "number", String(value)), type);
  }

  /** Stands for the object of a global. */
  nothing(syntax: Node): Instruction {
    return this.ir.constant(syntax, "null", "null");
  }
}
