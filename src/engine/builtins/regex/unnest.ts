/**
 * Java remembers where a loop has failed, so a run inside a loop costs it little. To `RegExp` it is exponential.
 * The loop repeats the run's character anyway:
 *
 *     before: (?:\\.|[^"\\]+)*
 *     after:  (?:\\.|[^"\\])*
 */
import type { Node } from "./pattern.ts";

export function unnestRuns(node: Node): Node {
  if ("parts" in node) return { ...node, parts: node.parts.map(unnestRuns) };
  if (!("body" in node)) return node;
  const body = unnestRuns(node.body);
  if (node.kind !== "repeat" || node.lazy || node.min > 1 || node.max !== Infinity) return { ...node, body };
  const choices = body.kind === "alternation" ? body.parts : [body];
  const parts = choices.map((choice, index) => {
    const run = runOf(choice);
    // An earlier alternative must not get a turn in the middle of what was one run.
    return run !== undefined && choices.slice(0, index).every((earlier) => startsOutside(earlier, run.source))
      ? run
      : choice;
  });
  return { ...node, body: parts.length === 1 ? parts[0] : { kind: "alternation", parts } };
}

/** The `c` of a greedy `c+`. */
function runOf(node: Node): Extract<Node, { kind: "character" }> | undefined {
  if (node.kind === "sequence") return node.parts.length === 1 ? runOf(node.parts[0]) : undefined;
  const isRun = node.kind === "repeat" && !node.lazy && node.min === 1 && node.max === Infinity;
  return isRun && node.body.kind === "character" ? node.body : undefined;
}

function startsOutside(node: Node, set: string): boolean {
  if (node.kind === "sequence") return node.parts.length > 0 && startsOutside(node.parts[0], set);
  const point = node.kind === "character" ? /^\[\\u\{(\w+)\}\]$/.exec(node.source)?.[1] : undefined;
  return point !== undefined && !new RegExp(set, "u").test(String.fromCodePoint(Number.parseInt(point, 16)));
}
