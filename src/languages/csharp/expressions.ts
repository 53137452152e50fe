import { precedences, words } from "../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../extract/typed/cursor.ts";
import { operations, plainly, skipBrackets } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { pattern } from "./patterns.ts";
import { initialized, primary } from "./primary.ts";
import { atQuery, query } from "./queries.ts";
import { block } from "./statements.ts";
import { atName, KEYWORD_TYPES, parameters, typeArguments, unlessVar, written } from "./types.ts";

const BINARY = precedences(
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >= is as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "switch with",
  "..",
);
const ASSIGNMENTS = words("= += -= *= /= %= &= |= ^= <<= >>= >>>= ??=");
const PREFIXES = words("+ - ! ~ ++ -- ^ * & ..");
const AFTER_TYPE_ARGUMENTS = words("( ) ] } : ; , . ?. ? == != && || [");
const IN_TYPE = words("< > , . ? [ ]");
/** In tokens. Without a limit, each item of a long list would look to its end. */
const LONGEST_RESULT = 64;
const NO_OPERAND = words(
  "as is switch with and or when in equals on select where orderby ascending descending by into from let join group",
);

export function expression(cursor: Cursor): Node {
  const { start } = cursor;
  const made = lambda(cursor);
  if (made !== undefined) return made;
  if (atQuery(cursor)) return query(cursor);
  const left = binary(cursor, 1);
  if (cursor.eat("?")) {
    const consequent = expression(cursor);
    cursor.expect(":");
    return cursor.make("Conditional", start, { test: left, consequent, alternate: expression(cursor) });
  }
  const { text, length } = operatorAt(cursor);
  if (!ASSIGNMENTS.has(text)) return left;
  cursor.index += length;
  const right = expression(cursor);
  if (left.type === "ArrayNew") return destructuring(cursor, left, right);
  return cursor.make("Assign", start, { operator: text === "??=" ? "+=" : text, left, right });
}

export function destructuring(cursor: Cursor, target: Node, init?: Node): Node {
  const parts =
    target.type === "ArrayNew" ? target.elements.map((part) => destructuring(cursor, part)) : undefined;
  return parts === undefined ? target : cursor.make("Destructure", target.start, { parts, init });
}

/** What binds more tightly than a comparison. */
export function arithmetic(cursor: Cursor): Node {
  return binary(cursor, BINARY.get("<<") as number);
}

function binary(cursor: Cursor, lowest: number): Node {
  function special(operator: string, value: Node, start: number): Node | undefined {
    if (operator === "is") return cursor.make("Test", start, { value, pattern: pattern(cursor) });
    if (operator === "as") return cursor.make("Cast", start, { value, declared: written(cursor, true) });
    if (operator === "with")
      return initialized(
        cursor,
        start,
        cursor.make("ArrayNew", start, {
          sizes: [],
          elements: [cursor.make("Labelled", start, { name: "*", value })],
        }),
      );
    if (operator === ".." && (cursor.at("]") || cursor.at(")") || cursor.at(",")))
      return cursor.make("Unary", start, { operator, operand: value });
    if (operator !== "switch") return undefined;
    cursor.expect("{");
    return cursor.make("Switch", start, {
      subject: value,
      isBreakable: false,
      cases: cursor.list("}", () => arm(cursor)),
    });
  }
  return operations(
    cursor,
    (operator) => BINARY.get(operator),
    () => unary(cursor),
    special,
    lowest,
  );
}

function arm(cursor: Cursor): Of<"Case"> {
  const { start } = cursor;
  const [tests, guard] = [[pattern(cursor)], cursor.eat("when") ? binary(cursor, 1) : undefined];
  cursor.expect("=>");
  return cursor.make("Case", start, { tests, guard, body: [expression(cursor)], fallsThrough: false });
}

/** A lambda may state its result. In `a.b ? (c) => d : e` it does not. */
function skipResultType(cursor: Cursor): void {
  if (!atName(cursor) || !(cursor.at("<", 1) || cursor.at("(", 1) || cursor.at(".", 1) || cursor.at("[", 1)))
    return;
  let ahead = 1;
  while (
    ahead < LONGEST_RESULT &&
    (cursor.peek(ahead).kind === "word" || IN_TYPE.has(cursor.peek(ahead).text))
  )
    ahead++;
  if (cursor.at("(", ahead) && cursor.at("=>", cursor.closer(ahead) + 1))
    cursor.attempt(() => written(cursor) && cursor.at("(") && !cursor.at("?", -1));
}

function lambda(cursor: Cursor): Node | undefined {
  const { start, index } = cursor;
  while (cursor.at("[")) {
    if (cursor.peek(cursor.closer()).kind === "end") break;
    skipBrackets(cursor);
  }
  while ((cursor.at("async") || cursor.at("static")) && !cursor.at("=>", 1)) cursor.next();
  const isDelegate = cursor.eat("delegate");
  if (!isDelegate) skipResultType(cursor);
  const isSimple = cursor.isName && cursor.at("=>", 1);
  if (!isDelegate && !isSimple && !(cursor.at("(") && cursor.at("=>", cursor.closer() + 1))) {
    cursor.index = index;
    return undefined;
  }
  const params = isSimple
    ? [cursor.make("Parameter", cursor.start, { ...plainly(), name: cursor.name(), varargs: false })]
    : cursor.at("(")
      ? parameters(cursor)
      : [];
  cursor.eat("=>");
  return cursor.make("Lambda", start, {
    params,
    yieldsLast: false,
    body: cursor.at("{") ? block(cursor) : expression(cursor),
  });
}

