/** Reads regular expressions, as far as Python's and JavaScript's agree, for the analysis of their backtracking. */

export const REGEX_KINDS = [
  "characters",
  "sequence",
  "alternation",
  "repetition",
  "end",
  "assertion",
  "lookaround",
  "reference",
] as const;

/** Inclusive ranges of code points. */
export type Ranges = readonly (readonly [number, number])[];

export interface RegexTerm {
  readonly kind: (typeof REGEX_KINDS)[number];
  readonly start: number;
  readonly end: number;
  readonly children: readonly RegexTerm[];
  readonly ranges?: Ranges;
  /** The second is -1 for no limit. */
  readonly bounds?: readonly [number, number];
}

const LAST_POINT = 0x10ffff;
const CLASSES: Readonly<Record<string, Ranges>> = {
  d: [[48, 57]],
  s: [
    [9, 13],
    [32, 32],
    [0xa0, 0xa0],
  ],
  w: [
    [48, 57],
    [65, 90],
    [95, 95],
    [97, 122],
  ],
};
const CONTROLS: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, f: 12, v: 11, "0": 0 };
const QUANTIFIER = /([*+?]|\{(\d*)(,?)(\d*)\})([?+]?)/y;
const GROUP = /\((?:\?(?:(<?[=!])|P?<\w+>|([a-zA-Z-]*)([:)])|>|(P=\w+\)|#[^)]*\))))?/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|([pP]\{[^}]*\})|([\s\S]))/y;

function complement(ranges: Ranges): Ranges {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [low, high] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (low > next) gaps.push([next, low - 1]);
    next = Math.max(next, high + 1);
  }
  return next > LAST_POINT ? gaps : [...gaps, [next, LAST_POINT]];
}

/** Gives nothing for a text that is no regular expression. `flags` may hold `i`, `s` and `x`. */
export function parseRegex(
  text: string,
  flags: string,
  dialect: "python" | "javascript",
): RegexTerm | undefined {
  let at = 0;
  let mode = flags;
  let isValid = true;

  function match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text) ?? undefined;
    if (found !== undefined) at = pattern.lastIndex;
    return found;
  }

  const term = (kind: RegexTerm["kind"], start: number, children: RegexTerm[] = []): RegexTerm => ({
    kind,
    start,
    end: at,
    children,
  });

  function folded(ranges: Ranges): Ranges {
    if (!mode.includes("i")) return ranges;
    const shifted = (first: number, by: number): Ranges =>
      ranges
        .map(([low, high]) => [Math.max(low, first) + by, Math.min(high, first + 25) + by] as const)
        .filter(([low, high]) => low <= high);
    return [...ranges, ...shifted(65, 32), ...shifted(97, -32)];
  }

  function alternation(): RegexTerm {
    const start = at;
    const choices = [sequence()];
    while (match(/\|/y)) choices.push(sequence());
    return choices.length === 1 ? choices[0] : term("alternation", start, choices);
  }

  function sequence(): RegexTerm {
    const start = at;
    const parts: RegexTerm[] = [];
    for (;;) {
      if (mode.includes("x")) match(/(?:\s+|#.*)*/y);
      if (at >= text.length || text[at] === "|" || text[at] === ")")
        return parts.length === 1 ? parts[0] : term("sequence", start, parts);
      parts.push(repeated(at, atom()));
    }
  }

  function repeated(start: number, body: RegexTerm): RegexTerm {
    const before = at;
    const [, sign, low, comma, high, manner] = match(QUANTIFIER) ?? [];
    if (sign === undefined || (sign[0] === "{" && low + high === "" && comma === "")) {
      at = before;
      return body;
    }
    const most = sign === "?" ? 1 : sign[0] !== "{" || (comma && !high) ? -1 : Number(comma ? high : low);
    const loop = {
      ...term("repetition", start, [body]),
      bounds: [sign === "+" ? 1 : Number(low ?? 0), most] as const,
    };
    // A possessive loop gives nothing back, and so counts as one step that is not looked into.
    return manner === "+" ? term("reference", start) : loop;
  }

  function atom(): RegexTerm {
    const start = at;
    const group = match(GROUP);
    if (group !== undefined) {
      if (group[3] === ")") mode += group[2];
      if (group[3] === ")" || group[4] !== undefined)
        return term(group[4]?.startsWith("P") ? "reference" : "sequence", start);
      const body = alternation();
      isValid &&= match(/\)/y) !== undefined;
      return group[0] === "(?>"
        ? term("reference", start)
        : term(group[1] === undefined ? "sequence" : "lookaround", start, [body]);
    }
    if (match(dialect === "python" ? /\$|\\[Zz]/y : /\$/y)) return term("end", start);
    if (match(dialect === "python" ? /\^|\\[AbB]/y : /\^|\\[bB]/y)) return term("assertion", start);
    if (match(/\\[1-9]\d?|\\k<\w+>/y)) return term("reference", start);
    const ranges = match(/\[/y)
      ? characterClass()
      : match(/\./y)
        ? complement(mode.includes("s") ? [] : [[10, 10]])
        : folded(character());
    return { ...term("characters", start), ranges };
  }

  function character(): Ranges {
    const [, byte, braced, unit, property, letter] = match(ESCAPE) ?? [];
    if (property !== undefined) return [[0x100, 0x17f]];
    const known = letter === undefined ? undefined : CLASSES[letter.toLowerCase()];
    if (known !== undefined) return letter === letter.toLowerCase() ? known : complement(known);
    const hex = byte ?? braced ?? unit;
    const point = hex
      ? Number.parseInt(hex, 16)
      : letter
        ? (CONTROLS[letter] ?? letter.charCodeAt(0))
        : text.charCodeAt(at++);
    return [[point, point]];
  }

  function characterClass(): Ranges {
    const isNegated = match(/\^/y) !== undefined;
    const ranges: (readonly [number, number])[] = [];
    while (at < text.length && (text[at] !== "]" || (dialect === "python" && ranges.length === 0))) {
      const first = character();
      const last =
        first.length === 1 && first[0][0] === first[0][1] && match(/-(?!\])/y) ? character() : undefined;
      if (last?.length === 1) ranges.push([first[0][0], last[0][1]]);
      else ranges.push(...first, ...(last ?? []));
    }
    isValid &&= match(/\]/y) !== undefined;
    return isNegated ? complement(folded(ranges)) : folded(ranges);
  }

  const root = alternation();
  return isValid && at === text.length ? root : undefined;
}
