/** What a front end lowers with. It settles control flow: short circuits, loops, exceptions and `finally`. */
import { spend } from "../../support/limits.ts";
import type { SyntaxNode } from "../syntax/definition.ts";
import {
  type Block,
  type EdgeKind,
  type Instruction,
  type IrFile,
  type IrFunction,
  newBlock,
  newInstruction,
  type Op,
  type Variable,
} from "./model.ts";

/** Something that a jump or an exception may have to leave. */
type Frame =
  | {
      readonly kind: "target";
      readonly labels: readonly string[];
      readonly breakTo: Block;
      readonly continueTo?: Block;
      readonly isLabelOnly?: boolean;
    }
  | { readonly kind: "handler"; readonly block: Block }
  | { readonly kind: "finally"; readonly block: Block; readonly lower: () => void };

const MAY_THROW: ReadonlySet<Op> = new Set([
  "call",
  "load",
  "index",
  "store",
  "setindex",
  "iterate",
  "import",
  "operator",
  "yield",
]);
/** How far into a test to look for the variables that it is about. */
const REFINEMENT_DEPTH = 3;

export class IrBuilder implements IrFile {
  readonly functions: IrFunction[] = [];
  readonly statements: [SyntaxNode, Block][] = [];
  block: Block = newBlock();
  private current: IrFunction | undefined;
  private frames: Frame[] = [];
  private readonly lowered = new Map<SyntaxNode, IrFunction>();

  get function(): IrFunction {
    return this.current as IrFunction;
  }

  emit(
    op: Op,
    syntax: SyntaxNode,
    operands: Instruction[] = [],
    name?: string,
    variable?: Variable,
  ): Instruction {
    spend();
    const instruction = newInstruction(op, syntax, this.block, operands, name, variable);
    this.block.instructions.push(instruction);
    if (this.frames.length > 0 && MAY_THROW.has(op) && this.raise()) this.enter(newBlock());
    return instruction;
  }

  constant(syntax: SyntaxNode, type: string, text: string): Instruction {
    const constant = this.emit("constant", syntax, [], text);
    constant.tag = type;
    return constant;
  }

  variable(name = ""): Variable {
    return { name, owner: this.function };
  }

  read(syntax: SyntaxNode, variable: Variable): Instruction {
    return this.emit("read", syntax, [], undefined, variable);
  }

  write(syntax: SyntaxNode, variable: Variable, value: Instruction): Instruction {
    return this.emit("write", syntax, [value], undefined, variable);
  }

  statement(syntax: SyntaxNode): void {
    this.statements.push([syntax, this.block]);
  }

  /** Lowers a function, or the file's top level. Running off its end returns nothing. */
  define(syntax: SyntaxNode, name: string, lowerBody: () => void): IrFunction {
    const known = this.lowered.get(syntax);
    if (known !== undefined) return known;
    const { block, current, frames } = this;
    const made: IrFunction = { name, syntax, parent: current, entry: newBlock(), blocks: [] };
    this.functions.push(made);
    this.lowered.set(syntax, made);
    [this.block, this.current, this.frames] = [made.entry, made, []];
    lowerBody();
    this.emit("return", syntax);
    [this.block, this.current, this.frames] = [block, current, frames];
    return made;
  }

  closure(syntax: SyntaxNode, name: string, lowerBody: () => void): Instruction {
    const target = this.define(syntax, name, lowerBody);
    return Object.assign(this.emit("closure", syntax), { target });
  }

  /** Lowers something at the start of a function, for a parameter that turns out to be used. */
  prologue(target: IrFunction, lower: () => void): void {
    const { block, frames } = this;
    const later = target.entry.instructions.splice(0);
    [this.block, this.frames] = [target.entry, []];
    lower();
    target.entry.instructions.push(...later);
    [this.block, this.frames] = [block, frames];
  }

  parameter(syntax: SyntaxNode, name: string, position: number | undefined, tag?: string): Instruction {
    return Object.assign(this.emit("parameter", syntax, [], name), { position, tag });
  }

  /** `labels` go with `args`. */
  call(
    syntax: SyntaxNode,
    callee: Instruction,
    args: readonly Instruction[],
    labels: readonly (string | undefined)[] = [],
    tag?: string,
  ): Instruction {
    return Object.assign(this.emit("call", syntax, [callee, ...args]), {
      labels: [undefined, ...labels],
      tag,
    });
  }

  /** Goes on in `block`, which the current one leads to. */
  enter(block: Block): void {
    this.link(block);
    this.block = block;
  }

  /** Ends the current block with a jump. What follows cannot be reached, until `block` is assigned. */
  jump(block: Block): void {
    this.link(block);
    this.block = newBlock();
  }

  /** Goes either way, on a choice that no value shows, such as whether a loop has more to do. */
  fork(other: Block): void {
    this.link(other);
    this.enter(newBlock());
  }

  /** `known` is the test's outcome if it is constant. The other way is then never taken. */
  branch(test: Instruction, whenTrue: Block, whenFalse: Block, known?: boolean): void {
    this.emit("branch", test.syntax, [test]);
    const { block } = this;
    const reads = readsIn(test, REFINEMENT_DEPTH);
    for (const outcome of known === undefined ? [true, false] : [known]) {
      this.block = newBlock();
      block.successors.push({ block: this.block, kind: outcome ? "true" : "false" });
      // Of a variable by itself, only that it is false says anything.
      for (const { syntax, variable } of outcome && test.op === "read" ? [] : reads)
        this.emit("refine", syntax, [test], String(outcome), variable);
      this.link(outcome ? whenTrue : whenFalse);
    }
    this.block = newBlock();
  }

