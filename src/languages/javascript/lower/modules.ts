/** Imports, exports and namespaces. What a file exports are the fields of its object, in both module systems. */
import type { Instruction } from "../../../extract/ir/model.ts";
import { keyName, type Node, type Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { boundNames } from "./declarations.ts";
import { lowerClass, lowerFunction } from "./definitions.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerBody, lowerStatement } from "./statements.ts";

export function imported({ ir }: Lowering, syntax: Node, specifier: string, name?: string): Instruction {
  const module = ir.emit("import", syntax, [], specifier.replace(/^node:/, ""));
  if (name === undefined) return module;
  const member = ir.emit("load", syntax, [module], name);
  // The default export of a CommonJS module is the module.
  return name === "default" ? ir.emit("copy", syntax, [member, module], "import") : member;
}

export function lowerImport(
  context: Lowering,
  node: Of<"ImportDeclaration" | "TSImportEqualsDeclaration">,
): void {
  if (node.type === "TSImportEqualsDeclaration") {
    const { id, moduleReference: reference } = node;
    if (reference.type === "TSExternalModuleReference")
      context.store(id, id.name, imported(context, node, reference.expression.value));
    return;
  }
  if (node.specifiers.length === 0) imported(context, node, node.source.value);
  for (const specifier of node.specifiers) {
    const name =
      specifier.type === "ImportSpecifier"
        ? keyName(specifier.imported, false)
        : specifier.type === "ImportDefaultSpecifier"
          ? "default"
          : undefined;
    context.store(
      specifier.local,
      specifier.local.name,
      imported(context, specifier, node.source.value, name),
    );
  }
}

export function lowerExport(
  context: Lowering,
  node: Of<
    "ExportNamedDeclaration" | "ExportDefaultDeclaration" | "ExportAllDeclaration" | "TSExportAssignment"
  >,
): void {
  const { ir } = context;
  const add = (name: string, value: Instruction): Instruction =>
    ir.emit("store", value.syntax, [ir.read(node, context.exports), value], name);
  if (node.type === "ExportAllDeclaration")
    ir.emit("export", node, [imported(context, node, node.source.value)]);
  else if (node.type === "TSExportAssignment")
    ir.emit("export", node, [lowerExpression(context, node.expression)]);
  else if (node.type === "ExportDefaultDeclaration") add("default", defaultExport(context, node.declaration));
  else {
    const { declaration, source } = node;
    if (declaration) lowerStatement(context, declaration);
    for (const name of boundNames(declaration)) add(name, context.load(node, name));
    for (const specifier of node.specifiers) {
      const local =
        specifier.type === "ExportSpecifier"
          ? keyName(specifier.local, false)
          : specifier.type === "ExportDefaultSpecifier"
            ? "default"
            : undefined;
      add(
        keyName(specifier.exported, false) as string,
        source ? imported(context, specifier, source.value, local) : context.load(specifier, local as string),
      );
    }
  }
}

function defaultExport(context: Lowering, node: Node): Instruction {
  if (node.type !== "FunctionDeclaration" && node.type !== "ClassDeclaration")
    return lowerExpression(context, node);
  if (!node.id)
    return node.type === "ClassDeclaration"
      ? lowerClass(context, node, "default")
      : lowerFunction(context, node, "default");
  lowerStatement(context, node);
  return context.load(node.id, node.id.name);
}

export function lowerNamespace(context: Lowering, node: Of<"TSModuleDeclaration">): void {
  const { id, body } = node;
  if (node.declare || id.type !== "Identifier" || !body) return;
  const object = context.ir.emit("allocate", node, [], "object");
  context.store(id, id.name, object);
  const outer = context.exports;
  context.exports = context.hold(object);
  context.inScope(() => lowerBody(context, body.type === "TSModuleBlock" ? body.body : [body]));
  context.exports = outer;
}
