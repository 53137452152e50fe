/** Finds members, chooses among overloads, and works out type arguments. */

import { memoised } from "../../../support/collections.ts";
import {
  ARRAY,
  bindingsOf,
  bounded,
  type Definition,
  FUNCTION,
  type Member,
  qualifiedName,
  type Scope,
  substituted,
  type Type,
  UNKNOWN,
} from "./model.ts";
import type { World } from "./world.ts";

/** A member, with what the type variables in its signature stand for. */
export interface Candidate {
  readonly member: Member;
  readonly bindings: Map<string, Type>;
}

export interface Argument {
  readonly type: Type;
  readonly label?: string;
  /** Its type comes from the parameter. */
  readonly isLambda?: boolean;
}

const [EXACT, SUBTYPE, CONVERTED, UNSURE] = [4, 3, 2, 1];

export function scopeOf(member: Member): Scope {
  return { owner: member.owner, member, source: member.source };
}

export class Members {
  private readonly world: World;
  private readonly guesses = new Map<Definition, Map<string, Member>>();

  constructor(world: World) {
    this.world = world;
  }

  /** Those of the nearest types come first. */
  named(receiver: Type, name: string): Candidate[] {
    const type = this.boxed(bounded(receiver));
    const found: Candidate[] = [];
    for (const ancestor of type.definition ? this.world.ancestorsOf(type.definition) : []) {
      const members = ancestor.definition?.members.get(name) ?? [];
      for (const member of members)
        found.push({ member, bindings: bindingsOf(substituted(ancestor, bindingsOf(type))) });
      if (name === "<init>" && (members.length > 0 || ancestor.definition?.declaration.name !== "")) break;
    }
    return found;
  }

  /** The nearest supertype that may have members which are not known. */
  openAncestor(receiver: Type): Definition | undefined {
    const { definition } = bounded(receiver);
    return (
      definition &&
      this.world.ancestorsOf(definition).find((ancestor) => ancestor.definition?.isOpen)?.definition
    );
  }

  /** A member that is known only from a use of it. */
  guess(owner: Definition, name: string, kind: string, arity: number): Candidate {
    const params = Array.from({ length: arity }, () => ({ name: "", type: "?" }));
    const member = memoised(
      memoised(this.guesses, owner, () => new Map()),
      `${kind} ${name} ${arity}`,
      () => ({ owner, name, kind, type: "?", params, typeParameters: [], modifiers: ["guessed"] }),
    );
    return { member, bindings: new Map() };
  }

  parameterType({ member, bindings }: Candidate, { label, type: given }: Argument, index: number): Type {
    const { params, modifiers } = member;
    const named = label === undefined ? -1 : params.findIndex(({ name }) => name === label);
    const position = named >= 0 ? named : Math.min(index, params.length - 1);
    const type = substituted(this.world.names.type(params[position]?.type, scopeOf(member)), bindings);
    return modifiers.includes("varargs") && position === params.length - 1 && given.definition?.name !== ARRAY
      ? (type.args[0] ?? UNKNOWN)
      : type;
  }

  /** The best that can take the arguments, with its own type variables bound. */
  choose(candidates: readonly Candidate[], args: readonly Argument[]): Candidate | undefined {
    const possible = candidates.filter(({ member: { params, modifiers, kind } }) => {
      if (
        this.world.dialect.hasLabels &&
        args.some(
          ({ label }) => label !== undefined && !params.some(({ name }) => name === label || name === ""),
        )
      )
        return false;
      const isVariadic = modifiers.includes("varargs");
      return (
        (kind === "method" || kind === "constructor") &&
        (isVariadic || args.length <= params.length) &&
        args.length >= params.filter(({ isOptional }) => !isOptional).length - Number(isVariadic)
      );
    });
    let [best, most]: [Candidate | undefined, number] = [possible[0], 0];
    for (const candidate of possible.length > 1 ? possible : []) {
      const fits = args.map((argument, index) =>
        this.fit(argument, this.parameterType(candidate, argument, index)),
      );
      const score = fits.includes(0)
        ? 0
        : fits.reduce(
            (sum, fit) => sum + fit,
            candidate.member.params.length === args.length && !candidate.member.modifiers.includes("varargs")
              ? 1.5
              : 1,
          );
      if (score > most) [best, most] = [candidate, score];
    }
    if (best === undefined) return undefined;
    const chosen = best;
    if (chosen.member.typeParameters.length > 0 || chosen.member.kind === "constructor")
      args.forEach(
        (argument, index) =>
          void this.infer(
            this.parameterType({ ...chosen, bindings: new Map() }, argument, index),
            argument.type,
            chosen.bindings,
          ),
      );
    return chosen;
  }

