/**
 * The syntax tree of QL. It records what was written, parentheses included, and decides nothing
 * that needs a name to be resolved. An absent part is `undefined` or an empty list.
 */
import type { Diagnostic } from "../../support/diagnostic.ts";
import type { SourceText } from "../../support/source.ts";

/** Offsets into the file's text; `end` is exclusive. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** An identifier. Its text is empty where the parser reported that one is missing. */
export interface Name extends Extent {
  readonly text: string;
}

export interface Comment extends Extent {
  readonly kind: "lineComment" | "blockComment" | "qldoc";
}

export interface QlFile extends Extent {
  readonly kind: "file";
  readonly source: SourceText;
  /** The QLDoc that opens the file, with a query's metadata. It may also be the first member's `doc`. */
  readonly doc: Comment | undefined;
  /** The `module;` line that annotates the whole file. */
  readonly header: FileHeader | undefined;
  readonly members: readonly ModuleMember[];
  /** Every comment, in order. */
  readonly comments: readonly Comment[];
  /** Syntax errors. If there are none, the tree has no `error` node and no empty name. */
  readonly diagnostics: readonly Diagnostic[];
}

// Annotations

/** `signature` and `default` are written among annotations, and so are kept as annotations. */
export type Modifier =
  | "abstract"
  | "additional"
  | "cached"
  | "default"
  | "deprecated"
  | "extensible"
  | "external"
  | "final"
  | "library"
  | "override"
  | "private"
  | "query"
  | "signature"
  | "transient";

export type AnnotationName = Modifier | "bindingset" | "language" | "overlay" | "pragma";

/** `private`, `pragma[nomagic, noinline]`, `bindingset[this, x]`, `overlay[local?]` (argument `local?`). */
export interface Annotation extends Extent {
  readonly kind: "annotation";
  readonly name: AnnotationName;
  readonly args: readonly Name[];
}

/** The extent of a declaration starts at its first annotation, after its QLDoc. */
export interface Annotated extends Extent {
  readonly doc: Comment | undefined;
  readonly annotations: readonly Annotation[];
}

export function hasAnnotation(declaration: Annotated, name: AnnotationName, argument?: string): boolean {
  for (const annotation of declaration.annotations) {
    if (annotation.name !== name) continue;
    if (argument === undefined || annotation.args.some((arg) => arg.text === argument)) return true;
  }
  return false;
}

// References

/**
 * `name`, `M::name`, `M<X>::N<Y, p/2>`: names a module, type, signature or predicate, as its place decides.
 * Primitive types (`int`) and database types (`@file`, with the `@`) are paths of one name.
 */
export interface Path extends Extent {
  readonly kind: "path";
  readonly qualifier: Path | undefined;
  readonly name: Name;
  /** The arguments of an instantiation. */
  readonly args: readonly ModuleArgument[] | undefined;
}

/** `M::p/2`. The arity does not count a result. */
export interface PredicateRef extends Extent {
  readonly kind: "predicateRef";
  readonly path: Path;
  readonly arity: number;
}

export type ModuleArgument = Path | PredicateRef;

// Declarations

export type ModuleMember =
  | Import
  | ModuleDecl
  | ModuleAlias
  | ClassDecl
  | TypeAlias
  | TypeUnion
  | Newtype
  | PredicateDecl
  | PredicateAlias
  | Select;

export type ClassMember = Characteristic | PredicateDecl | Field;

export type Declaration = Exclude<ModuleMember, Select> | ClassMember | NewtypeBranch | FileHeader;

export interface FileHeader extends Annotated {
  readonly kind: "fileHeader";
}

/** `import a.b.C::D<X> as E` has the folders `a`, `b` and the path `C::D<X>`. */
export interface Import extends Annotated {
  readonly kind: "import";
  readonly folders: readonly Name[];
  readonly path: Path;
  readonly alias: Name | undefined;
}

/** A module or, with the annotation `signature`, a module signature. */
export interface ModuleDecl extends Annotated {
  readonly kind: "module";
  readonly name: Name;
  readonly parameters: readonly ModuleParameter[];
  readonly implements: readonly Path[];
  readonly members: readonly ModuleMember[];
}

/** `Sig X`, or `sig/1 p` for a predicate. */
export interface ModuleParameter extends Extent {
  readonly kind: "moduleParameter";
  readonly signature: ModuleArgument;
  readonly name: Name;
}

