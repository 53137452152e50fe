import { words } from "../../extract/cursor.ts";
import type { Dialect } from "../../extract/typed/link/model.ts";

const PRIMITIVES = {
  boolean: "Boolean",
  byte: "Byte",
  short: "Short",
  char: "Character",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
};

const JAVA: Dialect = {
  primitives: new Set([...Object.keys(PRIMITIVES), "void"]),
  aliases: new Map(),
  defaultImports: ["java.lang"],
  root: "java.lang.Object",
  string: "java.lang.String",
  boolean: "boolean",
  classLiteral: "java.lang.Class",
  boxes: new Map(Object.entries(PRIMITIVES).map(([name, box]) => [name, `java.lang.${box}`])),
  numbers: ["byte", "short", "char", "int", "long", "float", "double"],
  hasProperties: false,
  numberType: (literal) =>
    /l$/i.test(literal)
      ? "long"
      : /^0x/i.test(literal)
        ? "int"
        : /f$/i.test(literal)
          ? "float"
          : /[.ed]/i.test(literal)
            ? "double"
            : "int",
};

const mutable = (name: string, qualified: string): [string, string][] => [
  [name, qualified],
  [`Mutable${name}`, qualified],
];

/** Kotlin's own types are those of the JVM that they compile to. */
const KOTLIN: Dialect = {
  ...JAVA,
  primitives: words("void byte char int long"),
  aliases: new Map([
    ...Object.keys(PRIMITIVES).map((name): [string, string] => [name[0].toUpperCase() + name.slice(1), name]),
    ["Unit", "void"],
    ["Any", JAVA.root],
    ...mutable("Iterable", "java.lang.Iterable"),
    ...["Collection", "List", "Set", "Map", "Iterator"].flatMap((name) => mutable(name, `java.util.${name}`)),
    ...["ArrayList", "HashMap", "HashSet", "LinkedHashMap", "LinkedHashSet", "Comparator"].map(
      (name): [string, string] => [name, `java.util.${name}`],
    ),
  ]),
  defaultImports: ["kotlin", "java.lang"],
  hasProperties: true,
};

export const DIALECTS: Readonly<Record<string, Dialect>> = { java: JAVA, kotlin: KOTLIN };
