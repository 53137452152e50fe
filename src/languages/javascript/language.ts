import type { Language } from "../../extract/language.ts";
import { programSchema } from "../../extract/program-schema.ts";
import { JAVASCRIPT_SYNTAX } from "./syntax.ts";

const MINIFIED_LINE_LENGTH = 200;

export const javascript: Language = {
  name: "javascript",
  displayName: "JavaScript",
  aliases: ["typescript", "javascript-typescript"],
  syntax: JAVASCRIPT_SYNTAX,
  schema: programSchema(JAVASCRIPT_SYNTAX),
  // Declaration files hold no code.
  selects: ({ path }) => /\.([cm]?[jt]s|[jt]sx|es6|x?html?|vue)$/i.test(path) && !/\.d\.[cm]?ts$/i.test(path),
  isMachineMade: ({ path, text, lineCount }) =>
    /[.-]min\.[cm]?js$/i.test(path) ||
    (/\.[cm]?js$/i.test(path) && text.length / lineCount > MINIFIED_LINE_LENGTH),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
