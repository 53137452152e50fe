/** One function for each rule of Python's expressions, loosest first. */
import type { Node, Of } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { backticks, unpacking } from "./python2.ts";
import { strings } from "./strings.ts";

const STARTERS: ReadonlySet<string> = new Set(
  "( [ { ` - + ~ * ... not lambda await None True False".split(" "),
);

export function startsExpression(cursor: Cursor): boolean {
  const { kind, text } = cursor.token;
  return (
    cursor.atName ||
    kind === "number" ||
    kind === "string" ||
    kind === "fstart" ||
    (kind !== "ftext" && STARTERS.has(text))
  );
}

/** One item, or a tuple of several without brackets. */
export function tupleOf(cursor: Cursor, item: (cursor: Cursor) => Node): Node {
  const { start } = cursor;
  const elts = [item(cursor)];
  if (!cursor.at(",")) return elts[0];
  while (cursor.accept(",") && startsExpression(cursor)) elts.push(item(cursor));
  return cursor.node("Tuple", start, { elts });
}

/** What may follow `=` or `return`. */
export function expressions(cursor: Cursor): Node {
  const { start } = cursor;
  if (!cursor.accept("yield")) return tupleOf(cursor, starred);
  if (cursor.accept("from")) return cursor.node("YieldFrom", start, { value: expression(cursor) });
  return cursor.node("Yield", start, {
    value: startsExpression(cursor) ? tupleOf(cursor, starred) : undefined,
  });
}

export function starred(cursor: Cursor): Node {
  const { start } = cursor;
  return cursor.accept("*") ? cursor.node("Starred", start, { value: expression(cursor) }) : named(cursor);
}

/** The target of a `for` or a `del`, in which `in` is no operator. */
export function target(cursor: Cursor): Node {
  const { start } = cursor;
  return cursor.accept("*") ? cursor.node("Starred", start, { value: binary(cursor, 0) }) : binary(cursor, 0);
}

export function named(cursor: Cursor): Node {
  if (cursor.peek().text !== ":=" || !cursor.atName) return expression(cursor);
  const name = cursor.name();
  cursor.advance();
  return cursor.node("NamedExpr", name.start, { target: name, value: expression(cursor) });
}

export function expression(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.accept("lambda"))
    return cursor.node("Lambda", start, { params: parameters(cursor, ":"), body: expression(cursor) });
  const body = logical(cursor, "or");
  if (!cursor.accept("if")) return body;
  const test = logical(cursor, "or");
  cursor.expect("else");
  return cursor.node("IfExp", start, { test, body, orelse: expression(cursor) });
}

export function parameters(cursor: Cursor, closer: ":" | ")"): Of<"Parameter">[] {
  let keywordOnly = false;
  let position = -1;
  const parameter = (): Of<"Parameter"> | undefined => {
    const { start } = cursor;
    position++;
    if (cursor.accept("/")) return undefined;
    const [varargs, kwargs] = [cursor.accept("*"), cursor.accept("**")];
    const isAfterStar = keywordOnly && !kwargs;
    keywordOnly ||= varargs;
    if (varargs && !cursor.atName) return undefined;
    const unpacked = cursor.isPython2 && cursor.at("(") ? unpacking(cursor) : undefined;
    // Python 2 itself calls such a parameter by its position.
    const name = unpacked === undefined ? cursor.identifier() : `.${position}`;
    const annotation = closer === ")" && cursor.accept(":") ? starred(cursor) : undefined;
    return cursor.node("Parameter", start, {
      name,
      unpacked,
      annotation,
      default: cursor.accept("=") ? expression(cursor) : undefined,
      varargs,
      kwargs,
      keywordOnly: isAfterStar,
    });
  };
  return cursor.list(closer, parameter).filter((found) => found !== undefined);
}

function logical(cursor: Cursor, op: "or" | "and"): Node {
  const { start } = cursor;
  const values: Node[] = [];
  do values.push(op === "or" ? logical(cursor, "and") : negation(cursor));
  while (cursor.accept(op));
  return values.length === 1 ? values[0] : cursor.node("BoolOp", start, { op, values });
}

