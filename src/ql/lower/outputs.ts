/** What a query prints: its `select` clause and query predicates, and how their entities describe themselves. */

import type { Rule, Term } from "../../engine/program.ts";
import { distinct, memoised } from "../../support/collections.ts";
import { type Key, keyOf, splitKey } from "../names/declarations.ts";
import { ownEntity } from "../names/entities.ts";
import { contributors, visibleIn } from "../names/lookup.ts";
import type { Module } from "../names/module.ts";
import type { Output, OutputColumn } from "../query.ts";
import { hasAnnotation, type Select } from "../syntax/ast.ts";
import { translateSelect } from "../translate/definitions.ts";
import { columnTypes, type DeclaredPredicate } from "../types/callables.ts";
import { exportedMembers, type Member } from "../types/members.ts";
import { isFaulty } from "../types/subtyping.ts";
import { PRIMITIVES, type Type } from "../types/types.ts";
import { dispatchOf } from "./dispatch.ts";
import { builtin, type Conjunction, conjunction, or, variable } from "./formulas.ts";
import { Lowered } from "./lowered.ts";
import { columnNames, relationOf } from "./predicates.ts";
import { columnOf, projection } from "./types.ts";

/** A result set before its columns are described. */
interface Results {
  readonly name: string;
  readonly rows: Lowered;
  readonly columns: readonly { readonly name: string; readonly type: Type }[];
  readonly order: Output<Lowered>["order"];
  /** Reports a column that cannot be shown. */
  reject(column: number, message: string, hint: string): void;
}

function resultsOf(query: Module): Results[] {
  const select = query.syntax.members.find((member) => member.kind === "select");
  return [...queryPredicates(query), ...(select === undefined ? [] : [selection(query, select)])];
}

export function bareOutputsOf(query: Module): Output<Lowered>[] {
  return resultsOf(query).map(({ name, rows }) => ({ name, rows, columns: [], order: [] }));
}

export function outputsOf(query: Module): Output<Lowered>[] {
  return withDescriptions(resultsOf(query));
}

/** The predicate that a module declares under a name, whatever its arity. */
export function probeOf(module: Module, name: string): DeclaredPredicate | undefined {
  const key = [...module.contents.declared.keys()].find((declared) =>
    declared.startsWith(`predicate:${name}/`),
  );
  const entity = key && ownEntity(module, key);
  return entity?.kind === "predicate" ? entity : undefined;
}

/** Each is named after its module. */
export function probeOutputs(modules: readonly Module[], name: string): Output<Lowered>[] {
  return withDescriptions(
    modules.map((module) => predicateResults(originOf(module), probeOf(module, name) as DeclaredPredicate)),
  );
}

/** The name of the first argument of the first argument, and so on: the configuration behind an instance. */
function originOf({ name, args: [first] }: Module): string {
  return first?.kind === "module" ? originOf(first) : name;
}

function withDescriptions(all: readonly Results[]): Output<Lowered>[] {
  const described = new Map<Type, Pick<OutputColumn<Lowered>, "label" | "place">>();
  return all.map(({ name, rows, columns, order, reject }) => ({
    name,
    rows,
    order,
    columns: columns.map(({ name: title, type }, column): OutputColumn<Lowered> => {
      const { label, place } = memoised(described, type, () => describe(type, all));
      const { valueType } = type;
      if (valueType === "bigint")
        reject(column, "a BigInt cannot be shown as it is", "select its toString()");
      if (valueType !== "entity" && valueType !== "bigint" && place === undefined)
        return { name: title, kind: valueType, located: false };
      if (label === undefined && valueType === "entity" && !isFaulty(type)) {
        reject(
          column,
          `values of \`${type.name}\` cannot be shown: it has no toString()`,
          "select a class that declares `string toString()`",
        );
      }
      return { name: title, kind: "entity", located: place !== undefined, label, place };
    }),
  }));
}

