import { words } from "../../extract/cursor.ts";
import { activeText } from "../../extract/typed/conditions.ts";
import { type Cursor, type Parsed, parseFile } from "../../extract/typed/cursor.ts";
import { braced, plainly, skipBrackets } from "../../extract/typed/grammar.ts";
import { prefixesOf } from "../../extract/typed/link/world.ts";
import type { Node, Of, Shape } from "../../extract/typed/tree.ts";
import { expression } from "./expressions.ts";
import { LEXICON } from "./lexicon.ts";
import { delegation, extending, type Head, headOf, memberOf, method } from "./members.ts";
import { statement, withFunctionsHoisted } from "./statements.ts";
import { attributes, constrain, parameters, typeParameters, typeText, written } from "./types.ts";

const KINDS = words("class struct interface enum record");
const DIRECTIVES = /^(define|undef|region|endregion|pragma|nullable|line|error|warning|r|load)$/;

function atTypeDeclaration(cursor: Cursor): boolean {
  return (
    (cursor.atAny(KINDS) && cursor.peek().kind !== "mark") ||
    (cursor.at("delegate") && !cursor.at("*", 1) && !cursor.at("{", 1))
  );
}

function enumerator(cursor: Cursor, owner: string): Node {
  const { start } = cursor;
  return cursor.make("Field", start, {
    annotations: attributes(cursor),
    modifiers: ["public", "static"],
    name: cursor.name(),
    declared: cursor.make("TypeAccess", start, { text: owner }),
    init: cursor.eat("=") ? expression(cursor) : undefined,
  });
}

/** A delegate is an interface with the method `Invoke`. */
function delegate(cursor: Cursor, start: number, head: Head): Of<"TypeDecl"> {
  const [returns, name] = [written(cursor), cursor.name()];
  const invoke = method(cursor, start, { ...plainly("public"), name: "Invoke", returns });
  return cursor.make("TypeDecl", start, {
    ...head,
    name,
    kind: "interface",
    typeParameters: invoke.typeParameters.splice(0),
    supers: [],
    body: [invoke],
  });
}

function typeDeclaration(cursor: Cursor, start: number, head: Head): Of<"TypeDecl"> {
  if (cursor.eat("delegate")) return delegate(cursor, start, head);
  const word = cursor.next().text;
  const kind = word.replace("struct", "class");
  if (word === "struct" || (word === "record" && !cursor.eat("class") && cursor.eat("struct")))
    head.modifiers.push("struct");
  const [name, generics] = [cursor.name(), typeParameters(cursor)];
  const params = cursor.at("(") ? parameters(cursor) : undefined;
  for (const { modifiers } of params ?? []) modifiers.push("field", kind === "record" ? "public" : "private");
  const first: Node[] = [];
  const supers = !cursor.eat(":")
    ? []
    : cursor.separated(",", () => {
        const parent = written(cursor);
        if (cursor.at("("))
          first.push(delegation(cursor, parent.start, cursor.make("Super", parent.start, {})));
        return parent;
      });
  constrain(cursor, generics);
  const body: Node[] = params
    ? [
        cursor.make("Method", start, {
          ...plainly("public"),
          name,
          kind: "constructor",
          typeParameters: [],
          params,
          body: cursor.make("Block", start, { body: first }),
        }),
      ]
    : [];
  if (kind === "enum" && cursor.eat("{")) body.push(...cursor.list("}", () => enumerator(cursor, name)));
  else if (!cursor.eat(";"))
    body.push(...braced(cursor, () => cursor.members(() => inType(cursor, kind === "interface"))));
  return cursor.make("TypeDecl", start, {
    ...head,
    name,
    kind,
    typeParameters: generics,
    supers: kind === "enum" ? [] : supers,
    body,
  });
}

function inType(cursor: Cursor, isPublic: boolean): Node[] {
  const { start } = cursor;
  if (cursor.at("extension") && (cursor.at("(", 1) || cursor.at("<", 1)) && cursor.eat("extension")) {
    const [generics, [receiver]] = [typeParameters(cursor), parameters(cursor)];
    constrain(cursor, generics);
    return braced(cursor, () => cursor.members(() => inType(cursor, false))).flatMap((each) =>
      each.type === "Method"
        ? extending(
            { ...each, typeParameters: [...structuredClone(generics), ...each.typeParameters] },
            receiver,
          )
        : [],
    );
  }
  const head = headOf(cursor);
  if (isPublic) head.modifiers.push("public");
  return atTypeDeclaration(cursor) ? [typeDeclaration(cursor, start, head)] : memberOf(cursor, start, head);
}

/** The name of a global one starts with `global::`. */
function directive(cursor: Cursor): Of<"Import"> | false {
  const { start } = cursor;
  const prefix = cursor.eat("global") ? "global::" : "";
  cursor.expect("using");
  cursor.eat("static");
  const alias = cursor.at("=", 1) ? [cursor.next(), cursor.next()][0].text : undefined;
  const name = prefix + typeText(cursor).replace(/<.*/, "");
  return cursor.eat(";") && cursor.make("Import", start, { name, alias, wildcard: alias === undefined });
}

function unit(cursor: Cursor): Shape<"Unit"> {
  const imports: Of<"Import">[] = [];
  function inNamespace(namespace: string): Node[] {
    const { start, index } = cursor;
    const found =
      cursor.at("using") || cursor.at("global") ? cursor.attempt(() => directive(cursor)) : undefined;
    if (found !== undefined) imports.push(found);
    else if (cursor.at("extern") && cursor.at("alias", 1)) cursor.index += 3;
    else if (cursor.at("[") && /^(assembly|module)$/.test(cursor.peek().text)) skipBrackets(cursor);
    else if (cursor.eat("namespace")) {
      const inner = [namespace, cursor.dottedName()].filter(Boolean).join(".");
      imports.push(
        ...prefixesOf(inner)
          .reverse()
          .map((name) => cursor.make("Import", start, { name, wildcard: true })),
      );
      const parse = (): Node[] => cursor.members(() => inNamespace(inner));
      return cursor.at(";") ? parse() : braced(cursor, parse);
    } else {
      const head = headOf(cursor);
      if (atTypeDeclaration(cursor)) return [{ ...typeDeclaration(cursor, start, head), namespace }];
      cursor.index = index;
      return [statement(cursor)];
    }
    return [];
  }
  const all = cursor.members(() => inNamespace(""));
  const types = all.filter((node) => node.type === "TypeDecl");
  const body = withFunctionsHoisted(all.filter(({ type }) => type !== "TypeDecl"));
  // Statements outside any type are the body of the program.
  const main = body.slice(0, 1).map(({ start }) => {
    const params = [cursor.make("Parameter", start, { ...plainly(), name: "args", varargs: false })];
    return cursor.make("Method", start, {
      ...plainly("static"),
      name: "Main",
      kind: "method",
      typeParameters: [],
      params,
      body: cursor.make("Block", start, { body }),
    });
  });
  return { name: types[0]?.namespace ?? "", imports, body: [...main, ...types] };
}

export function parseCSharp(text: string): Parsed {
  const { code, inactive } = activeText(text, DIRECTIVES, (symbol) =>
    /^NET(COREAPP)?$|^NET(COREAPP)?\d+_\d+_OR_GREATER$/.test(symbol),
  );
  return { ...parseFile(code, "C#", LEXICON, unit), inactive };
}
