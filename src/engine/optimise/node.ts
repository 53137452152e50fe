import type { Code } from "../compiled.ts";
import type { Definition, Predicate } from "../program.ts";
import type { Draft } from "./flatten.ts";

/** What the optimiser knows of a predicate. Atoms name nodes by their place in one list. */
export interface Node {
  readonly predicate: Predicate;
  state: "unseen" | "open" | "finished";
  definition?: Definition;
  /** A rule as it was written, tidied; once the node is finished, as it was optimised. */
  draft?: Draft;
  /** The rest is set when the node is finished. */
  code?: Code;
  /** The nodes that a closure or an algorithm reads. */
  inputs?: number[];
  empty?: boolean;
  /** The rule is too small to be worth a relation of its own. */
  trivial?: boolean;
}
