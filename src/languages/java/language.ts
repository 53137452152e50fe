import type { Language } from "../../extract/language.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import { JAVA_SCHEMA } from "./schema.ts";

export const java: Language = {
  name: "java",
  displayName: "Java and Kotlin",
  aliases: ["kotlin", "java-kotlin"],
  syntax: TYPED_SYNTAX,
  schema: JAVA_SCHEMA,
  selects: ({ path }) => /\.(java|kt)$/i.test(path),
  accompanies: ({ path }) => /\.properties$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
