import { words } from "../../extract/cursor.ts";
import { type Cursor, operatorAt } from "../../extract/typed/cursor.ts";
import { blockOf, skipBrackets, statements, together, undecided } from "../../extract/typed/grammar.ts";
import type { Node, Of } from "../../extract/typed/tree.ts";
import { typeDeclaration } from "./declarations.ts";
import { expression } from "./expressions.ts";
import { again, atType, written } from "./types.ts";

const ASSIGNMENTS = words("= := += -= *= /= %= &= |= ^= <<= >>= &^=");
const ENDING = /^(panic|os\.Exit|log\.(Fatal|Panic)(f|ln)?)$/;

/** By file, the names of the results of the function that is being read. */
const resultNames = new WeakMap<Cursor, readonly string[]>();

function block(cursor: Cursor): Of<"Block"> {
  return blockOf(cursor, () => statement(cursor));
}

function zeroOf(cursor: Cursor, declared: Of<"TypeAccess"> | undefined): Node {
  return cursor.make("ArrayNew", declared?.start ?? cursor.start, {
    declared: again(declared),
    sizes: [],
    elements: [],
  });
}

export function functionBody(cursor: Cursor, returned: readonly Of<"Parameter">[]): Of<"Block"> {
  const named = returned.filter(({ name }) => name !== "");
  const locals = named.map(({ name, declared, start }) =>
    cursor.make("Local", start, { name, declared: again(declared), init: zeroOf(cursor, declared) }),
  );
  const outer = resultNames.get(cursor) ?? [];
  resultNames.set(
    cursor,
    named.map(({ name }) => name),
  );
  const made = block(cursor);
  resultNames.set(cursor, outer);
  made.body.unshift(...locals);
  made.namedResults = locals.length;
  return made;
}

function tupleOf(cursor: Cursor, elements: Node[]): Node | undefined {
  return elements.length > 1
    ? cursor.make("ArrayNew", elements[0].start, { sizes: [], elements })
    : elements[0];
}

/** One item, or several in brackets. */
export function grouped<T>(cursor: Cursor, item: () => T[]): T[] {
  if (!cursor.eat("(")) return item();
  const items: T[] = [];
  while (!cursor.eat(")")) if (!cursor.eat(";")) items.push(...item());
  return items;
}

/** The names on one line of a `var` or a `const`, with their type and values. */
interface Specification {
  locals: Of<"Local">[];
  values: Node[];
}

/** What `iota` stands for, while a line of a `const` is parsed. */
export const iotas = new WeakMap<Cursor, number>();

/** Makes something of each line. One of a `const` that has only names repeats the type and values before it. */
export function specifications<T>(cursor: Cursor, keyword: string, make: (line: Specification) => T[]): T[] {
  let line = 0;
  let repeated: number | undefined;
  const made = grouped(cursor, () => {
    const locals = cursor.separated(",", () => cursor.make("Local", cursor.start, { name: cursor.name() }));
    const { index } = cursor;
    if (keyword === "const") iotas.set(cursor, line++);
    if (keyword !== "const" || repeated === undefined || !(cursor.at(";") || cursor.at(")"))) {
      repeated = index;
      return make(specification(cursor, locals));
    }
    cursor.index = repeated;
    const same = specification(cursor, locals);
    cursor.index = index;
    return make(same);
  });
  iotas.delete(cursor);
  return made;
}

function specification(cursor: Cursor, locals: Of<"Local">[]): Specification {
  const declared = atType(cursor) && !cursor.at(")") ? written(cursor) : undefined;
  for (const local of locals) local.declared = again(declared);
  return {
    locals,
    values: cursor.eat("=")
      ? cursor.separated(",", () => expression(cursor))
      : locals.map(() => zeroOf(cursor, declared)),
  };
}

function assignment(cursor: Cursor, start: number, parts: Node[], values: Node[]): Node {
  const [[left], init] = [parts, tupleOf(cursor, values) as Node];
  if (parts.length > 1)
    return cursor.make("Destructure", start, {
      parts,
      init,
      hasFlag: init.type === "Index" || init.type === "Cast",
    });
  return left.type === "Local"
    ? cursor.make("Local", start, { name: left.name, declared: left.declared, init })
    : cursor.make("Assign", start, { operator: "=", left, right: init });
}

/** `items` is given what a `range` is over. */
function simple(cursor: Cursor, isHead: boolean, ranged?: (parts: Node[], items: Node) => Node): Node {
  const { start } = cursor;
  const some = (): Node[] => cursor.separated(",", () => expression(cursor, isHead));
  if (ranged && cursor.eat("range")) return ranged([], expression(cursor, true));
  const targets = some();
  const [left] = targets;
  const { text: operator, length } = cursor.token.afterBreak ? { text: "", length: 0 } : operatorAt(cursor);
  if (operator === "++" || operator === "--")
    return cursor.make("Unary", start, { operator: cursor.next().text, operand: left });
  if (operator !== "<-" && !ASSIGNMENTS.has(operator)) return left;
  cursor.index += length;
  if (operator === "<-")
    return cursor.make("Assign", start, {
      operator: "=",
      left: cursor.make("Index", start, { object: left }),
      right: some()[0],
    });
  if (operator !== "=" && operator !== ":=")
    return cursor.make("Assign", start, { operator, left, right: some()[0] });
  const parts = targets.map(
    (part): Node => (operator === ":=" && part.type === "Name" ? { ...part, type: "Local" } : part),
  );
  return ranged && cursor.eat("range")
    ? ranged(parts, expression(cursor, true))
    : assignment(cursor, start, parts, some());
}

