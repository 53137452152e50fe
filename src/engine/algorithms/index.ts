import type { Table } from "../../store/values.ts";
import type { AlgorithmName } from "../program.ts";
import { dominators } from "./dominators.ts";
import { flowSearch } from "./flow/search.ts";
import { equivalence, sets } from "./partitions.ts";
import { boundedClosure, distances } from "./reachability.ts";

/** Computes the relation that program.ts describes for `name`. No table, in or out, repeats a row. `spend` is told of long work as it goes, and may throw. */
export function runAlgorithm(
  name: AlgorithmName,
  inputs: readonly Table[],
  spend: (work: number) => void = (): void => {},
): Table {
  switch (name) {
    case "dominators":
      return dominators(inputs[0], inputs[1]);
    case "distances":
      return distances(inputs[0], inputs[1]);
    case "boundedClosure":
      return boundedClosure(inputs[0], inputs[1], inputs.at(2));
    case "equivalence":
      return equivalence(inputs[0]);
    case "sets":
      return sets(inputs[0]);
    case "flowSearch":
      return flowSearch(inputs, spend);
    case "codes":
      return {
        size: inputs[0].size,
        columns: [0, 1].map(() => inputs[0].columns[0].slice(0, inputs[0].size)),
      };
  }
}
