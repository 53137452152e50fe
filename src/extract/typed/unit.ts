/** What linking needs to know of a file beyond its instructions: plain data, with types as they are written. */
import type { LocalId } from "../facts.ts";
import type { SyntaxNode } from "../syntax/definition.ts";
import type { Node, Of } from "./tree.ts";

export interface TypeParameterDeclaration {
  readonly name: string;
  readonly bound?: string;
  /** Kotlin's `in` or `out`. */
  readonly variance?: string;
}

export interface MemberDeclaration {
  readonly name: string;
  /** `method`, `constructor`, `getter`, `setter` or `field`. */
  readonly kind: string;
  /** Absent where it is left to be inferred. */
  readonly type?: string;
  readonly params: readonly { readonly name: string; readonly type: string; readonly isOptional?: boolean }[];
  readonly typeParameters: readonly TypeParameterDeclaration[];
  /** Those of the language, the names of annotations after `@`, and `varargs`. */
  readonly modifiers: readonly string[];
  readonly receiver?: string;
  /** The field that a method without a body gives or sets. */
  readonly field?: string;
  readonly syntax?: LocalId;
}

export interface TypeDeclaration {
  readonly name: string;
  readonly kind: string;
  readonly modifiers: readonly string[];
  readonly typeParameters: readonly TypeParameterDeclaration[];
  readonly supers: readonly string[];
  readonly members: readonly MemberDeclaration[];
  /** Its place in the unit's types. */
  readonly outer?: number;
  readonly namespace?: string;
  readonly syntax?: LocalId;
}

export interface Unit {
  readonly dialect: string;
  readonly package: string;
  readonly imports: readonly { readonly name: string; readonly alias?: string; readonly wildcard: boolean }[];
  readonly types: readonly TypeDeclaration[];
  /** Those of the package itself. */
  readonly members: readonly MemberDeclaration[];
  /** The name by which another language reaches those. */
  readonly facade?: string;
}

function typeParametersOf({ typeParameters }: Of<"TypeDecl" | "Method">): TypeParameterDeclaration[] {
  return typeParameters.map(({ name, bound, variance }) => ({ name, bound: bound?.text, variance }));
}

function modifiersOf({
  modifiers,
  annotations,
}: Of<"TypeDecl" | "Method" | "Field" | "Parameter">): string[] {
  return [...modifiers, ...annotations.map(({ name }) => `@${name.slice(name.lastIndexOf(".") + 1)}`)];
}

/** `ids` has each node before its parts. */
export function unitOf(dialect: string, root: Of<"Unit">, ids: ReadonlyMap<SyntaxNode, LocalId>): Unit {
  function membersOf(node: Node): MemberDeclaration[] {
    const syntax = ids.get(node);
    if (node.type === "Field" || node.type === "Parameter")
      return [
        {
          name: node.name,
          kind: "field",
          type: node.declared?.text,
          params: [],
          typeParameters: [],
          modifiers: modifiersOf(node),
          syntax,
        },
      ];
    if (node.type !== "Method" || node.kind === "initializer") return [];
    const params = node.params.map(({ name, label, declared, varargs, init }) => ({
      name: label ?? name,
      type: (declared?.text ?? "?") + (varargs ? "[]" : ""),
      isOptional: init !== undefined,
    }));
    const modifiers = [
      ...modifiersOf(node),
      ...(node.params.some(({ varargs }) => varargs) ? ["varargs"] : []),
      ...(node.body === undefined ? ["abstract"] : []),
    ];
    const own = {
      name: node.name,
      kind: node.kind,
      type: node.returns?.text,
      params,
      typeParameters: typeParametersOf(node),
      modifiers,
      receiver: node.receiver?.text,
      syntax,
    };
    const inBody =
      node.kind === "constructor" && node.body?.type === "Block"
        ? node.body.body.filter(({ type }) => type === "Field")
        : [];
    return [
      own,
      ...[...node.params.filter((parameter) => parameter.modifiers.includes("field")), ...inBody].flatMap(
        membersOf,
      ),
    ];
  }

  const declarations = [...ids.keys()].filter((node): node is Of<"TypeDecl"> => node.type === "TypeDecl");
  const open: number[] = [];
  const types = declarations.map((node, index) => {
    const encloses = ({ start, end }: Node): boolean => start <= node.start && node.end <= end;
    while (open.length > 0 && !encloses(declarations[open[open.length - 1]])) open.pop();
    const outer = open.at(-1);
    open.push(index);
    return {
      name: node.name,
      kind: node.kind,
      modifiers: modifiersOf(node),
      typeParameters: typeParametersOf(node),
      supers: node.supers.map(({ text }) => text),
      members: node.body.flatMap(membersOf),
      outer,
      namespace: node.namespace,
      syntax: ids.get(node),
    };
  });
  return {
    dialect,
    package: root.name,
    imports: root.imports.map(({ name, alias, wildcard }) => ({ name, alias, wildcard })),
    types,
    members: root.body.flatMap(membersOf),
  };
}
