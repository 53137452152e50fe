import { posix } from "node:path";
import { FactWriter, type FileFacts, THIS_FILE } from "../../extract/facts.ts";
import type { FrontEnd } from "../../extract/language.ts";
import { type Program, programFacts } from "../../extract/program.ts";
import type { ProgramWriter } from "../../extract/program-schema.ts";
import { interpreterIn } from "../../extract/shebang.ts";
import { Linker } from "../../extract/typed/link/linker.ts";
import { typedProgram } from "../../extract/typed/program.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import { unescaped } from "../../extract/typed/tokens.ts";
import type { SourceText } from "../../support/source.ts";
import { DIALECTS } from "./dialects.ts";
import { GenericRows } from "./generics/rows.ts";
import { withImpliedMembers } from "./implied.ts";
import { parseJava } from "./java/declarations.ts";
import { parseKotlin } from "./kotlin/declarations.ts";
import { libraryOf } from "./library.ts";

export const frontEnd: FrontEnd = {
  read,
  extract: async (source) =>
    /\.properties$/i.test(source.path)
      ? propertyFacts(source)
      : programFacts(source, TYPED_SYNTAX, read(source)),
  link: (files, builder, { classpath }) =>
    new Linker(DIALECTS, libraryOf(classpath), files).link(builder, (...given) => new GenericRows(...given)),
};

function read({ path, text }: SourceText): Program {
  const isScript = /\.kts$/i.test(path) || /^(kotlinc?|kscript)$/.test(interpreterIn(text) ?? "");
  const isKotlin = isScript || /\.kt$/i.test(path);
  const fileClass =
    /@file:JvmName\("(\w+)"\)/.exec(text)?.[1] ??
    `${posix
      .basename(path)
      .replace(/\.kts?$/i, "")
      .replace(/^./, (first) => first.toUpperCase())}Kt`;
  return typedProgram(
    isKotlin ? parseKotlin(text, isScript) : parseJava(text),
    isKotlin ? "kotlin" : "java",
    (unit) => withImpliedMembers({ ...unit, facade: isKotlin ? fileClass : undefined }),
  );
}

/** Only short values are kept: they name algorithms, where long ones are mostly translations. */
const PROPERTY = /^[ \t]*([^#!\s=:][^\s=:]*)[ \t]*[=: \t][ \t]*(\S{1,60})[ \t]*$/gm;

function propertyFacts(source: SourceText): FileFacts {
  const writer: ProgramWriter = new FactWriter(source);
  for (const [, name, value] of source.text.matchAll(PROPERTY))
    writer.add("settings", [THIS_FILE, unescaped(name), unescaped(value)]);
  return writer.finish();
}
