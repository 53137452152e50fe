import type { Language } from "../../extract/language.ts";
import { isRunBy } from "../../extract/sniff.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";
import { TYPED_SYNTAX } from "../../extract/typed/syntax.ts";
export const swift: Language = {
  name: "swift",
  displayName: "Swift",
  aliases: [],
  syntax: TYPED_SYNTAX,
  schema: TYPED_SCHEMA,
  selects: (file, selection) => /\.swift$/i.test(file.path) || isRunBy(/^swift(-sh)?$/, file, selection),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
