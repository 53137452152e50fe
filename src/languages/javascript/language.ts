import type { Language } from "../../extract/language.ts";
import { programSchema } from "../../extract/program-schema.ts";
import { isRunBy } from "../../extract/sniff.ts";
import { libraryCopiedBy } from "./libraries.ts";
import { isMinified } from "./minified.ts";
import { isNamesake } from "./namesakes.ts";
import { JAVASCRIPT_SYNTAX } from "./syntax.ts";

const NAMES = /\.([cm]?[jt]s|[jt]sx|es6|x?html?|vue|svelte|astro)$/i;
/** These hold no code. */
const DECLARATIONS = /\.d\.[cm]?ts$/i;
const INTERPRETERS =
  /^(node(js)?|deno|bun|tsx|(ts|babel|vite)-node(-[a-z-]+)?|esno|jiti|zx|electron|[gq]js|phantomjs)$/;

export const javascript: Language = {
  name: "javascript",
  displayName: "JavaScript",
  aliases: ["typescript", "javascript-typescript"],
  syntax: JAVASCRIPT_SYNTAX,
  schema: programSchema(JAVASCRIPT_SYNTAX),
  selects: (file, selection) =>
    NAMES.test(file.path)
      ? !DECLARATIONS.test(file.path) && !isNamesake(file)
      : isRunBy(INTERPRETERS, file, selection),
  isMinified,
  libraryCopiedBy,
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
