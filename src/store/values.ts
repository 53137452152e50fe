import { makeRoom } from "../support/limits.ts";

/** The static type of a column. It says how to read the column's int32 codes. */
export type ValueType = "int" | "float" | "string" | "boolean" | "date" | "bigint" | "entity";

/** A decoded value. A date is its milliseconds since 1970 in UTC, and an entity is its id. */
export type Value = number | string | boolean | bigint;

/** Rows of codes, one array a column. The arrays may be longer than `size`. */
export interface Table {
  readonly size: number;
  readonly columns: readonly Int32Array[];
}

/** A `Map` doubles at each power of two, and then takes about this much for each entry that it has. */
const DOUBLING_BYTES = 56;

/** Numbers distinct values from zero, in order of first sight. */
export class Interner<T> {
  readonly values: T[];
  private readonly codes = new Map<T, number>();
  /** Stored values are hashed on the first look-up, which a query that only reads never makes. */
  private hashed = 0;

  constructor(values: T[] = []) {
    this.values = values;
  }

  intern(value: T): number {
    const { codes, values } = this;
    for (; this.hashed < values.length; this.hashed++) codes.set(values[this.hashed], this.hashed);
    const known = codes.get(value);
    if (known !== undefined) return known;
    if ((this.hashed & (this.hashed - 1)) === 0) makeRoom(DOUBLING_BYTES * this.hashed);
    codes.set(value, this.hashed);
    values.push(value);
    return this.hashed++;
  }

  /** Forgets all but the first `count` values. */
  truncate(count: number): void {
    this.values.length = count;
    this.codes.clear();
    this.hashed = 0;
  }
}

/** `Map` takes -0 for 0, and QL tells them apart. */
const NEGATIVE_ZERO = -1;

/** Turns values into int32 codes and back. Two values of a type are equal exactly when their codes are. */
export class ValuePool {
  readonly strings: Interner<string>;
  /** Floats and dates. */
  readonly numbers: Interner<number>;
  private readonly bigints = new Interner<bigint>();

  constructor(strings: string[] = [], numbers: number[] = []) {
    this.strings = new Interner(strings);
    this.numbers = new Interner(numbers);
  }

  /** Gives what takes the pool back to how it is now. Codes that were given out in between then mean nothing. */
  checkpoint(): () => void {
    const interners = [this.strings, this.numbers, this.bigints];
    const counts = interners.map(({ values }) => values.length);
    return (): void => {
      for (const [index, interner] of interners.entries()) interner.truncate(counts[index]);
    };
  }

  encode(type: ValueType, value: Value): number {
    switch (type) {
      case "string":
        // Joining two strings costs nothing until the result is hashed, as it is here.
        makeRoom((value as string).length);
        return this.strings.intern(value as string);
      case "int":
      case "entity":
        return value as number;
      case "boolean":
        return value ? 1 : 0;
      case "float":
      case "date":
        return Object.is(value, -0) ? NEGATIVE_ZERO : this.numbers.intern(value as number);
      case "bigint":
        return this.bigints.intern(value as bigint);
    }
  }

  decode(type: ValueType, code: number): Value {
    switch (type) {
      case "string":
        return this.strings.values[code];
      case "int":
      case "entity":
        return code;
      case "boolean":
        return code !== 0;
      case "float":
      case "date":
        return code === NEGATIVE_ZERO ? -0 : this.numbers.values[code];
      case "bigint":
        return this.bigints.values[code];
    }
  }
}
