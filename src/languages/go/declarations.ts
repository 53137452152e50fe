import { type Cursor, type Parsed, parseFile } from "../../extract/typed/cursor.ts";
import { braced, plainly } from "../../extract/typed/grammar.ts";
import { type Node, type Of, POINTER, type Shape } from "../../extract/typed/tree.ts";
import { LEXICON } from "./lexicon.ts";
import { functionBody, grouped, specifications } from "./statements.ts";
import {
  again,
  atNameAndType,
  packagesOf,
  parameters,
  results,
  resultType,
  typeParameters,
  written,
} from "./types.ts";

function visibility(name: string): ReturnType<typeof plainly> {
  return plainly(/^\p{Lu}/u.test(name) ? "public" : "private");
}

/** The last part of a path, without a version or the affixes that a name cannot have. */
function nameOfPackage(path: string): string {
  return path
    .replace(/[/.]v\d+$/, "")
    .replace(/.*\//, "")
    .replace(/^go[-.]|[-.]go$/, "")
    .replaceAll("-", "");
}

function signature(cursor: Cursor, start: number, more: Partial<Shape<"Method">>): Of<"Method"> {
  const name = cursor.name();
  const [generics, params, first, returned] = [
    typeParameters(cursor),
    parameters(cursor),
    cursor.start,
    results(cursor),
  ];
  const returns = cursor.make("TypeAccess", returned.length === 0 ? start : first, {
    text: resultType(returned),
  });
  const { modifiers } = visibility(name);
  const body = cursor.at("{") ? functionBody(cursor, returned) : undefined;
  return cursor.make("Method", start, {
    ...plainly(...modifiers),
    name,
    kind: "method",
    typeParameters: generics,
    params,
    returns,
    body,
    ...more,
    modifiers: [...modifiers, ...(more.modifiers ?? [])],
  });
}

/** An embedded type is a supertype, and in a structure a field too. */
function member(cursor: Cursor, supers: Of<"TypeAccess">[], isInterface: boolean): Node[] {
  const { start } = cursor;
  if (isInterface && cursor.isName && cursor.at("(", 1)) return [signature(cursor, start, {})];
  const names =
    cursor.at(",", 1) || (!isInterface && atNameAndType(cursor))
      ? cursor.separated(",", () => cursor.name())
      : [];
  const [declared] = cursor.separated("|", () => written(cursor));
  if (cursor.token.kind === "string") cursor.next();
  if (names.length > 0)
    return names.map((name) =>
      cursor.make("Field", start, { ...visibility(name), name, declared: again(declared) }),
    );
  supers.push(declared);
  const name = declared.text.replaceAll(POINTER, "").replace(/<.*/, "").replace(/.*\./, "");
  return isInterface
    ? []
    : [cursor.make("Field", start, { ...plainly("public", "embedded"), name, declared: again(declared) })];
}

export function typeDeclaration(cursor: Cursor): Of<"TypeDecl"> {
  const { start } = cursor;
  const name = cursor.name();
  const isGeneric =
    cursor.at("[") &&
    cursor.peek().kind === "word" &&
    (cursor.peek(2).kind === "word" ||
      /^[,~[]$/.test(cursor.peek(2).text) ||
      (cursor.at("*", 2) && cursor.isJoined));
  const generics = isGeneric ? typeParameters(cursor) : [];
  const kind = cursor.eat("=")
    ? "alias"
    : cursor.eat("struct")
      ? "class"
      : cursor.eat("interface")
        ? "interface"
        : "named";
  const hasBody = kind === "class" || kind === "interface";
  const supers = hasBody ? [] : [written(cursor)];
  const body = hasBody
    ? braced(cursor, () => cursor.members(() => member(cursor, supers, kind === "interface")))
    : [];
  return cursor.make("TypeDecl", start, {
    ...visibility(name),
    name,
    kind,
    typeParameters: generics,
    supers,
    body,
  });
}

function variables(cursor: Cursor, keyword: string): Node[] {
  return specifications(cursor, keyword, ({ locals, values }) =>
    locals.map(({ name, declared, start }, index) => {
      const head = visibility(name);
      const modifiers = keyword === "const" ? [...head.modifiers, keyword] : head.modifiers;
      return cursor.make("Field", start, { ...head, modifiers, name, declared, init: values[index] });
    }),
  );
}

function declaration(cursor: Cursor): Node[] {
  const { start } = cursor;
  if (cursor.eat("type")) return grouped(cursor, () => [typeDeclaration(cursor)]);
  if (cursor.at("var") || cursor.at("const")) return variables(cursor, cursor.next().text);
  cursor.expect("func");
  const [own] = cursor.at("(") ? parameters(cursor) : [];
  return [
    signature(
      cursor,
      start,
      own ? { receiver: own.declared, receiverName: own.name || "_" } : { modifiers: ["static"] },
    ),
  ];
}

function importOf(cursor: Cursor): Of<"Import">[] {
  const { start } = cursor;
  const given = cursor.token.kind === "string" ? undefined : cursor.next().text;
  const name = cursor.token.kind === "string" ? cursor.next().text : cursor.fail("the path of a package");
  return [
    cursor.make("Import", start, { name, alias: given ?? nameOfPackage(name), wildcard: given === "." }),
  ];
}

export function parseGo(text: string): Parsed {
  return parseFile(text, "Go", LEXICON, (cursor) => {
    const name = cursor.eat("package") ? cursor.name() : "";
    const imports: Of<"Import">[] = [];
    while (cursor.eat(";") || cursor.at("import"))
      if (cursor.eat("import")) imports.push(...grouped(cursor, () => importOf(cursor)));
    packagesOf.set(cursor, new Map(imports.map(({ alias = "", name: path }) => [alias, path])));
    return { name, imports, body: cursor.members(() => declaration(cursor)) };
  });
}
