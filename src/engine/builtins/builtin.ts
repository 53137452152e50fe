import type { Value, ValueType } from "../../store/values.ts";

/** An infinite relation over values, such as addition or `charAt`, that can be solved in some directions. */
export interface Builtin {
  /** Unique, and stable across builds: the name and the types, as in `charAt(string,int,string)`. */
  readonly id: string;
  readonly name: string;
  /** The receiver's type, then the arguments', then the result's if there is one. */
  readonly types: readonly ValueType[];
  readonly hasResult: boolean;
  /** A `method` is called on its receiver, an `operator` has syntax of its own, a `function` is global. */
  readonly form: "method" | "operator" | "function";
  /** The engine takes the first mode whose inputs are bound, and compares any outputs that are bound too. */
  readonly modes: readonly Mode[];
}

/** One direction of a built-in. The positions that are not inputs are its outputs, in order. */
export type Mode = TestMode | FunctionMode | RelationMode;

interface ModeBase {
  /** Ascending positions that must be bound. Their values arrive in this order, in an array that is reused. */
  readonly inputs: readonly number[];
  /** Set where remembering the answers is cheaper than working them out again, as for regular expressions. */
  readonly costly?: boolean;
}

/** No outputs. */
export interface TestMode extends ModeBase {
  readonly kind: "test";
  holds(inputs: readonly Value[]): boolean;
}

/** One output, with at most one value. */
export interface FunctionMode extends ModeBase {
  readonly kind: "function";
  apply(inputs: readonly Value[]): Value | undefined;
}

/** Any number of outputs and of solutions. */
export interface RelationMode extends ModeBase {
  readonly kind: "relation";
  /** A typical number of solutions, for the planner. */
  readonly fanout: number;
  /** The exact number of solutions, where it is cheap to tell and can be huge. */
  count?(inputs: readonly Value[]): number;
  enumerate(inputs: readonly Value[], emit: (...outputs: Value[]) => void): void;
}
