/** Checks predicates and the other things that have a body. */

import type { Rule } from "../../engine/program.ts";
import type { SourceVariable } from "../lower/formulas.ts";
import type { Lowered } from "../lower/lowered.ts";
import { columnNames, relationOf } from "../lower/predicates.ts";
import type { Module } from "../names/module.ts";
import type { Extent } from "../syntax/ast.ts";
import type { DeclaredPredicate } from "../types/callables.ts";
import { declarerOf, type Member } from "../types/members.ts";
import { checkAnnotations } from "./annotations.ts";
import { unboundVariables } from "./binding.ts";

export function checkPredicate(predicate: DeclaredPredicate): void {
  const { module, syntax, owner, name } = predicate;
  if (owner !== undefined) module.world.observer?.found(module, syntax.name, declarerOf(predicate as Member));
  checkAnnotations(module, syntax, columnNames(predicate), owner !== undefined);
  const isSignature = predicate.is("signature") || (owner?.isSignature ?? module.isSignature);
  const marks = (["abstract", "external", "extensible"] as const).filter((mark) => predicate.is(mark));
  const needsBody = predicate.is("default") || (!isSignature && marks.length === 0);
  if (needsBody && syntax.body === undefined) {
    const hint = `write one in braces, or mark it ${owner ? "`abstract`" : "`external` or `extensible`"}`;
    module.error(syntax.name, `\`${name}\` has no body`, hint);
  } else if (!needsBody && syntax.body !== undefined) {
    module.error(syntax.name, `\`${name}\` is ${marks[0] ?? "a signature"}, and so cannot have a body`);
  }
  if (predicate.is("default") && !module.isSignature)
    module.error(syntax.name, "only a module signature can have a `default` predicate");
  if (predicate.is("query") && !relationOf(predicate).isFinite)
    module.error(syntax.name, "a query predicate cannot have a binding set");
  checkBody(module, syntax, relationOf(predicate));
}

/** Translates a body, which reports its faults, and if it has none checks that its variables are bound. */
export function checkBody(module: Module, syntax: Extent, relation: Lowered): void {
  const rule = relation.define() as Rule;
  // What failed to translate might have bound something.
  if (module.world.hasErrorIn(module, syntax) || module.hasBrokenImport) return;
  const unbound = unboundVariables(rule, relation.bindingSets);
  const named = unbound.filter(({ declared }) => declared);
  for (const variable of named.length > 0 ? new Set(named) : unbound.filter(({ at }) => at).slice(0, 1)) {
    const subject = variable.declared ? `\`${variable.name}\`` : "this";
    const hint = bindingHint(variable, rule.parameters.includes(variable));
    module.error(variable.at ?? syntax, `${subject} is not bound: it could be any ${variable.type}`, hint);
  }
}

const EXAMPLES: Readonly<Record<string, string>> = {
  int: "[0 .. 9]",
  string: '["a", "b"]',
  boolean: "[true, false]",
};

function bindingHint({ name, type, declared }: SourceVariable, isParameter: boolean): string {
  if (!declared) return "the call needs a value here: give it one, or a variable that something else binds";
  const example = EXAMPLES[type] === undefined ? "" : `, such as \`${name} = ${EXAMPLES[type]}\``;
  const ways = `in every branch, outside \`not\`, pass it to a predicate or equate it with a bound value${example}`;
  return isParameter ? `${ways}; or let callers bind it, with \`bindingset[${name}]\`` : ways;
}
