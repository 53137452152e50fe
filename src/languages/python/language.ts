import type { Language } from "../../extract/language.ts";
import { programSchema } from "../../extract/program-schema.ts";
import { isRunBy } from "../../extract/sniff.ts";
import { PYTHON_SYNTAX } from "./syntax.ts";

/** Beside the plain ones: web applications, Twisted's and ArcGIS's files, IPython's, and the scripts of SCons and Waf. */
const NAMES = /\.(py[w23t]?|[aw]sgi|tac|ipy|ipynb)$|(^|\/)(SConstruct|SConscript|wscript)$/i;
/** Jupyter saves a copy of each open file here. */
const CHECKPOINT = /(^|\/)\.ipynb_checkpoints\//;
const INTERPRETERS = /^((i|micro|platform-)?pythonw?|pypy|jython|py)$/;

export const python: Language = {
  name: "python",
  displayName: "Python",
  aliases: [],
  syntax: PYTHON_SYNTAX,
  schema: programSchema(PYTHON_SYNTAX),
  selects: (file, selection) =>
    (selection === "named" || !CHECKPOINT.test(file.path)) &&
    (NAMES.test(file.path) || isRunBy(INTERPRETERS, file, selection)),
  declaredEncoding: (start) =>
    /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(start)?.[1],
  loadFrontEnd: async () => (await import("./front-end.ts")).frontEnd,
};
