import type { Language } from "../../extract/language.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
export const go: Language = {
  name: "go",
  displayName: "Go",
  aliases: ["golang"],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: ({ path }) => /\.go$/i.test(path),
  accompanies: ({ path }) => /(^|\/)go\.mod$/.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
