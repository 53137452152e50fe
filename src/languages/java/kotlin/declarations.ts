import { words } from "../../../extract/cursor.ts";
import { type Cursor, type Parsed, parseFile } from "../../../extract/typed/cursor.ts";
import type { Node, Of, Shape } from "../../../extract/typed/tree.ts";
import { enumConstant } from "../enum-constant.ts";
import type { Head } from "../java/types.ts";
import { args, BRACKETED, expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";
import { eager } from "./scope-functions.ts";
import { block, statement } from "./statements.ts";
import { annotations, constraints, head, type, typeParameters } from "./types.ts";

const VISIBILITIES = words("private protected internal");

export function parseKotlin(text: string, isScript = false): Parsed {
  return parseFile(text, "Kotlin", LEXICON, (cursor) => unit(cursor, isScript));
}

function unit(cursor: Cursor, isScript: boolean): Shape<"Unit"> {
  if (cursor.at("@") && cursor.at("file", 1)) annotations(cursor);
  const name = cursor.eat("package") ? cursor.dottedName() : "";
  const imports: Of<"Import">[] = [];
  while (cursor.at("import") || cursor.at(";")) {
    const { start, text } = cursor.next();
    if (text !== ";")
      imports.push(
        cursor.make("Import", start, {
          name: cursor.dottedName(),
          wildcard: cursor.eat(".") && cursor.eat("*"),
          alias: cursor.eat("as") ? cursor.name() : undefined,
        }),
      );
  }
  return { name, imports, body: cursor.members(() => (isScript ? scriptMember(cursor) : topLevel(cursor))) };
}

function topLevel(cursor: Cursor): Node | Node[] {
  return declaration(cursor, withModifier(head(cursor), "static"), "");
}

/** A statement of a script runs with the initial values of the file's properties. */
function scriptMember(cursor: Cursor): Node | Node[] {
  const { index, start } = cursor;
  head(cursor);
  const declares = isDeclaration(cursor) || ((cursor.at("val") || cursor.at("var")) && !cursor.at("(", 1));
  cursor.index = index;
  if (declares) return topLevel(cursor);
  return cursor.make("Method", start, {
    annotations: [],
    modifiers: ["static"],
    typeParameters: [],
    name: "",
    kind: "initializer",
    params: [],
    body: statement(cursor),
  });
}

function withModifier(found: Head, modifier: string): Head {
  return { ...found, modifiers: [...found.modifiers, modifier] };
}

export function isDeclaration(cursor: Cursor): boolean {
  return (
    cursor.at("class") ||
    cursor.at("interface") ||
    (cursor.at("fun") && !cursor.at("(", 1)) ||
    ((cursor.at("object") || cursor.at("typealias")) && cursor.peek().kind === "word")
  );
}

export function declaration(cursor: Cursor, given: Head, owner: string): Node | Node[] {
  const found = given.modifiers.some((modifier) => VISIBILITIES.has(modifier))
    ? given
    : withModifier(given, "public");
  const { start, annotations: marks, modifiers } = found;
  const declared = { annotations: marks, modifiers, typeParameters: [] };
  if (cursor.at("class") || cursor.at("interface") || cursor.at("object"))
    return classDeclaration(cursor, found);
  if (cursor.at("val") || cursor.at("var")) return property(cursor, withModifier(found, cursor.next().text));
  if (cursor.eat("init"))
    return cursor.make("Method", start, {
      ...declared,
      name: "",
      kind: "initializer",
      params: [],
      body: block(cursor),
    });
  if (cursor.eat("typealias")) {
    return cursor.make("TypeDecl", start, {
      ...declared,
      name: cursor.name(),
      kind: "alias",
      typeParameters: typeParameters(cursor),
      supers: cursor.eat("=") ? [type(cursor)] : [],
      body: [],
    });
  }
  if (cursor.eat("constructor")) {
    const params = parameters(cursor);
    const from = cursor.start;
    const first = cursor.eat(":")
      ? [constructorCall(cursor, cursor.next().text === "this" ? "This" : "Super", from)]
      : [];
    return cursor.make("Method", start, {
      ...declared,
      name: owner,
      kind: "constructor",
      params,
      body: cursor.make("Block", from, { body: cursor.at("{") ? [...first, block(cursor)] : first }),
    });
  }
  cursor.expect("fun");
  const [generics, receiver, name] = [typeParameters(cursor), receiverOf(cursor), cursor.name()];
  return cursor.make("Method", start, {
    ...declared,
    name,
    kind: "method",
    typeParameters: generics,
    receiver,
    ...functionRest(cursor),
  });
}

function receiverOf(cursor: Cursor): Of<"TypeAccess"> | undefined {
  return cursor.attempt(() =>
    ((written): Of<"TypeAccess"> | false => (cursor.eat(".") || cursor.eat("?.")) && written)(
      type(cursor, true),
    ),
  );
}

/** A body after `=` is a flat block, whose value is returned. */
function functionRest(cursor: Cursor): Pick<Shape<"Method">, "params" | "returns" | "body"> {
  const params = parameters(cursor);
  const written = cursor.eat(":") ? type(cursor) : undefined;
  constraints(cursor);
  if (cursor.eat("="))
    return {
      params,
      returns: written,
      body: cursor.make("Block", cursor.start, { body: [expression(cursor)], flat: true }),
    };
  return {
    params,
    returns: written ?? cursor.make("TypeAccess", cursor.start, { text: "void" }),
    body: cursor.at("{") ? block(cursor) : undefined,
  };
}

export function anonymousFunction(cursor: Cursor): Node {
  const { start } = cursor.next();
  // The type of its receiver.
  while (!cursor.at("(")) cursor.next();
  const { params, body = cursor.fail("a body") } = functionRest(cursor);
  return cursor.make("Lambda", start, { params, body, yieldsLast: false });
}

function parameters(cursor: Cursor): Of<"Parameter">[] {
  cursor.expect("(");
  return cursor.list(")", () => {
    const { start, annotations: marks, modifiers } = head(cursor);
    if ((cursor.at("val") || cursor.at("var")) && !cursor.at(":", 1))
      modifiers.push("field", cursor.next().text);
    return cursor.make("Parameter", start, {
      name: cursor.name(),
      annotations: marks,
      modifiers,
      varargs: modifiers.includes("vararg"),
      declared: cursor.eat(":") ? type(cursor) : undefined,
      init: cursor.eat("=") ? expression(cursor, BRACKETED) : undefined,
    });
  });
}

function property(cursor: Cursor, { start, annotations: marks, modifiers }: Head): Node[] {
  const [generics, receiver, name] = [typeParameters(cursor), receiverOf(cursor), cursor.name()];
  const declared = cursor.eat(":") ? type(cursor) : undefined;
  constraints(cursor);
  const value = cursor.eat("=") || cursor.eat("by") ? expression(cursor) : undefined;
  const field = cursor.make("Field", start, {
    name,
    annotations: marks,
    modifiers,
    declared,
    init: value && eager(value),
  });
  const members: Node[] = receiver === undefined ? [field] : [];
  const keyword = (): string | false => {
    cursor.eat(";");
    head(cursor);
    return (cursor.at("get") || cursor.at("set")) && cursor.next().text;
  };
  for (let word = cursor.attempt(keyword); word !== undefined; word = cursor.attempt(keyword)) {
    if (!cursor.at("(")) continue;
    const from = cursor.tokens[cursor.index - 1].start;
    const rest = functionRest(cursor);
    const isGetter = word === "get";
    const own = {
      name: isGetter ? name : `set${name[0].toUpperCase()}${name.slice(1)}`,
      kind: isGetter ? "getter" : "method",
      returns: isGetter && declared ? { ...declared } : rest.returns,
    };
    members.push(
      cursor.make("Method", from, {
        annotations: [],
        modifiers,
        typeParameters: generics,
        receiver: receiver && { ...receiver },
        ...rest,
        ...own,
      }),
    );
  }
  return members;
}

function constructorCall(cursor: Cursor, whose: "This" | "Super", start: number): Node {
  const callee = cursor.make("Member", start, {
    object: cursor.make(whose, start, {}),
    name: "<init>",
    safe: false,
  });
  return cursor.make("Call", start, { callee, args: args(cursor), typeArguments: [] });
}

/** The supertypes, and the call of the constructor of one. */
function supertypes(cursor: Cursor): { supers: Of<"TypeAccess">[]; calls: Node[] } {
  const calls: Node[] = [];
  const one = (): Of<"TypeAccess"> => {
    const written = type(cursor);
    if (cursor.at("(") && !cursor.token.afterBreak)
      calls.push(constructorCall(cursor, "Super", written.start));
    if (cursor.eat("by")) calls.push(expression(cursor, { refusesLambda: true }));
    return written;
  };
  return { supers: cursor.eat(":") ? cursor.separated(",", one) : [], calls };
}

function classBody(cursor: Cursor, owner: string, isEnum = false): Node[] {
  if (!cursor.eat("{")) return [];
  const entries: Node[] = [];
  while (isEnum && !cursor.at("}") && !cursor.at(";")) {
    entries.push(enumConstant(cursor, owner, { head, args, classBody }));
    if (!cursor.eat(",")) break;
  }
  const body = cursor.members(() => declaration(cursor, head(cursor), owner));
  cursor.expect("}");
  return [...entries, ...body];
}

export function objectExpression(cursor: Cursor): Node {
  const { start } = cursor.next();
  const { supers, calls } = supertypes(cursor);
  const anonymous = cursor.make("TypeDecl", start, {
    name: "",
    kind: "class",
    annotations: [],
    modifiers: [],
    typeParameters: [],
    supers,
    body: classBody(cursor, ""),
  });
  return cursor.make("New", start, {
    declared: cursor.make("TypeAccess", start, { text: supers[0]?.text ?? "Any" }),
    args: calls[0]?.type === "Call" ? calls[0].args : [],
    anonymous,
  });
}

/** Initializers can see the parameters of the primary constructor, so they become its body. */
function classDeclaration(cursor: Cursor, { start, annotations: marks, modifiers }: Head): Node {
  const keyword = cursor.next().text;
  const name =
    modifiers.includes("companion") && (!cursor.isName || cursor.token.afterBreak)
      ? "Companion"
      : cursor.name();
  const generics = typeParameters(cursor);
  const from = cursor.start;
  const params =
    cursor.attempt(
      () => head(cursor) && (cursor.eat("constructor") || !cursor.token.afterBreak) && cursor.at("("),
    ) && parameters(cursor);
  const { supers, calls } = supertypes(cursor);
  constraints(cursor);
  const kind = modifiers.includes("enum") ? "enum" : keyword;
  const members = classBody(cursor, name, kind === "enum");
  const isInitializer = (member: Node): boolean =>
    member.type === "Field"
      ? !member.modifiers.includes("static")
      : member.type === "Method" && member.kind === "initializer";
  const hasPrimary = params !== undefined || calls.length > 0;
  const initializers = hasPrimary ? members.filter(isInitializer) : [];
  const primary = cursor.make("Method", from, {
    name,
    kind: "constructor",
    annotations: [],
    modifiers: ["public"],
    typeParameters: [],
    params: params || [],
    body: cursor.make("Block", from, { body: [...calls, ...initializers] }),
  });
  return cursor.make("TypeDecl", start, {
    name,
    kind,
    annotations: marks,
    modifiers,
    typeParameters: generics,
    supers,
    body: hasPrimary ? [primary, ...members.filter((member) => !initializers.includes(member))] : members,
  });
}
