/** A parser for the syntax of `java.util.regex.Pattern`. */
import { anchor, dot, shorthand } from "./classes.ts";
import { parseClass, parseEscape } from "./parse-set.ts";
import type { Node, Pattern } from "./pattern.ts";
import { Scanner } from "./scanner.ts";
import { type CharacterSet, range, sourceOf } from "./sets.ts";

const EMPTY: Node = { kind: "sequence", parts: [] };
const MAX_COUNT = 0x7fffffff;
const MAX_DEPTH = 500;

export function parsePattern(pattern: string): Pattern {
  return new Parser(pattern).parse();
}

class Parser {
  private readonly scanner: Scanner;
  private readonly groupNames = new Map<string, number>();
  private groupCount = 0;
  private depth = 0;

  constructor(pattern: string) {
    this.scanner = new Scanner(pattern);
  }

  parse(): Pattern {
    const root = this.alternation();
    if (this.scanner.eat(")")) this.scanner.fail("a ')' closes nothing");
    return { root, groupCount: this.groupCount, groupNames: this.groupNames };
  }

  private alternation(): Node {
    const parts = [this.sequence()];
    while (this.scanner.eat("|")) parts.push(this.sequence());
    return parts.length === 1 ? parts[0] : { kind: "alternation", parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    for (
      let next = this.scanner.peek();
      next !== "" && next !== "|" && next !== ")";
      next = this.scanner.peek()
    ) {
      // Java lets a count in braces repeat nothing at all.
      const atom = next === "{" ? EMPTY : this.atom();
      if (atom !== undefined) parts.push(this.quantified(atom));
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  private quantified(body: Node): Node {
    const bounds = this.bounds();
    if (bounds === undefined) return body;
    const [min, max] = bounds;
    const lazy = this.scanner.eat("?");
    const repeat: Node = { kind: "repeat", min, max, lazy, body };
    return !lazy && this.scanner.eat("+") ? { kind: "atomic", body: repeat } : repeat;
  }

  private bounds(): [number, number] | undefined {
    const { scanner } = this;
    if (scanner.eat("*")) return [0, Infinity];
    if (scanner.eat("+")) return [1, Infinity];
    if (scanner.eat("?")) return [0, 1];
    if (!scanner.eat("{")) return undefined;
    const min = this.count() ?? scanner.fail("a '{' is not followed by a count");
    const max = scanner.eat(",") ? (this.count() ?? Infinity) : min;
    if (!scanner.eat("}")) scanner.fail("a '{' is not closed");
    if (max < min) scanner.fail("the counts are in the wrong order");
    return [min, max];
  }

  private count(): number | undefined {
    this.scanner.peek();
    const digits = this.scanner.match(/\d+/y);
    if (digits === undefined) return undefined;
    return Number(digits[0]) <= MAX_COUNT ? Number(digits[0]) : this.scanner.fail("the count is too large");
  }

  /** Gives nothing for a group that only sets flags. */
  private atom(): Node | undefined {
    const { scanner } = this;
    const symbol = scanner.next();
    switch (symbol) {
      case "(":
        return this.group();
      case "[":
        return this.character(parseClass(scanner));
      case "\\":
        return this.escape(scanner.nextRaw());
      case ".":
        return this.character(dot(scanner.flags));
      case "^":
      case "$":
        return anchor(symbol, scanner.flags);
      case "*":
      case "+":
      case "?":
        return scanner.fail(`'${symbol}' has nothing to repeat`);
      default:
        return this.character(symbol.codePointAt(0) as number);
    }
  }

  private character(set: CharacterSet | number): Node {
    return {
      kind: "character",
      source: sourceOf(typeof set === "number" ? range(set, set, this.scanner.folding) : set),
    };
  }

  private group(): Node | undefined {
    const { scanner } = this;
    if (!scanner.eat("?")) return this.capture();
    if (scanner.eat(">")) return { kind: "atomic", body: this.groupBody() };
    const look = scanner.match(/(<?)([=!])/y);
    if (look !== undefined) {
      return { kind: "look", behind: look[1] === "<", negated: look[2] === "!", body: this.groupBody() };
    }
    if (scanner.sees("<")) {
      const name = this.groupName();
      if (this.groupNames.has(name)) scanner.fail(`two groups are named '${name}'`);
      this.groupNames.set(name, this.groupCount + 1);
      return this.capture();
    }
    const outerFlags = scanner.flags;
    this.setFlags();
    if (scanner.eat(")")) return undefined;
    if (!scanner.eat(":")) scanner.fail("'(?' is followed by neither a known flag nor a kind of group");
    return this.groupBody(outerFlags);
  }

  private setFlags(): void {
    const { scanner } = this;
    const letters = scanner.match(/[idmsuxU]*(?:-[idmsuxU]*)?/y)?.[0] ?? "";
    const [on, off = ""] = letters.replaceAll("U", "Uu").split("-");
    scanner.flags = [...new Set(scanner.flags + on)].filter((flag) => !off.includes(flag)).join("");
  }

  private capture(): Node {
    const group = ++this.groupCount;
    return { kind: "capture", group, body: this.groupBody() };
  }

  /** Flags that are set inside a group end with it. */
  private groupBody(outerFlags = this.scanner.flags): Node {
    if (++this.depth > MAX_DEPTH) this.scanner.fail("the groups are nested too deeply");
    const body = this.alternation();
    if (!this.scanner.eat(")")) this.scanner.fail("a '(' is not closed");
    this.scanner.flags = outerFlags;
    this.depth--;
    return body;
  }

  private groupName(): string {
    const match = this.scanner.match(/<([a-z][a-z\d]*)>/iy);
    return match?.[1] ?? this.scanner.fail("a group's name must be letters and digits between '<' and '>'");
  }

  private escape(letter: string): Node {
    const { scanner } = this;
    if (letter >= "1" && letter <= "9") return this.backreference(this.groupNumber(Number(letter)));
    if (letter === "k") {
      const name = this.groupName();
      return this.backreference(this.groupNames.get(name) ?? scanner.fail(`no group is named '${name}'`));
    }
    if (letter === "G") return { kind: "previousEnd" };
    if (letter === "R") return this.lineBreak();
    if (letter === "b" && scanner.sees("{g}")) scanner.fail("Quern does not support '\\b{g}'");
    const assertion = letter === "^" || letter === "$" ? undefined : anchor(letter, scanner.flags);
    return assertion ?? this.character(parseEscape(scanner, letter));
  }

  /** Further digits belong to the number only while there is such a group. */
  private groupNumber(first: number): number {
    let group = first;
    while (/\d/.test(this.scanner.peek()) && group * 10 + Number(this.scanner.peek()) <= this.groupCount) {
      group = group * 10 + Number(this.scanner.next());
    }
    return group;
  }

  private backreference(group: number): Node {
    return { kind: "backreference", group, folding: this.scanner.folding };
  }

  private lineBreak(): Node {
    const crlf: Node = { kind: "sequence", parts: [this.character(0x0d), this.character(0x0a)] };
    return { kind: "alternation", parts: [crlf, this.character(shorthand("v", "") as CharacterSet)] };
  }
}
