/** Types. Equal derived types are one object. Sizes are those of 64-bit Linux. */
import { memoised } from "../../../support/collections.ts";
import type { Scope, Sym } from "../scope.ts";

export type TypeKind =
  | "void"
  | "integer"
  | "float"
  | "nullptr"
  | "pointer"
  | "reference"
  | "array"
  | "function"
  | "class"
  | "enum"
  | "typedef"
  | "decltype"
  | "specified"
  | "parameter"
  | "instance"
  | "constant"
  | "unknown";

export interface Type {
  readonly kind: TypeKind;
  /** Of a specified type, its qualifiers. Of a reference, `&` or `&&`. */
  name: string;
  /** What it points to, holds, returns, stands for or instantiates. An enumeration has its underlying type. */
  base?: Type;
  /** Of an array, or the value of a constant. */
  readonly length?: number;
  /** The parameters of a function, or the arguments of an instance. */
  readonly args?: readonly Type[];
  readonly isVariadic?: boolean;
  /** Of a number. */
  readonly bytes?: number;
  readonly isSigned?: boolean;
  /** Where it is declared, and for a class or an enumeration what it declares. */
  readonly symbol?: Sym;
  members?: Scope;
  record?: ClassBody;
  readonly id: number;
  /** It is made of built-in types alone, so all the programs that a process reads share it. */
  readonly isShared: boolean;
  readonly derived: Map<string, Type>;
}

export interface ClassBody {
  /** `struct`, `class` or `union`. */
  readonly key: string;
  readonly bases: Type[];
  readonly fields: Sym[];
  readonly subclasses: Type[];
  readonly parameters: readonly Type[];
  isPolymorphic: boolean;
  isPacked?: boolean;
  /** Set once it is complete, if the types of all its fields are known. */
  bytes?: number;
  alignment?: number;
}

let made = 0;

export function newType(kind: TypeKind, name: string, more: Partial<Type> = {}): Type {
  return { kind, name, base: undefined, isShared: false, ...more, id: made++, derived: new Map() };
}

function sharedType(kind: TypeKind, name: string, more: Partial<Type> = {}): Type {
  return newType(kind, name, { ...more, isShared: true });
}

const integer = (
  name: string,
  bytes: number,
  isSigned = !/unsigned|bool|\d_t/.test(name),
): [string, Type] => [name, sharedType("integer", name, { bytes, isSigned })];
const float = (name: string, bytes: number): [string, Type] => [name, sharedType("float", name, { bytes })];

/** By canonical name. Numbers come in the order of their rank. */
export const BUILT_IN: ReadonlyMap<string, Type> = new Map([
  ["void", sharedType("void", "void")],
  integer("bool", 1),
  integer("char", 1),
  integer("signed char", 1),
  integer("char8_t", 1),
  integer("unsigned char", 1),
  integer("short", 2),
  integer("char16_t", 2),
  integer("unsigned short", 2),
  integer("wchar_t", 4),
  integer("char32_t", 4),
  ...Object.entries({ int: 4, long: 8, "long long": 8, __int128: 16 }).flatMap(([name, bytes]) => [
    integer(name, bytes),
    integer(`unsigned ${name}`, bytes),
  ]),
  float("float", 4),
  float("double", 8),
  float("long double", 16),
]);

export const builtIn = (name: string): Type => BUILT_IN.get(name) as Type;
export const [VOID, BOOL, CHAR, INT, LONG, SIZE] = [
  "void",
  "bool",
  "char",
  "int",
  "long",
  "unsigned long",
].map(builtIn);
export const UNKNOWN: Type = sharedType("unknown", "unknown");
export const NULLPTR: Type = sharedType("nullptr", "decltype(nullptr)");
/** Stands in a declaration until its initial value is known. */
export const AUTO: Type = sharedType("parameter", "auto");

function derive(base: Type, kind: TypeKind, name: string, more: Partial<Type> = {}): Type {
  // A shared type must not keep a program's own types, and so the whole program, alive.
  const holder = (base.isShared && more.args?.find(({ isShared }) => !isShared)) || base;
  const key = `${kind} ${base.id} ${name} ${more.length} ${more.isVariadic} ${more.args?.map(({ id }) => id)}`;
  return memoised(holder.derived, key, () =>
    newType(kind, name, { ...more, base, isShared: holder.isShared }),
  );
}

