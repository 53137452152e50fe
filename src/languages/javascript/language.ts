import type { Language } from "../../extract/language.ts";
import { programSchema } from "../../extract/program-schema.ts";
import { libraryCopiedBy } from "./libraries.ts";
import { isMinified } from "./minified.ts";
import { JAVASCRIPT_SYNTAX } from "./syntax.ts";

export const javascript: Language = {
  name: "javascript",
  displayName: "JavaScript",
  aliases: ["typescript", "javascript-typescript"],
  syntax: JAVASCRIPT_SYNTAX,
  schema: programSchema(JAVASCRIPT_SYNTAX),
  // Declaration files hold no code.
  selects: ({ path }) => /\.([cm]?[jt]s|[jt]sx|es6|x?html?|vue)$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path),
  isMinified,
  libraryCopiedBy,
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
