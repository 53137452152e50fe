import { type Block, type Instruction, newBlock } from "../../../extract/ir/model.ts";
import type { Node, Of } from "../tree.ts";
import type { Lowering } from "./context.ts";
import { lowerFunction } from "./definitions.ts";
import { Scope } from "./scopes.ts";

export function lowerExpression(context: Lowering, node: Node): Instruction {
  const { ir } = context;
  const value = (part: Node): Instruction => lowerExpression(context, part);
  switch (node.type) {
    case "Name":
      return context.load(node, node.id);
    case "Str":
      context.patterns.push({ syntax: node, text: node.text, flags: "", dialect: "python" });
      return ir.constant(node, "string", node.text);
    case "Num":
      return ir.constant(node, "number", modernNumber(node.text));
    case "NameConstant":
      return node.text === "True" || node.text === "False"
        ? ir.constant(node, "boolean", node.text.toLowerCase())
        : ir.constant(node, "null", node.text);
    case "Attribute":
      return ir.emit("load", node, [value(node.value)], node.attr);
    case "Subscript":
      return ir.emit(
        node.slice.type === "Slice" ? "operator" : "index",
        node,
        [value(node.value), value(node.slice)],
        node.slice.type === "Slice" ? "slice" : undefined,
      );
    case "Slice":
      return lowerSlice(context, node);
    case "Call":
      return lowerCall(context, node);
    case "BinOp":
      return ir.emit("operator", node, [value(node.left), value(node.right)], node.op);
    case "UnaryOp":
      return ir.emit("operator", node, [value(node.operand)], node.op);
    case "Compare":
      return lowerComparison(context, node, value(node.left), 0);
    case "BoolOp":
      return shortCircuit(context, node, 0);
    case "IfExp":
      return ir.select(
        node,
        (yes, no) => lowerTest(context, node.test, yes, no),
        () => value(node.body),
        () => value(node.orelse),
      );
    case "JoinedStr":
      return ir.emit("operator", node, node.values.map(value), node.template ? "template" : "concat");
    case "FormattedValue": {
      const field = value(node.value);
      if (node.format_spec !== undefined) value(node.format_spec);
      return field;
    }
    case "NamedExpr": {
      const assigned = value(node.value);
      assign(context, node.target, assigned);
      return value(node.target);
    }
    case "Await":
      return ir.emit("copy", node, [value(node.value)], "await");
    case "Yield":
    case "YieldFrom": {
      const given = node.value === undefined ? [] : [value(node.value)];
      return ir.emit("yield", node, node.type === "Yield" ? given : [ir.emit("iterate", node, given)]);
    }
    case "Lambda":
      return lowerFunction(context, node, false);
    case "Starred":
      return value(node.value);
    case "List":
    case "Tuple":
    case "Set":
      return Object.assign(ir.emit("allocate", node, node.elts.map(value), node.type.toLowerCase()), {
        labels: node.elts.map(labelOf),
      });
    case "Dict":
      return lowerDictionary(context, node);
    case "ListComp":
    case "SetComp":
    case "GeneratorExp":
    case "DictComp":
      return lowerComprehension(context, node);
    default:
      return ir.constant(node, "null", "None");
  }
}

/** Python 2's `0777` is `0o777`, and its `10L` is `10`. */
function modernNumber(text: string): string {
  return text.replace(/l$/i, "").replace(/^0(?=0*[1-7][0-7]*$)/, "0o");
}

function labelOf({ type }: Node): string | undefined {
  return type === "Starred" ? "*" : undefined;
}

const REGEX_FLAGS: Readonly<Record<string, string>> = {
  I: "i",
  IGNORECASE: "i",
  S: "s",
  DOTALL: "s",
  X: "x",
  VERBOSE: "x",
};

function flagsIn(node: Node): string {
  if (node.type === "Attribute") return REGEX_FLAGS[node.attr] ?? "";
  return node.type === "BinOp"
    ? flagsIn(node.left) + flagsIn(node.right)
    : node.type === "Keyword"
      ? flagsIn(node.value)
      : "";
}

function lowerCall(context: Lowering, node: Of<"Call">): Instruction {
  const { func, args, keywords } = node;
  const own = func.type === "Name" && func.id === "super" ? context.enclosingMethod() : undefined;
  if (own !== undefined)
    return context.ir.emit(
      "operator",
      node,
      [context.ir.read(node, own.holder), context.ir.read(node, own.receiver)],
      "super",
    );
  const callee = lowerExpression(context, func);
  const values = [...args, ...keywords.map((keyword) => keyword.value)].map((part) =>
    lowerExpression(context, part),
  );
  const flags = args[0]?.type === "Str" ? [...args, ...keywords].map(flagsIn).join("") : "";
  if (args[0]?.type === "Str" && flags !== "")
    context.patterns.push({ syntax: args[0], text: args[0].text, flags, dialect: "python" });
  return context.ir.call(node, callee, values, [
    ...args.map(labelOf),
    ...keywords.map(({ arg }) => arg ?? "**"),
  ]);
}

function lowerComparison(
  context: Lowering,
  node: Of<"Compare">,
  left: Instruction,
  index: number,
): Instruction {
  const { ir } = context;
  const right = lowerExpression(context, node.comparators[index]);
  const outcome = ir.emit("operator", node, [left, right], node.ops[index]);
  if (index === node.ops.length - 1) return outcome;
  return ir.select(
    node,
    (yes, no) => ir.branch(outcome, yes, no),
    () => lowerComparison(context, node, right, index + 1),
    () => outcome,
  );
}

