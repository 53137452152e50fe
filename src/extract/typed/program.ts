/** The part of a front end that all the statically typed languages share. */
import type { Program } from "../program.ts";
import type { Parsed } from "./cursor.ts";
import { Lowering } from "./lower/context.ts";
import { lowerMembers } from "./lower/declarations.ts";
import { type Unit, unitOf } from "./unit.ts";

/** `complete` adds what the language declares without saying so. */
export function typedProgram(
  parsed: Parsed,
  dialect: string,
  complete = (unit: Unit): Unit => unit,
  hasOrderedLabels = false,
): Program {
  const { root } = parsed;
  const context = new Lowering(hasOrderedLabels);
  context.ir.define(root, "(module)", () => lowerMembers(context, root));
  return {
    ...parsed,
    ir: context.ir,
    patterns: context.patterns,
    declare: (ids) => complete(unitOf(dialect, root, ids)),
  };
}
