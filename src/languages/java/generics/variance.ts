/** The `in` and `out` of type parameters, each as the wildcard that it stands for. */
import type { Bound } from "../../../extract/typed/link/marks.ts";
import { qualifiedName, type Type } from "../../../extract/typed/link/model.ts";

type Variances = readonly (Bound | undefined)[];

const each = (names: string, variances: Variances): [string, Variances][] =>
  names.split(" ").map((name) => [name, variances]);

/** Kotlin's own types, by simple name: `List` and `MutableList` are one type of the JVM, and only the first varies. */
const STANDARD: ReadonlyMap<string, Variances> = new Map([
  ...each(
    "Iterable Collection List Set Iterator ListIterator MutableIterable MutableIterator Sequence Lazy Result Flow Deferred",
    ["extends"],
  ),
  ...each("Pair Triple Map.Entry", ["extends", "extends", "extends"]),
  ...each("Comparable Continuation", ["super"]),
  ...each("Map", [undefined, "extends"]),
]);

const BOUNDS: Readonly<Record<string, Bound>> = { out: "extends", in: "super" };

/** `name` is how the type was written, and `count` how many arguments it was given. */
export function variancesOf({ definition }: Type, name: string, count: number): Variances {
  if (definition === undefined || count === 0) return [];
  if (definition.source !== undefined)
    return definition.declaration.typeParameters.map(({ variance }) => BOUNDS[variance ?? ""]);
  if (qualifiedName(definition) === "kotlin.Function")
    return Array.from({ length: count }, (_, index) => (index < count - 1 ? "super" : "extends"));
  return STANDARD.get(name) ?? [];
}