export interface ModuleAlias extends Annotated {
  readonly kind: "moduleAlias";
  readonly name: Name;
  readonly target: Path;
}

/** A class or, with the annotation `signature` or inside a module signature, a type signature. */
export interface ClassDecl extends Annotated {
  readonly kind: "class";
  readonly name: Name;
  readonly extends: readonly Path[];
  readonly instanceof: readonly Path[];
  /** False for `class T;`. */
  readonly hasBody: boolean;
  readonly members: readonly ClassMember[];
}

export interface TypeAlias extends Annotated {
  readonly kind: "typeAlias";
  readonly name: Name;
  readonly target: Path;
}

/** `class U = A or B;` */
export interface TypeUnion extends Annotated {
  readonly kind: "typeUnion";
  readonly name: Name;
  readonly alternatives: readonly Path[];
}

export interface Newtype extends Annotated {
  readonly kind: "newtype";
  readonly name: Name;
  readonly branches: readonly NewtypeBranch[];
}

export interface NewtypeBranch extends Annotated {
  readonly kind: "branch";
  readonly name: Name;
  readonly parameters: readonly VariableDecl[];
  readonly body: Formula | undefined;
}

/** A member or non-member predicate, or a predicate signature. */
export interface PredicateDecl extends Annotated {
  readonly kind: "predicate";
  readonly resultType: Path | undefined;
  readonly name: Name;
  readonly parameters: readonly VariableDecl[];
  readonly body: Formula | HigherOrderBody | undefined;
}

/** `= fastTC(edge/2)(a, b)` */
export interface HigherOrderBody extends Extent {
  readonly kind: "higherOrder";
  readonly name: Name;
  readonly predicates: readonly PredicateRef[];
  readonly args: readonly Expression[];
}

export interface PredicateAlias extends Annotated {
  readonly kind: "predicateAlias";
  readonly name: Name;
  readonly target: PredicateRef;
}

export interface Characteristic extends Annotated {
  readonly kind: "characteristic";
  readonly name: Name;
  readonly body: Formula;
}

export interface Field extends Annotated {
  readonly kind: "field";
  readonly type: Path;
  readonly name: Name;
}

export interface VariableDecl extends Extent {
  readonly kind: "variableDecl";
  readonly type: Path;
  readonly name: Name;
}

export interface Select extends Extent {
  readonly kind: "select";
  readonly variables: readonly VariableDecl[];
  readonly where: Formula | undefined;
  readonly columns: readonly Column[];
  readonly orderBy: readonly Ordering[];
}

/** `expression as label`, in a select clause or an aggregate. */
export interface Column extends Extent {
  readonly kind: "column";
  readonly value: Expression;
  readonly label: Name | undefined;
}

export interface Ordering extends Extent {
  readonly kind: "ordering";
  readonly value: Expression;
  readonly direction: "asc" | "desc" | undefined;
}

// Formulas

export type Formula =
  | Junction
  | Implication
  | Conditional
  | Negation
  | Quantifier
  | ExistsValue
  | Comparison
  | InstanceOf
  | Membership
  | Constant
  | ParenthesisedFormula
  | Call
  | MemberCall
  | ErrorNode;

/** A whole chain of two or more operands, so that long chains do not make deep trees. */
export interface Junction extends Extent {
  readonly kind: "and" | "or";
  readonly operands: readonly Formula[];
}

export interface Implication extends Extent {
  readonly kind: "implies";
  readonly left: Formula;
  readonly right: Formula;
}

export interface Conditional extends Extent {
  readonly kind: "if";
  readonly condition: Formula;
  readonly whenTrue: Formula;
  readonly whenFalse: Formula;
}

export interface Negation extends Extent {
  readonly kind: "not";
  readonly operand: Formula;
}

/** `forall(variables | range | body)`. A lone formula is the body; only `exists` may have none. */
export interface Quantifier extends Extent {
  readonly kind: "exists" | "forall" | "forex";
  readonly variables: readonly VariableDecl[];
  readonly range: Formula | undefined;
  readonly body: Formula | undefined;
}

/** `exists(expression)` */
export interface ExistsValue extends Extent {
  readonly kind: "existsValue";
  readonly value: Expression;
}

export type ComparisonOperator = "=" | "!=" | "<" | "<=" | ">" | ">=";

