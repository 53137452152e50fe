/** Builders for the engine's formulas. */
import { findBuiltin } from "../../engine/builtins/index.ts";
import type { Constant, Formula, Predicate, Term, Variable } from "../../engine/program.ts";
import type { Value, ValueType } from "../../store/values.ts";
import type { Extent } from "../syntax/ast.ts";

/** A variable that can say where it comes from. */
export interface SourceVariable extends Variable {
  readonly at?: Extent;
  /** The user named it; otherwise it holds the value of an expression. */
  readonly declared?: boolean;
}

export function variable(name: string, type: ValueType, at?: Extent, declared = false): SourceVariable {
  return { kind: "variable", name, type, at, declared };
}

export function constant(type: ValueType, value: Value): Constant {
  return { kind: "constant", type, value };
}

export function call(predicate: Predicate, terms: readonly Term[]): Formula {
  return { kind: "call", predicate, terms };
}

/** A built-in that is known to exist for the terms' types. */
export function builtin(
  name: string,
  terms: readonly Term[],
  types = terms.map((term) => term.type),
): Formula {
  const found = findBuiltin(name, types);
  if (found === undefined) throw new Error(`There is no built-in ${name} for ${types.join(", ")}.`);
  return { kind: "builtin", builtin: found, terms };
}

export function equal(left: Term, right: Term): Formula {
  return { kind: "equal", left, right };
}

export function and(parts: readonly Formula[]): Formula {
  return parts.length === 1 ? parts[0] : { kind: "and", parts };
}

export function or(parts: readonly Formula[]): Formula {
  return parts.length === 1 ? parts[0] : { kind: "or", parts };
}

/** Two negations cancel, and what was under them binds its variables again. */
export function not(body: Formula): Formula {
  if (body.kind === "not") return body.body;
  if (body.kind === "or" && body.parts.some(({ kind }) => kind === "not")) return and(body.parts.map(not));
  return { kind: "not", body };
}

export function exists(variables: readonly Variable[], body: Formula): Formula {
  return variables.length === 0 ? body : { kind: "exists", variables, body };
}

/** `exists(variables | parts)`, in the making. Expressions add to one what it takes to have their value. */
export class Conjunction {
  readonly variables: SourceVariable[] = [];
  readonly parts: Formula[] = [];

  add(formula: Formula): void {
    this.parts.push(formula);
  }

  fresh(type: ValueType, at?: Extent): SourceVariable {
    const made = variable("_", type, at);
    this.variables.push(made);
    return made;
  }

  /** The same number as an int or a float. Any other term stays as it is. */
  convert(term: Term, type: ValueType): Term {
    if (term.type === "int" && type === "float") {
      if (term.kind === "constant") return constant("float", term.value);
      const widened = this.fresh("float", (term as SourceVariable).at);
      this.add(builtin("toFloat", [term, widened]));
      return widened;
    }
    if (term.type !== "float" || type !== "int") return term;
    const narrowed = this.fresh("int", (term as SourceVariable).at);
    this.add(builtin("toFloat", [narrowed, term]));
    return narrowed;
  }

  /** Calls a predicate, converting numbers to its columns' types. */
  call(predicate: Predicate, terms: readonly Term[]): void {
    this.add(
      call(
        predicate,
        terms.map((term, column) => this.convert(term, predicate.columns[column].type)),
      ),
    );
  }

  equate(left: Term, right: Term): void {
    this.add(
      left.type === "int"
        ? equal(this.convert(left, right.type), right)
        : equal(left, this.convert(right, left.type)),
    );
  }

  close(): Formula {
    return exists(this.variables, and(this.parts));
  }
}

/** The formula that `fill` builds. */
export function conjunction(fill: (into: Conjunction) => void): Formula {
  const into = new Conjunction();
  fill(into);
  return into.close();
}
