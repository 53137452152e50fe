/**
 * The patterns of `paths` and `paths-ignore`. `*` is any text within a name, and `**` any number of folders. As on
 * GitHub, `?`, `+`, `[`, `]` and `!` mean themselves, so `app/[id]` is that folder.
 *
 * A pattern comes from the code under scan, so it is not made a regular expression: `*a*a*a*a*a*a*a*a*b` would
 * backtrack for hours on a long name. Here the time is at most the pattern's length times the path's.
 */

/** The names of a pattern, each as the texts between its stars. */
type Pattern = readonly (readonly string[] | "**")[];

/** Each pair of braces multiplies the patterns to try. */
const MOST_ALTERNATIVES = 512;

/** A pattern matches whole names, and one that matches a folder matches all that is below it. */
export function pathMatcher(written: readonly string[]): (path: string) => boolean {
  const patterns = written.flatMap(alternativesOf).map(parse);
  return (path) => {
    const names = path.split("/");
    return patterns.some((pattern) => matchesStart(pattern, names));
  };
}

/** `*.{js,ts}` is `*.js` and `*.ts`, and also itself, which is all that it is on GitHub. */
function alternativesOf(pattern: string): string[] {
  const all = new Set([pattern]);
  for (const text of all) {
    const group = [...text.matchAll(/\{([^{}]*)\}/g)].find(([, list]) => list.includes(","));
    if (group === undefined || all.size > MOST_ALTERNATIVES) continue;
    const [before, after] = [text.slice(0, group.index), text.slice(group.index + group[0].length)];
    for (const choice of group[1].split(",")) all.add(before + choice + after);
  }
  return [...all];
}

function parse(text: string): Pattern {
  const names = text
    // GitHub refuses `**.js`. It is what a workflow's filter would say for `**/*.js`.
    .replace(/^\*\*(?=\.)/, "**/*")
    .split("/")
    .filter((name) => name !== "" && name !== ".");
  // `build/**` is what is in that folder, and not a file of that name.
  if (names.at(-1) === "**") names[names.length - 1] = "*";
  return names.map((name) => (name === "**" ? name : name.split(/\*+/)));
}

function matchesStart(pattern: Pattern, names: readonly string[]): boolean {
  // How many of the names the pattern so far can have taken, least first.
  let counts = [0];
  for (const part of pattern) {
    const [least] = counts;
    counts =
      part === "**"
        ? Array.from({ length: names.length - least + 1 }, (_, more) => least + more)
        : counts.filter((at) => at < names.length && matchesName(part, names[at])).map((at) => at + 1);
    if (counts.length === 0) return false;
  }
  return true;
}

/** The earliest place for each text leaves the most room for the rest, so no other need be tried. */
function matchesName(texts: readonly string[], name: string): boolean {
  if (texts.length === 1) return name === texts[0];
  if (!name.startsWith(texts[0])) return false;
  let at = texts[0].length;
  for (const text of texts.slice(1, -1)) {
    at = name.indexOf(text, at);
    if (at < 0) return false;
    at += text.length;
  }
  return name.slice(at).endsWith(texts[texts.length - 1]);
}
