/** Functions and classes. Methods are fields of a class's instance, and static members fields of the class. */
import type { Instruction } from "../../../extract/ir/model.ts";
import { type FunctionNode, keyName, type Node, type Of } from "../tree.ts";
import { assign } from "./assignments.ts";
import type { Lowering } from "./context.ts";
import { boundNames } from "./declarations.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerBody } from "./statements.ts";

export function lowerFunction(context: Lowering, node: FunctionNode, name: string): Instruction {
  const { ir } = context;
  const ownName = node.type === "FunctionExpression" ? node.id?.name : undefined;
  const closure = context.inScope(() => {
    if (ownName !== undefined) context.declare(ownName);
    const made = ir.closure(node, ownName ?? name, () => {
      const receiving =
        node.type === "ArrowFunctionExpression"
          ? undefined
          : { target: ir.function, isStatic: "static" in node && node.static };
      context.inScope(() => lowerParametersAndBody(context, node), receiving);
    });
    if (ownName !== undefined) context.store(node, ownName, made);
    return made;
  });
  if ("kind" in node && node.kind === "get") closure.tag = "getter";
  // Any such function may be a constructor, and by custom those with a capital are.
  if (
    (node.type === "FunctionDeclaration" || node.type === "FunctionExpression") &&
    /^_*[A-Z]/.test(ownName ?? name)
  )
    ir.emit("instance", node, [closure]);
  return closure;
}

function lowerParametersAndBody(context: Lowering, node: FunctionNode): void {
  const { ir } = context;
  const parameters: Node[] = node.params.filter(
    (parameter) => parameter.type !== "Identifier" || parameter.name !== "this",
  );
  for (const name of parameters.flatMap(boundNames)) context.declare(name);
  for (const [position, written] of parameters.entries()) {
    const syntax = written.type === "TSParameterProperty" ? written.parameter : written;
    const target = syntax.type === "RestElement" ? syntax.argument : syntax;
    const plain = target.type === "AssignmentPattern" ? target.left : target;
    const name = plain.type === "Identifier" ? plain.name : "";
    const parameter = noteType(
      context,
      plain,
      ir.parameter(plain, name, position, syntax.type === "RestElement" ? "*" : undefined),
    );
    for (const holder of new Set([written, plain])) decorate(context, holder, parameter);
    assign(context, target, parameter);
    if (written !== syntax)
      ir.emit("store", written, [context.load(written, "this"), context.load(written, name)], name);
  }
  if (node.body.type === "BlockStatement") lowerBody(context, node.body.body);
  else ir.return(node.body, lowerExpression(context, node.body));
}

function decorate(context: Lowering, node: Node, value: Instruction): void {
  for (const { expression } of ("decorators" in node && node.decorators) || [])
    context.ir.call(expression, lowerExpression(context, expression), [value], [], "decorate");
}

/** Says which classes an annotation names. */
export function noteType(context: Lowering, annotated: Node, value: Instruction): Instruction {
  const annotation =
    "typeAnnotation" in annotated && annotated.typeAnnotation?.type === "TSTypeAnnotation"
      ? annotated.typeAnnotation.typeAnnotation
      : undefined;
  const named = (name: Of<"Identifier" | "TSQualifiedName">): Instruction =>
    name.type === "Identifier"
      ? context.load(annotated, name.name)
      : context.ir.emit("load", annotated, [named(name.left)], name.right.name);
  for (const type of annotation?.type === "TSUnionType" ? annotation.types : [annotation]) {
    if (type?.type === "TSTypeReference")
      context.ir.emit("operator", annotated, [value, named(type.typeName)], "typed");
  }
  return value;
}

type Field = Of<"ClassProperty" | "ClassPrivateProperty" | "ClassAccessorProperty">;

function isField(member: Node): member is Field {
  return (
    member.type === "ClassProperty" ||
    member.type === "ClassPrivateProperty" ||
    member.type === "ClassAccessorProperty"
  );
}

export function lowerClass(
  context: Lowering,
  node: Of<"ClassDeclaration" | "ClassExpression">,
  name: string,
): Instruction {
  const { ir } = context;
  const made = ir.emit(
    "class",
    node,
    node.superClass ? [lowerExpression(context, node.superClass)] : [],
    node.id?.name ?? name,
  );
  const instance = ir.emit("instance", node, [made]);
  const outer = context.enclosingClass;
  context.enclosingClass = context.hold(made);
  context.inScope(() => {
    if (node.id) ir.write(node.id, context.declare(node.id.name), made);
    const members = node.body.body;
    for (const member of members) {
      if (member.type !== "ClassMethod" && member.type !== "ClassPrivateMethod") continue;
      const key = keyName(member.key, member.computed);
      if (key === undefined) lowerExpression(context, member.key);
      const method = lowerFunction(context, member, key ?? "");
      decorate(context, member, method);
      ir.emit(
        "store",
        member,
        [member.static || member.kind === "constructor" ? made : instance, method],
        key === undefined || member.kind === "set" ? `(${member.kind} ${key})` : key,
      );
    }
    const fields = members.filter(isField);
    if (fields.some((field) => !field.static)) {
      const lower = (): void => {
        for (const field of fields) if (!field.static) lowerField(context, field);
      };
      ir.emit(
        "store",
        node.body,
        [
          instance,
          ir.closure(node.body, "(fields)", () =>
            context.inScope(lower, { target: ir.function, isStatic: false }),
          ),
        ],
        "(fields)",
      );
    }
    ir.write(node, context.declare("this"), made);
    for (const member of members) {
      if (member.type === "StaticBlock") context.inScope(() => lowerBody(context, member.body));
      else if (isField(member) && member.static) lowerField(context, member);
    }
  });
  context.enclosingClass = outer;
  decorate(context, node, made);
  return made;
}

function lowerField(context: Lowering, field: Field): void {
  const { ir } = context;
  const name = keyName(field.key, "computed" in field && field.computed);
  if (name === undefined) lowerExpression(context, field.key);
  const value = noteType(
    context,
    field,
    field.value ? lowerExpression(context, field.value, name) : ir.emit("operator", field, [], "declared"),
  );
  decorate(context, field, value);
  if (name !== undefined) ir.emit("store", field, [context.load(field, "this"), value], name);
}
