/** The scripts of a Svelte component. */
import { newBlock } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { boundNames } from "./declarations.ts";
import { lowerBody, lowerStatement } from "./statements.ts";

function isReactive(node: Node): node is Of<"LabeledStatement"> {
  return node.type === "LabeledStatement" && node.label.name === "$";
}

/**
 * `$: total = price * count` declares `total`. It runs after the rest of the script, and again whenever another
 * such statement changes what it reads, so they are lowered as a loop at the end.
 */
export function lowerComponent(context: Lowering, statements: readonly Node[]): void {
  const { ir } = context;
  const reactive = statements.filter(isReactive);
  for (const { body } of reactive)
    if (body.type === "ExpressionStatement" && body.expression.type === "AssignmentExpression")
      for (const name of boundNames(body.expression.left)) context.declare(name);
  lowerBody(
    context,
    statements.filter((node) => !isReactive(node)),
  );
  if (reactive.length === 0) return;
  const again = newBlock();
  ir.enter(again);
  for (const statement of reactive) lowerStatement(context, statement);
  ir.fork(again);
}
