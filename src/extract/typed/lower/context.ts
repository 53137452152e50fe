import { memoised } from "../../../support/collections.ts";
import { IrBuilder } from "../../ir/builder.ts";
import type { Instruction, Variable } from "../../ir/model.ts";
import { type Block, newBlock } from "../../ir/model.ts";
import type { Pattern } from "../../regex/write.ts";
import type { Node } from "../tree.ts";

interface Scope {
  readonly outer?: Scope;
  readonly variables: Map<string, Variable>;
}

/** What a `Yield` can leave. Without a variable for the value, it is a lambda. */
export interface Exit {
  readonly label: string;
  readonly result?: Variable;
}

/** The state of lowering one file. A name that is no local variable is left for linking to bind. */
export class Lowering {
  readonly ir = new IrBuilder();
  readonly patterns: Pattern[] = [];
  exits: readonly Exit[] = [];
  /** The exception of the handler that is being lowered. */
  caught: Instruction | undefined;
  /** The variables that a `return` assigns, in a function whose deferred code may still change them. */
  results: readonly Variable[] = [];
  /** Where a `goto` can go, in the current function. */
  targets = new Map<string, Block>();
  /** The parameter behind each variable that is passed by reference. */
  readonly references = new Map<Variable, Instruction>();
  /** An argument with a label has a position too. */
  readonly hasOrderedLabels: boolean;
  private scope: Scope = { variables: new Map() };

  constructor(hasOrderedLabels: boolean) {
    this.hasOrderedLabels = hasOrderedLabels;
  }

  target(label: string): Block {
    return memoised(this.targets, label, newBlock);
  }

  inScope<T>(lower: () => T): T {
    const outer = this.scope;
    this.scope = { outer, variables: new Map() };
    const result = lower();
    this.scope = outer;
    return result;
  }

  leavable<T>(exit: Exit, lower: () => T): T {
    const { exits } = this;
    this.exits = [...exits, exit];
    const result = lower();
    this.exits = exits;
    return result;
  }

  declare(name: string, declared?: string): Variable {
    const variable = { ...this.ir.variable(name), declared };
    this.scope.variables.set(name, variable);
    return variable;
  }

  /** Makes `name` mean no variable, or another one. */
  alias(name: string, variable: Variable | undefined): void {
    this.scope.variables.set(name, variable as Variable);
  }

  find(name: string): Variable | undefined {
    for (let scope: Scope | undefined = this.scope; scope !== undefined; scope = scope.outer)
      if (scope.variables.has(name)) return scope.variables.get(name);
    return undefined;
  }

  /** The object that a name by itself may be a member of. */
  receiver(syntax: Node, label?: string): Instruction {
    const variable = (label === undefined ? undefined : this.find(`this@${label}`)) ?? this.find("this");
    return variable === undefined ? this.nothing(syntax) : this.ir.read(syntax, variable);
  }

  load(syntax: Node, name: string): Instruction {
    const variable = this.find(name);
    if (variable !== undefined) return this.ir.read(syntax, variable);
    return Object.assign(this.ir.emit("load", syntax, [this.receiver(syntax)], name), { tag: "implicit" });
  }

  nothing(syntax: Node): Instruction {
    return this.ir.constant(syntax, "null", "null");
  }

  typed(instruction: Instruction, declared: string | undefined): Instruction {
    instruction.declared = declared;
    return instruction;
  }
}