function negation(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.accept("not")) return cursor.node("UnaryOp", start, { op: "not", operand: negation(cursor) });
  const left = binary(cursor, 0);
  const ops: string[] = [];
  const comparators: Node[] = [];
  for (let op = comparison(cursor); op !== undefined; op = comparison(cursor)) {
    ops.push(op);
    comparators.push(binary(cursor, 0));
  }
  return ops.length === 0 ? left : cursor.node("Compare", start, { left, ops, comparators });
}

const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">=", "in"]);

function comparison(cursor: Cursor): string | undefined {
  if (COMPARISONS.has(cursor.token.text)) return cursor.advance().text;
  if (cursor.accept("<>")) return "!=";
  if (cursor.accept("is")) return cursor.accept("not") ? "is not" : "is";
  return cursor.peek().text === "in" && cursor.accept("not") && cursor.accept("in") ? "not in" : undefined;
}

const LEVELS: ReadonlyMap<string, number> = new Map(
  ["|", "^", "&", "<< >>", "+ -", "* / // % @"].flatMap((ops, level) =>
    ops.split(" ").map((op) => [op, level] as const),
  ),
);

export function binary(cursor: Cursor, loosest: number): Node {
  const { start } = cursor;
  let left = unary(cursor);
  for (
    let level = LEVELS.get(cursor.token.text);
    level !== undefined && level >= loosest;
    level = LEVELS.get(cursor.token.text)
  ) {
    left = cursor.node("BinOp", start, { left, op: cursor.advance().text, right: binary(cursor, level + 1) });
  }
  return left;
}

function unary(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.at("-") || cursor.at("+") || cursor.at("~"))
    return cursor.node("UnaryOp", start, { op: cursor.advance().text, operand: unary(cursor) });
  const left = cursor.accept("await")
    ? cursor.node("Await", start, { value: primary(cursor) })
    : primary(cursor);
  return cursor.accept("**") ? cursor.node("BinOp", start, { left, op: "**", right: unary(cursor) }) : left;
}

function primary(cursor: Cursor): Node {
  const { start } = cursor;
  let value = atom(cursor);
  for (;;) {
    if (cursor.accept(".")) value = cursor.node("Attribute", start, { value, attr: cursor.identifier() });
    else if (cursor.accept("("))
      value = cursor.node("Call", start, { func: value, ...callArguments(cursor) });
    else if (cursor.accept("[")) value = cursor.node("Subscript", start, { value, slice: subscript(cursor) });
    else return value;
  }
}

export function callArguments(cursor: Cursor): { args: Node[]; keywords: Of<"Keyword">[] } {
  const all = cursor.list(")", (): Node => {
    const { start } = cursor;
    if (cursor.accept("**")) return cursor.node("Keyword", start, { value: expression(cursor) });
    if (cursor.peek().text === "=" && cursor.atName) {
      const arg = cursor.identifier();
      cursor.advance();
      return cursor.node("Keyword", start, { arg, value: expression(cursor) });
    }
    const elt = starred(cursor);
    return startsGenerator(cursor)
      ? cursor.node("GeneratorExp", start, { elt, generators: generators(cursor) })
      : elt;
  });
  return {
    args: all.filter(({ type }) => type !== "Keyword"),
    keywords: all.filter((item) => item.type === "Keyword"),
  };
}

function subscript(cursor: Cursor): Node {
  const { start } = cursor;
  const bound = (): Node | undefined => (startsExpression(cursor) ? starred(cursor) : undefined);
  const elts: Node[] = [];
  let isTuple = false;
  do {
    const from = cursor.start;
    const lower = bound();
    if (cursor.accept(":"))
      elts.push(
        cursor.node("Slice", from, { lower, upper: bound(), step: cursor.accept(":") ? bound() : undefined }),
      );
    else elts.push(lower ?? cursor.fail("an expression"));
    isTuple ||= cursor.at(",") || lower?.type === "Starred";
  } while (cursor.accept(",") && !cursor.at("]"));
  const index = isTuple ? cursor.node("Tuple", start, { elts }) : elts[0];
  cursor.expect("]");
  return index;
}

