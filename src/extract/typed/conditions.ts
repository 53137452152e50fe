/** The conditions under which code is compiled. */
import { isNeverTrue, type Stretch } from "../inactive.ts";

/** Evaluates `!`, `&&`, `||` and brackets. Any other word, with its own brackets, is for `isSet` to decide. */
export function holds(condition: string, isSet: (word: string) => boolean): boolean {
  const tokens = condition.replace(/\/\/.*/, "").match(/&&|\|\||[=!]=|[!()]|[\w.]+(?:\([^()]*\))?/g) ?? [];
  const eat = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  function simple(): boolean {
    if (eat("!")) return !simple();
    const word = tokens.shift() ?? "false";
    const value = word === "(" ? either() : word === "true" || (word !== "false" && isSet(word));
    if (word === "(") eat(")");
    return eat("==") ? value === simple() : eat("!=") ? value !== simple() : value;
  }
  function both(): boolean {
    let value = simple();
    while (eat("&&")) value = simple() && value;
    return value;
  }
  function either(): boolean {
    let value = both();
    while (eat("||")) value = both() || value;
    return value;
  }
  return either();
}

/** Blanks the branches of each `#if` that are not taken, and the `directives`. All else stays where it is. */
export function activeText(
  text: string,
  directives: RegExp,
  isSet: (word: string) => boolean,
): { code: string; inactive: Stretch[] } {
  if (!/^\s*#/m.test(text)) return { code: text, inactive: [] };
  const open: { isDecided: boolean; isActive: boolean; isComment: boolean }[] = [];
  const defined = new Map<string, boolean>();
  const inactive: { start: number; end: number }[] = [];
  let isAfterDirective = true;
  const test = (condition: string): boolean => holds(condition, (word) => defined.get(word) ?? isSet(word));
  const code = text.replace(/[^\r\n]+/g, (line, start: number) => {
    const top = open.at(-1);
    const isActive = top?.isActive ?? true;
    const [, name = "", rest] = /^\s*#\s*(\w+)(.*)/.exec(line) ?? [];
    const startsStretch = isAfterDirective;
    isAfterDirective = /^(if|elif|elseif|else|endif)$/.test(name);
    if (name === "if") {
      const isTrue = isActive && test(rest);
      open.push({ isDecided: !isActive || isTrue, isActive: isTrue, isComment: isNeverTrue(rest) });
    } else if (/^el(if|seif|se)$/.test(name) && top !== undefined) {
      top.isActive = !top.isDecided && (name === "else" || test(rest));
      top.isDecided ||= top.isActive;
      top.isComment = isNeverTrue(rest);
    } else if (name === "endif") open.pop();
    else if (isActive && !directives.test(name)) return line;
    else if (isActive && (name === "define" || name === "undef")) defined.set(rest.trim(), name === "define");
    else if (!isActive && !open.some(({ isComment }) => isComment)) {
      if (startsStretch) inactive.push({ start, end: start });
      inactive[inactive.length - 1].end = start + line.length;
    }
    return " ".repeat(line.length);
  });
  return { code, inactive };
}
