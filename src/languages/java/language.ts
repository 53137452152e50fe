import type { Language } from "../../extract/language.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";

export const java: Language = {
  name: "java",
  displayName: "Java and Kotlin",
  aliases: ["kotlin", "java-kotlin"],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: ({ path }) => /\.(java|kt)$/i.test(path),
  accompanies: ({ path }) => /\.properties$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
