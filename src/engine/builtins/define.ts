/** Helpers that check each mode of a built-in against the types of its positions. */
import type { Value, ValueType } from "../../store/values.ts";
import type { Builtin, FunctionMode, Mode, RelationMode, TestMode } from "./builtin.ts";

interface Representations {
  int: number;
  float: number;
  string: string;
  boolean: boolean;
  date: number;
  bigint: bigint;
  entity: number;
}

export type Types = readonly ValueType[];
export type ValueOf<T extends ValueType> = Representations[T];
type ValuesOf<T extends Types> = { readonly [K in keyof T]: ValueOf<T[K]> };
type At<T extends Types, P extends readonly number[]> = { [K in keyof P]: ValueOf<T[P[K]]> };

/** Declares a built-in, then each direction in which it binds, those with the most inputs first. */
export class Declaration<const T extends Types> implements Builtin {
  readonly id: string;
  readonly name: string;
  readonly types: T;
  readonly hasResult: boolean;
  readonly form: Builtin["form"];
  readonly modes: Mode[] = [];

  constructor(form: Builtin["form"], name: string, types: T, hasResult: boolean) {
    this.id = builtinId(name, types);
    this.name = name;
    this.types = types;
    this.hasResult = hasResult;
    this.form = form;
  }

  /** Adds the mode in which everything is bound. */
  test(holds: (inputs: ValuesOf<T>) => boolean): this {
    this.modes.push({
      kind: "test",
      inputs: positions(this.types.length),
      holds: holds as TestMode["holds"],
    });
    return this;
  }

  /** Adds a mode that finds the one position that is not among `inputs`. */
  solve<const P extends readonly number[]>(inputs: P, apply: (inputs: At<T, P>) => Value | undefined): this {
    this.modes.push({ kind: "function", inputs, apply: apply as FunctionMode["apply"] });
    return this;
  }

  /** Adds a mode that emits every solution for the positions that are not among `inputs`. */
  enumerate<const P extends readonly number[]>(
    inputs: P,
    fanout: number,
    enumerate: (inputs: At<T, P>, emit: (...outputs: Value[]) => void) => void,
    count?: (inputs: At<T, P>) => number,
  ): this {
    this.modes.push({
      kind: "relation",
      inputs,
      fanout,
      enumerate: enumerate as RelationMode["enumerate"],
      count: count as RelationMode["count"],
    });
    return this;
  }

  /** Marks the modes so far as worth remembering. */
  costly(): this {
    this.modes.forEach((mode, i) => {
      this.modes[i] = { ...mode, costly: true };
    });
    return this;
  }
}

export function builtinId(name: string, types: Types): string {
  return `${name}(${types.join(",")})`;
}

function positions(count: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < count; i++) result.push(i);
  return result;
}

/** Declares a built-in whose result is a partial function of its operands. */
type DeclareFunction = <const T extends Types, R extends ValueType>(
  name: string,
  operands: T,
  result: R,
  apply: (operands: ValuesOf<T>) => ValueOf<R> | undefined,
) => Declaration<readonly [...T, R]>;

function functionOfForm(form: Builtin["form"]): DeclareFunction {
  return (name, operands, result, apply) => {
    const declaration = new Declaration(form, name, [...operands, result], true);
    declaration.modes.push({
      kind: "function",
      inputs: positions(operands.length),
      apply: apply as FunctionMode["apply"],
    });
    return declaration;
  };
}

export const method: DeclareFunction = functionOfForm("method");
export const operator: DeclareFunction = functionOfForm("operator");

/** Declares a method that may have many results. Its modes are still to be added. */
export function multivaluedMethod<const T extends Types>(name: string, types: T): Declaration<T> {
  return new Declaration("method", name, types, true);
}

/** Declares a method without a result. */
export function predicateMethod<const T extends Types>(
  name: string,
  types: T,
  holds: (operands: ValuesOf<T>) => boolean,
): Declaration<T> {
  return new Declaration("method", name, types, false).test(holds);
}
