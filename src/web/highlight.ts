/** Colours for any of the languages. It tells only comments, strings, numbers and common keywords apart. */

export type Piece = readonly [kind: string, text: string];

const KEYWORDS =
  "and as async await break case catch class const continue def default defer do elif else enum except export extends false finally for foreach from fun func function go guard if implements import in interface is let namespace new nil None not null or override package private protected public raise range return self static struct super switch this throw throws true True False try type using val var void when while with yield";
const HASH_COMMENTS = /\.(py[w23t]?|[aw]sgi|tac|ipy|ipynb|ya?ml|sh|properties)$|^(python|yaml|sh)$/;
const KINDS = ["comment", "string", "number", "keyword"];

function patternFor(name: string): RegExp {
  const comment = HASH_COMMENTS.test(name) ? String.raw`(?<!\S)#.*` : String.raw`(?<!:)//.*|/\*[^]*?\*/`;
  const string = String.raw`"""[^]*?"""|"(?:[^"\\\n]|\\.){0,2000}"|(?<!\w\w)'(?:[^'\\\n]|\\.){0,2000}'`;
  return new RegExp(
    String.raw`(${comment})|(${string})|(\b\d[\w.]*)|(\b(?:${KEYWORDS.replaceAll(" ", "|")})\b)`,
    "g",
  );
}

/** `name` is that of the file, or of its language. */
export function highlightedLines(name: string, written: string): Piece[][] {
  const text = written.replace(/\r\n?/g, "\n");
  const lines: Piece[][] = [[]];
  function add(kind: string, piece: string): void {
    for (const [index, part] of piece.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (part !== "") lines[lines.length - 1].push([kind, part]);
    }
  }
  let at = 0;
  for (const match of text.matchAll(patternFor(name))) {
    add("", text.slice(at, match.index));
    add(KINDS[match.slice(1).findIndex(Boolean)], match[0]);
    at = match.index + match[0].length;
  }
  add("", text.slice(at).replace(/\n$/, ""));
  return lines;
}

/** The part of a line between two offsets. */
export function slice(line: readonly Piece[], from: number, to: number): Piece[] {
  let at = 0;
  return line.flatMap(([kind, text]): Piece[] => {
    const part = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    return part === "" ? [] : [[kind, part]];
  });
}
