/**
 * A call of a member runs each definition that applies to the receiver and that no other such one overrides.
 *
 *     A.p, overridden by B.p:    dispatch(this) = (A.p(this) and not B(this)) or B.p(this)
 */
import type { Rule } from "../../engine/program.ts";
import { memoised, reachable } from "../../support/collections.ts";
import type { World } from "../names/world.ts";
import { columnTypes } from "../types/callables.ts";
import { type Member, overriddenBy, rootsOf } from "../types/members.ts";
import { areCompatible, areDisjoint } from "../types/subtyping.ts";
import type { Type } from "../types/types.ts";
import { classExtent } from "./classes.ts";
import { and, call, conjunction, constant, equal, not, or, variable } from "./formulas.ts";
import { Lowered } from "./lowered.ts";
import { columnNames, isInline, relationOf } from "./predicates.ts";
import { requireType } from "./types.ts";

const dispatchers = new WeakMap<Member, Lowered>();

export function dispatchOf(target: Member): Lowered {
  return memoised(dispatchers, target, () => {
    const { name, span, columns, bindingSets } = relationOf(target);
    const { hierarchy } = target.module.world;
    return new Lowered({ name: `${name} (dispatch)`, span, columns, bindingSets, hierarchy }, () =>
      dispatchRule(target),
    );
  });
}

const steps = new WeakMap<Member, Lowered>();

/** One step of a closure. Its later steps start from values that need not be in the target's class. */
export function closureStepOf(target: Member): Lowered {
  const roots = rootsOf(target).map(dispatchOf);
  if (roots.length === 1) return roots[0];
  return memoised(steps, target, () => {
    const { name, span, bindingSets, columns } = dispatchOf(target);
    const parameters = columns.map(({ type }) => variable("_", type));
    const body = or(roots.map((root) => call(root, parameters)));
    return new Lowered({ name, span, bindingSets, columns: parameters }, () => ({
      kind: "rule",
      parameters,
      body,
    }));
  });
}

function dispatchRule(target: Member): Rule {
  const { hierarchy } = target.module.world;
  const types = columnTypes(target);
  const parameters = columnNames(target).map((name, column) => variable(name, types[column].valueType));
  const receiver = [parameters[0]];
  const mayApply = ({ owner }: Member): boolean => !areDisjoint(owner, target.owner);
  // The receiver is in the target's class, so nothing that the target overrides applies.
  const overridden = reachable(overriddenBy(target), overriddenBy);
  const candidates = [...hierarchy.familyOf(target)].filter(
    (member) => member.syntax.body !== undefined && !overridden.has(member) && mayApply(member),
  );
  const cases = candidates.map((member) =>
    conjunction((into) => {
      into.call(relationOf(member), parameters);
      for (const { owner } of hierarchy.directOverriders(member).filter(mayApply)) {
        into.add(not(call(classExtent(owner), receiver)));
      }
      requireType(into, parameters[0], target.owner);
      if (target.signature.result !== undefined)
        requireType(into, parameters[types.length - 1], target.signature.result);
    }),
  );
  return { kind: "rule", parameters, body: or(cases), inline: candidates.some(isInline) };
}

const classNames = new WeakMap<Type, Lowered>();

/** `getAQlClass`: the names of the most specific classes that hold a value. */
export function qlClassesOf(type: Type, { hierarchy }: World): Lowered {
  return memoised(classNames, type, () => {
    const parameters = [variable("this", type.valueType), variable("result", "string")];
    const [value, name] = parameters;
    return new Lowered({ name: `${type.name}.getAQlClass`, columns: parameters, hierarchy }, (): Rule => {
      const classes = hierarchy
        .allClasses()
        .filter((other) => areCompatible(other, type) && !areDisjoint(other, type));
      const cases = classes.map((holder) =>
        and([
          call(classExtent(holder), [value]),
          equal(name, constant("string", holder.name)),
          ...hierarchy.directSubclasses(holder).map((subclass) => not(call(classExtent(subclass), [value]))),
        ]),
      );
      return { kind: "rule", parameters, body: or(cases) };
    });
  });
}
