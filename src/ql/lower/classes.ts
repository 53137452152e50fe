/**
 * The relations of a class. Where it is not abstract, or has no fields, several of them are one.
 *
 *     characteristic(this, fields...)    its supertypes, its fields' types and its characteristic predicate
 *     instances(this, fields...)         the characteristic or, if it is abstract, the instances of its subclasses
 *     candidates(this), extent(this)     the same two, without the fields
 */
import type { Column, Rule } from "../../engine/program.ts";
import { memoised } from "../../support/collections.ts";
import { translateCharacteristic } from "../translate/definitions.ts";
import { type Field, fieldsOf } from "../types/members.ts";
import type { ClassType } from "../types/types.ts";
import { call, or, variable } from "./formulas.ts";
import { type BindingSets, declaredBindingSets, FINITE, Lowered } from "./lowered.ts";
import { columnOf, extentOf, extentsOf, projection } from "./types.ts";

/** The fields that have a column of their own: one that overrides another shares its column. */
export function storedFields(type: ClassType): Field[] {
  return fieldsOf(type).filter(({ overrides }) => overrides.length === 0);
}

function describe(type: ClassType, suffix: string): Pick<Lowered, "name" | "span"> {
  return {
    name: `${type.module.qualifiedName}::${type.name}${suffix}`,
    span: type.module.span(type.syntax.name),
  };
}

const characteristics = new WeakMap<ClassType, Lowered>();

export function characteristicOf(type: ClassType): Lowered {
  return memoised(characteristics, type, () => {
    const fields = storedFields(type);
    const self =
      fields.length === 0
        ? candidateColumn(type)
        : { type: type.valueType, within: () => [candidatesOf(type)] };
    const columns = [self, ...fields.map((field) => columnOf(field.type))];
    const bindingSets = bindingSetsOf(type, ["this", ...fields.map(({ name }) => name)]);
    const isPlain = fields.length === 0 && !type.isAbstract;
    const lowered = new Lowered(
      { ...describe(type, isPlain ? "" : `.${type.name}`), columns, bindingSets, bindsFields: true },
      () => ({
        ...translateCharacteristic(type),
        // Fields that only subclasses constrain would make a product.
        inline:
          !lowered.isFinite || (fields.length > 0 && (type.isAbstract || type.characteristic === undefined)),
      }),
    );
    return lowered;
  });
}

/** A candidate of an abstract class is in none of its open bases yet, but is a candidate of each. */
function candidateColumn(type: ClassType): Column {
  const within = (): Lowered[] => [
    ...type.bases.flatMap(({ type: base, isFinal }) =>
      base.kind === "class" && type.isAbstract && !isFinal ? candidatesOf(base) : (extentOf(base) ?? []),
    ),
    ...extentsOf(type.instanceOf),
  ];
  return { type: type.valueType, within };
}

function bindingSetsOf(type: ClassType, columns: readonly string[]): BindingSets {
  const { characteristic, syntax, supertypes } = type;
  const declared =
    (characteristic && declaredBindingSets(characteristic, columns)) ?? declaredBindingSets(syntax, columns);
  if (declared !== undefined) return declared;
  if (characteristic !== undefined || type.isSignature) return FINITE;
  // A class that only gives a name to infinite types is as infinite as they are.
  const starts = type.bases.map(({ type: base, isFinal }) =>
    base.kind === "class" && !isFinal ? candidatesOf(base) : extentOf(base),
  );
  const isFaulty = supertypes.some(({ kind }) => kind === "error");
  return isFaulty || [...starts, ...extentsOf(type.instanceOf)].some((start) => start?.isFinite)
    ? FINITE
    : [[0]];
}

const candidates = new WeakMap<ClassType, Lowered>();

function candidatesOf(type: ClassType): Lowered {
  const characteristic = characteristicOf(type);
  if (characteristic.columns.length === 1) return characteristic;
  return memoised(candidates, type, () => {
    const bindingSets = characteristic.isFinite ? FINITE : [[0]];
    const description = {
      ...describe(type, type.isAbstract ? "?" : ""),
      columns: [candidateColumn(type)],
      bindingSets,
    };
    return new Lowered(description, (): Rule => {
      const value = variable("this", type.valueType);
      const body = projection(characteristic, new Map([[0, value]]));
      return { kind: "rule", parameters: [value], body, inline: !characteristic.isFinite };
    });
  });
}

const unions = new WeakMap<ClassType, Lowered>();

export function classExtent(type: ClassType): Lowered {
  if (!type.isAbstract) return candidatesOf(type);
  return memoised(unions, type, () => {
    const { hierarchy } = type.module.world;
    const columns = [
      { type: type.valueType, within: () => [candidatesOf(type), ...extentsOf(type.supertypes)] },
    ];
    return new Lowered({ ...describe(type, ""), columns, hierarchy }, (): Rule => {
      const value = variable("this", type.valueType);
      const body = or(
        hierarchy.directSubclasses(type).map((subclass) => call(classExtent(subclass), [value])),
      );
      return { kind: "rule", parameters: [value], body, inline: isInfinite(type) };
    });
  });
}

const instanceUnions = new WeakMap<ClassType, Lowered>();

export function instancesOf(type: ClassType): Lowered {
  const fields = storedFields(type);
  if (!type.isAbstract) return characteristicOf(type);
  if (fields.length === 0) return classExtent(type);
  return memoised(instanceUnions, type, () => {
    const { hierarchy } = type.module.world;
    const columns = [type, ...fields.map((field) => field.type)].map(columnOf);
    return new Lowered({ ...describe(type, " (fields)"), columns, hierarchy }, (): Rule => {
      const parameters = columns.map((column) => variable("_", column.type));
      const cases = hierarchy.directSubclasses(type).map((subclass) => {
        const own = storedFields(subclass);
        const shared = fields.map((field, index) => [own.indexOf(field) + 1, parameters[index + 1]] as const);
        return projection(instancesOf(subclass), new Map([[0, parameters[0]], ...shared]));
      });
      return { kind: "rule", parameters, body: or(cases), inline: isInfinite(type) };
    });
  });
}

function isInfinite(type: ClassType): boolean {
  if (candidatesOf(type).isFinite) return false;
  return !type.isAbstract || type.module.world.hierarchy.directSubclasses(type).some(isInfinite);
}
