import type { Language } from "../../extract/language.ts";
import { isRunBy } from "../../extract/sniff.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
import { JAVA_SCHEMA } from "./schema.ts";

/** Of Kotlin's scripts, those that run by themselves. Others, such as Gradle's, are a tool's settings. */
const NAMES = /\.(java|kt|main\.kts)$/i;
const INTERPRETERS = /^(java|jbang|kotlinc?|kscript)$/;

export const java: Language = {
  name: "java",
  displayName: "Java and Kotlin",
  aliases: ["kotlin", "java-kotlin"],
  syntax: TYPED_SYNTAX,
  schema: JAVA_SCHEMA,
  selects: (file, selection) => NAMES.test(file.path) || isRunBy(INTERPRETERS, file, selection),
  accompanies: ({ path }) => /\.properties$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
