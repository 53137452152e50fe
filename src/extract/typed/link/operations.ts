/** The types of literals, elements and operators. */
import { type Binder, type Meaning, NOTHING } from "./binder.ts";
import type { Step } from "./code.ts";
import { ARRAY, bounded, type Type, UNKNOWN } from "./model.ts";

const TESTS = new Set(["==", "!=", "===", "!==", "<", ">", "<=", ">=", "not", "in", "instanceof", "nullish"]);

export function constantType(binder: Binder, step: Step): Type {
  const { world } = binder.linker;
  const { dialect } = world;
  if (step.tag === "null") return UNKNOWN;
  return world.builtIn(
    step.declared ??
      (step.tag === "string"
        ? dialect.string
        : step.tag === "boolean"
          ? dialect.boolean
          : dialect.numberType(step.name ?? "")),
  );
}

export function element(binder: Binder, step: Step): Meaning {
  const { members } = binder.linker;
  const [source] = step.operands;
  // As in `a, b := x, y`.
  if (
    step.tag === "component" &&
    source?.op === "allocate" &&
    source.declared === undefined &&
    !source.labels?.length
  )
    return { type: binder.meaningOf(source.operands[Number(step.name)]).type };
  const whole = bounded(binder.meaningOf(step.operands[0]).type);
  const result = (type: Type, name: string, arity: number): Type | undefined => {
    const chosen = members.choose(members.named(type, name), new Array(arity).fill(NOTHING));
    return chosen && binder.resultOf(chosen);
  };
  const builtIn = collectionOf(binder, whole);
  if (builtIn !== undefined) return { type: builtIn.args.at(-1) ?? UNKNOWN };
  if (whole.definition?.name === "?") return { type: whole };
  if (step.tag === "component") {
    const name = whole.definition?.declaration.members.filter(({ modifiers }) => modifiers.includes("field"))[
      Number(step.name)
    ]?.name;
    const chosen =
      name === undefined
        ? undefined
        : members.named(whole, name).find(({ member }) => member.kind === "field");
    return chosen === undefined
      ? { type: whole.args[whole.args.length === 1 ? 0 : Number(step.name)] ?? UNKNOWN }
      : { type: binder.resultOf(chosen), chosen };
  }
  if (step.op === "index")
    return {
      type: result(whole, "get", 1) ?? result(whole, "get_Item", 1) ?? whole.args.at(-1) ?? UNKNOWN,
    };
  if (whole.definition?.isOpen && whole.args.length === 1) return { type: whole.args[0] };
  return {
    type:
      result(
        result(whole, "iterator", 0) ??
          result(result(whole, "entrySet", 0) ?? UNKNOWN, "iterator", 0) ??
          UNKNOWN,
        "next",
        0,
      ) ?? UNKNOWN,
  };
}

/** The array, map or channel that `type` is, or is another name for. */
function collectionOf(binder: Binder, { definition, args }: Type): Type | undefined {
  if (definition === undefined) return undefined;
  return /^(\[\]|map|chan)$/.test(definition.name)
    ? { definition, args }
    : definition.declaration.kind === "named"
      ? binder.linker.world
          .ancestorsOf(definition)
          .find((each) => each.args.length > 0 && each.definition !== definition)
      : undefined;
}

export function operation(binder: Binder, step: Step): Meaning {
  const { world } = binder.linker;
  const { dialect } = world;
  const { name = "", operands, declared } = step;
  if (name === "type") {
    const anonymous = world.written.get(binder.source.firstId + step.syntax);
    return {
      type: anonymous === undefined ? binder.named(declared, step) : world.selfType(anonymous),
      isType: true,
    };
  }
  if (name === "slice") return { type: binder.meaningOf(operands[0]).type };
  if (name === "keys") {
    const whole = collectionOf(binder, binder.meaningOf(operands[0]).type);
    return {
      type:
        whole?.definition?.name === ARRAY
          ? world.builtIn(dialect.numberType("0"))
          : (whole?.args[0] ?? UNKNOWN),
    };
  }
  if (name === "class") return { type: world.builtIn(dialect.classLiteral, binder.named(declared, step)) };
  if (name === "super") {
    const supers = world.supersOf(binder.scopeOf(step.function).owner);
    return {
      type:
        supers.find(({ definition }) => definition?.declaration.kind !== "interface") ?? supers[0] ?? UNKNOWN,
    };
  }
  if (TESTS.has(name)) return { type: world.builtIn(dialect.boolean) };
  const text = world.builtIn(dialect.string);
  const types = operands.map((operand) => binder.meaningOf(operand).type);
  if (name === "concat" || (name === "+" && types.some(({ definition }) => definition === text.definition)))
    return { type: text };
  const rank = ({ definition }: Type): number => dialect.numbers.indexOf(definition?.name ?? "");
  // Adding a number to something unknown may well make text.
  return {
    type: types.includes(UNKNOWN)
      ? UNKNOWN
      : types.reduce((a, b) => (rank(b) > rank(a) && rank(a) >= 0 ? b : a), types[0] ?? UNKNOWN),
  };
}