  /** Lowers `&&`, or else `||`, as a test. `decide` is to branch on one operand to one of its two blocks. */
  shortCircuit<Operand>(
    { operator, left, right }: { operator: string; left: Operand; right: Operand },
    whenTrue: Block,
    whenFalse: Block,
    decide: (operand: Operand, whenTrue: Block, whenFalse: Block) => void,
  ): void {
    const next = newBlock();
    decide(left, operator === "&&" ? next : whenTrue, operator === "&&" ? whenFalse : next);
    this.block = next;
    decide(right, whenTrue, whenFalse);
  }

  /** Lowers `if`. `decide` is to branch to one of its two blocks. */
  choose(
    decide: (whenTrue: Block, whenFalse: Block) => void,
    lowerTrue: () => void,
    lowerFalse?: () => void,
  ): void {
    const [whenTrue, whenFalse, after] = [newBlock(), newBlock(), newBlock()];
    decide(whenTrue, whenFalse);
    this.block = whenTrue;
    lowerTrue();
    this.jump(after);
    this.block = whenFalse;
    lowerFalse?.();
    this.enter(after);
  }

  /** As `choose`, for an expression. */
  select(
    syntax: SyntaxNode,
    decide: (whenTrue: Block, whenFalse: Block) => void,
    ifTrue: () => Instruction,
    ifFalse: () => Instruction,
  ): Instruction {
    const result = this.variable();
    this.choose(
      decide,
      () => this.write(syntax, result, ifTrue()),
      () => this.write(syntax, result, ifFalse()),
    );
    return this.read(syntax, result);
  }

  /** Lowers the body of a loop, a `switch` or a labelled statement. */
  breakable(target: Omit<Extract<Frame, { kind: "target" }>, "kind">, lowerBody: () => void): void {
    this.within({ kind: "target", ...target }, lowerBody);
  }

  /** A `break` or `continue` with nowhere to go ends its path. */
  leave(how: "break" | "continue", label?: string): void {
    const depth = this.frames.findLastIndex(
      (frame) =>
        frame.kind === "target" &&
        (label === undefined ? !frame.isLabelOnly : frame.labels.includes(label)) &&
        (how === "break" || frame.continueTo !== undefined),
    );
    const frame = this.frames[depth];
    if (frame?.kind === "target") {
      this.unwind(depth);
      this.link(how === "break" ? frame.breakTo : (frame.continueTo as Block));
    }
    this.block = newBlock();
  }

  return(syntax: SyntaxNode, value?: Instruction): void {
    this.unwind(-1);
    this.emit("return", syntax, value === undefined ? [] : [value]);
    this.block = newBlock();
  }

  throw(syntax: SyntaxNode, value?: Instruction): void {
    this.emit("throw", syntax, value === undefined ? [] : [value]);
    this.raise();
    this.block = newBlock();
  }

  /** `lowerHandlers` starts where an exception has come out of the body. */
  catching(lowerBody: () => void, lowerHandlers: () => void, lowerElse?: () => void): void {
    const [handler, after] = [newBlock(), newBlock()];
    this.within({ kind: "handler", block: handler }, () => {
      // Even a body that seems unable to fail may, so its handlers are never dead.
      this.raise();
      this.enter(newBlock());
      lowerBody();
    });
    lowerElse?.();
    this.jump(after);
    this.block = handler;
    lowerHandlers();
    this.enter(after);
  }

  /** The final part is lowered once for each way out of the body. */
  finally(syntax: SyntaxNode, lowerBody: () => void, lower: () => void): void {
    const onException = newBlock();
    this.within({ kind: "finally", block: onException, lower }, lowerBody);
    lower();
    const after = this.block;
    this.block = onException;
    lower();
    this.throw(syntax);
    this.block = after;
  }

  private within(frame: Frame, lowerBody: () => void): void {
    const { frames } = this;
    this.frames = [...frames, frame];
    lowerBody();
    this.frames = frames;
  }

  private unwind(depth: number): void {
    const { frames } = this;
    for (let index = frames.length - 1; index > depth; index--) {
      const frame = frames[index];
      this.frames = frames.slice(0, index);
      if (frame.kind === "finally") frame.lower();
    }
    this.frames = frames;
  }

  /** Adds the edge that an exception would take, if this function would see it. */
  private raise(): boolean {
    const frame = this.frames.findLast(({ kind }) => kind !== "target");
    if (frame === undefined || frame.kind === "target") return false;
    this.link(frame.block, "exception");
    return true;
  }

  private link(block: Block, kind: EdgeKind = "normal"): void {
    this.block.successors.push({ block, kind });
  }
}

/** One read for each named variable that a test is made from, other than as the function that it calls. */
function readsIn(instruction: Instruction, depth: number, found: Instruction[] = []): Instruction[] {
  const { op, variable, operands } = instruction;
  if (op === "read" && variable?.name && !found.some((other) => other.variable === variable))
    found.push(instruction);
  if (
    depth > 0 &&
    (op === "call" ||
      op === "operator" ||
      op === "load" ||
      op === "index" ||
      instruction.name === "(convert)")
  ) {
    for (const operand of op === "call" && operands[0].op === "read" ? operands.slice(1) : operands)
      readsIn(operand, op === "copy" ? depth : depth - 1, found);
  }
  return found;
}
