/**
 * The one intermediate form of all languages. An instruction is also the value that it gives.
 *
 * | op        | name             | operands                | is                                                        |
 * |-----------|------------------|-------------------------|-----------------------------------------------------------|
 * | constant  | its text         |                         | a literal; the tag says of which type                     |
 * | parameter | its name         |                         | the receiver is at position -1; the tag is `*` or `**` for a rest |
 * | read      |                  | its definition          | the value of a variable                                   |
 * | write     |                  | value                   | a definition                                              |
 * | phi       |                  | definitions             | where definitions meet                                    |
 * | entry     |                  |                         | what a variable holds when its function starts            |
 * | refine    | the outcome      | definition, test        | a variable, once a test of it has had an outcome          |
 * | copy      | why              | values                  | any one of them that has no label                         |
 * | load      | field            | object                  |                                                           |
 * | store     | field            | object, value           |                                                           |
 * | index     |                  | object, key             | an element                                                |
 * | setindex  |                  | object, key, value      |                                                           |
 * | iterate   | position, if any | object                  | an element, as a loop or a destructuring takes it         |
 * | allocate  | kind             | elements                | a new list, tuple, dictionary or object                   |
 * | closure   |                  |                         | a function                                                |
 * | class     | its name         | bases                   |                                                           |
 * | instance  |                  | class                   | every instance of a class                                 |
 * | module    |                  |                         | the object that holds a file's exports                    |
 * | import    | what is imported |                         |                                                           |
 * | export    |                  | value                   | makes importing the file give the value too               |
 * | call      |                  | callee, arguments       | the tag is `new` or `decorate` for those                  |
 * | operator  | which            | operands                | the name is `concat` for a template                       |
 * | caught    |                  |                         | the exception in a handler                                |
 * | branch, return, throw, yield | | value                |                                                           |
 */
import type { SyntaxNode } from "../syntax/definition.ts";

export const OPS = [
  "constant",
  "parameter",
  "read",
  "write",
  "phi",
  "entry",
  "refine",
  "copy",
  "load",
  "store",
  "index",
  "setindex",
  "iterate",
  "allocate",
  "closure",
  "class",
  "instance",
  "module",
  "import",
  "export",
  "call",
  "operator",
  "caught",
  "branch",
  "return",
  "throw",
  "yield",
] as const;
export type Op = (typeof OPS)[number];

export interface Variable extends Numbered {
  /** Empty for one that lowering made up. */
  readonly name: string;
  readonly owner: IrFunction;
  /** Its type, as it is written. */
  readonly declared?: string;
}

/** Its id in the facts, from when it is first mentioned there. */
export interface Numbered {
  id?: number;
}

export interface Instruction extends Numbered {
  readonly op: Op;
  readonly syntax: SyntaxNode;
  readonly operands: Instruction[];
  readonly block: Block;
  readonly name: string | undefined;
  tag?: string;
  variable?: Variable;
  /** A type, as it is written. For a call, its type arguments. */
  declared?: string;
  /** Of a closure. */
  target?: IrFunction;
  /** Of a parameter. It has none if it can only be named. */
  position?: number;
  /** By operand: an argument's name, `*` or `**` if it is spread, or `(this)` for a receiver. */
  labels?: (string | undefined)[];
}

export const EDGE_KINDS = ["normal", "true", "false", "exception"] as const;
export type EdgeKind = (typeof EDGE_KINDS)[number];

export interface Block extends Numbered {
  readonly instructions: Instruction[];
  readonly successors: { readonly block: Block; readonly kind: EdgeKind }[];
  /** The rest is set by `connect`. A block that cannot be reached keeps the number -1. */
  readonly predecessors: Block[];
  number: number;
  dominator?: Block;
}

export interface IrFunction extends Numbered {
  readonly name: string;
  readonly syntax: SyntaxNode;
  readonly parent: IrFunction | undefined;
  readonly entry: Block;
  /** Those that can be reached, in reverse postorder, once `connect` has run. */
  blocks: Block[];
}

export interface IrFile {
  /** The file's top level is the first, and each function comes after the one that it is in. */
  readonly functions: readonly IrFunction[];
  /** Each statement, with a block in which it starts. One in a `finally` has several. */
  readonly statements: readonly (readonly [SyntaxNode, Block])[];
}

export function newBlock(): Block {
  return {
    id: undefined,
    instructions: [],
    successors: [],
    predecessors: [],
    number: -1,
    dominator: undefined,
  };
}

export function newInstruction(
  op: Op,
  syntax: SyntaxNode,
  block: Block,
  operands: Instruction[],
  name?: string,
  variable?: Variable,
): Instruction {
  return {
    id: undefined,
    op,
    syntax,
    operands,
    block,
    name,
    tag: undefined,
    declared: undefined,
    variable,
    target: undefined,
    position: undefined,
    labels: undefined,
  };
}
