import { words } from "../../extract/cursor.ts";
import type { FrontEnd, LinkedFile } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import { shippedLibrary } from "../../extract/typed/link/library.ts";
import { Linker } from "../../extract/typed/link/linker.ts";
import type { Dialect } from "../../extract/typed/link/model.ts";
import { typedProgram } from "../../extract/typed/program.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import type { Unit } from "../../extract/typed/unit.ts";
import type { SourceText } from "../../support/source.ts";
import { parseCSharp } from "./declarations.ts";
import { parseRazor } from "./razor.ts";
import { KEYWORD_TYPES } from "./types.ts";

/** What the SDKs import into every file. */
const IMPLICIT = [
  "System",
  "System.IO",
  "System.Linq",
  "System.Collections.Generic",
  "System.Net.Http",
  "System.Threading.Tasks",
  "Microsoft.AspNetCore.Builder",
  "Microsoft.AspNetCore.Http",
  "Microsoft.Extensions.Logging",
];
const GLOBAL = "global::";

const CSHARP: Dialect = {
  primitives: words("void func tuple"),
  aliases: KEYWORD_TYPES,
  defaultImports: IMPLICIT,
  root: "System.Object",
  string: "System.String",
  boolean: "System.Boolean",
  classLiteral: "System.Type",
  boxes: new Map(),
  numbers: ["Byte", "Int16", "Int32", "Int64", "Single", "Double"],
  hasProperties: false,
  callsValues: true,
  namespaces: [
    ...IMPLICIT,
    ..."Data.SqlClient Diagnostics DirectoryServices IO.Compression Security.Cryptography Text.RegularExpressions Web.UI.WebControls Web.Mvc Xml.XPath Xml.Serialization Runtime.Serialization.Formatters.Binary"
      .split(" ")
      .map((name) => `System.${name}`),
    "Microsoft.AspNetCore.Mvc",
    "Microsoft.Data.SqlClient",
    "Newtonsoft.Json",
  ],
  isCopied: ({ declaration }) => declaration.modifiers.includes("struct"),
  numberType: (digits) =>
    /^(?!0x).*[.efdm]/i.test(digits) ? "System.Double" : /l$/i.test(digits) ? "System.Int64" : "System.Int32",
};

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) => programFacts(source, TYPED_SYNTAX, read(source)),
  link: (files, builder) =>
    new Linker({ csharp: CSHARP }, shippedLibrary("csharp", "libraries.txt"), withGlobalUsings(files)).link(
      builder,
    ),
};

function read({ path, text }: SourceText): Program {
  return typedProgram(/html$/i.test(path) ? parseRazor(text) : parseCSharp(text), "csharp");
}

/** Projects are not told apart, so each holds in every file. */
function withGlobalUsings(files: readonly LinkedFile[]): LinkedFile[] {
  const importsOf = ({ facts }: LinkedFile): Unit["imports"] =>
    (facts.unit as Unit | undefined)?.imports ?? [];
  const isGlobal = ({ name }: Unit["imports"][number]): boolean => name.startsWith(GLOBAL);
  const global = files
    .flatMap(importsOf)
    .filter(isGlobal)
    .map((entry) => ({ ...entry, name: entry.name.slice(GLOBAL.length) }));
  return files.map((file) =>
    global.length === 0 || !file.facts.unit
      ? file
      : {
          ...file,
          facts: {
            ...file.facts,
            unit: {
              ...file.facts.unit,
              imports: [...importsOf(file).filter((entry) => !isGlobal(entry)), ...global],
            },
          },
        },
  );
}
