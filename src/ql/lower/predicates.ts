/** The relation that a call reads. */
import { type Definition, FALSE, type Rule } from "../../engine/program.ts";
import { memoised } from "../../support/collections.ts";
import type { InputSignature } from "../query.ts";
import { translatePredicate } from "../translate/definitions.ts";
import { type Callable, columnTypes, type DeclaredPredicate } from "../types/callables.ts";
import { variable } from "./formulas.ts";
import { declaredBindingSets, Lowered } from "./lowered.ts";
import { columnOf, constructorOf, tableOf } from "./types.ts";

/** For a member, this is its own body, without dispatch. */
export function relationOf(callable: Callable): Lowered {
  if (callable.kind === "table") return tableOf(callable.table, callable.world);
  return callable.kind === "constructor" ? constructorOf(callable.branch) : bodyOf(callable);
}

export function columnNames({ owner, syntax }: DeclaredPredicate): string[] {
  const parameters = syntax.parameters.map(({ name }) => name.text);
  return [...(owner ? ["this"] : []), ...parameters, ...(syntax.resultType ? ["result"] : [])];
}

/** Holds if callers take the predicate's body, with their own bindings, in place of its rows. */
export function isInline(predicate: DeclaredPredicate): boolean {
  return predicate.is("pragma", "inline") || !bodyOf(predicate).isFinite;
}

const bodies = new WeakMap<DeclaredPredicate, Lowered>();

function bodyOf(predicate: DeclaredPredicate): Lowered {
  return memoised(bodies, predicate, () => {
    const { syntax, module } = predicate;
    const description = {
      name: predicate.qualifiedName,
      span: module.span(syntax.name),
      columns: columnTypes(predicate).map(columnOf),
      bindingSets: declaredBindingSets(syntax, columnNames(predicate)),
    };
    return new Lowered(description, (): Rule => {
      if (syntax.body !== undefined || predicate.is("external") || predicate.is("extensible")) {
        return { ...translatePredicate(predicate), inline: isInline(predicate) };
      }
      return {
        kind: "rule",
        parameters: description.columns.map(({ type }) => variable("_", type)),
        body: FALSE,
      };
    });
  });
}

/** The rows that are supplied for an `external` or `extensible` predicate. */
export function suppliedRows(predicate: DeclaredPredicate): Lowered {
  const { name, module } = predicate;
  const names = columnNames(predicate);
  const columns = columnTypes(predicate).map(({ valueType }, index) => ({
    name: names[index],
    type: valueType,
  }));
  const origin = predicate.is("external") ? "external" : "extensible";
  const input: InputSignature = { origin, name, file: module.file.source.path, columns };
  return new Lowered({ name, columns, input }, (): Definition => ({ kind: "input", origin, name }));
}

const closures = new WeakMap<Lowered, Lowered>();

/** One or more steps of a binary relation. */
export function closureOf(step: Lowered): Lowered {
  const { name, span, columns } = step;
  return memoised(
    closures,
    step,
    () => new Lowered({ name: `${name}+`, span, columns }, () => ({ kind: "closure", step })),
  );
}