function unary(cursor: Cursor): Node {
  const { start } = cursor;
  const next = cursor.peek();
  // A task stands for its result, and a reference for what it refers to.
  if (
    cursor.eat("ref") ||
    (cursor.at("await") && (next.kind !== "mark" || next.text === "(") && cursor.eat("await"))
  )
    return unary(cursor);
  if (cursor.eat("throw")) return cursor.make("Throw", start, { value: expression(cursor) });
  if (cursor.at("..") && cursor.at("]", 1))
    return cursor.make("Literal", cursor.next().start, { kind: "null", text: "null" });
  if (cursor.atAny(PREFIXES))
    return cursor.make("Unary", start, { operator: cursor.next().text, operand: unary(cursor) });
  const declared = cursor.at("(") ? cursor.attempt(() => castType(cursor)) : undefined;
  return declared === undefined
    ? suffixed(cursor)
    : cursor.make("Cast", start, { declared, value: lambda(cursor) ?? unary(cursor) });
}

function castType(cursor: Cursor): Of<"TypeAccess"> | false {
  cursor.next();
  const declared = written(cursor);
  cursor.expect(")");
  const { kind, text } = cursor.token;
  const isCertain = KEYWORD_TYPES.has(declared.text) || /[<[]/.test(declared.text);
  return (
    (kind === "mark"
      ? "(!~".includes(text) || (isCertain && (text === "[" || PREFIXES.has(text)))
      : kind !== "end" && (!cursor.atAny(NO_OPERAND) || /^[.),;]$/.test(cursor.peek().text))) &&
    !cursor.at("!=") &&
    declared
  );
}

function argument(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.isName && cursor.at(":", 1)) {
    const { text: name } = cursor.next();
    cursor.next();
    return cursor.make("Labelled", start, { name, value: argument(cursor) });
  }
  cursor.eat("in");
  return cursor.eat("out") || cursor.eat("ref")
    ? cursor.make("Unary", start, { operator: "&", operand: declarationOrExpression(cursor) })
    : expression(cursor);
}

export function argumentsUntil(cursor: Cursor, close: string): Node[] {
  return cursor.list(close, () => argument(cursor));
}

/** As in `out var x` and `(int a, var b) = pair`. */
export function declarationOrExpression(cursor: Cursor): Node {
  const { start } = cursor;
  const declared = cursor.at("await")
    ? undefined
    : cursor.attempt(() =>
        [written(cursor)].find(
          () => atName(cursor) && !cursor.at("*", -1) && /^([,)]|in)$/.test(cursor.peek().text),
        ),
      );
  return declared === undefined
    ? expression(cursor)
    : cursor.make("Local", start, { declared: unlessVar(declared), name: cursor.name() });
}

function suffixed(cursor: Cursor): Node {
  const { start } = cursor;
  let node = primary(cursor);
  for (let generics: string[] = []; ; ) {
    const safe = cursor.at("?.");
    const found =
      cursor.at("<") && /^(Name|Member)$/.test(node.type)
        ? cursor.attempt(() => [typeArguments(cursor)].find(() => cursor.atAny(AFTER_TYPE_ARGUMENTS)))
        : undefined;
    if (found !== undefined) generics = found;
    else if (cursor.eat(".") || cursor.eat("?.") || cursor.eat("->"))
      node = cursor.make("Member", start, { object: node, name: cursor.name(), safe });
    else if (cursor.eat("(")) node = called(cursor, start, node, generics.splice(0));
    else if (
      cursor.at("?") &&
      (cursor.at(".", 1) || (cursor.at("[", 1) && cursor.peek().start === cursor.token.end))
    )
      cursor.next();
    else if (cursor.eat("["))
      node = cursor.make("Index", start, { object: node, index: argumentsUntil(cursor, "]")[0] });
    else if (cursor.at("++") || cursor.at("--"))
      node = cursor.make("Unary", start, { operator: cursor.next().text, operand: node });
    else if (!cursor.eat("!")) return node;
  }
}

function called(cursor: Cursor, start: number, callee: Node, generics: readonly string[]): Node {
  const args = argumentsUntil(cursor, ")");
  if (callee.type === "Member" && callee.name === "ConfigureAwait") return callee.object;
  if (callee.type === "Name" && callee.name === "nameof" && args.length === 1)
    return cursor.make("Literal", start, {
      kind: "string",
      text: "name" in args[0] ? String(args[0].name) : "",
    });
  return cursor.make("Call", start, {
    callee,
    args,
    typeArguments: generics.map((text) => cursor.make("TypeAccess", start, { text })),
  });
}
