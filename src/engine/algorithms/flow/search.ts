/**
 * Finds the ways from starts to ends on which returns match calls and reads match stores. Cheap questions come first,
 * and each stage runs on what the last one kept. `docs/data-flow.md` follows an example through them.
 */
import type { Table } from "../../../store/values.ts";
import { AccessPaths } from "./access-paths.ts";
import { startingCoarseness } from "./crowds.ts";
import { FlowFacts } from "./facts.ts";
import { readGraph } from "./graph.ts";
import { Heads } from "./heads.ts";
import { ShortestWays } from "./shortest.ts";
import { COARSEST, Tabulation } from "./tabulation.ts";
import { THRESHOLDS, type Thresholds } from "./thresholds.ts";
import { UsefulPoints } from "./useful.ts";

/** The inputs are those of `FLOW_INPUTS`, and the rows those of `FlowFacts`. `spend` is told of the work, and may throw. */
export function flowSearch(
  inputs: readonly Table[],
  spend: (work: number) => void,
  thresholds: Thresholds = THRESHOLDS,
): Table {
  const graph = readGraph(inputs);
  const paths = new AccessPaths();
  const facts = new FlowFacts(paths);
  if (graph.vocabulary.explores) {
    const search = new Tabulation(graph, paths, { coarseness: 0 }, spend);
    facts.addSearch(search, new UsefulPoints(search));
    return facts;
  }
  const withMatchedCalls = new UsefulPoints(
    new Tabulation(graph, paths, { coarseness: COARSEST }, spend),
  ).vertices();
  for (const part of graph.parts(withMatchedCalls)) {
    const heads = new Heads(part, spend);
    const search = new Tabulation(
      part,
      paths,
      {
        coarseness: startingCoarseness(part, heads, thresholds),
        heads,
        budget: thresholds.budget(part.codes.length),
      },
      spend,
    );
    const useful = new UsefulPoints(search);
    facts.addSearch(
      search,
      useful.size > thresholds.mostShown ? new ShortestWays(search, useful, spend, thresholds) : useful,
    );
  }
  return facts;
}