export interface Comparison extends Extent {
  readonly kind: "comparison";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface InstanceOf extends Extent {
  readonly kind: "instanceof";
  readonly value: Expression;
  readonly type: Path;
}

/** `value in [1 .. 9]`, which means the same as `=`. */
export interface Membership extends Extent {
  readonly kind: "in";
  readonly value: Expression;
  readonly range: Expression;
}

/** `any()`, which holds, and `none()`, which does not. */
export interface Constant extends Extent {
  readonly kind: "constant";
  readonly holds: boolean;
}

export interface ParenthesisedFormula extends Extent {
  readonly kind: "parenFormula";
  readonly inner: Formula;
}

// Both formulas and expressions

export type Closure = "+" | "*";

/** `p(x)`, `M::p+(x)` or `Branch(x)`. */
export interface Call extends Extent {
  readonly kind: "call";
  readonly target: Path;
  readonly closure: Closure | undefined;
  readonly args: readonly Expression[];
}

/** `receiver.p(x)`. In unfinished code, `receiver.` is one with an empty name. */
export interface MemberCall extends Extent {
  readonly kind: "memberCall";
  readonly receiver: Expression;
  readonly name: Name;
  readonly closure: Closure | undefined;
  readonly args: readonly Expression[];
}

/** Stands where a syntax error was reported. */
export interface ErrorNode extends Extent {
  readonly kind: "error";
  /** A well-formed term that is out of place here, kept for editors. */
  readonly inner: Formula | Expression | undefined;
}

// Expressions

export type Expression =
  | Literal
  | Variable
  | DontCare
  | Super
  | Unary
  | Binary
  | Cast
  | Range
  | SetLiteral
  | Aggregate
  | BindingPragma
  | ParenthesisedExpression
  | Call
  | MemberCall
  | ErrorNode;

/** A minus sign directly before a number belongs to it, unless a member call follows the number. */
export type Literal = Extent &
  (
    | { readonly kind: "int" | "float"; readonly value: number }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "boolean"; readonly value: boolean }
  );

/** A variable or field, `this` or `result`. */
export interface Variable extends Extent {
  readonly kind: "variable";
  readonly name: string;
}

export interface DontCare extends Extent {
  readonly kind: "dontCare";
}

/** `super` or `Type.super`. */
export interface Super extends Extent {
  readonly kind: "super";
  readonly type: Path | undefined;
}

export interface Unary extends Extent {
  readonly kind: "unary";
  readonly operator: "+" | "-";
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";

export interface Binary extends Extent {
  readonly kind: "binary";
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `(Type) value` or, when postfix, `value.(Type)`. */
export interface Cast extends Extent {
  readonly kind: "cast";
  readonly postfix: boolean;
  readonly type: Path;
  readonly value: Expression;
}

export interface Range extends Extent {
  readonly kind: "range";
  readonly low: Expression;
  readonly high: Expression;
}

export interface SetLiteral extends Extent {
  readonly kind: "set";
  readonly elements: readonly Expression[];
}

export type AggregateName =
  | "any"
  | "avg"
  | "concat"
  | "count"
  | "max"
  | "min"
  | "rank"
  | "strictconcat"
  | "strictcount"
  | "strictsum"
  | "sum"
  | "unique";

/** `rank[index](variables | range | columns order by orderBy)` and its shorter forms, `any(...)` among them. */
export interface Aggregate extends Extent {
  readonly kind: "aggregate";
  readonly name: AggregateName;
  readonly index: Expression | undefined;
  /** How many `|` were written. With none, it is `count(T x)` or `count(expression)`. */
  readonly bars: 0 | 1 | 2;
  readonly variables: readonly VariableDecl[];
  readonly range: Formula | undefined;
  readonly columns: readonly Column[];
  readonly orderBy: readonly Ordering[];
}

/** `pragma[only_bind_out](value)` */
export interface BindingPragma extends Extent {
  readonly kind: "bindingPragma";
  readonly direction: "only_bind_into" | "only_bind_out";
  readonly value: Expression;
}

export interface ParenthesisedExpression extends Extent {
  readonly kind: "parenExpression";
  readonly inner: Expression;
}

export type Node =
  | QlFile
  | Declaration
  | Select
  | Annotation
  | ModuleArgument
  | ModuleParameter
  | HigherOrderBody
  | VariableDecl
  | Column
  | Ordering
  | Formula
  | Expression;
