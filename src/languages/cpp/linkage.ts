/** Joins the declarations of one function or variable, across translation units. */
import { memoised, reachable } from "../../support/collections.ts";
import type { Declarations } from "./parse/parser.ts";
import type { Sym } from "./scope.ts";
import { signatureOf } from "./types/identity.ts";

export class Linkage {
  private readonly byKey: Declarations["byKey"];
  private readonly known = new Map<Sym, readonly Sym[]>();

  constructor({ byKey }: Declarations) {
    this.byKey = byKey;
  }

  /** A tree may hold several programs, so there may be several. One in the same file is the only one. */
  definitionsOf(symbol: Sym): readonly Sym[] {
    return memoised(this.known, symbol, () => {
      const all = this.declarationsOf(symbol).filter(
        ({ modifiers, kind }) => modifiers.has("defined") && kind === symbol.kind,
      );
      const near = all.filter(({ file }) => file === symbol.file);
      return symbol.kind === "function" && symbol.modifiers.has("defined")
        ? [symbol]
        : near.length > 0
          ? near
          : all;
    });
  }

  /** The declaration that stands for all of them. */
  canonical(symbol: Sym): Sym {
    return (
      this.definitionsOf(symbol)[0] ??
      this.declarationsOf(symbol).find(({ file }) => file === symbol.file) ??
      symbol
    );
  }

  hasBody(symbol: Sym): boolean {
    return this.definitionsOf(symbol).length > 0;
  }

  isAddressed(symbol: Sym): boolean {
    return (
      symbol.isAddressed === true ||
      (symbol.key !== undefined && this.declarationsOf(symbol).some(({ isAddressed }) => isAddressed))
    );
  }

  /** The functions of subclasses that take its place. */
  overridersOf(symbol: Sym): Sym[] {
    const subclasses = symbol.modifiers.has("virtual")
      ? (symbol.scope.owner?.type.record?.subclasses ?? [])
      : [];
    return [...reachable(subclasses, ({ record }) => record?.subclasses ?? [])]
      .flatMap(({ members, name }) => members?.own(symbol.name[0] === "~" ? `~${name}` : symbol.name) ?? [])
      .filter((other) => other.kind === "function" && signatureOf(other) === signatureOf(symbol));
  }

  /** C may call a function that it has not declared. */
  private declarationsOf(symbol: Sym): readonly Sym[] {
    const isGlobalGuess =
      symbol.modifiers.has("guessed") && symbol.kind === "function" && symbol.scope.parent === undefined;
    return this.byKey.get(symbol.key ?? (isGlobalGuess ? symbol.name : "")) ?? [];
  }
}
