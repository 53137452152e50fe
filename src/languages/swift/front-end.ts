import { words } from "../../extract/cursor.ts";
import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import { shippedLibrary } from "../../extract/typed/link/library.ts";
import { Linker } from "../../extract/typed/link/linker.ts";
import type { Dialect } from "../../extract/typed/link/model.ts";
import { typedProgram } from "../../extract/typed/program.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import type { TypeDeclaration } from "../../extract/typed/unit.ts";
import type { SourceText } from "../../support/source.ts";
import { parseSwift } from "./declarations.ts";

const SWIFT: Dialect = {
  primitives: words("void func tuple map"),
  aliases: new Map([["Void", "void"]]),
  defaultImports: [],
  root: "Any",
  string: "String",
  boolean: "Bool",
  classLiteral: "Any",
  boxes: new Map(),
  numbers: ["Int", "Double"],
  hasProperties: false,
  callsValues: true,
  hasLabels: true,
  guessesResults: true,
  isCopied: ({ name, declaration }) =>
    declaration.modifiers.includes("struct") || /^(\[\]|Array|Dictionary|Set)$/.test(name),
  numberType: (digits) => (/^(?!0x).*[.e]/i.test(digits) ? "Double" : "Int"),
};

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) => programFacts(source, TYPED_SYNTAX, read(source)),
  link: (files, builder) =>
    new Linker({ swift: SWIFT }, shippedLibrary("swift", "libraries.txt"), files).link(builder),
};

function read({ text }: SourceText): Program {
  return typedProgram(
    parseSwift(text),
    "swift",
    (unit) => ({ ...unit, types: unit.types.map(withImpliedInitializer) }),
    true,
  );
}

/** A structure without an initialiser has one that takes each of its stored properties. */
function withImpliedInitializer(type: TypeDeclaration): TypeDeclaration {
  const { modifiers, members } = type;
  if (!modifiers.includes("struct") || members.some(({ kind }) => kind === "constructor")) return type;
  const params = members.flatMap(({ kind, name, type: text = "?", modifiers: own }) =>
    kind === "field" && !own.includes("static") ? { name, type: text, isOptional: true } : [],
  );
  return {
    ...type,
    members: [
      ...members,
      { name: "init", kind: "constructor", params, typeParameters: [], modifiers: ["copies"] },
    ],
  };
}
