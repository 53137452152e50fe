import type { Builtin, Mode } from "../../../src/engine/builtins/builtin.ts";
import type { Value } from "../../../src/store/values.ts";

/** The rows of a built-in that agree with the known values, or nothing if too few are known. */
export function solveBuiltin(builtin: Builtin, known: readonly (Value | undefined)[]): Value[][] | undefined {
  const mode = builtin.modes.find(({ inputs }) => inputs.every((i) => known[i] !== undefined));
  if (mode === undefined) return undefined;
  const inputs = mode.inputs.map((i) => known[i] as Value);
  return outputsOf(mode, inputs)
    .map((outputs) => known.map((value, i) => (mode.inputs.includes(i) ? value : outputs.shift()) as Value))
    .filter((row) => row.every((value, i) => known[i] === undefined || Object.is(value, known[i])));
}

function outputsOf(mode: Mode, inputs: Value[]): Value[][] {
  if (mode.kind === "test") return mode.holds(inputs) ? [[]] : [];
  if (mode.kind === "function") {
    const output = mode.apply(inputs);
    return output === undefined ? [] : [[output]];
  }
  const solutions: Value[][] = [];
  mode.enumerate(inputs, (...outputs) => solutions.push(outputs));
  return solutions;
}
