import type { Extent, Name } from "../syntax/ast.ts";
import type { Type } from "../types/types.ts";
import type { Module } from "./module.ts";

/** The text that declares something. A file has no name. */
export interface Declarer {
  readonly module: Module;
  readonly syntax: Extent;
  readonly name?: Name;
  /** For an override, the member that it overrides first. They share a name. */
  readonly root?: Declarer;
}

/** Where a name was looked for. */
export interface Surroundings {
  readonly qualifier?: Module;
  readonly receiver?: Type;
  readonly variables?: readonly string[];
}

/** Is told what the names in each checked file mean. */
export interface Observer {
  sought(module: Module, name: Extent, surroundings: Surroundings): void;
  found(module: Module, name: Extent, declarer: Declarer): void;
}
