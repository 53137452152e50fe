/** Reads the text of a type into a tree that keeps what linking drops: wildcards, and Kotlin's variance. */
import { type Bound, splitMarks } from "../../../extract/typed/link/marks.ts";
import { ARRAY, type Scope, type Type, UNKNOWN } from "../../../extract/typed/link/model.ts";
import { splitTypes } from "../../../extract/typed/link/signatures.ts";
import type { World } from "../../../extract/typed/link/world.ts";
import { variancesOf } from "./variance.ts";

export interface Usage {
  /** `UNKNOWN` is the wildcard without a bound. */
  readonly type: Type;
  /** Its type arguments, or the element of an array. */
  readonly parts: readonly Usage[];
  /** By part, the wildcard that its type parameter's `in` or `out` stands for. */
  readonly variances: readonly (Bound | undefined)[];
  readonly bound?: Bound;
  readonly annotation?: string;
}

/** Aliases may lead in a circle. */
const DEEPEST_ALIAS = 16;

export function readUsage(
  world: World,
  marked: string,
  scope: Scope,
  bindings: ReadonlyMap<string, Usage> = new Map(),
  depth = 0,
): Usage {
  const { text, bound, annotation } = splitMarks(marked);
  const withMarks = (usage: Usage): Usage => ({
    ...usage,
    bound: bound ?? usage.bound,
    annotation: annotation ?? usage.annotation,
  });
  const bare = bindings.get(text);
  if (bare !== undefined) return withMarks(bare);
  const read = (part: string): Usage => readUsage(world, part, scope, bindings, depth);
  if (text.endsWith("[]")) {
    const element = read(text.slice(0, -2));
    return withMarks({ type: world.builtIn(ARRAY, element.type), parts: [element], variances: [] });
  }
  const [name] = text.split("<", 1);
  const parts = splitTypes(text.slice(name.length + 1, -1)).map(read);
  const alias = name === "?" || depth > DEEPEST_ALIAS ? undefined : world.names.simple(name, scope);
  if (alias?.declaration.kind === "alias") {
    const { supers, typeParameters } = alias.declaration;
    const given = new Map(parts.map((part, index) => [typeParameters[index]?.name, part]));
    return withMarks(
      readUsage(world, supers[0] ?? "?", { owner: alias, source: alias.source }, given, depth + 1),
    );
  }
  const type = text === "?" ? UNKNOWN : world.names.type(name, scope);
  return withMarks({ type, parts, variances: variancesOf(type, name, parts.length) });
}
