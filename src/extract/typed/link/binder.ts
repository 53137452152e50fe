/** Gives each instruction of a file its type, and each use of a name its member. All is worked out on demand. */

import type { Code, Step } from "./code.ts";
import type { Linker } from "./linker.ts";
import { type Argument, type Candidate, scopeOf } from "./members.ts";
import {
  ARRAY,
  bounded,
  type Definition,
  FUNCTION,
  isCopied,
  pointee,
  pointerTo,
  type Scope,
  type Source,
  substituted,
  type Type,
  UNKNOWN,
} from "./model.ts";
import { isCapitalised } from "./names.ts";
import { constantType, element, operation } from "./operations.ts";
import { splitTypes } from "./signatures.ts";

/** What an instruction is: a value of a type, the type itself, or the start of a qualified name. */
export interface Meaning {
  readonly type: Type;
  readonly isType?: boolean;
  readonly package?: string;
  readonly chosen?: Candidate;
  /** The call's first argument is the receiver. */
  readonly isShifted?: boolean;
  /** It names a function, and does not call it. */
  readonly isReference?: boolean;
}

export const NOTHING: Meaning = { type: UNKNOWN };

/** What gives a value that something else may still hold. */
const HELD_ELSEWHERE = new Set(["read", "load", "index", "iterate", "parameter", "copy", "call"]);

export class Binder {
  readonly code: Code;
  readonly linker: Linker;
  readonly source: Source;
  private readonly meanings = new Map<Step, Meaning>();
  private readonly choices = new Map<Step, Meaning>();
  private readonly scopes = new Map<number, Scope>();

  constructor(linker: Linker, source: Source, code: Code) {
    this.linker = linker;
    this.source = source;
    this.code = code;
  }

  meaningOf(step: Step | undefined): Meaning {
    if (step === undefined) return NOTHING;
    let meaning = this.meanings.get(step);
    if (meaning === undefined) {
      this.meanings.set(step, NOTHING);
      meaning = this.find(step);
      this.meanings.set(step, meaning);
    }
    return meaning;
  }

  /** The first of their types that is known. */
  firstKnown(steps: readonly (Step | undefined)[] | undefined): Type {
    for (const step of steps ?? []) {
      const { type } = this.meaningOf(step);
      if (type !== UNKNOWN) return type;
    }
    return UNKNOWN;
  }

  scopeOf(id: number): Scope {
    let scope = this.scopes.get(id);
    if (scope === undefined) {
      const { linker, source, code } = this;
      const syntax = source.firstId + (code.syntaxOf.get(id) ?? 0);
      const [member, owner, closure] = [
        linker.written.get(syntax),
        linker.world.written.get(syntax),
        code.closureOf.get(id),
      ];
      scope = member
        ? scopeOf(member)
        : owner || !closure
          ? { owner: owner ?? linker.world.package(source.package), source }
          : this.scopeOf(closure.function);
      this.scopes.set(id, scope);
    }
    return scope;
  }

  named(text: string | undefined, step: Step): Type {
    return this.linker.world.names.type(text, this.scopeOf(step.function));
  }

  private find(step: Step): Meaning {
    const { op, declared, variable = 0 } = step;
    switch (op) {
      case "constant":
        return { type: constantType(this, step) };
      case "parameter":
        return { type: declared === undefined ? this.parameterType(step) : this.named(declared, step) };
      case "read":
      case "write": {
        const text = this.code.declaredOf.get(variable);
        return {
          type:
            text === undefined
              ? this.firstKnown(this.code.writesOf.get(variable)?.map((write) => write.operands[0]))
              : this.named(text, step),
        };
      }
      case "copy":
      case "caught":
      case "allocate":
        return { type: declared === undefined ? this.derivedType(step) : this.named(declared, step) };
      case "load":
      case "store":
        return op === "load" &&
          step.user?.op === "call" &&
          step.user.operands[0] === step &&
          step.user.tag !== "new" &&
          !this.choiceFor(step.user).isType
          ? NOTHING
          : this.access(step);
      case "index":
      case "iterate":
        return element(this, step);
      case "operator":
        return operation(this, step);
      case "call":
        return this.call(step);
      default:
        return NOTHING;
    }
  }

  /** The type of a copy, or of an allocation that is spread from another value, where none is written. */
  private derivedType({ op, name, operands, labels }: Step): Type {
    if (op !== "copy" && labels?.[0] !== "*") return UNKNOWN;
    const type = this.firstKnown(op === "copy" ? operands : operands.slice(0, 1));
    return name === "address" || name === "cell"
      ? pointerTo(type)
      : name === "present"
        ? pointee(type)
        : type;
  }

