/** Every built-in of QL on primitive types, declared on first use. */
import type { ValueType } from "../../store/values.ts";
import { bigintBuiltins } from "./bigint.ts";
import { booleanBuiltins } from "./boolean.ts";
import type { Builtin } from "./builtin.ts";
import { dateBuiltins } from "./date.ts";
import { builtinId } from "./define.ts";
import { floatBuiltins } from "./float.ts";
import { intBuiltins } from "./int.ts";
import { orderBuiltins } from "./order.ts";
import { regexpBuiltins } from "./regexp.ts";
import { stringBuiltins } from "./string.ts";

export { formatDate, parseDate } from "./date.ts";
export { floatToString, formatFloatCell } from "./float-text.ts";
export { compareValues } from "./order.ts";

interface Catalogue {
  readonly byId: Map<string, Builtin>;
  readonly byName: Map<string, Builtin[]>;
}

/** The thread that a value falls to. */
export function threadOf(value: number, threads: number): number {
  return ((Math.imul(value, 0x2c1b3c6d) >>> 16) * threads) >>> 16;
}

/** Tests that a value falls to a thread. The second term holds the number of threads above that of this one. QL cannot name it. */
export const SHARE: Builtin = {
  id: "share(int,int)",
  name: "share",
  types: ["int", "int"],
  hasResult: false,
  form: "operator",
  modes: [
    {
      kind: "test",
      inputs: [0, 1],
      holds: ([value, share]) =>
        threadOf(value as number, (share as number) >>> 16) === ((share as number) & 0xffff),
    },
  ],
};

let declared: Catalogue | undefined;

function catalogue(): Catalogue {
  if (declared !== undefined) return declared;
  declared = { byId: new Map([[SHARE.id, SHARE]]), byName: new Map() };
  const families = [
    intBuiltins,
    floatBuiltins,
    stringBuiltins,
    regexpBuiltins,
    booleanBuiltins,
    dateBuiltins,
    bigintBuiltins,
    orderBuiltins,
  ];
  for (const builtin of families.flatMap((family) => family())) {
    declared.byId.set(builtin.id, builtin);
    declared.byName.set(builtin.name, [...builtinsNamed(builtin.name), builtin]);
  }
  return declared;
}

/** The built-in with an id that is known to exist, such as one from a compiled program. */
export function builtinById(id: string): Builtin {
  const builtin = catalogue().byId.get(id);
  if (builtin === undefined) throw new Error(`There is no built-in ${id}.`);
  return builtin;
}

/** The built-in with exactly these types: the receiver's, the arguments', then the result's if it has one. */
export function findBuiltin(name: string, types: readonly ValueType[]): Builtin | undefined {
  return catalogue().byId.get(builtinId(name, types));
}

/** All overloads of a name, of every form and receiver. */
export function builtinsNamed(name: string): readonly Builtin[] {
  return catalogue().byName.get(name) ?? [];
}

export function allBuiltins(): Builtin[] {
  return [...catalogue().byId.values()];
}
