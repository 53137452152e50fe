/** Which names a block or a function binds. */
import type { Node } from "../tree.ts";

export function boundNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "ObjectProperty":
      return boundNames(node.value);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "TSParameterProperty":
      return boundNames(node.parameter);
    case "VariableDeclaration":
      return node.declare ? [] : node.declarations.flatMap(({ id }) => boundNames(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return boundNames(node.id);
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    default:
      return [];
  }
}

/** A statement without its `export`. */
export function declarationOf(node: Node): Node {
  return (
    ((node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration") &&
      node.declaration) ||
    node
  );
}

export function blockNames(statement: Node): string[] {
  const declaration = declarationOf(statement);
  if (
    declaration.type === "Identifier" ||
    (declaration.type === "VariableDeclaration" && declaration.kind === "var")
  )
    return [];
  return boundNames(declaration);
}

const NESTED_STATEMENTS = [
  "body",
  "consequent",
  "alternate",
  "init",
  "left",
  "block",
  "handler",
  "finalizer",
  "cases",
  "declaration",
];

/** The names of every `var` in a statement, outside any function. */
export function hoistedNames(node: Node | null | undefined): string[] {
  if (node?.type === "VariableDeclaration") return node.kind === "var" ? boundNames(node) : [];
  if (
    !node ||
    node.type === "ExpressionStatement" ||
    !/Statement$|^(SwitchCase|CatchClause|ExportNamed)/.test(node.type)
  )
    return [];
  return NESTED_STATEMENTS.flatMap(
    (part) => (node as unknown as Record<string, Node | Node[] | undefined>)[part] ?? [],
  ).flatMap(hoistedNames);
}
