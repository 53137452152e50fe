/** Splits a file into directives, and the runs of tokens between them. */

import { spend } from "../../../support/limits.ts";

export interface Token {
  readonly kind: "word" | "number" | "string" | "char" | "mark" | "include" | "end";
  readonly text: string;
  /** A token that a macro gave has the place of the outermost invocation. */
  readonly start: number;
  readonly end: number;
  readonly isSpaced: boolean;
  readonly isExpanded: boolean;
  /** The macros that it came through, which it may not invoke again. */
  readonly hidden: readonly string[] | undefined;
}

export interface Directive {
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly start: number;
  readonly end: number;
}

export interface LexedText {
  readonly parts: readonly (Directive | Token[])[];
  readonly comments: readonly { readonly start: number; readonly end: number; readonly value: string }[];
}

const SPLICE = /\\[ \t]*(?:\r\n?|\n)/g;
const BLANK = /(?:[ \t\f\v]|\\[ \t]*(?:\r\n?|\n))+/y;
const COMMENT = /\/\/(?:\\(?:\r\n?|\n)|[^\r\n])*|\/\*[\s\S]*?(?:\*\/|$)/y;
const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["string", /(?:u8|[uUL])?(?:R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:[^"\\\r\n]|\\\r\n|\\[\s\S])*")/y],
  ["char", /(?:u8|[uUL])?'(?:[^'\\\r\n]|\\.)+'/y],
  ["word", /[\w$\u0080-\uffff](?<!\d)(?:\\\r?\n(?=\w)|[\w$\u0080-\uffff])*/y],
  ["number", /\.?\d(?:[eEpP][-+]|'\w|[\w.])*/y],
  ["mark", /\.\.\.|<=>|<<=?|>>=?|->\*?|\.\*|::|##|\+\+|--|&&|\|\||[-+*/%&|^!=<>]=|[\s\S]/y],
];

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

export function token(
  kind: Token["kind"],
  text: string,
  { start, end }: Pick<Token, "start" | "end">,
  isSpaced = true,
): Token {
  spend();
  return { kind, text, start, end, isSpaced, isExpanded: false, hidden: undefined };
}

export function tokenAt(text: string, start: number, isSpaced: boolean): Token {
  for (let index = 0; ; index++) {
    const [kind, pattern] = PATTERNS[index];
    const end = endOf(pattern, text, start);
    if (end === start) continue;
    const written = text.slice(start, end);
    return token(
      kind,
      written.includes("\\") ? written.replace(SPLICE, "") : written,
      { start, end },
      isSpaced,
    );
  }
}

export function lex(text: string): LexedText {
  const parts: (Directive | Token[])[] = [];
  const comments: LexedText["comments"][number][] = [];
  let run: Token[] = [];
  let [at, isSpaced, isLineStart, directiveStart] = [0, true, true, -1];

  function endRun(): void {
    if (directiveStart >= 0)
      parts.push({ name: run[0]?.text ?? "", tokens: run.slice(1), start: directiveStart, end: at });
    else if (run.length > 0) parts.push(run);
    [run, directiveStart] = [[], -1];
  }

  while (at < text.length) {
    const [start, first] = [at, text[at]];
    if (first === "\n" || first === "\r") {
      if (directiveStart >= 0) endRun();
      [at, isSpaced, isLineStart] = [at + 1, true, true];
    } else if (first === "/" && endOf(COMMENT, text, start) > start) {
      [at, isSpaced] = [COMMENT.lastIndex, true];
      comments.push({ start, end: at, value: text.slice(start + 2, text[start + 1] === "/" ? at : at - 2) });
    } else if ((first <= " " || first === "\\") && endOf(BLANK, text, start) > start)
      [at, isSpaced] = [BLANK.lastIndex, true];
    else if (first === "#" && isLineStart) {
      endRun();
      [at, directiveStart, isLineStart] = [at + 1, start, false];
    } else {
      const next = tokenAt(text, start, isSpaced);
      run.push(next);
      [at, isSpaced, isLineStart] = [next.end, false, false];
    }
  }
  endRun();
  return { parts, comments };
}
