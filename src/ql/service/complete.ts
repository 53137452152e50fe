/** The names that could stand where the compiler looked for one. */

import { allBuiltins } from "../../engine/builtins/index.ts";
import { distinct } from "../../support/collections.ts";
import { type Key, splitKey } from "../names/declarations.ts";
import { contributors, exportedBy, visibleIn } from "../names/lookup.ts";
import type { Binding, Module } from "../names/module.ts";
import type { Extent } from "../syntax/ast.ts";
import { KEYWORDS } from "../syntax/tokens.ts";
import { exportedMembers, memberKeys } from "../types/members.ts";
import type { Type } from "../types/types.ts";
import { documentationOf, headingOf } from "./describe.ts";
import type { Search } from "./names.ts";

export interface Completion {
  readonly label: string;
  /** `variable`, `predicate`, `type`, `module` or `keyword`. */
  readonly kind: string;
  readonly detail?: string;
  readonly documentation?: string;
}

function completionOf(label: string, kind: string, { file }: Module, syntax: Extent): Completion {
  return {
    label,
    kind,
    detail: headingOf(file.source, syntax),
    documentation: documentationOf(file, syntax),
  };
}

function membersOf(receiver: Type): Completion[] {
  const declared = memberKeys(receiver)
    .flatMap((key) => exportedMembers(receiver, key))
    .map(({ name, module, syntax }) => completionOf(name, "predicate", module, syntax));
  const builtIn = allBuiltins().filter(
    ({ form, types }) => form === "method" && types[0] === receiver.valueType,
  );
  return [
    ...declared,
    ...distinct(builtIn.map(({ name }) => name)).map((label) => ({ label, kind: "predicate" })),
  ];
}

/** What a module can use, or else what it gives to others. */
export function bindingsIn(module: Module, isInside: boolean): [Key, Binding][] {
  const keys = distinct(
    [...contributors(module, isInside)].flatMap(({ contents }) => [...contents.declared.keys()]),
  );
  return keys.flatMap((key) =>
    (isInside ? visibleIn : exportedBy)(module, key)
      .slice(0, 1)
      .map((binding): [Key, Binding] => [key, binding]),
  );
}

export function completionsOf({ module, qualifier, receiver, variables = [] }: Search): Completion[] {
  if (receiver !== undefined) return membersOf(receiver);
  const named = bindingsIn(qualifier ?? module, qualifier === undefined).flatMap(
    ([key, { module: home, declaration }]) => {
      const { name, namespace } = splitKey(key);
      return home && declaration ? completionOf(name, namespace.split(" ")[0], home, declaration) : [];
    },
  );
  if (qualifier !== undefined) return named;
  return [
    ...distinct(variables).map((label) => ({ label, kind: "variable" })),
    ...named,
    ...KEYWORDS.map((label) => ({ label, kind: "keyword" })),
  ];
}
