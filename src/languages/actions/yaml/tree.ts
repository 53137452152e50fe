/** YAML as it is written: aliases are not expanded. Offsets count into the file's text, and `end` is exclusive. */

interface Written {
  /** At the anchor or tag, if there is one. */
  start: number;
  /** After the last character of content. A block scalar ends after its last line break. */
  end: number;
  readonly anchor: string | undefined;
  /** As it is written, if it is. */
  readonly tag: string | undefined;
}

/** Empty for a plain scalar. */
export type ScalarStyle = "" | "'" | '"' | "|" | ">";

export interface YamlScalar extends Written {
  readonly kind: "scalar";
  readonly style: ScalarStyle;
  readonly value: string;
  /** After the opening quote, or the line of a block's header. */
  contentStart: number;
}

export interface YamlCollection extends Written {
  readonly kind: "mapping" | "sequence";
  readonly isFlow: boolean;
  /** The first key or dash, or the opening bracket. */
  contentStart: number;
  /** In a mapping, keys and values alternate. */
  readonly children: YamlNode[];
}

export interface YamlAlias extends Written {
  readonly kind: "alias";
  readonly name: string;
  readonly target: YamlNode | undefined;
}

export type YamlNode = YamlScalar | YamlCollection | YamlAlias;

export interface YamlComment {
  readonly start: number;
  readonly end: number;
}

export interface YamlStream {
  readonly documents: readonly YamlNode[];
  readonly comments: readonly YamlComment[];
}

export interface YamlError {
  readonly message: string;
  readonly offset: number;
}

export function pairsOf({ children }: YamlCollection): [key: YamlNode, value: YamlNode][] {
  return Array.from({ length: children.length / 2 }, (_, pair) => [
    children[2 * pair],
    children[2 * pair + 1],
  ]);
}
