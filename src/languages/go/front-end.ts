import { FactWriter, type FileFacts } from "../../extract/facts.ts";
import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import { shippedLibrary } from "../../extract/typed/link/library.ts";
import { Linker } from "../../extract/typed/link/linker.ts";
import type { Dialect } from "../../extract/typed/link/model.ts";
import { typedProgram } from "../../extract/typed/program.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import type { Unit } from "../../extract/typed/unit.ts";
import type { SourceText } from "../../support/source.ts";
import { parseGo } from "./declarations.ts";
import { parseGoMod } from "./go-mod.ts";
import { isBuilt, withImportPaths } from "./modules.ts";
import { BASIC } from "./types.ts";

const GO: Dialect = {
  primitives: new Set([...BASIC, "map", "chan", "func", "tuple", "void"]),
  aliases: new Map(),
  defaultImports: ["builtin"],
  root: "any",
  string: "string",
  boolean: "bool",
  classLiteral: "any",
  boxes: new Map(),
  numbers: ["byte", "rune", "int", "int64", "float64"],
  hasProperties: false,
  callsValues: true,
  hasPaths: true,
  guessesResults: true,
  // The signatures of libraries do not tell a pointer from a value.
  isCopied: ({ source, declaration }) => source !== undefined && declaration.kind === "class",
  numberType: (digits) => (/^(?!0x).*[.e]/i.test(digits) ? "float64" : "int"),
};

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) =>
    source.path.endsWith(".mod") ? moduleFacts(source) : programFacts(source, TYPED_SYNTAX, read(source)),
  link: (files, builder, { project }) =>
    new Linker(
      { go: GO },
      shippedLibrary("go", "standard.txt.gz", "libraries.txt"),
      withImportPaths(files, project),
    ).link(builder),
};

function read({ path, text }: SourceText): Program {
  if (isBuilt(path, text)) return typedProgram(parseGo(text), "go");
  // The tag `ignore` marks a script that is no part of any build.
  const inactive = /^\/\/go:build ignore\s*$/m.test(text) ? [] : [{ start: 0, end: text.length }];
  return typedProgram({ ...parseGo(""), inactive }, "go");
}

function moduleFacts(source: SourceText): FileFacts {
  const { modulePath = "main", fault } = parseGoMod(source);
  const unit: Unit = {
    dialect: "go",
    package: modulePath,
    imports: [],
    types: [],
    members: [],
  };
  return { ...new FactWriter(source).finish(), unit, warning: fault };
}