  /** Holds if `write` gives its variable a copy of a structure that has another name too. */
  copies(write: Step): boolean {
    const [value] = write.operands;
    if (write.op !== "write" || write.tag !== undefined || !HELD_ELSEWHERE.has(value?.op)) return false;
    // A method of a structure works on the caller's, unless it declares its receiver as a value.
    if (value.position === -1 && value.declared === undefined) return false;
    const { dialect } = this.linker.world;
    return isCopied(this.meaningOf(write).type, dialect) && !this.meaningOf(value).type.isPointer;
  }

  /** Holds if `read` gives a structure to a field or an element, which then has a copy of it. */
  isCopiedIn(read: Step): boolean {
    const { op, name, operands = [] } = read.user ?? {};
    const isStored =
      op === "allocate" ? name !== "cell" : (op === "store" || op === "setindex") && operands.at(-1) === read;
    return read.op === "read" && isStored && isCopied(this.meaningOf(read).type, this.linker.world.dialect);
  }

  private parameterType(step: Step): Type {
    const { world, members } = this.linker;
    if (step.position === -1) return world.selfType(this.scopeOf(step.function).owner);
    const closure = this.code.closureOf.get(step.function);
    const types = closure === undefined ? [] : members.functionTypes(this.expectedOf(closure));
    return (step.position ?? 0) < types.length - 1 ? types[step.position ?? 0] : UNKNOWN;
  }

  /** The type that a lambda must have where it is written. */
  private expectedOf(closure: Step): Type {
    const { user } = closure;
    if (user?.op === "write") return this.named(this.code.declaredOf.get(user.variable ?? 0), user);
    if (user?.op === "copy" || user?.op === "store") return this.meaningOf(user).type;
    // As in `Changed += (sender, e) => ...`.
    if (user?.op === "operator" && user.name === "+" && user.operands[0] !== closure)
      return this.meaningOf(user.operands[0]).type;
    if (user?.op === "return") return this.named(this.scopeOf(user.function).member?.type, user);
    const chosen = user?.op === "call" ? this.choiceFor(user).chosen : undefined;
    if (user === undefined || chosen === undefined) return UNKNOWN;
    const index = user.operands.indexOf(closure);
    // A lambda after the parentheses is the last argument, whatever was left out before it.
    const position =
      index === user.operands.length - 1 && !chosen.member.modifiers.includes("varargs")
        ? chosen.member.params.length - 1
        : index - 1;
    return this.linker.members.parameterType(
      chosen,
      { type: UNKNOWN, label: user.labels?.[index] },
      position,
    );
  }

  private access(step: Step): Meaning {
    const { world, lookup, members } = this.linker;
    const { name = "", op } = step;
    const scope = this.scopeOf(step.function);
    const base = this.meaningOf(step.operands[0]);
    if (base.package !== undefined) return this.inPackage(base.package, name);
    const isImplicit = step.tag === "implicit";
    // Outside any type there is no object for an extension to be on.
    const hasObject = !isImplicit || step.operands[0]?.op !== "constant";
    const chosen =
      (hasObject
        ? lookup.value((wanted) => lookup.on(base.type, wanted, scope), name, scope, op === "store")
        : undefined) ??
      (isImplicit
        ? lookup.value(
            (wanted) => lookup.visible(wanted, scope).filter(({ member }) => member.receiver === undefined),
            name,
            scope,
            op === "store",
          )
        : undefined);
    if (chosen !== undefined) return { type: this.resultOf(chosen), chosen };
    const imported = isImplicit ? this.source.imports.find(({ alias }) => alias === name)?.name : undefined;
    if (imported !== undefined && (world.dialect.hasPaths || world.namespaces.has(imported)))
      return { type: UNKNOWN, package: imported };
    // `request.Query` is a property of a library's class, and not the program's extension of that name.
    const mayHaveOthers = base.type === UNKNOWN || members.openAncestor(base.type) !== undefined;
    const isCalled = step.user?.op === "call" && step.user.operands[0] === step;
    const named = world.dialect.callsValues
      ? [...lookup.on(base.type, name, scope), ...(isImplicit ? lookup.visible(name, scope) : [])].filter(
          ({ member }) => member.receiver === undefined || !mayHaveOthers || isCalled,
        )
      : [];
    if (named.length > 0 && op === "load") return this.reference(named[0]);
    const owner = bounded(base.type).definition;
    const isConstant = /^[A-Z][A-Z\d_]*$/.test(name);
    if (owner?.name === ARRAY)
      return name === "length" || name === "size"
        ? { type: world.builtIn(world.dialect.numberType("0")) }
        : NOTHING;
    const definition = isImplicit
      ? world.names.simple(name, scope)
      : base.isType && owner
        ? world.names.nested(owner, name)
        : undefined;
    if (definition !== undefined) return this.asType(definition);
    if (isImplicit && world.namespaces.has(name)) return { type: UNKNOWN, package: name };
    // Where members have capitals too, a name may be one that a library's base class has.
    const isInherited =
      world.dialect.namespaces &&
      step.user?.op !== "load" &&
      step.user?.op !== "call" &&
      members.openAncestor(base.type);
    if (
      isImplicit &&
      isCapitalised(name) &&
      !isInherited &&
      (world.dialect.hasLabels || !(isConstant && name.length > 4))
    )
      return this.asType(world.names.missing(name, scope));
    if (
      isImplicit &&
      !isConstant &&
      /^(java|javax|jakarta|org|com|net|io|sun|android|kotlin|de|edu)$/.test(name)
    )
      return { type: UNKNOWN, package: name };
    const open = members.openAncestor(base.type);
    if (open !== undefined && base.isType && isCapitalised(name) && !isConstant && !world.dialect.namespaces)
      return this.asType(world.names.within(open, [name]));
    const guessed = open && members.guess(open, name, "field", 0);
    return guessed === undefined ? NOTHING : { type: this.resultOf(guessed), chosen: guessed };
  }

