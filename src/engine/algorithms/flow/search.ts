/**
 * Finds the ways from starts to ends on which returns match calls and reads match stores. Cheap questions come first,
 * and each stage runs on what the last one kept. `docs/data-flow.md` follows an example through them.
 */
import type { Table } from "../../../store/values.ts";
import { AccessPaths } from "./access-paths.ts";
import { FlowFacts } from "./facts.ts";
import { readGraph } from "./graph.ts";
import { Heads } from "./heads.ts";
import { COARSEST, Tabulation } from "./tabulation.ts";
import { UsefulPoints } from "./useful.ts";

/** The inputs are those of `FLOW_INPUTS`, and the rows those of `FlowFacts`. `spend` is told of the work, and may throw. */
export function flowSearch(inputs: readonly Table[], spend: (work: number) => void): Table {
  const graph = readGraph(inputs);
  const paths = new AccessPaths();
  const facts = new FlowFacts(paths);
  if (graph.vocabulary.explores) {
    facts.addSearch(new Tabulation(graph, paths, { coarseness: 0 }, spend));
    return facts;
  }
  const withMatchedCalls = new UsefulPoints(
    new Tabulation(graph, paths, { coarseness: COARSEST }, spend),
  ).vertices();
  for (const part of graph.parts(withMatchedCalls))
    facts.addSearch(new Tabulation(part, paths, { coarseness: 0, heads: new Heads(part, spend) }, spend));
  return facts;
}
