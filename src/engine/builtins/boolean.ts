import type { Builtin } from "./builtin.ts";
import { method } from "./define.ts";

const BOOLEANS = [false, true];

/** These relations are finite, so each binds all of its positions. */
export function booleanBuiltins(): Builtin[] {
  return [
    connective("booleanAnd", (a, b) => a && b),
    connective("booleanOr", (a, b) => a || b),
    connective("booleanXor", (a, b) => a !== b),
    method("booleanNot", ["boolean"], "boolean", ([a]) => !a)
      .solve([1], ([result]) => !result)
      .enumerate([], 2, (_, emit) => {
        for (const a of BOOLEANS) emit(a, !a);
      }),
    method("toString", ["boolean"], "string", ([a]) => String(a)).enumerate([], 2, (_, emit) => {
      for (const a of BOOLEANS) emit(a, String(a));
    }),
  ];
}

function connective(name: string, combine: (a: boolean, b: boolean) => boolean): Builtin {
  return method(name, ["boolean", "boolean"], "boolean", ([a, b]) => combine(a, b)).enumerate(
    [],
    4,
    (_, emit) => {
      for (const a of BOOLEANS) for (const b of BOOLEANS) emit(a, b, combine(a, b));
    },
  );
}
