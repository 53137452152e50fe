/** Shorthand for writing the programs of program.ts. */
import { builtinById } from "../../../src/engine/builtins/index.ts";
import type { Definition, Formula, Predicate, Term, Variable } from "../../../src/engine/program.ts";
import type { Value, ValueType } from "../../../src/store/values.ts";

export const variable = (name: string, type: ValueType = "int"): Variable => ({
  kind: "variable",
  name,
  type,
});
export const constant = (value: Value, type: ValueType = "int"): Term => ({ kind: "constant", type, value });
export const call = (predicate: Predicate, ...terms: Term[]): Formula => ({ kind: "call", predicate, terms });
export const equal = (left: Term, right: Term): Formula => ({ kind: "equal", left, right });
export const and = (...parts: Formula[]): Formula => ({ kind: "and", parts });
export const or = (...parts: Formula[]): Formula => ({ kind: "or", parts });
export const not = (body: Formula): Formula => ({ kind: "not", body });

export function exists(variables: Variable[], body: Formula): Formula {
  return variables.length === 0 ? body : { kind: "exists", variables, body };
}

export function builtin(name: string, ...terms: Term[]): Formula {
  return { kind: "builtin", builtin: builtinById(`${name}(${terms.map(({ type }) => type)})`), terms };
}

export function predicate(name: string, types: readonly ValueType[], definition: Definition): Predicate {
  return { name, columns: types.map((type) => ({ type })), define: () => definition };
}

export function input(name: string, types: readonly ValueType[]): Predicate {
  return predicate(name, types, { kind: "input", origin: "table", name });
}

/** `body` is given the predicate itself, for recursion. */
export function rule(name: string, parameters: Variable[], body: (self: Predicate) => Formula): Predicate {
  const self: Predicate = {
    name,
    columns: parameters.map(({ type }) => ({ type })),
    define: () => ({ kind: "rule", parameters, body: body(self) }),
  };
  return self;
}
