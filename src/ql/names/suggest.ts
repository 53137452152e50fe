/** Explains why a name means nothing. */
import { counted, didYouMean } from "../../support/words.ts";
import type { Name } from "../syntax/ast.ts";
import { type Key, splitKey } from "./declarations.ts";
import { contributors } from "./lookup.ts";
import type { Module } from "./module.ts";

export function reportUnknown(scope: Module, name: Name, key: Key, qualifier: Module | undefined): undefined {
  // The parser has reported a missing name.
  if (name.text === "") return undefined;
  const modules = [...contributors(qualifier ?? scope, qualifier === undefined)];
  const { namespace, arity } = splitKey(key);
  // Whatever a broken import would have brought in is not worth an error of its own.
  if (namespace !== "module" && modules.some((module) => module.hasBrokenImport)) return undefined;
  const shown = arity === undefined ? name.text : `${name.text}/${arity}`;
  const message = qualifier
    ? `the module \`${qualifier.name}\` has no ${namespace} \`${shown}\``
    : `unknown ${namespace} \`${shown}\``;
  if (modules.some((module) => module.contents.declared.get(key)?.isPrivate)) {
    return scope.error(name, message, `\`${name.text}\` is private`);
  }
  const keys = modules.flatMap((module) => [
    ...module.contents.declared.keys(),
    ...(module.parameters?.keys() ?? []),
  ]);
  if (qualifier === undefined) keys.push(...scope.world.globalKeys());
  return scope.error(name, message, hintAmong(keys, key) ?? lastHint(scope, name.text, namespace));
}

/** A hint that names the same name with another arity or in another namespace, or else a near name. */
export function hintAmong(keys: readonly Key[], key: Key): string | undefined {
  const wanted = splitKey(key);
  const known = keys.map(splitKey);
  const namesakes = known.filter(({ name }) => name === wanted.name);
  const overload = namesakes.find(({ namespace }) => namespace === wanted.namespace);
  if (overload?.arity !== undefined)
    return `\`${wanted.name}\` takes ${counted(Number(overload.arity), "argument")}`;
  if (namesakes.length > 0 && overload === undefined)
    return `\`${wanted.name}\` is a ${namesakes[0].namespace}`;
  const rivals = known.filter(({ namespace }) => namespace === wanted.namespace).map(({ name }) => name);
  return didYouMean(wanted.name, rivals);
}

function lastHint(scope: Module, name: string, namespace: string): string | undefined {
  if (namespace === "module")
    return `nothing declares it, and no ${name}.qll is beside this file or in a pack that it uses`;
  if (name.startsWith("@") && scope.world.environment.schema === undefined) {
    return "database types need a database, or a pack with a dbscheme";
  }
  return undefined;
}
