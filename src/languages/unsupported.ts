/** The languages that have no front end, so that a scan can say what it passed over. */
import type { FilePlace } from "../extract/language.ts";
import { interpreterOf } from "../extract/sniff.ts";

/**
 * Those in which programs take input from strangers. Data, build scripts, shell scripts and templates that hold no
 * code of their own are not here: nearly every repository has some, and to name them would bury the rest.
 */
const EXTENSIONS: Readonly<Record<string, string>> = {
  Ada: "adb ads",
  Apex: "trigger",
  ASP: "asp aspx ascx ashx asmx",
  Clojure: "clj cljs cljc",
  COBOL: "cob cbl",
  CoffeeScript: "coffee",
  ColdFusion: "cfm cfc",
  "Common Lisp": "lisp",
  Crystal: "cr",
  CUDA: "cu",
  Cython: "pyx",
  Dart: "dart",
  EJS: "ejs",
  Elixir: "ex exs eex heex",
  Elm: "elm",
  Erlang: "erl",
  "F#": "fs fsx",
  Fortran: "f77 f90 f95 f03",
  Groovy: "groovy gsp",
  Hack: "hack",
  Haskell: "hs lhs",
  JSP: "jsp jspx jspf",
  Julia: "jl",
  Lua: "lua",
  Nim: "nim",
  "Objective-C or MATLAB": "m",
  "Objective-C++": "mm",
  OCaml: "ml",
  Pascal: "pas",
  Perl: "pl pm cgi psgi",
  PHP: "php php3 php4 php5 php7 phtml",
  Pug: "pug jade",
  R: "r",
  "Razor components": "razor",
  Ruby: "rb erb rake ru",
  Rust: "rs",
  Scala: "scala",
  Solidity: "sol",
  Tcl: "tcl",
  "Visual Basic": "vb vbs vbhtml",
  Zig: "zig",
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, extensions]) =>
    extensions.split(" ").map((extension) => [extension, language] as const),
  ),
);

const BY_INTERPRETER = new Map([
  ["elixir", "Elixir"],
  ["escript", "Erlang"],
  ["groovy", "Groovy"],
  ["julia", "Julia"],
  ["lua", "Lua"],
  ["luajit", "Lua"],
  ["perl", "Perl"],
  ["php", "PHP"],
  ["php-cgi", "PHP"],
  ["rscript", "R"],
  ["ruby", "Ruby"],
  ["tclsh", "Tcl"],
]);

/** The name of the language, for a file that no front end has taken. */
export function unsupportedLanguageOf(file: FilePlace): string | undefined {
  return (
    BY_INTERPRETER.get(interpreterOf(file, "found") ?? "") ??
    BY_EXTENSION.get(/[^/]\.([^./]+)$/.exec(file.path)?.[1].toLowerCase() ?? "")
  );
}
