import { type Alias, isAlias, isCollection, isNode, isPair, type Node } from "yaml";
import { inputError } from "../support/diagnostic.ts";
import type { SourceText } from "../support/source.ts";

const MOST_ALIASED = 200_000;

export type Targets = ReadonlyMap<Alias, Node>;

/** Finds what each alias stands for in one pass, where the library takes a pass for each. */
export function resolveAliases(root: unknown, source: SourceText): Targets {
  const targets = new Map<Alias, Node>();
  const anchors = new Map<string, { readonly node: Node; readonly size: number }>();
  let aliased = 0;

  function follow(alias: Alias): number {
    const [start = 0, end = 0] = alias.range ?? [];
    const span = { source, start, end };
    const target = anchors.get(alias.source);
    if (target === undefined) throw inputError(`there is no anchor &${alias.source}`, { span });
    aliased += target.size;
    if (aliased > MOST_ALIASED)
      throw inputError(
        `its aliases expand to more than the limit of ${MOST_ALIASED.toLocaleString("en")} values`,
        { span },
      );
    targets.set(alias, target.node);
    return target.size;
  }

  function sizeOf(node: unknown): number {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (isAlias(node)) return follow(node);
    if (!isNode(node)) return 0;
    let size = 1;
    for (const item of isCollection(node) ? node.items : []) size += sizeOf(item);
    // Only now, so that an alias inside its own anchor has no target.
    if (node.anchor !== undefined) anchors.set(node.anchor, { node, size });
    return size;
  }

  sizeOf(root);
  return targets;
}
