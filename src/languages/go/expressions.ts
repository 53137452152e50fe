import { precedences, words } from "../../extract/cursor.ts";
import type { Cursor } from "../../extract/typed/cursor.ts";
import { literal, operations } from "../../extract/typed/grammar.ts";
import { splitTypes } from "../../extract/typed/link/signatures.ts";
import { type Node, type Of, POINTER } from "../../extract/typed/tree.ts";
import { LEXICON } from "./lexicon.ts";
import { functionBody, iotas } from "./statements.ts";
import { BASIC, parameters, results, written } from "./types.ts";

const BINARY = precedences("||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^");
const PREFIXES = words("+ - ! ^ * & <-");
const TYPE_STARTS = words("[ map chan struct interface");

/** In the head of a statement, a `{` after a name starts the body. */
export function expression(cursor: Cursor, isHead = false): Node {
  return operations(
    cursor,
    (operator) => (cursor.token.afterBreak ? 0 : BINARY.get(operator)),
    () => unary(cursor, isHead),
  );
}

function unary(cursor: Cursor, isHead: boolean): Node {
  const { start } = cursor;
  if (!cursor.atAny(PREFIXES) || cursor.at("chan", 1)) return suffixed(cursor, isHead);
  const { text: operator } = cursor.next();
  const operand = unary(cursor, isHead);
  return operator === "<-"
    ? cursor.make("Index", start, { object: operand })
    : cursor.make("Unary", start, { operator, operand });
}

function suffixed(cursor: Cursor, isHead: boolean): Node {
  const { start, index } = cursor;
  let node = operand(cursor);
  while (!cursor.token.afterBreak) {
    if (cursor.at(".") && cursor.at("type", 2) && cursor.at("(", 1)) break;
    if (cursor.eat("."))
      node = cursor.at("(")
        ? cursor.make("Cast", start, { value: node, declared: written(cursor) })
        : cursor.make("Member", start, { object: node, name: cursor.name(), safe: false });
    else if (cursor.eat("(")) node = call(cursor, start, node);
    else if (cursor.eat("[")) node = indexed(cursor, start, node);
    else if (
      cursor.at("{") &&
      (node.type === "TypeAccess" || (!isHead && /^(Name|Member|Index)$/.test(node.type)))
    ) {
      cursor.index = index;
      node = composite(cursor, start, written(cursor));
    } else break;
  }
  return node;
}

function operand(cursor: Cursor): Node {
  const { start } = cursor;
  const made = literal(cursor, "nil", LEXICON, () => expression(cursor));
  if (made !== undefined) return made;
  if (iotas.has(cursor) && cursor.eat("iota"))
    return cursor.make("Literal", start, { kind: "number", text: String(iotas.get(cursor)) });
  if (cursor.eat("(")) return cursor.list(")", () => expression(cursor))[0] ?? cursor.fail("an expression");
  if (cursor.atAny(TYPE_STARTS) || cursor.at("<-")) return written(cursor);
  if (!cursor.eat("func"))
    return cursor.make("Name", start, { name: cursor.isName ? cursor.name() : cursor.fail("an expression") });
  const [params, returned] = [parameters(cursor), results(cursor)];
  return cursor.at("{")
    ? cursor.make("Lambda", start, { params, body: functionBody(cursor, returned), yieldsLast: false })
    : cursor.make("TypeAccess", start, { text: "func" });
}

function call(cursor: Cursor, start: number, callee: Node): Node {
  const name = callee.type === "Name" ? callee.name : "";
  const declared =
    name === "make" || name === "new"
      ? cursor.attempt(() => [written(cursor)].find(() => cursor.eat(",") || cursor.at(")")))
      : undefined;
  const spread = (value: Node): Node => cursor.make("Labelled", value.start, { name: "*", value });
  const args = cursor.list(")", () => {
    const value = expression(cursor);
    return cursor.eat("...") ? spread(value) : value;
  });
  if (declared !== undefined && name === "new") declared.text += POINTER;
  if (declared !== undefined) return cursor.make("ArrayNew", start, { declared, sizes: args, elements: [] });
  if (name === "append" && args.length > 0)
    return cursor.make("ArrayNew", start, { sizes: [], elements: [spread(args[0]), ...args.slice(1)] });
  if (args.length === 1 && (callee.type === "TypeAccess" || BASIC.has(name)))
    return cursor.make("Cast", start, {
      value: args[0],
      declared:
        callee.type === "TypeAccess"
          ? callee
          : { ...cursor.make("TypeAccess", start, { text: name }), end: callee.end },
    });
  // What is in brackets before the arguments of a function's name is most likely a type.
  const isGeneric =
    callee.type === "Index" &&
    callee.index !== undefined &&
    /^\*?(\w+\.)?[A-Z]|^(string|int\d*|any|bool)$|^\[/.test(
      cursor.text.slice(callee.index.start, callee.index.end),
    );
  return cursor.make("Call", start, { callee: isGeneric ? callee.object : callee, args, typeArguments: [] });
}

function indexed(cursor: Cursor, start: number, object: Node): Node {
  const parts: Node[] = [];
  let isSlice = false;
  while (!cursor.eat("]")) {
    if (cursor.eat(":")) isSlice = true;
    else if (!cursor.eat(",")) parts.push(expression(cursor));
  }
  if (!isSlice) return cursor.make("Index", start, { object, index: parts[0] });
  return cursor.make("Binary", start, {
    operator: "slice",
    left: object,
    right: cursor.make("ArrayNew", object.end, { sizes: parts, elements: [] }),
  });
}

function composite(cursor: Cursor, start: number, declared: Of<"TypeAccess">): Node {
  const { text } = declared;
  const inner = text.endsWith("[]")
    ? text.slice(0, -2)
    : text.startsWith("map<")
      ? splitTypes(text.slice(4, -1))[1]
      : undefined;
  const value = (): Node =>
    cursor.at("{")
      ? composite(cursor, cursor.start, cursor.make("TypeAccess", cursor.start, { text: inner ?? "?" }))
      : expression(cursor);
  const [elements, entries]: Node[][] = [[], []];
  cursor.expect("{");
  cursor.list("}", () => {
    const first = cursor.start;
    const left = value();
    if (!cursor.eat(":")) elements.push(left);
    else if (left.type === "Name" && inner === undefined)
      entries.push(cursor.make("Labelled", first, { name: left.name, value: value() }));
    else entries.push(cursor.make("Binary", first, { operator: ":", left, right: value() }));
  });
  const made = cursor.make("ArrayNew", start, { declared, sizes: [], elements });
  return entries.length === 0 ? made : cursor.make("Filled", start, { value: made, entries });
}
