/** The tree of C and C++. Names are bound, and expressions have their types, as soon as they are parsed. */
import type { SyntaxNode } from "../../extract/syntax/definition.ts";
import type { Sym } from "./scope.ts";
import type { Type } from "./types/model.ts";

interface Shapes {
  Unit: { body: Node[] };
  Namespace: { name: string; body: Node[] };
  /** A class, an enumeration, a typedef or an enumerator. */
  TypeDecl: { name: string; body: Node[] };
  Function: { name: string; annotations: Node[]; params: Of<"Variable">[]; inits: Node[]; body?: Node };
  Variable: { name: string; annotations: Node[]; init?: Node };
  Annotation: { name: string };

  Block: { body: Node[] };
  Declare: { body: Node[] };
  ExprStmt: { operand?: Node };
  If: { init?: Node; test: Node; consequent: Node; alternate?: Node };
  While: { init?: Node; test: Node; body: Node };
  Do: { body: Node; test: Node };
  For: { init?: Node; test?: Node; update?: Node; body: Node };
  RangeFor: { variable: Node; items: Node; body: Node };
  Switch: { init?: Node; test: Node; body: Node; cases: Of<"Case">[] };
  /** Without a test it is the default. */
  Case: { test?: Node; last?: Node };
  Label: { name: string };
  Goto: { name?: string; operand?: Node };
  Break: unknown;
  Continue: unknown;
  Return: { operand?: Node };
  Try: { body: Node; handlers: Of<"Handler">[] };
  Handler: { variable?: Of<"Variable">; body: Node };
  /** Its operands may be written. */
  Asm: { args: Node[] };

  Literal: { text: string };
  String: { text: string };
  Name: { name: string };
  This: unknown;
  /** A call of one that `isQualified` by its class is not virtual. */
  Member: { object: Node; name: string; arrow: boolean; isQualified?: boolean };
  Index: { object: Node; index: Node };
  Call: { callee: Node; args: Node[] };
  Construct: { args: Node[] };
  Unary: { operator: string; operand: Node; postfix: boolean };
  Binary: { operator: string; left: Node; right: Node };
  /** `operation` is the type in which a compound one computes. */
  Assign: { operator: string; left: Node; right: Node; operation?: Type };
  Conditional: { test: Node; consequent?: Node; alternate: Node };
  Cast: { operand: Node };
  /** Also what else is not evaluated, such as `alignof` and `typeid`. */
  Sizeof: { operator: string; operand?: Node; measured?: Type };
  New: { placement: Node[]; extent?: Node; init?: Node; array: boolean };
  Delete: { operand: Node; array: boolean };
  Throw: { operand?: Node };
  Lambda: { captures: Node[]; function: Of<"Function"> };
  /** `slots` say where each element goes: into a field, at an index, or where is not known. */
  List: { elements: Node[]; slots?: (Sym | number | undefined)[] };
  /** `.name = operand`, or `[index] = operand`. */
  Designated: { name?: string; index?: Node; operand: Node };
  StatementExpr: { body: Of<"Block"> };
}

export interface Meaning {
  /** Of an expression. It is never a reference. */
  ctype: Type;
  /** What its value is converted to without a cast. */
  converted?: Type;
  /** Of an integer constant, before that conversion. */
  value?: bigint;
  /** What it declares, names or calls. */
  symbol?: Sym;
  /** A reference is bound to it, through which it may be changed. */
  isBound?: boolean;
  /** A macro gave all of it. */
  expanded?: boolean;
}

export type NodeType = keyof Shapes;
export type Shape<Kind extends NodeType> = Shapes[Kind] & Partial<Meaning>;
export type Of<Kind extends NodeType> = {
  [Each in Kind]: SyntaxNode & Meaning & { readonly type: Each } & Shapes[Each];
}[Kind];
export type Node = Of<NodeType>;
