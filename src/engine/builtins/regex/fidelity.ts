/**
 * How far `RegExp` can stand in for Java on a pattern. It forgets captures at each turn of a loop, refuses a
 * turn that matches nothing, lets a reference to an unset group match, and runs lookbehinds backwards.
 */
import { canBeEmpty, descendants, type Node } from "./pattern.ts";

/** `verdict`: it tells whether a text matches, but may give other captures or another extent. */
export type Fidelity = "exact" | "verdict" | "none";

export function fidelityOf(root: Node): Fidelity {
  const nodes = descendants(root);
  const differing = nodes.filter(takesAnotherPath);
  const hasReferences = nodes.some((node) => node.kind === "backreference");
  const isUntranslatable = (node: Node): boolean =>
    node.kind === "previousEnd" ||
    (node.kind === "repeat" && node.min > 1 && canBeEmpty(node.body)) ||
    (node.kind === "look" && node.behind && contains(node, "atomic", "backreference")) ||
    (node.kind === "atomic" && descendants(node).some((inner) => differing.includes(inner)));
  if (nodes.some(isUntranslatable)) return "none";
  if (!hasReferences) return differing.length === 0 ? "exact" : "verdict";
  let referencesAreSet = true;
  certainGroups(root, [], () => {
    referencesAreSet = false;
  });
  return referencesAreSet && differing.length === 0 ? "exact" : "none";
}

function takesAnotherPath(node: Node): boolean {
  if (node.kind === "look") return node.behind && contains(node, "capture");
  if (node.kind !== "repeat" || node.max <= 1) return false;
  if (canBeEmpty(node.body)) return true;
  const certain = certainGroups(node.body, []);
  return descendants(node.body).some((inner) => inner.kind === "capture" && !certain.includes(inner.group));
}

function contains(node: Node, ...kinds: Node["kind"][]): boolean {
  return descendants(node).some((inner) => kinds.includes(inner.kind));
}

/** The groups that are sure to be set after `node`, given those that are before it. */
function certainGroups(
  node: Node,
  before: readonly number[],
  onUnsetReference?: () => void,
): readonly number[] {
  const after = (inner: Node, set = before): readonly number[] => certainGroups(inner, set, onUnsetReference);
  switch (node.kind) {
    case "backreference":
      if (!before.includes(node.group)) onUnsetReference?.();
      return before;
    case "sequence":
      return node.parts.reduce((set, part) => after(part, set), before);
    case "alternation":
      for (const part of node.parts) after(part);
      return before;
    case "capture":
      return [...after(node.body), node.group];
    case "atomic":
    case "look":
    case "repeat": {
      const set = after(node.body);
      const optional = (node.kind === "look" && node.negated) || (node.kind === "repeat" && node.min === 0);
      return optional ? before : set;
    }
    default:
      return before;
  }
}
