/** The conditions under which code is compiled. */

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
export function activeText(text: string, directives: RegExp, isSet: (word: string) => boolean): string {
  if (!/^\s*#/m.test(text)) return text;
  const open: { isDecided: boolean; isActive: boolean }[] = [];
  const defined = new Map<string, boolean>();
  const test = (condition: string): boolean => holds(condition, (word) => defined.get(word) ?? isSet(word));
  return text.replace(/[^\r\n]+/g, (line) => {
    const top = open.at(-1);
    const isActive = top?.isActive ?? true;
    const [, name = "", rest] = /^\s*#\s*(\w+)(.*)/.exec(line) ?? [];
    if (name === "if") open.push({ isDecided: !isActive || test(rest), isActive: isActive && test(rest) });
    else if (/^el(if|seif|se)$/.test(name) && top !== undefined) {
      top.isActive = !top.isDecided && (name === "else" || test(rest));
      top.isDecided ||= top.isActive;
    } else if (name === "endif") open.pop();
    else if (isActive && !directives.test(name)) return line;
    else if (isActive && (name === "define" || name === "undef")) defined.set(rest.trim(), name === "define");
    return " ".repeat(line.length);
  });
}
