import type { Language } from "../../extract/language.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
export const csharp: Language = {
  name: "csharp",
  displayName: "C#",
  aliases: ["c#", "cs"],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: ({ path }) => /\.cs(html)?$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
