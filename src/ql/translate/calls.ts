import type { Builtin } from "../../engine/builtins/builtin.ts";
import type { Term } from "../../engine/program.ts";
import { closureStepOf } from "../lower/dispatch.ts";
import { type Conjunction, conjunction, or } from "../lower/formulas.ts";
import { closureOf } from "../lower/predicates.ts";
import { requireType } from "../lower/types.ts";
import type { Call, Closure, Expression, Extent, MemberCall, Name } from "../syntax/ast.ts";
import { isFaulty, isSubtype } from "../types/subtyping.ts";
import { PRIMITIVES } from "../types/types.ts";
import { argumentValue, isDontCare, translateExpression } from "./expressions.ts";
import { type Scope, type Typed, unknown } from "./scope.ts";
import { memberTarget, plainTarget, type RelationTarget, superTarget, type Target } from "./targets.ts";

interface Site {
  readonly at: Extent;
  readonly name: Name;
  readonly receiver: Typed | undefined;
  readonly args: readonly Expression[];
  readonly closure: Closure | undefined;
  readonly wantsResult: boolean;
}

/** As a formula, a call gives a value that means nothing. */
export function translateCall(
  scope: Scope,
  syntax: Call | MemberCall,
  into: Conjunction,
  wantsResult: boolean,
): Typed {
  const { args, closure } = syntax;
  const name = syntax.kind === "call" ? syntax.target.name : syntax.name;
  const { receiver, target } = resolve(scope, syntax, into);
  return apply(scope, target, { at: syntax, name, receiver, args, closure, wantsResult }, into);
}

/** A value as an operand of concatenation. */
export function textOf(scope: Scope, at: Extent, value: Typed, into: Conjunction): Typed {
  if (value.term.type === "string") return value;
  const name = { start: at.start, end: at.end, text: "toString" };
  const site = { at, name, receiver: value, args: [], closure: undefined, wantsResult: true };
  return apply(scope, memberTarget(scope, value.type, name, 0), site, into);
}

function resolve(
  scope: Scope,
  syntax: Call | MemberCall,
  into: Conjunction,
): { receiver?: Typed; target?: Target } {
  if (syntax.kind === "call") {
    const { target, onThis } = plainTarget(scope, syntax);
    return { target, receiver: onThis ? scope.find("this") : undefined };
  }
  const { name, args } = syntax;
  if (syntax.receiver.kind !== "super") {
    const receiver = translateExpression(scope, syntax.receiver, into);
    return { receiver, target: memberTarget(scope, receiver.type, name, args.length) };
  }
  const { module, member } = scope.setting;
  if (member === undefined)
    return { target: module.error(syntax.receiver, "`super` means something only inside a class") };
  return {
    receiver: scope.find("this"),
    target: superTarget(scope, member.owner, syntax.receiver, name, args.length),
  };
}

function apply(scope: Scope, target: Target | undefined, site: Site, into: Conjunction): Typed {
  if (target === undefined) {
    for (const argument of site.args) argumentValue(scope, argument, into, "entity");
    return unknown(into);
  }
  const { name, wantsResult } = site;
  const hasResult =
    target.kind === "builtin" ? target.overloads[0].hasResult : target.signature.result !== undefined;
  if (wantsResult && !hasResult)
    return scope.fail(into, name, `\`${name.text}\` has no result, so it is a formula and not a value`);
  if (hasResult && !wantsResult) {
    return scope.fail(
      into,
      name,
      `\`${name.text}\` has a result, so it is a value and not a formula`,
      "compare it with `=`, or wrap it in `exists(...)`",
    );
  }
  return target.kind === "builtin"
    ? callBuiltin(scope, target.overloads, site, into)
    : callRelation(scope, target, site, into);
}

const NO_RESULT: Typed = {
  term: { kind: "constant", type: "boolean", value: true },
  type: PRIMITIVES.boolean,
};

function callRelation(
  scope: Scope,
  { relation, signature: { parameters, result }, dispatched }: RelationTarget,
  site: Site,
  into: Conjunction,
): Typed {
  const values = site.args.map((argument, index) => {
    const value = argumentValue(scope, argument, into, parameters[index].valueType);
    if (!isDontCare(argument)) scope.requireCompatible(argument, value.type, parameters[index]);
    return value;
  });
  if (site.receiver !== undefined) values.unshift(site.receiver);
  const outcome =
    result === undefined ? NO_RESULT : { term: into.fresh(result.valueType, site.at), type: result };
  if (result !== undefined) values.push(outcome);
  const terms = values.map(({ term }) => term);
  if (site.closure === undefined) {
    into.call(relation, terms);
    return outcome;
  }

  const { columns } = relation;
  if (columns.length !== 2 || columns[0].type !== columns[1].type) {
    const hint = "counting `this` and `result`, it must have two columns of one type";
    return scope.fail(into, site.name, `\`${site.name.text}\` has no closure`, hint);
  }
  if (!relation.isFinite)
    return scope.fail(into, site.name, `\`${site.name.text}\` has a binding set, and so has no closure`);
  const steps = conjunction((branch) => {
    branch.call(closureOf(dispatched === undefined ? relation : closureStepOf(dispatched)), terms);
    if (result !== undefined) requireType(branch, terms[1], result);
  });
  const stay = conjunction((branch) => {
    branch.equate(terms[0], terms[1]);
    if (result !== undefined && !isSubtype(values[0].type, result)) requireType(branch, terms[1], result);
  });
  into.add(site.closure === "+" ? steps : or([stay, steps]));
  return outcome;
}

function callBuiltin(scope: Scope, overloads: readonly Builtin[], site: Site, into: Conjunction): Typed {
  const { name, receiver, args } = site;
  if (site.closure !== undefined)
    return scope.fail(into, name, `\`${name.text}\` is built in, and so has no closure`);
  const values = args.map((argument) =>
    isDontCare(argument) ? undefined : translateExpression(scope, argument, into),
  );
  if (receiver !== undefined) values.unshift(receiver);
  if (values.some((value) => value && isFaulty(value.type))) return unknown(into);

  const costs = overloads.map(({ types }) =>
    values.reduce(
      (sum, value, index) =>
        sum +
        (value === receiver && value?.term.type === "entity" ? 0 : conversionCost(value?.term, types[index])),
      0,
    ),
  );
  const best = Math.min(...costs);
  const chosen = overloads[costs.indexOf(best)];
  const first = values.length - args.length;
  if (best === Infinity) {
    const given = values.slice(first).map((value) => value?.type.name ?? "_");
    const taken = chosen.types.slice(first, values.length).map((type) => PRIMITIVES[type].name);
    return scope.fail(into, name, `\`${name.text}\` takes (${taken.join(", ")}), not (${given.join(", ")})`);
  }
  const terms = chosen.types.map((type, index) => {
    const value = values[index];
    return value === undefined
      ? into.fresh(type, args[index - first] ?? site.at)
      : into.convert(value.term, type);
  });
  into.add({ kind: "builtin", builtin: chosen, terms });
  const last = terms[terms.length - 1];
  return chosen.hasResult ? { term: last, type: PRIMITIVES[last.type] } : NO_RESULT;
}

/** Widening an int loses nothing, while only some floats are ints. */
function conversionCost(term: Term | undefined, type: Term["type"]): number {
  if (term === undefined || term.type === type) return 0;
  if (term.type === "int" && type === "float") return 1;
  return term.type === "float" && type === "int" ? 10 : Infinity;
}
