/** Functions and classes. The body of a class is lowered in place. */
import type { Instruction, Variable } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { assign, lowerExpression } from "./expressions.ts";
import { Scope } from "./scopes.ts";
import { lowerStatements } from "./statements.ts";

/** A method's first parameter is its receiver. */
export function lowerFunction(
  context: Lowering,
  node: Of<"FunctionDef" | "Lambda">,
  isMethod: boolean,
): Instruction {
  const { ir } = context;
  const body = node.type === "Lambda" ? [node.body] : node.body;
  // These are evaluated once, outside. Made-up variables carry them in.
  const carry = (expression: Node | undefined): Variable | undefined => {
    const variable = expression && ir.variable();
    if (expression && variable) ir.write(expression, variable, lowerExpression(context, expression));
    return variable;
  };
  const defaults = node.params.map((parameter) => carry(parameter.default));
  const types = node.params.map((parameter) => carry(parameter.annotation));
  if (node.type === "FunctionDef" && node.returns !== undefined) lowerExpression(context, node.returns);

  return ir.closure(node, node.type === "Lambda" ? "" : node.name, () => {
    const scope = new Scope("function", context.scope, ir.function, body);
    node.params.forEach((syntax, index) => {
      const position = index - Number(isMethod);
      const tag = syntax.varargs
        ? "*"
        : syntax.kwargs
          ? "**"
          : position < 0 && takesClass(node)
            ? "class"
            : undefined;
      const parameter = ir.parameter(
        syntax,
        syntax.name,
        syntax.kwargs || syntax.keywordOnly ? undefined : syntax.varargs ? Math.max(0, position) : position,
        tag,
      );
      if (parameter.position === -1) scope.receiver = scope.declare(syntax.name);
      const [fallback, type] = [defaults[index], types[index]];
      if (type !== undefined) ir.emit("operator", syntax, [parameter, ir.read(syntax, type)], "typed");
      ir.write(
        syntax,
        scope.declare(syntax.name),
        fallback === undefined
          ? parameter
          : ir.emit("copy", syntax, [parameter, ir.read(syntax, fallback)], "default"),
      );
      const { unpacked } = syntax;
      if (unpacked === undefined) return;
      scope.declareTargets(unpacked);
      context.within(scope, () => assign(context, unpacked, context.load(syntax, syntax.name)));
    });
    context.within(scope, () =>
      node.type === "Lambda"
        ? ir.return(node.body, lowerExpression(context, node.body))
        : lowerStatements(context, body),
    );
  });
}

function isDecorated(node: Node, name: RegExp): boolean {
  return (
    "decorator_list" in node &&
    node.decorator_list.some((decorator) =>
      name.test(
        decorator.type === "Name" ? decorator.id : decorator.type === "Attribute" ? decorator.attr : "",
      ),
    )
  );
}

function takesClass(node: Node): boolean {
  return (
    isDecorated(node, /^classmethod$/) ||
    (node.type === "FunctionDef" && /^__(new|init_subclass|class_getitem)__$/.test(node.name))
  );
}

function lowerClass(context: Lowering, node: Of<"ClassDef">): Instruction {
  const { ir } = context;
  const bases = node.bases.map((base) => lowerExpression(context, base));
  for (const { value } of node.keywords) lowerExpression(context, value);
  const made = ir.emit("class", node, bases, node.name);
  ir.emit("instance", node, [made]);
  const scope = new Scope("class", context.scope, ir.function, node.body);
  context.hold(scope, made);
  context.within(scope, () => lowerStatements(context, node.body));
  return made;
}

export function lowerDefinition(context: Lowering, node: Of<"FunctionDef" | "ClassDef">): void {
  const decorators = node.decorator_list.map((decorator) => lowerExpression(context, decorator));
  const isStatic = isDecorated(node, /^staticmethod$/);
  const plain =
    node.type === "ClassDef"
      ? lowerClass(context, node)
      : lowerFunction(context, node, context.scope.kind === "class" && !isStatic);
  if (plain.op === "closure" && isDecorated(node, /^(cached_)?property$/)) plain.tag = "getter";
  const decorated = decorators.reduceRight(
    (value, decorator) => context.ir.call(decorator.syntax, decorator, [value], [], "decorate"),
    plain,
  );
  context.store(node, node.name, decorated);
}
