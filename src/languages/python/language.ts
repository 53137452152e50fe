import type { Language } from "../../extract/language.ts";
import { programSchema } from "../../extract/program-schema.ts";
import { PYTHON_SYNTAX } from "./syntax.ts";

export const python: Language = {
  name: "python",
  displayName: "Python",
  aliases: [],
  syntax: PYTHON_SYNTAX,
  schema: programSchema(PYTHON_SYNTAX),
  selects: ({ path }) => /\.pyw?$/i.test(path),
  declaredEncoding: (start) =>
    /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(start)?.[1],
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
