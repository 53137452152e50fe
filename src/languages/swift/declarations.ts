import { words } from "../../extract/cursor.ts";
import { activeText } from "../../extract/typed/conditions.ts";
import { type Cursor, type Parsed, parseFile } from "../../extract/typed/cursor.ts";
import { braced, plainly, skipBrackets } from "../../extract/typed/grammar.ts";
import type { Node, Of, Shape } from "../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";
import { binding } from "./patterns.ts";
import { parameterCalled } from "./primary.ts";
import { block, functionBody, statement } from "./statements.ts";
import {
  attributes,
  parameters,
  skipEffects,
  skipRequirements,
  typeParameters,
  typeText,
  written,
} from "./types.ts";

type Head = Pick<Shape<"Method">, "annotations" | "modifiers">;
type Place = "file" | "type" | "block";

const MODIFIERS = words(
  "public private fileprivate internal open package static class final override required convenience mutating nonmutating lazy weak unowned dynamic optional indirect nonisolated isolated distributed async prefix postfix infix consuming borrowing __consuming",
);
const TYPES = words("class struct enum protocol actor extension");
const KEYWORDS = new Set([
  ...TYPES,
  ...words(
    "func init deinit subscript var let case typealias associatedtype import operator precedencegroup macro",
  ),
]);
const ACCESSORS = words("get set willSet didSet _read _modify init");
const ENABLED =
  /^(os\((macOS|Linux)\)|canImport\(.*|(swift|compiler)\(>=.*|arch\((x86_64|arm64)\)|SWIFT_PACKAGE)$/;

function headOf(cursor: Cursor): Head {
  const head: Head = { annotations: [], modifiers: [] };
  for (;;) {
    head.annotations.push(...attributes(cursor));
    const after = cursor.at("(", 1) && cursor.at(")", 3) ? 4 : 1;
    const { kind, text } = cursor.peek(after);
    if (
      !cursor.atAny(MODIFIERS) ||
      kind !== "word" ||
      !(KEYWORDS.has(text) || MODIFIERS.has(text) || ACCESSORS.has(text))
    )
      return head;
    if (after === 1)
      head.modifiers.push(cursor.token.text.replace("class", "static").replace("open", "public"));
    cursor.index += after;
  }
}

/** The rest of a function, an initialiser or a subscript, from after its name. */
function signature(cursor: Cursor): Pick<Shape<"Method">, "typeParameters" | "params" | "returns"> {
  const [generics, params] = [typeParameters(cursor), parameters(cursor, "function")];
  skipEffects(cursor);
  const returns = cursor.eat("->")
    ? written(cursor)
    : cursor.make("TypeAccess", cursor.start, { text: "void" });
  skipRequirements(cursor);
  return { typeParameters: generics, params, returns };
}

function accessors(
  cursor: Cursor,
  { modifiers }: Head,
  name: string,
  declared: Of<"TypeAccess"> | undefined,
  keys: Of<"Parameter">[] = [],
): Of<"Method">[] {
  function accessor(start: number, word: string): Of<"Method">[] {
    const given = cursor.eat("(")
      ? cursor.list(")", () => cursor.name())[0]
      : word === "didSet"
        ? "oldValue"
        : "newValue";
    skipEffects(cursor);
    const isGetter = word === "get" || word === "_read";
    const params = [
      ...structuredClone(keys),
      ...(isGetter
        ? []
        : [{ ...parameterCalled(cursor, start, given), declared: declared && { ...declared } }]),
    ];
    return cursor.at("{")
      ? [
          cursor.make("Method", start, {
            ...plainly(...modifiers),
            name,
            kind: keys.length > 0 ? "method" : isGetter ? "getter" : "setter",
            typeParameters: [],
            params,
            returns: declared && { ...declared },
            body: functionBody(cursor),
          }),
        ]
      : [];
  }
  const listed = cursor.attempt(
    () =>
      cursor.eat("{") &&
      headOf(cursor) &&
      cursor.atAny(ACCESSORS) &&
      (/^([{}]|set|get|async|throws)$/.test(cursor.peek().text) ||
        (cursor.at("(", 1) && cursor.at("{", 4))) &&
      cursor.index,
  );
  if (listed === undefined) return accessor(cursor.start, "get");
  const made: Of<"Method">[] = [];
  while (!cursor.eat("}"))
    if (headOf(cursor) && !cursor.eat(";")) made.push(...accessor(cursor.start, cursor.name()));
  return made;
}

function variable(cursor: Cursor, head: Head, place: Place): Node[] {
  const target = binding(cursor);
  const declared = target.type === "Local" ? target.declared : undefined;
  const init = cursor.eat("=") ? expression(cursor) : undefined;
  // `.init(...)` and `.member` are of the declared type.
  const callee = init?.type === "Call" ? init.callee : init;
  if (
    declared &&
    callee?.type === "Member" &&
    callee.object.type === "TypeAccess" &&
    callee.object.text === "?"
  )
    callee.object.text = declared.text;
  const name = target.type === "Local" ? target.name : "";
  const methods =
    cursor.at("{") && (!cursor.token.afterBreak || place === "type")
      ? accessors(cursor, head, name, declared)
      : [];
  if (place === "block" || target.type === "Destructure")
    return [
      {
        ...target,
        init: init ?? methods.find(({ kind }) => kind === "getter")?.body,
        end: cursor.peek(-1).end,
      },
    ];
  return [cursor.make("Field", target.start, { ...structuredClone(head), name, declared, init }), ...methods];
}

function enumCase(cursor: Cursor, owner: string): Node {
  const [{ start }, name] = [cursor, cursor.name()];
  const declared = cursor.make("TypeAccess", start, { text: owner });
  if (cursor.at("("))
    return cursor.make("Method", start, {
      ...plainly("public", "static", "case"),
      name,
      kind: "method",
      typeParameters: [],
      params: parameters(cursor, "case"),
      returns: declared,
    });
  return cursor.make("Field", start, {
    ...plainly("public", "static"),
    name,
    declared,
    init: cursor.eat("=") ? expression(cursor) : undefined,
  });
}

function typeDeclaration(cursor: Cursor, start: number, head: Head, word: string): Node {
  const name = word === "extension" ? typeText(cursor) : cursor.name();
  const generics = typeParameters(cursor);
  const supers = cursor.eat(":") ? cursor.separated(",", () => written(cursor)) : [];
  skipRequirements(cursor);
  const member = (): Node[] =>
    cursor.at("#")
      ? [statement(cursor)].slice(1)
      : (declaration(cursor, "type", name) ?? cursor.fail("a declaration"));
  const body = braced(cursor, () => cursor.members(member));
  const hasPayloads = body.some((each) => each.type === "Method" && each.modifiers.includes("case"));
  const kind =
    word === "protocol"
      ? "interface"
      : word === "extension" || (word === "enum" && !hasPayloads)
        ? word
        : "class";
  return cursor.make("TypeDecl", start, {
    ...head,
    modifiers: [...head.modifiers, word],
    name,
    kind,
    typeParameters: generics,
    supers,
    body,
  });
}

/** Gives nothing, and takes nothing, if no declaration is next. */
export function declaration(cursor: Cursor, place: Place, owner = ""): Node[] | undefined {
  const { start, index } = cursor;
  const head = headOf(cursor);
  const { text: word } = cursor.token;
  const isMember = place === "type" && /^(init|deinit|subscript|case)$/.test(word);
  if (
    !cursor.atAny(KEYWORDS) ||
    !(
      isMember ||
      /^(func|var|let|operator)$/.test(word) ||
      (cursor.peek().kind !== "mark" && !cursor.peek().afterBreak && word !== "case") ||
      word === "extension"
    )
  ) {
    cursor.index = index;
    return undefined;
  }
  cursor.next();
  if (TYPES.has(word)) return [typeDeclaration(cursor, start, head, word)];
  if (place !== "type") head.modifiers.push(place === "file" ? "static" : "local");
  const method = (name: string, kind: string): Node[] => [
    cursor.make("Method", start, {
      ...head,
      name,
      kind,
      ...signature(cursor),
      body: cursor.at("{") ? functionBody(cursor) : undefined,
    }),
  ];
  switch (word) {
    case "var":
    case "let":
      if (word === "let" && place !== "block") head.modifiers.push("let");
      return cursor.separated(",", () => variable(cursor, head, place)).flat();
    case "func": {
      let { text: name } = cursor.next();
      while (cursor.token.kind === "mark" && cursor.isJoined && !cursor.at("(") && !cursor.at("<"))
        name += cursor.next().text;
      // The bracket before the type parameters of an operator has been read as a part of it.
      if (name.endsWith("<") && cursor.isName) while (!cursor.at("(")) cursor.next();
      return method(name, "method");
    }
    case "init":
      if (!cursor.eat("?")) cursor.eat("!");
      return method(word, "constructor");
    case "deinit":
      return [
        cursor.make("Method", start, {
          ...head,
          name: word,
          kind: "method",
          typeParameters: [],
          params: [],
          body: block(cursor),
        }),
      ];
    case "subscript": {
      const { params, returns } = signature(cursor);
      return accessors(cursor, head, word, returns, params);
    }
    case "case":
      return cursor.separated(",", () => enumCase(cursor, owner));
    case "typealias": {
      const alias = cursor.make("TypeDecl", start, {
        ...head,
        kind: "alias",
        name: cursor.name(),
        typeParameters: typeParameters(cursor),
        supers: cursor.eat("=") ? [written(cursor)] : [],
        body: [],
      });
      skipRequirements(cursor);
      return [alias];
    }
    default:
      // What is left says nothing that the analysis uses.
      while (!cursor.token.afterBreak && !cursor.at("}") && !cursor.at(";") && !cursor.at("where"))
        if (cursor.closer() > 0) skipBrackets(cursor);
        else cursor.next();
      skipRequirements(cursor);
      return [];
  }
}

export function parseSwift(text: string): Parsed {
  const { code, inactive } = activeText(text, /^(warning|error|sourceLocation)$/, (condition) =>
    ENABLED.test(condition.replaceAll(" ", "")),
  );
  return { ...parseActive(code), inactive };
}

function parseActive(text: string): Parsed {
  return parseFile(text, "Swift", LEXICON, (cursor) => {
    // A statement outside any function runs with the initial values of the file's variables.
    const initializer = (body: Node): Node =>
      cursor.make("Method", body.start, {
        ...plainly("static"),
        name: "",
        kind: "initializer",
        typeParameters: [],
        params: [],
        body,
      });
    const body = cursor.members(() =>
      (declaration(cursor, "file") ?? [statement(cursor)]).map((node) =>
        /^(TypeDecl|Method|Field)$/.test(node.type) ? node : initializer(node),
      ),
    );
    return { name: "", imports: [], body };
  });
}
