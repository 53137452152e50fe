/** One tree for the statically typed languages. Each parser settles its own sugar in these terms. */
import type { SyntaxNode } from "../syntax/definition.ts";

/** Follows the text of a type to make it a pointer: `[]*T` is `T^[]`. A pointer has the members of what it points to. */
export const POINTER = "^";

interface Declared {
  name: string;
  annotations: Of<"Annotation">[];
  modifiers: string[];
}

interface Shapes {
  Unit: { name: string; imports: Of<"Import">[]; body: Node[] };
  Import: { name: string; alias?: string; wildcard: boolean };
  /** The kind is `class`, `interface`, `enum`, `record`, `object` or `alias`. An `extension`, or one with the modifier `partial`, adds to another. An anonymous one has an empty name. */
  TypeDecl: Declared & {
    kind: string;
    typeParameters: Of<"TypeParameter">[];
    supers: Of<"TypeAccess">[];
    /** Where it is not that of the file. */
    namespace?: string;
    body: Node[];
  };
  TypeParameter: { name: string; bound?: Of<"TypeAccess">; variance?: string };
  /** As in `a.b.C<D,E>[]`. A wildcard is `?`, `? extends D` or `? super D`. */
  TypeAccess: { text: string };
  Annotation: { name: string; args: Node[] };
  /** The kind is `method`, `constructor`, `getter`, `setter` or `initializer`. A `receiver` makes it an extension. */
  Method: Declared & {
    kind: string;
    typeParameters: Of<"TypeParameter">[];
    receiver?: Of<"TypeAccess">;
    /** What the body calls the receiver, if that is not `this`. */
    receiverName?: string;
    params: Of<"Parameter">[];
    returns?: Of<"TypeAccess">;
    body?: Node;
  };
  Field: Declared & { declared?: Of<"TypeAccess">; init?: Node };
  /** The modifier `field` makes it one of its class too, and `ref` lets the caller see what is assigned to it. Calls name it by its `label`. */
  Parameter: Declared & { declared?: Of<"TypeAccess">; init?: Node; varargs: boolean; label?: string };

  /**
   * With a `label`, a `Yield` can leave it with a value. A `flat` one has no scope of its own. The body of a function may
   * start by declaring its results, of which there are `namedResults`.
   */
  Block: { body: Node[]; label?: string; flat?: boolean; namedResults?: number };
  Local: { name: string; declared?: Of<"TypeAccess">; init?: Node };
  /** A part is a declaration, or something to assign to. With `hasFlag` they are the value, and whether there is one. */
  Destructure: { parts: Node[]; init?: Node; hasFlag?: boolean };
  ExprStmt: { value: Node };
  If: { test: Node; consequent: Node; alternate?: Node };
  While: { test: Node; body: Node };
  Do: { body: Node; test: Node };
  For: { init: Node[]; test?: Node; update: Node[]; body: Node };
  ForEach: { key?: Node; variable?: Node; items: Node; body: Node };
  /** Without a subject, the tests are conditions. */
  Switch: { subject?: Node; cases: Of<"Case">[]; isBreakable: boolean };
  /** Without tests it is the default. */
  Case: { tests: Node[]; guard?: Node; body: Node[]; fallsThrough: boolean };
  Try: { resources: Node[]; body: Node; handlers: Of<"Catch">[]; finalizer?: Node };
  Catch: { variable: Of<"Local">; body: Node };
  Return: { value?: Node };
  Throw: { value: Node };
  Break: { label?: string };
  Continue: { label?: string };
  /** Leaves the block or lambda with that label, or else the innermost switch that has a value. */
  Yield: { label?: string; value?: Node };
  Labeled: { label: string; body: Node };
  Goto: { label: string };
  /** Runs when the rest of its block has. */
  Defer: { body: Node };

  Name: { name: string };
  This: { label?: string };
  Super: unknown;
  /** The kind is `string`, `char`, `number`, `boolean` or `null`. */
  Literal: { kind: string; text: string };
  Template: { parts: Node[] };
  Member: { object: Node; name: string; safe: boolean };
  Index: { object: Node; index?: Node };
  Call: { callee: Node; args: Node[]; typeArguments: Of<"TypeAccess">[] };
  /** An argument with a name, or `*` for one that is spread. */
  Labelled: { name: string; value: Node };
  New: { declared: Of<"TypeAccess">; args: Node[]; anonymous?: Of<"TypeDecl"> };
  ArrayNew: { declared?: Of<"TypeAccess">; sizes: Node[]; elements: Node[] };
  /** Fills a new value. An entry is `Labelled` for a field, a `Binary` with `:` for a key, or an element. */
  Filled: { value: Node; entries: Node[] };
  /** `&` and `*` take and follow an address, and `ready` is a choice that no value shows. */
  Unary: { operator: string; operand: Node };
  Binary: { operator: string; left: Node; right: Node };
  Assign: { operator: string; left: Node; right: Node };
  Conditional: { test: Node; consequent: Node; alternate: Node };
  Cast: { declared: Of<"TypeAccess">; value: Node };
  /** Without a value, it tests the subject of its switch. */
  Test: { value?: Node; pattern: Node };
  /** Matches a type, and may bind the value or its parts. */
  Pattern: { declared?: Of<"TypeAccess">; name?: string; parts: Node[]; rejectsNull?: boolean };
  Lambda: { params: Of<"Parameter">[]; body: Node; label?: string; yieldsLast: boolean };
  Reference: { object?: Node; name: string };
  TypeLiteral: { declared: Of<"TypeAccess"> };
}

export type NodeType = keyof Shapes;
export type Shape<Type extends NodeType> = Shapes[Type];
export type Of<Type extends NodeType> = {
  [Each in Type]: SyntaxNode & { readonly type: Each } & Shapes[Each];
}[Type];
export type Node = Of<NodeType>;
