/** Names. All translation units share these scopes, and each sees only what its own files declared. */
import { addTo } from "../../support/collections.ts";
import type { SourceFile } from "./preprocess/preprocessor.ts";
import type { Node } from "./tree.ts";
import { classOf, type Type } from "./types/model.ts";

export interface Sym {
  readonly kind: "variable" | "function" | "type" | "namespace" | "enumerator";
  readonly name: string;
  type: Type;
  readonly scope: Scope;
  readonly file: SourceFile;
  /** Those of the language, and `field`, `local`, `parameter`, `defined`, `constructor`, `template` and `guessed`. */
  readonly modifiers: Set<string>;
  /** Equal for the declarations of one function or global variable. */
  key?: string;
  node?: Node;
  value?: bigint;
  /** Of a namespace. */
  members?: Scope;
  /** Of a function: how many arguments it needs. */
  least?: number;
  /** Of a template. */
  parameters?: readonly Type[];
  /** Of a field, in bits. */
  offset?: number;
  width?: number;
  /** Its address is taken, so it lives in memory. */
  isAddressed?: boolean;
}

export class Scope {
  readonly kind: "namespace" | "class" | "template" | "block";
  readonly parent: Scope | undefined;
  name: string;
  /** The class or function that it is of. */
  readonly owner: Sym | undefined;
  /** Of a member that is defined outside its class or namespace: that scope, which is searched before the parent. */
  home?: Scope;
  /** The function whose parameters it holds. */
  parametersOf?: Sym;
  private readonly names = new Map<string, Sym[]>();
  private readonly usings: { readonly scope: Scope; readonly file: SourceFile | undefined }[] = [];

  constructor(kind: Scope["kind"], parent?: Scope, name = "", owner?: Sym) {
    this.kind = kind;
    this.parent = parent;
    this.name = name;
    this.owner = owner;
  }

  /** A template's scope holds only its parameters. */
  get declaring(): Scope {
    return this.kind === "template" ? (this.parent as Scope).declaring : this;
  }

  add(symbol: Sym, name = symbol.name): Sym {
    addTo(this.names, name, symbol);
    return symbol;
  }

  use(scope: Scope, file?: SourceFile): void {
    if (scope !== this) this.usings.push({ scope, file });
  }

  /** The latest come first. */
  own(name: string, visible?: ReadonlySet<SourceFile>): Sym[] {
    return (
      this.names
        .get(name)
        ?.filter(({ file }) => this.kind !== "namespace" || (visible?.has(file) ?? true))
        .reverse() ?? []
    );
  }

  /** As after `::`: here, or else in the bases and in what is used. */
  member(name: string, visible?: ReadonlySet<SourceFile>, seen?: Set<Scope>): Sym[] {
    const own = this.own(name, visible);
    const bases = this.kind === "class" ? (this.owner?.type.record?.bases ?? []) : [];
    if (own.length > 0 || bases.length + this.usings.length === 0) return own;
    const searched = (seen ?? new Set<Scope>()).add(this);
    const others = [
      ...this.usings.map(({ scope, file }) => (file && visible && !visible.has(file) ? undefined : scope)),
      ...bases.map((base) => classOf(base)?.members),
    ];
    return others.flatMap((scope) =>
      scope === undefined || searched.has(scope) ? [] : scope.member(name, visible, searched),
    );
  }

  find(name: string, visible: ReadonlySet<SourceFile>): Sym[] {
    const found = this.member(name, visible);
    if (found.length > 0) return found;
    for (let home = this.home; home?.parent !== undefined; home = home.parent) {
      const inHome = home.kind === "template" ? [] : home.member(name, visible);
      if (inHome.length > 0) return inHome;
    }
    return this.parent?.find(name, visible) ?? [];
  }
}

/** The name under which constructors are found. */
export const CONSTRUCTOR = "<init>";

/** The name under which a class or enumeration is found after `struct` and its like. */
export function tagOf(name: string): string {
  return `struct ${name}`;
}

export function isLocal({ modifiers }: Sym): boolean {
  return modifiers.has("local") && !modifiers.has("static") && !modifiers.has("extern");
}