function shortCircuit(context: Lowering, node: Of<"BoolOp">, index: number): Instruction {
  const { ir } = context;
  const first = lowerExpression(context, node.values[index]);
  if (index === node.values.length - 1) return first;
  const known = constantTruth(node.values[index]);
  const decide = (goesOn: Block, stops: Block): void =>
    node.op === "and" ? ir.branch(first, goesOn, stops, known) : ir.branch(first, stops, goesOn, known);
  // What `and` stops at is empty or false, and so is nobody's text.
  return ir.select(
    node,
    decide,
    () => shortCircuit(context, node, index + 1),
    () => (node.op === "and" ? ir.emit("operator", node, [first], "falsy") : first),
  );
}

function constantTruth(node: Node): boolean | undefined {
  if (node.type === "NameConstant") return node.text === "True" || node.text === "...";
  if (node.type === "Str") return node.text !== "";
  return node.type === "Num" && /^\d+$/.test(node.text) ? Number(node.text) !== 0 : undefined;
}

/** Lowers an expression for its truth alone. */
export function lowerTest(context: Lowering, node: Node, whenTrue: Block, whenFalse: Block): void {
  if (node.type === "UnaryOp" && node.op === "not") lowerTest(context, node.operand, whenFalse, whenTrue);
  else if (node.type !== "BoolOp")
    context.ir.branch(lowerExpression(context, node), whenTrue, whenFalse, constantTruth(node));
  else {
    for (const part of node.values.slice(0, -1)) {
      const next = newBlock();
      lowerTest(context, part, node.op === "and" ? next : whenTrue, node.op === "and" ? whenFalse : next);
      context.ir.block = next;
    }
    lowerTest(context, node.values[node.values.length - 1], whenTrue, whenFalse);
  }
}

function lowerDictionary(context: Lowering, node: Of<"Dict">): Instruction {
  const { ir } = context;
  const entries = node.values.map((value, index) => {
    const key = node.keys[index];
    return { key: key && lowerExpression(context, key), value: lowerExpression(context, value) };
  });
  const spread = entries.filter(({ key }) => key === undefined).map(({ value }) => value);
  const dictionary = Object.assign(ir.emit("allocate", node, spread, "dict"), {
    labels: spread.map(() => "**"),
  });
  for (const { key, value } of entries)
    if (key !== undefined) ir.emit("setindex", value.syntax, [dictionary, key, value]);
  return dictionary;
}

/** Lowered in place, as a loop. So a generator's body counts as run where it is written. */
function lowerComprehension(
  context: Lowering,
  node: Of<"ListComp" | "SetComp" | "GeneratorExp" | "DictComp">,
): Instruction {
  const { ir } = context;
  const outermost = lowerExpression(context, node.generators[0].iter);
  const result = ir.emit("allocate", node, [], node.type === "DictComp" ? "dict" : "list");
  const scope = new Scope("comprehension", context.scope, ir.function, []);
  for (const { target } of node.generators) scope.declareTargets(target);

  function loop(depth: number): void {
    if (depth === node.generators.length) {
      const key =
        node.type === "DictComp" ? lowerExpression(context, node.key) : ir.constant(node, "null", "None");
      ir.emit("setindex", node, [
        result,
        key,
        lowerExpression(context, node.type === "DictComp" ? node.value : node.elt),
      ]);
      return;
    }
    const { target, iter, ifs } = node.generators[depth];
    const items = depth === 0 ? outermost : lowerExpression(context, iter);
    const [head, after] = [newBlock(), newBlock()];
    ir.enter(head);
    ir.fork(after);
    assign(context, target, ir.emit("iterate", target, [items]));
    for (const test of ifs) {
      const passed = newBlock();
      lowerTest(context, test, passed, head);
      ir.block = passed;
    }
    loop(depth + 1);
    ir.jump(head);
    ir.block = after;
  }

  context.within(scope, () => loop(0));
  return result;
}

export function assign(context: Lowering, target: Node, value: Instruction): void {
  const { ir } = context;
  switch (target.type) {
    case "Name":
      context.store(target, target.id, value);
      break;
    case "Attribute":
      ir.emit("store", target, [lowerExpression(context, target.value), value], target.attr);
      break;
    case "Subscript":
      ir.emit("setindex", target, [
        lowerExpression(context, target.value),
        lowerExpression(context, target.slice),
        value,
      ]);
      break;
    case "Tuple":
    case "List": {
      const star = target.elts.findIndex(({ type }) => type === "Starred");
      target.elts.forEach((part, index) => {
        if (part.type === "Starred") assign(context, part.value, ir.emit("operator", part, [value], "slice"));
        else
          assign(
            context,
            part,
            ir.emit("iterate", part, [value], star >= 0 && index > star ? undefined : String(index)),
          );
      });
      break;
    }
    default:
      lowerExpression(context, target);
  }
}

/** Any bound may be left out, so labels say which are there. */
function lowerSlice(context: Lowering, node: Of<"Slice">): Instruction {
  const labels = (["lower", "upper", "step"] as const).filter((label) => node[label] !== undefined);
  const bounds = labels.map((label) => lowerExpression(context, node[label] as Node));
  return Object.assign(context.ir.emit("operator", node, bounds, ":"), { labels });
}
