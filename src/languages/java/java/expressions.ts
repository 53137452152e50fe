import { precedences, words } from "../../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../../extract/typed/cursor.ts";
import { operations } from "../../../extract/typed/grammar.ts";
import type { Node, Of } from "../../../extract/typed/tree.ts";
import { classBody, parameter } from "./declarations.ts";
import { block, switchOf } from "./statements.ts";
import { annotations, dimensions, head, maybeType, PRIMITIVES, type, typeArguments } from "./types.ts";

const BINARY = precedences(
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >= instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
);
const ASSIGNMENTS = words("= += -= *= /= %= &= |= ^= <<= >>= >>>=");
const PREFIXES = words("+ - ! ~ ++ --");
const AFTER_CAST = words("( ! ~");

export function expression(cursor: Cursor): Node {
  if (atLambda(cursor)) return lambda(cursor);
  const { start } = cursor;
  const left = conditional(cursor);
  const { text: operator, length } = operatorAt(cursor);
  if (!ASSIGNMENTS.has(operator)) return left;
  cursor.index += length;
  return cursor.make("Assign", start, { operator, left, right: expression(cursor) });
}

export function conditional(cursor: Cursor): Node {
  const { start } = cursor;
  const test = binary(cursor);
  if (!cursor.eat("?")) return test;
  const consequent = expression(cursor);
  cursor.expect(":");
  return cursor.make("Conditional", start, { test, consequent, alternate: expression(cursor) });
}

function binary(cursor: Cursor): Node {
  return operations(
    cursor,
    (operator) => BINARY.get(operator),
    () => unary(cursor),
    (operator, value, start) =>
      operator === "instanceof" ? cursor.make("Test", start, { value, pattern: pattern(cursor) }) : undefined,
  );
}

function atLambda(cursor: Cursor): boolean {
  return (cursor.isName && cursor.at("->", 1)) || (cursor.at("(") && cursor.at("->", cursor.closer() + 1));
}

export function pattern(cursor: Cursor): Of<"Pattern"> {
  const { start } = head(cursor);
  const written = type(cursor);
  const parts = cursor.eat("(") ? cursor.list(")", () => pattern(cursor)) : [];
  const name = cursor.isName && !cursor.at("when") && !cursor.at("instanceof") ? cursor.name() : undefined;
  return cursor.make("Pattern", start, {
    declared: written.text === "var" || written.text === "_" ? undefined : written,
    name,
    parts,
  });
}

function unary(cursor: Cursor): Node {
  const { start, index } = cursor;
  if (cursor.atAny(PREFIXES))
    return cursor.make("Unary", start, { operator: cursor.next().text, operand: unary(cursor) });
  const declared = cursor.eat("(") ? maybeType(cursor) : undefined;
  while (declared && cursor.at("&") && cursor.eat("&") && maybeType(cursor));
  if (
    declared &&
    cursor.eat(")") &&
    (PRIMITIVES.has(declared.text) ||
      cursor.atAny(AFTER_CAST) ||
      (cursor.token.kind !== "mark" && cursor.token.kind !== "end" && !cursor.at("instanceof")))
  ) {
    return cursor.make("Cast", start, { declared, value: atLambda(cursor) ? lambda(cursor) : unary(cursor) });
  }
  cursor.index = index;
  return postfix(cursor, primary(cursor), start);
}

export function args(cursor: Cursor): Node[] {
  cursor.expect("(");
  return cursor.list(")", () => expression(cursor));
}

function postfix(cursor: Cursor, first: Node, start: number): Node {
  for (let object = first; ; ) {
    if (cursor.at("(")) {
      const callee =
        object.type === "This" || object.type === "Super"
          ? cursor.make("Member", start, { object, name: "<init>", safe: false })
          : object;
      object = cursor.make("Call", start, { callee, args: args(cursor), typeArguments: [] });
    } else if (cursor.eat("[")) {
      const index = expression(cursor);
      cursor.expect("]");
      object = cursor.make("Index", start, { object, index });
    } else if (cursor.at("++") || cursor.at("--"))
      object = cursor.make("Unary", start, { operand: object, operator: cursor.next().text });
    else if (cursor.at(".") || cursor.at("::")) object = selection(cursor, object, start);
    else return object;
  }
}

