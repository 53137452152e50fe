import { words } from "../../../extract/cursor.ts";
import { type Cursor, type Parsed, parseFile } from "../../../extract/typed/cursor.ts";
import { type Lexeme, type Lexicon, plainString } from "../../../extract/typed/tokens.ts";
import type { Node, Of, Shape } from "../../../extract/typed/tree.ts";
import { enumConstant } from "../enum-constant.ts";
import { args, expression } from "./expressions.ts";
import { block } from "./statements.ts";
import { annotations, declaredType, type Head, head, type, typeParameters } from "./types.ts";

const LEXICON: Lexicon = {
  marks: /\.\.\.|::|->|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=|[-+*/%&|^!=<>~?:;,.@()[\]{}]/y,
  nestsComments: false,
  quoted(text: string, start: number): Lexeme | undefined {
    if (text[start] === "'") return plainString(text, start, "'", "char");
    return text[start] === '"'
      ? plainString(text, start, text.startsWith('"""', start) ? '"""' : '"', "string")
      : undefined;
  },
};

const TYPE_KEYWORDS = words("class interface enum");

export function parseJava(text: string): Parsed {
  return parseFile(text, "Java", LEXICON, unit);
}

function unit(cursor: Cursor): Shape<"Unit"> {
  const name =
    cursor.attempt(() => annotations(cursor) && cursor.eat("package") && cursor.dottedName()) ?? "";
  const imports: Of<"Import">[] = [];
  while (cursor.at("import") || cursor.at(";")) {
    const { start, text } = cursor.next();
    if (text === ";") continue;
    const isModule = cursor.at("module") && cursor.peek().kind === "word" && cursor.eat("module");
    cursor.eat("static");
    const imported = cursor.dottedName();
    const wildcard = cursor.eat(".") && cursor.eat("*");
    for (const each of isModule ? modulePackages(imported) : [imported])
      imports.push(cursor.make("Import", start, { name: each, wildcard: wildcard || isModule }));
  }
  // A module's declaration holds no code.
  if (
    cursor.attempt(
      () =>
        annotations(cursor) &&
        (cursor.eat("open") || cursor.at("module")) &&
        cursor.eat("module") &&
        cursor.dottedName() &&
        cursor.at("{"),
    )
  )
    return { name, imports, body: [] };
  return { name, imports, body: cursor.members(() => member(cursor, "")) };
}

/** Most modules have one package, of their own name. */
function modulePackages(module: string): string[] {
  return module === "java.base"
    ? "io math net nio.file security text time util util.function util.regex util.stream"
        .split(" ")
        .map((name) => `java.${name}`)
    : [module];
}

export function isTypeDeclaration(cursor: Cursor): boolean {
  return (
    cursor.atAny(TYPE_KEYWORDS) ||
    (cursor.at("@") && cursor.at("interface", 1)) ||
    (cursor.at("record") && cursor.peek().kind === "word" && (cursor.at("(", 2) || cursor.at("<", 2)))
  );
}

export function typeDeclaration(
  cursor: Cursor,
  { start, annotations: marks, modifiers }: Head,
): Of<"TypeDecl"> {
  cursor.eat("@");
  const [kind, name] = [cursor.next().text, cursor.name()];
  const generics = typeParameters(cursor);
  const from = cursor.start;
  const components =
    kind === "record" ? parameters(cursor).map((each) => ({ ...each, modifiers: ["field"] })) : undefined;
  const canonical =
    components &&
    cursor.make("Method", from, {
      name,
      kind: "constructor",
      annotations: [],
      modifiers: ["public"],
      typeParameters: [],
      params: components,
      body: cursor.make("Block", cursor.start, { body: [] }),
    });
  const supers: Of<"TypeAccess">[] = [];
  while (cursor.eat("extends") || cursor.eat("implements"))
    supers.push(...cursor.separated(",", () => type(cursor)));
  if (cursor.eat("permits")) cursor.separated(",", () => type(cursor));
  const body = classBody(cursor, name, kind);
  return cursor.make("TypeDecl", start, {
    name,
    kind,
    annotations: marks,
    modifiers,
    typeParameters: generics,
    supers,
    body: canonical ? [canonical, ...body] : body,
  });
}

export function classBody(cursor: Cursor, owner: string, kind = "class"): Node[] {
  cursor.expect("{");
  const constants: Node[] = [];
  while (kind === "enum" && !cursor.at("}") && !cursor.at(";"))
    if (!cursor.eat(",")) constants.push(enumConstant(cursor, owner, { head, args, classBody }));
  const body = cursor.members(() => member(cursor, owner));
  cursor.expect("}");
  for (const each of kind === "interface" ? body : []) {
    if ("modifiers" in each && !each.modifiers.includes("private"))
      each.modifiers = [...each.modifiers, "public", ...(each.type === "Field" ? ["static", "final"] : [])];
  }
  return [...constants, ...body];
}

export function parameter(cursor: Cursor): Of<"Parameter"> {
  const { start, annotations: marks, modifiers } = head(cursor);
  const written = type(cursor);
  const varargs = cursor.eat("...");
  return cursor.make("Parameter", start, {
    name: cursor.dottedName(),
    annotations: marks,
    modifiers,
    declared: declaredType(cursor, written),
    varargs,
  });
}

function parameters(cursor: Cursor): Of<"Parameter">[] {
  cursor.expect("(");
  return cursor.list(")", () => parameter(cursor)).filter(({ name }) => !/(^|\.)this$/.test(name));
}

function member(cursor: Cursor, owner: string): Node | Node[] {
  const found = head(cursor);
  const { start, annotations: marks, modifiers } = found;
  if (isTypeDeclaration(cursor)) return typeDeclaration(cursor, found);
  // The compact constructor of a record is an initializer too.
  if (cursor.at(owner) && cursor.at("{", 1)) cursor.next();
  if (cursor.at("{"))
    return cursor.make("Method", start, {
      name: "",
      kind: "initializer",
      annotations: marks,
      modifiers,
      typeParameters: [],
      params: [],
      body: block(cursor),
    });
  const generics = typeParameters(cursor);
  const written = cursor.at("(", 1) ? undefined : type(cursor);
  if (written !== undefined && !cursor.at("(", 1)) {
    const fields = cursor.separated(",", () =>
      cursor.make("Field", written.start, {
        name: cursor.name(),
        annotations: marks,
        modifiers,
        declared: declaredType(cursor, written),
        init: cursor.eat("=") ? expression(cursor) : undefined,
      }),
    );
    cursor.expect(";");
    return fields;
  }
  const [name, params] = [cursor.name(), parameters(cursor)];
  const returns = written && declaredType(cursor, written);
  if (cursor.eat("throws")) cursor.separated(",", () => type(cursor));
  if (cursor.eat("default")) expression(cursor);
  return cursor.make("Method", start, {
    name,
    kind: written ? "method" : "constructor",
    annotations: marks,
    modifiers,
    typeParameters: generics,
    params,
    returns,
    body: cursor.eat(";") ? undefined : block(cursor),
  });
}
