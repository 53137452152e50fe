import { memoise } from "../memo.ts";

/** A regular expression, so far in the syntax that Java shares with JavaScript, after leading flags. */
export class Regex {
  private readonly whole: RegExp;
  private readonly search: RegExp;

  constructor(pattern: string) {
    const [prefix, flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? ["", ""];
    const source = pattern.slice(prefix.length);
    this.whole = new RegExp(`(?:${source})(?![^])`, `${flags}y`);
    this.search = new RegExp(source, `${flags}g`);
  }

  matches(text: string): boolean {
    return this.capture(text) !== undefined;
  }

  capture(text: string): readonly (string | undefined)[] | undefined {
    this.whole.lastIndex = 0;
    return this.whole.exec(text) ?? undefined;
  }

  findAll(text: string): RegExpExecArray[] {
    return [...text.matchAll(this.search)];
  }

  replaceAll(text: string, replacement: string): string {
    return text.replace(this.search, replacement);
  }
}

export const compileRegex = memoise((pattern) => new Regex(pattern));