function selection(cursor: Cursor, object: Node, start: number): Node {
  const isReference = cursor.next().text === "::";
  if (cursor.at("<")) typeArguments(cursor);
  if (isReference) return cursor.make("Reference", start, { object, name: cursor.name() });
  if (cursor.at("new")) return creation(cursor);
  const name = cursor.name();
  if (name === "this")
    return cursor.make("This", start, { label: "name" in object ? object.name : undefined });
  return name === "super"
    ? cursor.make("Super", start, {})
    : cursor.make("Member", start, { object, name, safe: false });
}

function primary(cursor: Cursor): Node {
  const { start, index, token } = cursor;
  if (token.kind === "string" || token.kind === "char" || token.kind === "number")
    return cursor.make("Literal", start, { kind: token.kind, text: cursor.next().text });
  if (cursor.eat("(")) {
    const inner = expression(cursor);
    cursor.expect(")");
    return inner;
  }
  if (cursor.at("{")) return initializer(cursor, start, undefined, []);
  if (cursor.at("@")) return cursor.make("ArrayNew", start, { sizes: [], elements: annotations(cursor) });
  if (cursor.at("new")) return creation(cursor);
  if (cursor.at("switch")) return switchOf(cursor);
  if (cursor.eat("this")) return cursor.make("This", start, {});
  if (cursor.eat("super")) return cursor.make("Super", start, {});
  if (cursor.at("true") || cursor.at("false") || cursor.at("null"))
    return cursor.make("Literal", start, {
      kind: token.text === "null" ? "null" : "boolean",
      text: cursor.next().text,
    });
  const declared = maybeType(cursor);
  if (declared && cursor.at(".") && cursor.at("class", 1)) {
    cursor.index += 2;
    return cursor.make("TypeLiteral", start, { declared });
  }
  if (declared && cursor.at("::") && /[>\]]$/.test(cursor.tokens[cursor.index - 1].text)) return declared;
  cursor.index = index;
  return cursor.isName ? cursor.make("Name", start, { name: cursor.name() }) : cursor.fail("an expression");
}

function initializer(
  cursor: Cursor,
  start: number,
  declared: Of<"TypeAccess"> | undefined,
  sizes: Node[],
): Node {
  const elements =
    !cursor.eat("{") || (cursor.eat(",") && cursor.eat("}"))
      ? []
      : cursor.list("}", () => expression(cursor));
  return cursor.make("ArrayNew", start, { declared, sizes, elements });
}

function creation(cursor: Cursor): Node {
  const { start } = cursor.next();
  if (cursor.at("<")) typeArguments(cursor);
  const declared = type(cursor);
  if (cursor.at("(")) {
    const given = args(cursor);
    const from = cursor.start;
    const anonymous = cursor.at("{")
      ? cursor.make("TypeDecl", from, {
          name: "",
          kind: "class",
          annotations: [],
          modifiers: [],
          typeParameters: [],
          supers: [{ ...declared }],
          body: classBody(cursor, ""),
        })
      : undefined;
    return cursor.make("New", start, { declared, args: given, anonymous });
  }
  const sizes: Node[] = [];
  while (cursor.at("[") && !cursor.at("]", 1) && cursor.eat("["))
    sizes.push(...cursor.list("]", () => expression(cursor)));
  return initializer(
    cursor,
    start,
    { ...declared, text: declared.text + "[]".repeat(sizes.length) + dimensions(cursor) },
    sizes,
  );
}

function lambda(cursor: Cursor): Node {
  const { start } = cursor;
  const one = (): Of<"Parameter"> =>
    cursor.at(",", 1) || cursor.at(")", 1) || cursor.at("->", 1)
      ? cursor.make("Parameter", cursor.start, {
          name: cursor.name(),
          annotations: [],
          modifiers: [],
          varargs: false,
        })
      : parameter(cursor);
  const params = cursor.eat("(") ? cursor.list(")", one) : [one()];
  cursor.expect("->");
  return cursor.make("Lambda", start, {
    params,
    body: cursor.at("{") ? block(cursor) : expression(cursor),
    yieldsLast: false,
  });
}