function selection(query: Module, select: Select): Results {
  const { rule, columns, order } = translateSelect(query, select);
  const description = {
    name: `${query.name}::select`,
    span: query.span(select),
    columns: columns.map(({ type }) => columnOf(type)),
  };
  const reject: Results["reject"] = (column, message, hint) =>
    query.error(select.columns[column], message, hint);
  return { name: "#select", rows: new Lowered(description, () => rule), columns, order, reject };
}

function queryPredicates(query: Module): Results[] {
  const keys = [...contributors(query, true)].flatMap(({ contents }) =>
    [...contents.declared].flatMap(([key, { declaration }]): Key | [] =>
      hasAnnotation(declaration, "query") ? key : [],
    ),
  );
  return distinct(keys).flatMap((key): Results | [] => {
    const binding = visibleIn(query, key).find(
      ({ declaration }) => declaration && hasAnnotation(declaration, "query"),
    );
    const predicate = binding && query.world.attempts.run(binding.entity);
    return predicate?.kind === "predicate" ? predicateResults(splitKey(key).name, predicate) : [];
  });
}

function predicateResults(name: string, predicate: DeclaredPredicate): Results {
  const names = columnNames(predicate);
  const { module, syntax } = predicate;
  return {
    name,
    rows: relationOf(predicate),
    columns: columnTypes(predicate).map((type, column) => ({ name: names[column], type })),
    order: [],
    reject: (column, message, hint) => module.error(syntax.parameters[column] ?? syntax.name, message, hint),
  };
}

function memberOf(type: Type, name: string, arity: number): Member | undefined {
  return exportedMembers(type, keyOf("predicate", name, arity))[0];
}

/** The calls that lead from a value to its place, the last of which gives a URL or five coordinates. */
function placeCalls(type: Type): Member[] | undefined {
  const direct = (holder: Type): Member | undefined =>
    memberOf(holder, "getURL", 0) ?? memberOf(holder, "hasLocationInfo", 5);
  const own = direct(type);
  if (own !== undefined) return [own];
  const getLocation = memberOf(type, "getLocation", 0);
  const onLocation = getLocation?.signature.result && direct(getLocation.signature.result);
  return onLocation && [getLocation, onLocation];
}

function describe(type: Type, all: readonly Results[]): Pick<OutputColumn<Lowered>, "label" | "place"> {
  const value = variable("value", type.valueType);
  const shown = new Lowered({ name: `${type.name} (shown)`, columns: [columnOf(type)] }, (): Rule => {
    const uses = all.flatMap(({ rows, columns }) =>
      columns.flatMap((column, index) =>
        column.type === type ? projection(rows, new Map([[index, value]])) : [],
      ),
    );
    return { kind: "rule", parameters: [value], body: or(uses) };
  });

  function about(
    what: string,
    types: readonly Type[],
    fill: (into: Conjunction, outputs: Term[]) => void,
  ): Lowered {
    const outputs = types.map(({ valueType }) => variable(what, valueType));
    const body = conjunction((into) => {
      into.call(shown, [value]);
      fill(into, outputs);
    });
    const parameters = [value, ...outputs];
    return new Lowered({ name: `${type.name} (${what})`, columns: parameters }, () => ({
      kind: "rule",
      parameters,
      body,
    }));
  }

  function through(what: string, calls: readonly Member[]): Lowered {
    const last = calls[calls.length - 1];
    return about(what, columnTypes(last).slice(1), (into, outputs) => {
      const receiver = calls.length === 1 ? value : into.fresh(last.owner.valueType);
      if (calls.length > 1) into.call(dispatchOf(calls[0]), [value, receiver]);
      into.call(dispatchOf(last), [receiver, ...outputs]);
    });
  }

  const text = memberOf(type, "toString", 0);
  const calls = placeCalls(type);
  const place = calls && through("place", calls);
  if (text?.signature.result?.valueType === "string") return { label: through("label", [text]), place };
  if (type.valueType === "entity" && type !== PRIMITIVES.entity) return { place };
  const types = [type === PRIMITIVES.entity ? "int" : type.valueType, "string"] as const;
  return {
    label: about("label", [PRIMITIVES.string], (into, [label]) =>
      into.add(builtin("toString", [value, label], [...types])),
    ),
    place,
  };
}
