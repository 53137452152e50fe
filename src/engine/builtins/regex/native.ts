import { canBeEmpty, descendants, type Match, type Matcher, type Node, type Repeat } from "./pattern.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The `RegExp` flags for a pattern, unless it has references that ignore case in a way that `i` does not. */
export function nativeFlags(root: Node, asciiText: boolean): string | undefined {
  const nodes = descendants(root);
  if (!nodes.some((node) => node.kind === "backreference" && node.folding !== "none")) return "u";
  const isUnchangedByFlag = (node: Node): boolean => {
    if (node.kind === "backreference") return node.folding !== "none";
    if (node.kind !== "character") return true;
    const [exact, caseless] = ["gu", "giu"].map((flags) =>
      LETTERS.replace(new RegExp(node.source, flags), ""),
    );
    return exact === caseless;
  };
  return asciiText && nodes.every(isUnchangedByFlag) ? "iu" : undefined;
}

/** Runs a pattern as a `RegExp`. */
export class NativeMatcher implements Matcher {
  private readonly source: string;
  private readonly flags: string;
  private readonly asciiText: boolean;
  /** The number that each of Java's groups has in the `RegExp`, where atomic groups take numbers too. */
  private readonly numbers = [0];
  private groupCount = 0;
  private whole: RegExp | undefined;
  private search: RegExp | undefined;

  constructor(root: Node, flags: string, asciiText: boolean) {
    this.flags = flags;
    this.asciiText = asciiText;
    this.source = this.translate(root);
  }

  test(text: string): boolean {
    return this.anchored().test(text);
  }

  match(text: string): Match | undefined {
    return this.toMatch(this.anchored().exec(text));
  }

  find(text: string, from: number): Match | undefined {
    this.search ??= new RegExp(this.source, `${this.flags}g`);
    this.search.lastIndex = from;
    return this.toMatch(this.search.exec(text));
  }

  private anchored(): RegExp {
    this.whole ??= new RegExp(`^(?:${this.source})$`, this.flags);
    return this.whole;
  }

  private toMatch(found: RegExpExecArray | null): Match | undefined {
    if (found === null) return undefined;
    const groups = found.length === this.numbers.length ? found : this.numbers.map((number) => found[number]);
    return { start: found.index, text: found[0], groups };
  }

  private translate(node: Node): string {
    switch (node.kind) {
      case "character":
        return node.source;
      case "assertion":
        return (this.asciiText && node.asciiSource) || node.source;
      case "previousEnd":
        throw new Error("RegExp has nothing like \\G.");
      case "backreference":
        return `\\${this.numbers[node.group]}`;
      case "sequence":
        return node.parts.map((part) => this.translate(part)).join("");
      case "alternation":
        return `(?:${node.parts.map((part) => this.translate(part)).join("|")})`;
      case "capture":
        this.numbers[node.group] = ++this.groupCount;
        return `(${this.translate(node.body)})`;
      case "atomic": {
        // A lookahead is never backtracked into, and the reference consumes what it matched.
        const number = ++this.groupCount;
        return `(?=(${this.translate(node.body)}))\\${number}`;
      }
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${this.translate(node.body)})`;
      case "repeat":
        return this.translateRepeat(node);
    }
  }

  private translateRepeat({ min, max, lazy, body }: Repeat): string {
    const source = this.translate(body);
    // `?` would refuse to match nothing, and leave the groups in it unset.
    if (min === 0 && max === 1 && canBeEmpty(body)) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    return `(?:${source}){${min},${max === Infinity ? "" : max}}${lazy ? "?" : ""}`;
  }
}