export const pointerTo = (base: Type): Type => derive(base, "pointer", "*");
export const arrayOf = (base: Type, length: number | undefined): Type =>
  derive(base, "array", "[]", { length });
export const functionOf = (result: Type, args: readonly Type[], isVariadic: boolean): Type =>
  derive(result, "function", "()", { args, isVariadic });
export const instanceOf = (template: Type, args: readonly Type[]): Type =>
  derive(template, "instance", template.name, { args });
export const decltypeOf = (base: Type): Type => derive(base, "decltype", "decltype(...)");
export const unknownNamed = (name: string): Type => derive(UNKNOWN, "unknown", name);
export const constantOf = (value: number | undefined): Type =>
  derive(UNKNOWN, "constant", String(value ?? "?"), { length: value });

export function referenceTo(base: Type, mark = "&"): Type {
  const inner = plain(base);
  return inner.kind === "reference"
    ? referenceTo(inner.base as Type, mark === "&&" ? inner.name : mark)
    : derive(base, "reference", mark);
}

export function specified(base: Type, qualifiers: readonly string[]): Type {
  if (qualifiers.length === 0) return base;
  if (base.kind === "specified")
    return specified(base.base as Type, [...qualifiers, ...base.name.split(" ")]);
  return derive(base, "specified", [...new Set(qualifiers)].sort().join(" "));
}

function isAlias({ kind }: Type): boolean {
  return kind === "typedef" || kind === "decltype" || kind === "specified";
}

/** Without the typedefs and qualifiers at its top. */
export function plain(type: Type): Type {
  return isAlias(type) ? plain(type.base as Type) : type;
}

export function hasQualifier(type: Type, qualifier: string): boolean {
  return (
    isAlias(type) &&
    ((type.kind === "specified" && type.name.includes(qualifier)) ||
      hasQualifier(type.base as Type, qualifier))
  );
}

export function withoutReference(type: Type): Type {
  const inner = plain(type);
  return inner.kind === "reference" ? (inner.base as Type) : type;
}

/** As a parameter or an operand has it. */
export function decayed(type: Type): Type {
  const inner = plain(type);
  return inner.kind === "array"
    ? pointerTo(inner.base as Type)
    : inner.kind === "function"
      ? pointerTo(type)
      : type;
}

/** What a pointer or an array leads to. */
export function elementOf(type: Type): Type | undefined {
  const inner = plain(type);
  return inner.kind === "pointer" || inner.kind === "array" ? inner.base : undefined;
}

/** The class that it is, or instantiates. */
export function classOf(type: Type): Type | undefined {
  const inner = plain(type);
  return inner.kind === "instance" ? classOf(inner.base as Type) : inner.kind === "class" ? inner : undefined;
}

/** Whether a value of it is handled through its address. */
export function isAggregate(type: Type): boolean {
  const { kind } = plain(type);
  return kind === "class" || kind === "instance" || kind === "array" || kind === "function";
}

export function substituted(type: Type, bindings: ReadonlyMap<Type, Type>): Type {
  const { kind, name, base, args, length, isVariadic } = type;
  if (kind === "parameter") return bindings.get(type) ?? type;
  if (bindings.size === 0) return type;
  const open = kind === "class" ? (type.record?.parameters ?? []) : [];
  if (open.some((parameter) => bindings.has(parameter)))
    return instanceOf(
      type,
      open.map((parameter) => substituted(parameter, bindings)),
    );
  if (base === undefined || kind === "enum" || kind === "unknown") return type;
  const inner = kind === "instance" ? base : substituted(base, bindings);
  const given = args?.map((argument) => substituted(argument, bindings));
  if (inner === base && (given ?? []).every((argument, index) => argument === args?.[index])) return type;
  if (kind === "typedef") return inner;
  return kind === "reference"
    ? referenceTo(inner, name)
    : derive(inner, kind, name, { args: given, length, isVariadic });
}

/** What the parameters of its template stand for. */
export function bindingsOf(type: Type): Map<Type, Type> {
  const { kind, args } = plain(type);
  return new Map(
    kind === "instance"
      ? classOf(type)?.record?.parameters.map((parameter, index) => [parameter, args?.[index] ?? UNKNOWN])
      : [],
  );
}