/** The statement before a `;`, if there is one, and what follows. */
function head(cursor: Cursor): [Node | undefined, Node | undefined] {
  const part = (): Node | undefined => (cursor.at("{") || cursor.at(";") ? undefined : simple(cursor, true));
  const first = part();
  return cursor.eat(";") ? [first, part()] : [undefined, first];
}

function after(cursor: Cursor, init: Node | undefined, main: Node): Node {
  return init === undefined ? main : cursor.make("Block", main.start, { body: [init, main] });
}

function loop(cursor: Cursor, start: number): Node {
  const ranged = ([key, variable]: Node[], items: Node): Node =>
    cursor.make("ForEach", start, { key, variable, items, body: block(cursor) });
  const first = cursor.at("{") || cursor.at(";") ? undefined : simple(cursor, true, ranged);
  if (first?.type === "ForEach") return first;
  if (!cursor.eat(";"))
    return cursor.make("For", start, { init: [], test: first, update: [], body: block(cursor) });
  const test = cursor.at(";") ? undefined : expression(cursor, true);
  cursor.expect(";");
  return cursor.make("For", start, {
    init: first ? [first] : [],
    test,
    update: cursor.at("{") ? [] : [simple(cursor, true)],
    body: block(cursor),
  });
}

/** `opening` reads what follows a `case`, and gives its tests and first statements. */
function cases(cursor: Cursor, opening: () => Node[][]): Of<"Case">[] {
  const made: Of<"Case">[] = [];
  for (cursor.expect("{"); !cursor.eat("}"); ) {
    const { start } = cursor;
    const [tests = [], first = []] = cursor.eat("default")
      ? []
      : cursor.eat("case")
        ? opening()
        : cursor.fail("`case`");
    cursor.expect(":");
    const body = [
      ...first,
      ...statements(
        cursor,
        () => statement(cursor),
        () => cursor.at("case") || cursor.at("default") || cursor.at("fallthrough"),
      ),
    ];
    made.push(cursor.make("Case", start, { tests, body, fallsThrough: cursor.eat("fallthrough") }));
    cursor.eat(";");
  }
  return made;
}

function choice(cursor: Cursor, start: number): Node {
  const [init, subject] = head(cursor);
  const isOfTypes = cursor.eat(".");
  if (isOfTypes) skipBrackets(cursor);
  const name = subject?.type === "Local" ? subject.name : undefined;
  const test = (): Node =>
    isOfTypes && !cursor.at("nil")
      ? cursor.make("Pattern", cursor.start, { declared: written(cursor), name, parts: [] })
      : expression(cursor);
  function opening(): Node[][] {
    const tests = cursor.separated(",", test);
    // Among several types, the variable keeps its own.
    return [
      tests.length > 1
        ? tests.map((each) => (each.type === "Pattern" ? { ...each, name: undefined } : each))
        : tests,
    ];
  }
  return after(
    cursor,
    init,
    cursor.make("Switch", start, { subject, isBreakable: true, cases: cases(cursor, opening) }),
  );
}

function statement(cursor: Cursor): Node {
  const { start, token } = cursor;
  const isOver = (): boolean => cursor.token.afterBreak || cursor.at("}") || cursor.at(";");
  if (cursor.at("{")) return block(cursor);
  if (cursor.isName && cursor.at(":", 1)) {
    cursor.index += 2;
    return cursor.make("Labeled", start, {
      label: token.text,
      body: cursor.at("}") ? together(cursor, start, []) : statement(cursor),
    });
  }
  cursor.index++;
  switch (token.kind === "word" ? token.text : "") {
    case "var":
    case "const":
      return together(
        cursor,
        start,
        specifications(cursor, token.text, ({ locals, values }) => [
          assignment(cursor, locals[0].start, locals, values),
        ]),
      );
    case "type":
      return together(
        cursor,
        start,
        grouped(cursor, () => [typeDeclaration(cursor)]),
      );
    case "if": {
      const [init, test = cursor.fail("a condition")] = head(cursor);
      return after(
        cursor,
        init,
        cursor.make("If", start, {
          test,
          consequent: block(cursor),
          alternate: cursor.eat("else") ? statement(cursor) : undefined,
        }),
      );
    }
    case "for":
      return loop(cursor, start);
    case "switch":
      return choice(cursor, start);
    case "select":
      return cursor.make("Switch", start, {
        isBreakable: true,
        cases: cases(cursor, () => [[undecided(cursor, cursor.start)], [simple(cursor, false)]]),
      });
    case "return": {
      const values = isOver()
        ? (resultNames.get(cursor) ?? []).map((name) => cursor.make("Name", start, { name }))
        : cursor.separated(",", () => expression(cursor));
      return cursor.make("Return", start, { value: tupleOf(cursor, values) });
    }
    case "break":
    case "continue":
      return cursor.make(token.text === "break" ? "Break" : "Continue", start, {
        label: isOver() ? undefined : cursor.name(),
      });
    case "goto":
      return cursor.make("Goto", start, { label: cursor.name() });
    case "defer":
      return cursor.make("Defer", start, { body: expression(cursor) });
    case "go":
      return cursor.make("ExprStmt", start, { value: expression(cursor) });
    default: {
      cursor.index--;
      const value = simple(cursor, false);
      if (!isOver()) cursor.fail("the end of the statement");
      if (value.type === "Local" || value.type === "Destructure") return value;
      // Where more follows one of these, its author may know better.
      const ends =
        (cursor.at("}") || cursor.at("case") || cursor.at("default")) &&
        value.type === "Call" &&
        ENDING.test(cursor.text.slice(start, value.callee.end));
      return cursor.make(ends ? "Throw" : "ExprStmt", start, { value });
    }
  }
}
