/** The nodes that `syntax.ts` defines, as types. */
import type { SyntaxNode } from "../../extract/syntax/definition.ts";

interface Comprehended {
  generators: Of<"Comprehension">[];
}

interface Shapes {
  Module: { body: Node[] };
  FunctionDef: {
    name: string;
    async: boolean;
    decorator_list: Node[];
    type_params: Node[];
    params: Of<"Parameter">[];
    returns?: Node;
    body: Node[];
  };
  ClassDef: {
    name: string;
    decorator_list: Node[];
    type_params: Node[];
    bases: Node[];
    keywords: Of<"Keyword">[];
    body: Node[];
  };
  Return: { value?: Node };
  Delete: { targets: Node[] };
  Assign: { targets: Node[]; value: Node };
  AugAssign: { target: Node; op: string; value: Node };
  AnnAssign: { target: Node; annotation: Node; value?: Node };
  TypeAlias: { name: Of<"Name">; type_params: Node[]; value: Node };
  For: { async: boolean; target: Node; iter: Node; body: Node[]; orelse: Node[] };
  While: { test: Node; body: Node[]; orelse: Node[] };
  If: { test: Node; body: Node[]; orelse: Node[] };
  With: { async: boolean; items: Of<"WithItem">[]; body: Node[] };
  Match: { subject: Node; cases: Of<"Case">[] };
  Raise: { exc?: Node; cause?: Node };
  Try: { star: boolean; body: Node[]; handlers: Of<"ExceptHandler">[]; orelse: Node[]; finalbody: Node[] };
  Assert: { test: Node; msg?: Node };
  Import: { names: Of<"Alias">[] };
  ImportFrom: { module: string; names: Of<"Alias">[] };
  Global: { names: Of<"Name">[] };
  Nonlocal: { names: Of<"Name">[] };
  Expr: { value: Node };
  Pass: unknown;
  Break: unknown;
  Continue: unknown;
  BoolOp: { op: string; values: Node[] };
  NamedExpr: { target: Node; value: Node };
  BinOp: { left: Node; op: string; right: Node };
  UnaryOp: { op: string; operand: Node };
  Lambda: { params: Of<"Parameter">[]; body: Node };
  IfExp: { test: Node; body: Node; orelse: Node };
  Dict: { keys: (Node | undefined)[]; values: Node[] };
  Set: { elts: Node[] };
  List: { elts: Node[] };
  Tuple: { elts: Node[] };
  ListComp: Comprehended & { elt: Node };
  SetComp: Comprehended & { elt: Node };
  GeneratorExp: Comprehended & { elt: Node };
  DictComp: Comprehended & { key: Node; value: Node };
  Await: { value: Node };
  Yield: { value?: Node };
  YieldFrom: { value: Node };
  Compare: { left: Node; ops: string[]; comparators: Node[] };
  Call: { func: Node; args: Node[]; keywords: Of<"Keyword">[] };
  JoinedStr: { template: boolean; values: Node[] };
  FormattedValue: { value: Node; format_spec?: Node };
  Str: { text: string; bytes: boolean };
  Num: { text: string };
  NameConstant: { text: string };
  Attribute: { value: Node; attr: string };
  Subscript: { value: Node; slice: Node };
  Starred: { value: Node };
  Name: { id: string };
  Slice: { lower?: Node; upper?: Node; step?: Node };
  MatchValue: { value: Node };
  MatchSequence: { patterns: Node[] };
  MatchMapping: { keys: Node[]; patterns: Node[]; rest?: Of<"Name"> };
  MatchClass: { cls: Node; patterns: Node[]; kwd_attrs: Of<"Name">[]; kwd_patterns: Node[] };
  MatchStar: { name?: Of<"Name"> };
  MatchAs: { pattern?: Node; name?: Of<"Name"> };
  MatchOr: { patterns: Node[] };
  Parameter: {
    name: string;
    unpacked?: Node;
    annotation?: Node;
    default?: Node;
    varargs: boolean;
    kwargs: boolean;
    keywordOnly: boolean;
  };
  TypeParameter: { name: string; bound?: Node; default?: Node };
  Keyword: { arg?: string; value: Node };
  Alias: { name: string; asname?: Of<"Name"> };
  WithItem: { context_expr: Node; optional_vars?: Node };
  Comprehension: { async: boolean; target: Node; iter: Node; ifs: Node[] };
  ExceptHandler: { kind?: Node; name?: Node; body: Node[] };
  Case: { pattern: Node; guard?: Node; body: Node[] };
}

export type NodeType = keyof Shapes;
export type Shape<Type extends NodeType> = Shapes[Type];
export type Of<Type extends NodeType> = {
  [Each in Type]: SyntaxNode & { readonly type: Each } & Shapes[Each];
}[Type];
export type Node = Of<NodeType>;
