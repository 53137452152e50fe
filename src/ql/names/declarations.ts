/** What a module's text declares, by key. It is the same for every instantiation of the module. */
import { memoised } from "../../support/collections.ts";
import {
  type Declaration,
  hasAnnotation,
  type Import,
  type ModuleDecl,
  type ModuleMember,
  type Name,
  type Path,
  type QlFile,
} from "../syntax/ast.ts";
import { walk } from "../syntax/walk.ts";

export type Namespace =
  "module" | "type" | "predicate" | "module signature" | "type signature" | "predicate signature";

/** A name in a namespace, such as `type:Expr` or `predicate:edges/2`. */
export type Key = `${Namespace}:${string}`;

export function keyOf(namespace: Namespace, name: string, arity?: number): Key {
  return arity === undefined ? `${namespace}:${name}` : `${namespace}:${name}/${arity}`;
}

export function splitKey(key: Key): { namespace: Namespace; name: string; arity: string | undefined } {
  const [namespace, name, arity] = key.split(/[:/]/);
  return { namespace: namespace as Namespace, name, arity };
}

/** A declaration that gives something a name in a module. */
export type Named = Exclude<Declaration, { kind: "fileHeader" | "characteristic" | "field" }>;

export interface Declared {
  readonly declaration: Named;
  readonly name: Name;
  readonly isPrivate: boolean;
}

export interface Contents {
  readonly declared: ReadonlyMap<Key, Declared>;
  /** Declarations whose key an earlier one has taken. */
  readonly duplicates: readonly Declared[];
  /** Those without `as`. */
  readonly imports: readonly Import[];
}

type Syntax = QlFile | ModuleDecl;

const contents = new WeakMap<Syntax, Contents>();

export function contentsOf(syntax: Syntax): Contents {
  return memoised(contents, syntax, () => index(syntax.members));
}

function index(members: readonly ModuleMember[]): Contents {
  const declared = new Map<Key, Declared>();
  const duplicates: Declared[] = [];
  const imports: Import[] = [];

  function declare(
    base: "module" | "type" | "predicate",
    declaration: Named,
    name: Name,
    arity?: number,
    holder: Named = declaration,
  ): void {
    const key = keyOf(hasAnnotation(declaration, "signature") ? `${base} signature` : base, name.text, arity);
    const entry = {
      declaration,
      name,
      isPrivate: hasAnnotation(declaration, "private") || hasAnnotation(holder, "private"),
    };
    if (declared.has(key)) duplicates.push(entry);
    else declared.set(key, entry);
  }

  for (const member of members) {
    switch (member.kind) {
      case "import":
        if (member.alias === undefined) imports.push(member);
        else declare("module", member, member.alias);
        break;
      case "module":
      case "moduleAlias":
        declare("module", member, member.name);
        break;
      case "newtype":
        declare("type", member, member.name);
        for (const branch of member.branches) {
          declare("type", branch, branch.name, undefined, member);
          declare("predicate", branch, branch.name, branch.parameters.length, member);
        }
        break;
      case "class":
      case "typeAlias":
      case "typeUnion":
        declare("type", member, member.name);
        break;
      case "predicate":
        declare("predicate", member, member.name, member.parameters.length);
        break;
      case "predicateAlias":
        declare("predicate", member, member.name, member.target.arity);
        break;
    }
  }
  return { declared, duplicates, imports };
}

const instantiations = new WeakMap<Syntax, Path[]>();

/** The paths with arguments in a module's own members, outside its imports and nested modules. */
export function instantiationsIn(syntax: Syntax, text: string): readonly Path[] {
  return memoised(instantiations, syntax, () => {
    const found: Path[] = [];
    for (const member of syntax.members) {
      if (member.kind === "module" || !text.slice(member.start, member.end).includes("<")) continue;
      const roots = member.kind === "import" ? argumentsAlong(member.path) : [member];
      for (const root of roots) {
        walk(root, (node) => {
          if (node.kind === "path" && node.args !== undefined) found.push(node);
          return true;
        });
      }
    }
    return found;
  });
}

function argumentsAlong({ qualifier, args }: Path): NonNullable<Path["args"]> {
  return [...(qualifier === undefined ? [] : argumentsAlong(qualifier)), ...(args ?? [])];
}
