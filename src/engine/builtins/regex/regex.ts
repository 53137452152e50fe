import { memoise } from "../memo.ts";
import { Backtracker } from "./backtrack.ts";
import { type Fidelity, fidelityOf } from "./fidelity.ts";
import { NativeMatcher, nativeFlags } from "./native.ts";
import { parsePattern } from "./parse.ts";
import { descendants, type Match, type Matcher, type Pattern, widthAt } from "./pattern.ts";
import { parseReplacement } from "./replacement.ts";
import { unnestRuns } from "./unnest.ts";

/** A Java regular expression. It runs as a `RegExp` wherever that gives Java's answer. */
export class Regex {
  private readonly pattern: Pattern;
  private readonly fidelity: Fidelity;
  private readonly general: NativeMatcher | undefined;
  /** Only where text that is all ASCII allows a better translation. */
  private readonly forAscii: NativeMatcher | undefined;
  private backtracker: Backtracker | undefined;

  constructor(source: string) {
    const parsed = parsePattern(source);
    const root = unnestRuns(parsed.root);
    this.pattern = { ...parsed, root };
    this.fidelity = fidelityOf(root);
    if (this.fidelity === "none") return;
    this.general = this.translate(false);
    const hasAsciiForms = descendants(root).some((node) => "asciiSource" in node);
    if (this.general === undefined || hasAsciiForms) this.forAscii = this.translate(true);
  }

  matches(text: string): boolean {
    return this.native(text)?.test(text) ?? this.exact(text).match(text) !== undefined;
  }

  /** The groups, if the whole text matches. */
  capture(text: string): Match["groups"] | undefined {
    if (this.fidelity === "verdict" && !this.matches(text)) return undefined;
    return this.exact(text).match(text)?.groups;
  }

  findAll(text: string): Match[] {
    const matcher = this.exact(text);
    const matches: Match[] = [];
    for (let from = 0, end = 0; from <= text.length; ) {
      const match = matcher.find(text, from, end);
      if (match === undefined) break;
      matches.push(match);
      end = match.start + match.text.length;
      from = match.text === "" ? end + widthAt(text, end) : end;
    }
    return matches;
  }

  replaceAll(text: string, replacement: string): string {
    const matches = this.findAll(text);
    if (matches.length === 0) return text;
    const parts = parseReplacement(replacement, this.pattern);
    let result = "";
    let end = 0;
    for (const match of matches) {
      result += text.slice(end, match.start);
      for (const part of parts) result += typeof part === "string" ? part : (match.groups[part] ?? "");
      end = match.start + match.text.length;
    }
    return result + text.slice(end);
  }

  private translate(asciiText: boolean): NativeMatcher | undefined {
    const flags = nativeFlags(this.pattern.root, asciiText);
    return flags === undefined ? undefined : new NativeMatcher(this.pattern.root, flags, asciiText);
  }

  private native(text: string): NativeMatcher | undefined {
    return this.forAscii !== undefined && !/[\x80-\uffff]/.test(text) ? this.forAscii : this.general;
  }

  private exact(text: string): Matcher {
    const native = this.fidelity === "exact" ? this.native(text) : undefined;
    if (native !== undefined) return native;
    this.backtracker ??= new Backtracker(this.pattern);
    return this.backtracker;
  }
}

/** Throws a `QuernError` if the pattern is invalid. */
export const compileRegex: (pattern: string) => Regex = memoise((pattern) => new Regex(pattern));
