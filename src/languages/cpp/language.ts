import type { Language } from "../../extract/language.ts";
import { CPP_SCHEMA } from "./schema.ts";
import { CPP_SYNTAX } from "./syntax.ts";

export const cpp: Language = {
  name: "cpp",
  displayName: "C and C++",
  aliases: ["c", "c++", "c-cpp", "c-c++"],
  syntax: CPP_SYNTAX,
  schema: CPP_SCHEMA,
  selects: ({ path }) => /\.([ch](pp|xx|\+\+)?|cc|hh)$/i.test(path),
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
