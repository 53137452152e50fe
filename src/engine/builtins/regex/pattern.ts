/** A Java regular expression with its flags resolved. The leaves are source text for `RegExp` under `u`. */
export type Node =
  | { readonly kind: "character"; readonly source: string }
  | Assertion
  /** `\G`. */
  | { readonly kind: "previousEnd" }
  | { readonly kind: "backreference"; readonly group: number; readonly folding: Folding }
  | { readonly kind: "sequence"; readonly parts: readonly Node[] }
  | { readonly kind: "alternation"; readonly parts: readonly Node[] }
  | { readonly kind: "capture"; readonly group: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | Look
  | Repeat;

export interface Assertion {
  readonly kind: "assertion";
  readonly source: string;
  /** Means the same in ASCII text, and is far cheaper to compile. */
  readonly asciiSource?: string;
}

export interface Look {
  readonly kind: "look";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Node;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  readonly body: Node;
}

/** Which letters match in either case. */
export type Folding = "none" | "ascii" | "unicode";

export interface Pattern {
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

export interface Match {
  readonly start: number;
  readonly text: string;
  /** By number. Group 0 is the whole match. */
  readonly groups: readonly (string | undefined)[];
}

export interface Matcher {
  /** Matches the whole of the text. */
  match(text: string): Match | undefined;
  /** Finds the first match from `from` on. */
  find(text: string, from: number, previousEnd: number): Match | undefined;
}

/** A node and everything below it. */
export function descendants(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  if ("body" in node) descendants(node.body, found);
  if ("parts" in node) for (const part of node.parts) descendants(part, found);
  return found;
}

export function canBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case "character":
      return false;
    case "sequence":
      return node.parts.every(canBeEmpty);
    case "alternation":
      return node.parts.some(canBeEmpty);
    case "capture":
    case "atomic":
      return canBeEmpty(node.body);
    case "repeat":
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}

/** The number of UTF-16 units in the code point at `index`, or one at the end of the text. */
export function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}