  /** Binds the variables of `pattern` that are still open, so that it becomes `actual`. */
  infer(pattern: Type, actual: Type, bindings: Map<string, Type>): void {
    if (actual.definition === undefined && actual.variable === undefined) return;
    if (pattern.variable !== undefined) {
      const known = bindings.get(pattern.variable);
      if (known === undefined || known === UNKNOWN) bindings.set(pattern.variable, this.boxed(actual));
    } else if (pattern.definition !== undefined && pattern.args.length > 0) {
      const aligned = this.world.asAncestor(bounded(actual), pattern.definition);
      pattern.args.forEach((part, index) => void this.infer(part, aligned?.args[index] ?? UNKNOWN, bindings));
    }
  }

  /** Zero if a value of that type cannot be passed. */
  fit({ type: given, isLambda }: Argument, wanted: Type): number {
    const [from, to] = [bounded(given).definition, bounded(wanted).definition];
    if (isLambda)
      return to === undefined || to.isOpen
        ? UNSURE
        : to.declaration.kind === "interface" || this.functionTypes(wanted).length > 0
          ? SUBTYPE
          : 0;
    if (from === undefined || to === undefined) return UNSURE;
    if (from === to)
      return from.name === ARRAY
        ? this.fit({ type: given.args[0] ?? UNKNOWN }, wanted.args[0] ?? UNKNOWN)
        : EXACT;
    const { numbers, root } = this.world.dialect;
    if (numbers.includes(from.name) && numbers.indexOf(to.name) > numbers.indexOf(from.name)) return SUBTYPE;
    const boxed = this.boxed(bounded(given));
    if (this.world.asAncestor(boxed, this.boxed(bounded(wanted)).definition as Definition))
      return boxed.definition === from && qualifiedName(to) !== root ? SUBTYPE : CONVERTED;
    return to.declaration.kind !== "primitive" &&
      to.name !== ARRAY &&
      qualifiedName(to) !== this.world.dialect.string &&
      this.openAncestor(given)
      ? UNSURE
      : 0;
  }

  /** The types of the parameters, and then of the result, of a lambda that is given for `type`. */
  functionTypes(type: Type): readonly Type[] {
    const { definition } = bounded(type);
    if (definition?.name === FUNCTION || (definition?.name === "Function" && definition.package === "kotlin"))
      return type.args;
    for (const ancestor of definition?.declaration.kind === "interface"
      ? this.world.ancestorsOf(definition)
      : []) {
      const member = [...(ancestor.definition?.members.values() ?? [])]
        .flat()
        .find(({ modifiers, name }) => modifiers.includes("abstract") && name !== "equals");
      const bindings = bindingsOf(substituted(ancestor, bindingsOf(type)));
      if (member !== undefined)
        return [...member.params.map((parameter) => parameter.type), member.type].map((text) =>
          substituted(this.world.names.type(text, scopeOf(member)), bindings),
        );
    }
    return [];
  }

  /** Holds if `member`, of a subtype, takes the place of `other`. A type variable there may be any type here. */
  overrides(member: Member, other: Member): boolean {
    if (
      member === other ||
      member.kind !== other.kind ||
      member.kind === "constructor" ||
      member.params.length !== other.params.length ||
      member.modifiers.includes("static")
    )
      return false;
    return member.params.every(({ type }, index) => {
      const [own, theirs] = [
        this.world.names.type(type, scopeOf(member)),
        this.world.names.type(other.params[index].type, scopeOf(other)),
      ];
      return theirs.definition === undefined || own.definition === theirs.definition;
    });
  }

  private boxed(type: Type): Type {
    const box =
      type.definition?.declaration.kind === "primitive"
        ? this.world.dialect.boxes.get(type.definition.name)
        : undefined;
    return box === undefined ? type : this.world.builtIn(box);
  }
}
