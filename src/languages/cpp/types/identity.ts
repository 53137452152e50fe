/** The one canonical text of each type and declaration. */
import type { Scope, Sym } from "../scope.ts";
import { decayed, plain, type Type } from "./model.ts";

/** With `isWritten`, typedefs are kept and names are not qualified. */
export function typeText(type: Type, isWritten = false, declarator = ""): string {
  const { kind, name, base, args = [], length, isVariadic, symbol } = type;
  const text = (inner: Type, rest = ""): string => typeText(inner, isWritten, rest);
  const wrapped = /^[*&]/.test(declarator) ? `(${declarator})` : declarator;
  const after = (start: string): string =>
    declarator === "" || declarator[0] === "[" ? start + declarator : `${start} ${declarator}`;
  if (kind === "pointer" || kind === "reference") return text(base as Type, name + declarator);
  if (kind === "array") return text(base as Type, `${wrapped}[${length ?? ""}]`);
  if (kind === "function")
    return text(
      base as Type,
      `${wrapped}(${[...args.map((each) => text(each)), ...(isVariadic ? ["..."] : [])].join(", ")})`,
    );
  if (kind === "instance")
    return after(`${text(base as Type)}<${args.map((each) => text(each)).join(", ")}>`);
  if (kind === "specified") {
    const isPointer = (isWritten ? base : plain(type))?.kind === "pointer";
    return isPointer
      ? text(base as Type, `${name} ${declarator}`.trim())
      : `${name} ${text(base as Type, declarator)}`;
  }
  if (!isWritten && (kind === "typedef" || kind === "decltype")) return text(base as Type, declarator);
  return after(
    isWritten || symbol === undefined || kind === "parameter" ? name : prefixOf(symbol.scope) + name,
  );
}

/** As in `a::B::`. What is declared in a function has that function's name and signature before it. */
export function prefixOf(scope: Scope | undefined): string {
  if (scope === undefined) return "";
  if (scope.owner?.kind === "function")
    return `${prefixOf(scope.owner.scope)}${scope.owner.name}${signatureOf(scope.owner)}::`;
  return prefixOf(scope.parent) + (scope.name === "" ? "" : `${scope.name}::`);
}

export function signatureOf({ type, modifiers }: Sym): string {
  const { args = [], isVariadic } = plain(type);
  const params = [...args.map((each) => typeText(plain(decayed(each)))), ...(isVariadic ? ["..."] : [])];
  return `(${params.join(", ")})${modifiers.has("const") ? " const" : ""}`;
}

export function identityOf(symbol: Sym): string {
  const { kind, name, type, scope } = symbol;
  const qualified = prefixOf(scope) + name;
  if (kind !== "function") return typeText(type, false, qualified);
  return `${symbol.modifiers.has("constructor") || name[0] === "~" ? "" : `${typeText(plain(type).base ?? type)} `}${qualified}${signatureOf(symbol)}`;
}
