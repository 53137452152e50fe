import { addTo } from "../../support/collections.ts";
import {
  capitalised,
  databaseTypeOf,
  type NodeDefinition,
  partsOf,
  type SyntaxDefinition,
} from "./definition.ts";

/** The text of the QL library that has a class for each kind of node. */
export function rawClasses({ categories, bases = {}, nodes }: SyntaxDefinition): string {
  const classes = new Map<string, string[]>();
  for (const [type, node] of Object.entries(nodes)) addTo(classes, node.as ?? type, type);
  const union = (name: string, types: readonly string[]): string =>
    types.length === 1
      ? `private class T${name} = ${databaseTypeOf(types[0])};`
      : `private class T${name} = ${types.map(databaseTypeOf).join(" or ")};`;
  const groups = Object.entries(categories).map(([name, doc]) => {
    const types = Object.keys(nodes).filter((type) => nodes[type].category === name);
    return `${union(name, types)}\n\n/** ${doc} */\nclass ${name} extends ${bases[name]?.split(".").at(-1) ?? "AstNode"}, T${name} { }`;
  });
  const kinds = [...classes].map(([name, types]) => {
    const node = nodes[types[0]];
    const members = [`override string getAPrimaryQlClass() { result = "${name}" }`, ...membersOf(node)]
      .join("\n\n")
      .replace(/^(?=.)/gm, "  ");
    return `${union(name, types)}\n\n/** ${node.doc} */\nclass ${name} extends ${node.category ?? "AstNode"}, T${name} {\n${members}\n}`;
  });
  const imports = [
    "import quern.syntax.AstNode",
    ...new Set(Object.values(bases).map((base) => `private import ${base}`)),
  ];
  return `${["/** The classes of the syntax tree. The build generates this file. */", imports.join("\n"), ...groups, ...kinds].join("\n\n")}\n`;
}

function membersOf(node: NodeDefinition): string[] {
  const words = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  const parts = partsOf(node).flatMap(({ getter, className, isList }, role) => {
    const child = (index: string): string => `{ syntax(result, _, this, ${role}, ${index}, _) }`;
    if (!isList) return `/** Gets its ${words(getter)}. */\n${className} get${getter}() ${child("_")}`;
    return [
      `/** Gets its ${words(getter)} at \`index\`, from 0. */\n${className} get${getter}(int index) ${child("index")}`,
      `/** Gets any ${words(getter)} of it. */\n${className} get${/^[AEIOU]/.test(getter) ? "An" : "A"}${getter}() ${child("_")}`,
    ];
  });
  const getter = node.text && (node.text.split(">")[1] ?? capitalised(node.text));
  const text = getter
    ? [`/** Gets its ${words(getter)}. */\nstring get${getter}() { syntax_texts(this, result) }`]
    : [];
  const flags = (node.flags?.split(" ") ?? []).map(
    (flag) =>
      `/** Holds if it is ${flag}. */\npredicate is${capitalised(flag)}() { syntax_flags(this, "${flag}") }`,
  );
  return [...parts, ...text, ...flags];
}
