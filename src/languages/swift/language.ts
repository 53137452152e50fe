import type { Language } from "../../extract/language.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
export const swift: Language = {
  name: "swift",
  displayName: "Swift",
  aliases: [],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: ({ path }) => /\.swift$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