function startsGenerator(cursor: Cursor): boolean {
  return cursor.at("for") || (cursor.at("async") && cursor.peek().text === "for");
}

/** What follows `in` or `if` in a comprehension, where an `if` starts the next clause. */
function operand(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.isPython2 && cursor.accept("lambda"))
    return cursor.node("Lambda", start, { params: parameters(cursor, ":"), body: operand(cursor) });
  return logical(cursor, "or");
}

/** In Python 2, a list's can run over a bare tuple: `[x for x in 1, 2]`. */
function generators(cursor: Cursor, isList = false): Of<"Comprehension">[] {
  const found: Of<"Comprehension">[] = [];
  while (startsGenerator(cursor)) {
    const { start } = cursor;
    const isAsync = cursor.accept("async");
    cursor.advance();
    const variable = tupleOf(cursor, target);
    cursor.expect("in");
    const iter = isList && cursor.isPython2 ? tupleOf(cursor, operand) : operand(cursor);
    const ifs: Node[] = [];
    while (cursor.accept("if")) ifs.push(operand(cursor));
    found.push(cursor.node("Comprehension", start, { async: isAsync, target: variable, iter, ifs }));
  }
  return found;
}

function atom(cursor: Cursor): Node {
  const { start, kind, text } = cursor.token;
  if (cursor.atName) return cursor.name();
  if (kind === "string" || kind === "fstart") return strings(cursor);
  if (cursor.acceptKind("number")) return cursor.node("Num", start, { text });
  if (cursor.isPython2 && cursor.at("`")) return backticks(cursor);
  if (["None", "True", "False", "..."].includes(text) && cursor.accept(text))
    return cursor.node("NameConstant", start, { text });
  if (cursor.accept("(")) return display(cursor, start, ")", "Tuple", "GeneratorExp");
  if (cursor.accept("[")) return display(cursor, start, "]", "List", "ListComp");
  return cursor.accept("{") ? braces(cursor, start) : cursor.fail("an expression");
}

function display(
  cursor: Cursor,
  start: number,
  closer: string,
  plain: "Tuple" | "List" | "Set",
  comprehended: "GeneratorExp" | "ListComp" | "SetComp",
  known?: Node,
): Node {
  if (known === undefined && cursor.accept(closer)) return cursor.node(plain, start, { elts: [] });
  const first = known ?? (cursor.at("yield") ? expressions(cursor) : starred(cursor));
  if (cursor.accept(","))
    return cursor.node(plain, start, { elts: [first, ...cursor.list(closer, () => starred(cursor))] });
  const loops = generators(cursor, plain === "List");
  cursor.expect(closer);
  if (loops.length > 0) return cursor.node(comprehended, start, { elt: first, generators: loops });
  return plain === "Tuple" ? first : cursor.node(plain, start, { elts: [first] });
}

function braces(cursor: Cursor, start: number): Node {
  const first = cursor.at("}") || cursor.at("**") ? undefined : starred(cursor);
  if (first !== undefined && !cursor.at(":")) return display(cursor, start, "}", "Set", "SetComp", first);
  const entry = (known?: Node): [Node | undefined, Node] => {
    if (known === undefined && cursor.accept("**")) return [undefined, binary(cursor, 0)];
    const key = known ?? expression(cursor);
    cursor.expect(":");
    return [key, expression(cursor)];
  };
  const entries = first === undefined ? [] : [entry(first)];
  if (first !== undefined && startsGenerator(cursor)) {
    const loops = generators(cursor);
    cursor.expect("}");
    return cursor.node("DictComp", start, { key: first, value: entries[0][1], generators: loops });
  }
  if (first !== undefined && !cursor.at("}")) cursor.expect(",");
  const all = entries.concat(cursor.list("}", entry));
  return cursor.node("Dict", start, { keys: all.map(([key]) => key), values: all.map(([, value]) => value) });
}
