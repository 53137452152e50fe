import { type Block, type Instruction, newBlock } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { assign, lowerExpression, lowerTest } from "./expressions.ts";
import { lowerStatements } from "./statements.ts";

export function lowerMatch(context: Lowering, node: Of<"Match">): void {
  const { ir } = context;
  const subject = lowerExpression(context, node.subject);
  const after = newBlock();
  for (const { pattern, guard, body } of node.cases) {
    const [passed, failed] = [newBlock(), newBlock()];
    lowerPattern(context, pattern, subject, failed);
    if (guard === undefined) ir.jump(passed);
    else lowerTest(context, guard, passed, failed);
    ir.block = passed;
    lowerStatements(context, body);
    ir.jump(after);
    ir.block = failed;
  }
  ir.enter(after);
}

/** Goes on in the current block if the value matches. */
function lowerPattern(context: Lowering, pattern: Node, value: Instruction, failed: Block): void {
  const { ir } = context;
  const inner = (part: Node, taken: Instruction): void => lowerPattern(context, part, taken, failed);
  const goOnIf = (operator: string, other: Node): void => {
    const matched = newBlock();
    const test = ir.emit("operator", pattern, [value, lowerExpression(context, other)], operator);
    ir.branch(test, matched, failed);
    ir.block = matched;
  };
  switch (pattern.type) {
    case "MatchValue":
      goOnIf("==", pattern.value);
      break;
    case "MatchAs":
    case "MatchStar":
      if (pattern.type === "MatchAs" && pattern.pattern !== undefined) inner(pattern.pattern, value);
      if (pattern.name !== undefined) assign(context, pattern.name, value);
      break;
    case "MatchOr": {
      const matched = newBlock();
      for (const choice of pattern.patterns) {
        const next = newBlock();
        lowerPattern(context, choice, value, next);
        ir.jump(matched);
        ir.block = next;
      }
      ir.jump(failed);
      ir.block = matched;
      break;
    }
    case "MatchSequence":
      ir.fork(failed);
      for (const part of pattern.patterns)
        inner(part, part.type === "MatchStar" ? value : ir.emit("iterate", part, [value]));
      break;
    case "MatchMapping":
      ir.fork(failed);
      for (const [index, part] of pattern.patterns.entries())
        inner(part, ir.emit("index", part, [value, lowerExpression(context, pattern.keys[index])]));
      if (pattern.rest !== undefined) assign(context, pattern.rest, value);
      break;
    case "MatchClass":
      goOnIf("instanceof", pattern.cls);
      for (const part of pattern.patterns) inner(part, ir.emit("iterate", part, [value]));
      for (const [index, part] of pattern.kwd_patterns.entries())
        inner(part, ir.emit("load", part, [value], pattern.kwd_attrs[index].id));
  }
}