  private reference(chosen: Candidate): Meaning {
    return { type: this.linker.world.builtIn(FUNCTION), chosen, isReference: true };
  }

  private inPackage(home: string, name: string): Meaning {
    const { world, members } = this.linker;
    const dotted = `${home}.${name}`;
    if (!world.dialect.hasPaths) {
      const isType = world.find(dotted) || (isCapitalised(name) && !world.namespaces.has(dotted));
      return isType ? this.asType(world.names.qualified(dotted)) : { type: UNKNOWN, package: dotted };
    }
    const [definition, holder] = [world.find(dotted), world.package(home)];
    if (definition !== undefined) return this.asType(definition);
    const chosen = members.named(world.selfType(holder), name)[0] ?? members.guess(holder, name, "field", 0);
    return chosen.member.kind === "field" ? { type: this.resultOf(chosen), chosen } : this.reference(chosen);
  }

  private asType(definition: Definition): Meaning {
    const type =
      definition.declaration.kind === "alias"
        ? (this.linker.world.supersOf(definition)[0] ?? UNKNOWN)
        : { definition, args: [] };
    return { type, isType: true };
  }

  resultOf({ member, bindings }: Candidate): Type {
    const { world } = this.linker;
    if (world.dialect.guessesResults && member.modifiers.includes("guessed") && member.kind !== "constructor")
      return { definition: world.standIn(member.owner.package, "?"), args: [] };
    if (member.kind === "constructor") return substituted(this.linker.world.selfType(member.owner), bindings);
    const type =
      member.type === undefined
        ? this.linker.inferredType(member)
        : this.linker.world.names.type(member.type, scopeOf(member));
    for (const { name } of member.typeParameters) if (!bindings.has(name)) bindings.set(name, UNKNOWN);
    const result = substituted(type, bindings);
    return result === UNKNOWN ? (type.bound ?? UNKNOWN) : result;
  }

  private call(step: Step): Meaning {
    const { members } = this.linker;
    const choice = this.choiceFor(step);
    const { chosen } = choice;
    if (chosen === undefined || chosen.member.kind === "constructor")
      return {
        ...choice,
        isType: false,
        type:
          choice.type.args.length === 0 && chosen?.member.owner === choice.type.definition && chosen
            ? this.resultOf(chosen)
            : choice.type,
      };
    for (const closure of chosen.member.typeParameters.length > 0 ? step.operands : []) {
      if (closure?.op !== "closure") continue;
      const wanted = members.functionTypes(this.expectedOf(closure)).at(-1);
      if (wanted !== undefined)
        members.infer(
          wanted,
          this.firstKnown(this.code.returnsOf.get(this.code.functionOf.get(closure) ?? 0)),
          chosen.bindings,
        );
    }
    return { ...choice, isType: false, type: this.resultOf(chosen) };
  }

  /** What a call runs. The bodies of its lambdas play no part, since their types depend on it. `isType` if its callee is a type, or a variable. */
  private choiceFor(step: Step): Meaning {
    let choice = this.choices.get(step);
    if (choice === undefined) {
      this.choices.set(step, NOTHING);
      choice = this.choose(step);
      this.choices.set(step, choice);
    }
    return choice;
  }

