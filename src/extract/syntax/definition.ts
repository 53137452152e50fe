/**
 * A language's syntax, defined once. The definition yields its part of the dbscheme, the writer of its rows
 * (`write.ts`) and its raw QL classes (`classes.ts`).
 */
import type { SchemaDefinition } from "../schema.ts";

/** A node of any parser whose `type` the definition knows. Its parts are its other properties. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
}

export interface NodeDefinition {
  /** Its QL class, if that is not its type. Several types may share one. */
  readonly as?: string;
  readonly category?: string;
  readonly doc: string;
  /** `property:Class`, with `*` after a list, and `property>Getter:Class` where QL has another name for it. */
  readonly parts?: string;
  /** `property>Getter` of its text, such as a name or an operator. */
  readonly text?: string;
  /** A character that the text has only for linking, and that is not stored. */
  readonly privateMark?: string;
  /** The boolean properties that it may have. */
  readonly flags?: string;
}

export interface SyntaxDefinition {
  /** By QL class, with its doc. */
  readonly categories: Readonly<Record<string, string>>;
  /** By category, the library whose class of the same last name gives it more members. */
  readonly bases?: Readonly<Record<string, string>>;
  readonly nodes: Readonly<Record<string, NodeDefinition>>;
}

export interface Part {
  readonly property: string;
  readonly getter: string;
  readonly className: string;
  readonly isList: boolean;
}

export function inCategory(
  category: string,
): (doc: string, parts?: string, more?: Partial<NodeDefinition>) => NodeDefinition {
  return (doc, parts, more) => ({ category, doc, parts, ...more });
}

export function capitalised(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export function partsOf({ parts }: NodeDefinition): Part[] {
  return (parts?.split(" ") ?? []).map((part) => {
    const [, property, getter, className, star] = /^(\w+)(?:>(\w+))?:(\w+)(\*?)$/.exec(
      part,
    ) as RegExpExecArray;
    return { property, getter: getter ?? capitalised(property), className, isList: star === "*" };
  });
}

export function databaseTypeOf(name: string): `@${string}` {
  return `@syntax_${name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase()}`;
}

export const SYNTAX_TABLES = {
  syntax: {
    doc: "Syntax trees. The role numbers the parts of the parent's kind, and the index counts within a list.",
    columns: [
      "id: new @syntax_node",
      "kind: int",
      "parent: @syntax_parent",
      "role: int",
      "idx: int",
      "location: @location_default",
    ],
  },
  syntax_texts: {
    doc: "Names, operators and the values of literals.",
    columns: ["node: unique @syntax_node", "text: string"],
  },
  syntax_flags: { doc: "Marks such as `async`.", columns: ["node: @syntax_node", "flag: string"] },
  comments: {
    doc: "Comments, without their delimiters.",
    columns: ["id: new @comment", "text: string", "location: @location_default"],
  },
} as const satisfies SchemaDefinition["tables"];

export function syntaxSchema({ nodes }: SyntaxDefinition): SchemaDefinition {
  return {
    tables: {
      ...SYNTAX_TABLES,
      syntax: { ...SYNTAX_TABLES.syntax, kinds: Object.keys(nodes).map(databaseTypeOf) },
    },
    unions: { "@syntax_parent": ["@syntax_node", "@file"] },
  };
}
