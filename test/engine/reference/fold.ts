import { compareValues } from "../../../src/engine/builtins/index.ts";
import type { Aggregate, Term } from "../../../src/engine/program.ts";
import type { Value } from "../../../src/store/values.ts";

/** One tuple of an aggregate's range, as the value that it gives each term. */
type Tuple = (term: Term) => Value;

/** The results of an aggregate over the tuples of one group, each after its position for `rank`. */
export function fold({ operator, value, order, separator }: Aggregate, tuples: Tuple[]): Value[][] {
  if (operator === "count") return [[tuples.length]];
  const byValue = { term: value, descending: false };
  const keys = order.length > 0 ? order : [byValue];
  const compareBy = (by: Aggregate["order"]) => (a: Tuple, b: Tuple) =>
    by.reduce(
      (sign, { term, descending }) =>
        sign || compareValues(term.type, a(term), b(term)) * (descending ? -1 : 1),
      0,
    );
  const compare = compareBy(keys);
  const sorted = tuples.toSorted(compareBy([...keys, byValue]));
  const values = sorted.map((tuple) => tuple(value));
  const tiedWith = (other: Tuple) => sorted.filter((t) => compare(t, other) === 0).map((t) => [t(value)]);
  const total = () => (values as number[]).reduce((sum, term) => sum + term, 0);
  switch (operator) {
    case "sum":
      return [[value.type === "int" ? total() | 0 : total()]];
    case "avg":
      return values.length === 0 ? [] : [[total() / values.length]];
    case "min":
      return tiedWith(sorted[0]);
    case "max":
      return tiedWith(sorted.at(-1));
    case "rank":
      return sorted.map((tuple) => [sorted.findIndex((t) => compare(t, tuple) === 0) + 1, tuple(value)]);
    case "concat":
      return [[values.join(separator && sorted.length > 0 ? (sorted[0](separator) as string) : "")]];
    case "unique":
      return values.length > 0 && values.every((v) => Object.is(v, values[0])) ? [[values[0]]] : [];
  }
}