  private choose(step: Step): Meaning {
    const { lookup, members } = this.linker;
    const [written, ...given] = step.operands;
    // In Go's `load[user](id)`, what looks like a key is a type argument.
    const isInstantiated = written?.op === "index" && this.meaningOf(written.operands[0]).isReference;
    const callee = isInstantiated ? written.operands[0] : written;
    const args: Argument[] = given.map((operand, index) => ({
      type: operand?.op === "closure" ? UNKNOWN : this.meaningOf(operand).type,
      label: step.labels?.[index + 1],
      isLambda: operand?.op === "closure",
    }));
    const scope = this.scopeOf(step.function);
    const name = callee?.name ?? "";
    if (callee?.op !== "load") return this.invoke(this.meaningOf(callee), args);
    const base = this.meaningOf(callee.operands[0]);
    const isImplicit = callee.tag === "implicit";
    const candidates =
      base.package === undefined
        ? lookup.on(base.type, name, scope)
        : members.named(this.linker.world.selfType(this.linker.world.package(base.package)), name);
    const chosen =
      members.choose(this.instantiated(candidates, step), args) ??
      (isImplicit ? members.choose(this.instantiated(lookup.visible(name, scope), step), args) : undefined);
    if (chosen !== undefined) return { type: UNKNOWN, chosen };
    // A language without extensions passes the receiver of one first.
    const extension = base.isType
      ? members.choose(
          members.named(base.type, name).filter(({ member }) => member.receiver !== undefined),
          args.slice(1),
        )
      : undefined;
    if (extension !== undefined) return { type: UNKNOWN, chosen: extension, isShifted: true };
    if (step.tag === "reference") {
      const unbound =
        members.choose(candidates, []) ?? candidates.find(({ member }) => member.kind !== "field");
      if (unbound !== undefined)
        return {
          type: UNKNOWN,
          chosen: unbound,
          isShifted: base.isType && !unbound.member.modifiers.includes("static"),
        };
    }
    const { hasProperties, callsValues } = this.linker.world.names.dialectOf(scope);
    if (hasProperties || callsValues || step.tag === "reference") {
      const value = this.access(callee);
      // A function whose signature did not fit is still the one that is meant.
      if (value.isReference) return { type: UNKNOWN, chosen: value.chosen };
      if (
        (value.isType && !this.linker.world.dialect.namespaces) ||
        (value.chosen && !value.chosen.member.modifiers.includes("guessed"))
      )
        return { ...this.invoke(value, args), isType: true };
    }
    const imported = isImplicit
      ? lookup
          .importsOf(name, scope)
          .filter(({ home, isExact }) => isExact || home.declaration.kind === "unknown")
          .sort((a, b) => Number(b.isExact) - Number(a.isExact))[0]
      : undefined;
    const open = imported?.isExact
      ? imported.home
      : base.package !== undefined && this.linker.world.dialect.hasPaths
        ? this.linker.world.package(base.package)
        : (members.openAncestor(base.type) ?? imported?.home);
    return open === undefined
      ? NOTHING
      : {
          type: UNKNOWN,
          chosen: members.guess(open, name, name === "<init>" ? "constructor" : "method", args.length),
        };
  }

  /** Binds the type arguments that `call` writes out, as `mutableListOf<Hook>()` does. */
  private instantiated(candidates: Candidate[], call: Step): Candidate[] {
    for (const { member, bindings } of call.declared === undefined ? [] : candidates)
      for (const [index, text] of splitTypes(call.declared).entries())
        bindings.set(member.typeParameters[index]?.name ?? "", this.named(text, call));
    return candidates;
  }

  /** Calls a type, which makes an instance, or a value that is a function. */
  private invoke({ type, isType }: Meaning, args: readonly Argument[]): Meaning {
    const { members } = this.linker;
    if (!isType || type.definition === undefined)
      return { type: members.functionTypes(type).at(-1) ?? UNKNOWN };
    const isAnonymous = type.definition.declaration.name === "";
    const owner =
      (isAnonymous ? this.linker.world.supersOf(type.definition)[0]?.definition : undefined) ??
      type.definition;
    const chosen = members.choose(members.named(type, "<init>"), args);
    return {
      type,
      chosen:
        chosen ?? (owner.isOpen ? members.guess(owner, "<init>", "constructor", args.length) : undefined),
      isType: true,
    };
  }
}
