import type { Language } from "../../extract/language.ts";
import { isRunBy } from "../../extract/sniff.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
export const csharp: Language = {
  name: "csharp",
  displayName: "C#",
  aliases: ["c#", "cs"],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: (file, selection) => /\.cs(html)?$/i.test(file.path) || isRunBy(/^dotnet$/, file, selection),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
