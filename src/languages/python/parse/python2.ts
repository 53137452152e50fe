/**
 * What only Python 2 has. Each form gives the tree of the Python 3 that means the same, so that no query or model
 * needs to know of it.
 */
import type { Node, Of } from "../tree.ts";
import { type Cursor, isKeyword } from "./cursor.ts";
import { binary, expression, startsExpression, tupleOf } from "./expressions.ts";
import type { Token } from "./tokens.ts";

/** Marks the words that became keywords later where they are plain names, as in `connect(async=True)`. */
export function withOldNames(tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    if (token.kind !== "name" || !/^(async|await|nonlocal)$/.test(token.text)) return token;
    const next = tokens[index + 1];
    const isNew =
      token.text === "async"
        ? /^(def|for|with)$/.test(next.text)
        : next.kind === "name" && !isKeyword(next.text);
    return isNew ? token : { ...token, kind: "identifier" };
  });
}

function call(cursor: Cursor, func: Node, args: Node[], keywords: Of<"Keyword">[] = []): Node {
  return cursor.node("Call", func.start, { func, args, keywords });
}

function asStatement(cursor: Cursor, value: Node): Node {
  if (!cursor.atEndOfStatement) cursor.fail("the end of the line");
  return cursor.node("Expr", value.start, { value });
}

/** `print >>log, a, b` is `print(a, b, file=log)`. */
export function printStatement(cursor: Cursor): Node {
  const func = cursor.name();
  const { start } = cursor;
  const keywords = cursor.accept(">>")
    ? [cursor.node("Keyword", start, { arg: "file", value: expression(cursor) })]
    : [];
  const args: Node[] = [];
  while ((args.length + keywords.length === 0 || cursor.accept(",")) && startsExpression(cursor))
    args.push(expression(cursor));
  return asStatement(cursor, call(cursor, func, spread(args), keywords));
}

/** `exec code in globals, locals` is `exec(code, globals, locals)`. */
export function execStatement(cursor: Cursor): Node {
  const func = cursor.name();
  const args = [binary(cursor, 0)];
  if (cursor.accept("in")) {
    do args.push(expression(cursor));
    while (cursor.accept(","));
  }
  return asStatement(cursor, call(cursor, func, spread(args)));
}

/** A tuple by itself is the list of arguments, as in `exec (code, globals)`. */
function spread(args: Node[]): Node[] {
  return args.length === 1 && args[0].type === "Tuple" ? args[0].elts : args;
}

/** After the first comma: `raise Fault, "why", trace` is `raise Fault("why").with_traceback(trace)`. */
export function raised(cursor: Cursor, kind: Node): Node {
  const given = expression(cursor);
  const value = call(
    cursor,
    kind,
    given.type === "NameConstant" && given.text === "None" ? [] : spread([given]),
  );
  if (!cursor.accept(",")) return value;
  const method = cursor.node("Attribute", kind.start, { value, attr: "with_traceback" });
  return call(cursor, method, [expression(cursor)]);
}

/** An expression between backticks is its `repr`. */
export function backticks(cursor: Cursor): Node {
  const func = cursor.node("Name", cursor.advance().start, { id: "repr" });
  const value = tupleOf(cursor, expression);
  cursor.expect("`");
  return call(cursor, func, [value]);
}

/** The parameter `(x, (y, z))`, which unpacks its argument. */
export function unpacking(cursor: Cursor): Node {
  const { start } = cursor;
  if (!cursor.accept("(")) return cursor.name();
  const first = unpacking(cursor);
  if (cursor.accept(")")) return first;
  cursor.expect(",");
  return cursor.node("Tuple", start, { elts: [first, ...cursor.list(")", () => unpacking(cursor))] });
}

/**
 * Since Python 3.14, `except A, B:` catches both. In Python 2 it catches `A` and calls it `B`. A file that
 * shows its age in no other way is taken to be old if `B` is not written as classes are.
 */
export function isExceptionVariable(second: Node): boolean {
  if (second.type === "Name") return !/^_*[A-Z]./.test(second.id);
  return second.type === "Attribute" ? second.value.type === "Name" && second.value.id === "self" : true;
}
