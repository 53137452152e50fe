/** Types and members, as linking sees them. */
import type { MemberDeclaration, TypeDeclaration, Unit } from "../unit.ts";

/** How one language spells what all have. Types are by qualified name. */
export interface Dialect {
  readonly primitives: ReadonlySet<string>;
  /** Names that stand for other types. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly defaultImports: readonly string[];
  readonly root: string;
  readonly string: string;
  readonly boolean: string;
  readonly classLiteral: string;
  /** From a primitive to its class. */
  readonly boxes: ReadonlyMap<string, string>;
  /** Each is assignable to those after it. */
  readonly numbers: readonly string[];
  /** Whether `a.name` may mean `a.getName()`. */
  readonly hasProperties: boolean;
  /** Whether a type, a field or a variable can be called by its name, and a function be named as a value. */
  readonly callsValues?: boolean;
  /** Packages are imported by path, methods are declared outside their types, and a type implements what it has the methods of. */
  readonly hasPaths?: boolean;
  /** Those that are known without an import. Having any says that packages have capitals, as types do. */
  readonly namespaces?: readonly string[];
  /** The labels of its arguments choose a function. */
  readonly hasLabels?: boolean;
  /** What a library without signatures gives is taken to be of some type of that library, which is called `?`. */
  readonly guessesResults?: boolean;
  /** Whether assigning a value of the type makes another object, as it does for a structure. */
  isCopied?(definition: Definition): boolean;
  numberType(literal: string): string;
}

/** A unit, and the id from which its local ones count. */
export interface Source extends Unit {
  readonly firstId: number;
  readonly path: string;
}

export interface Definition {
  readonly package: string;
  /** As in `Outer$Inner`. */
  readonly name: string;
  readonly declaration: TypeDeclaration;
  readonly outer?: Definition;
  readonly source?: Source;
  /** It may have members and supertypes that are not known. */
  readonly isOpen: boolean;
  /** Where one that was not found may be. */
  readonly candidates?: readonly string[];
  readonly members: Map<string, Member[]>;
  readonly nested: Map<string, Definition>;
  /** Those that extend it directly, and are of the source or have a subtype there. */
  readonly subtypes: Definition[];
  /** Its other declarations, which add members and supertypes. */
  readonly parts: { readonly declaration: TypeDeclaration; readonly source: Source }[];
  supers?: readonly Type[];
  /** Itself and all its supertypes, nearest first, in terms of its own type parameters. */
  ancestors?: readonly Type[];
}

export interface Member extends MemberDeclaration {
  readonly owner: Definition;
  readonly source?: Source;
}

/** Without a definition it is the type variable `variable`, or else not known. */
export interface Type {
  readonly definition?: Definition;
  readonly args: readonly Type[];
  readonly variable?: string;
  readonly bound?: Type;
  /** It is the address of such a value, so assigning it copies nothing. */
  readonly isPointer?: boolean;
}

export const UNKNOWN: Type = { args: [] };
/** The name of the definition of all arrays. The element is the argument. */
export const ARRAY = "[]";
/** That of all functions. The arguments are the parameters, and then the result. */
export const FUNCTION = "func";

/** Where a name is written. */
export interface Scope {
  readonly owner: Definition;
  readonly member?: Member;
  readonly source?: Source;
}

/** Whether the source declares it, or some of it. */
export function isWritten({ source, parts }: Definition): boolean {
  return source !== undefined || parts.length > 0;
}

export function qualifiedName({ package: home, name }: Definition): string {
  return home === "" ? name : `${home}.${name}`;
}

export function substituted(type: Type, bindings: ReadonlyMap<string, Type>): Type {
  if (type.variable !== undefined) {
    const bound = bindings.get(type.variable) ?? type;
    return type.isPointer ? pointerTo(bound) : bound;
  }
  return type.args.length === 0
    ? type
    : { ...type, args: type.args.map((argument) => substituted(argument, bindings)) };
}

export function pointerTo(type: Type): Type {
  return type === UNKNOWN ? type : { ...type, isPointer: true };
}

export function pointee(type: Type): Type {
  return type.isPointer ? { ...type, isPointer: false } : type;
}

/** Whether a variable of `type` has an object of its own. */
export function isCopied({ definition, isPointer }: Type, dialect: Dialect): boolean {
  return definition !== undefined && !isPointer && dialect.isCopied?.(definition) === true;
}

export function bindingsOf({ definition, args }: Type): Map<string, Type> {
  return new Map(
    definition?.declaration.typeParameters.map(({ name }, index) => [name, args[index] ?? UNKNOWN]),
  );
}

/** A type variable has the members of its bound. */
export function bounded(type: Type): Type {
  return type.bound ?? type;
}
