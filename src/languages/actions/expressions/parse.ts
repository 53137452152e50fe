/**
 * Parses the expression language of workflows. GitHub's own parser keeps no extents, and rejects the contexts and
 * functions that it does not know, which a scanner must read on past.
 */
import type { TermKind } from "../schema.ts";

export interface Term {
  readonly kind: TermKind;
  readonly start: number;
  readonly end: number;
  /** A literal's value, an operator, or a name in lower case. An access whose key is computed has `*`. */
  readonly value: string;
  readonly operands: readonly Term[];
}

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const OPENER = "${{";
/** A `}}` inside a string closes nothing. */
const BODY_AND_CLOSER = /(?:[^'}]|'[^']*'|\}(?!\}))*\}\}/y;

/** Each `${{ ... }}` of a text, with its braces. */
export function findExpressions(text: string): Stretch[] {
  const found: Stretch[] = [];
  for (let start = text.indexOf(OPENER); start >= 0; start = text.indexOf(OPENER, start + 1)) {
    BODY_AND_CLOSER.lastIndex = start + OPENER.length;
    const end = BODY_AND_CLOSER.test(text) ? BODY_AND_CLOSER.lastIndex : text.indexOf("}}", start) + 2;
    if (end < start + OPENER.length) break;
    found.push({ start, end });
    start = end - 1;
  }
  return found;
}

const TOKEN = /'(?:[^']|'')*'|"[^"]*"|[-+]?\d[\w.+-]*|[A-Za-z_][\w-]*|[=!<>]=|&&|\|\||\S/g;
const PRECEDENCE: readonly (readonly string[])[] = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="]];
const CONSTANT = /^(?:[-+]?\d|(?:true|false|null|NaN|Infinity)$)/;

/** Gives the offset of the first thing that is out of place, if there is one, and the terms that it could read. */
export function parseExpression(text: string, { start, end }: Stretch): { terms: Term[]; faultAt?: number } {
  const tokens = [...text.slice(start, end).matchAll(TOKEN)].map((match) => ({
    text: match[0],
    start: start + match.index,
  }));
  let position = 0;
  let faultAt: number | undefined;
  const next = (): string => tokens[position]?.text ?? "";
  const reached = (): number =>
    position === 0 ? start : tokens[position - 1].start + tokens[position - 1].text.length;
  const term = (kind: TermKind, from: number, value: string, ...operands: Term[]): Term => ({
    kind,
    start: from,
    end: reached(),
    value,
    operands,
  });
  const accept = (wanted: string): boolean => next() === wanted && ++position > 0;

  function expect(wanted: string): void {
    if (!accept(wanted)) faultAt ??= tokens[position]?.start ?? end;
  }

  function binary(level: number): Term {
    if (level === PRECEDENCE.length) return unary();
    let left = binary(level + 1);
    while (PRECEDENCE[level].includes(next())) {
      const operator = tokens[position++].text;
      left = term("binary", left.start, operator, left, binary(level + 1));
    }
    return left;
  }

  function unary(): Term {
    const from = tokens[position]?.start ?? end;
    if (accept("!")) return term("not", from, "!", unary());
    let value = primary(from);
    for (;;) {
      if (accept(".")) {
        const name = next();
        expect(/^[\w*]/.test(name) ? name : "a name");
        value = term("access", from, name.toLowerCase(), value);
      } else if (accept("[")) {
        const key = accept("*") ? undefined : binary(0);
        expect("]");
        const isFixed = key?.kind === "string" || key?.kind === "constant";
        value = term(
          "access",
          from,
          isFixed ? key.value.toLowerCase() : "*",
          value,
          ...(key === undefined ? [] : [key]),
        );
      } else return value;
    }
  }

  function primary(from: number): Term {
    const token = next();
    if (accept("(")) {
      const inner = binary(0);
      expect(")");
      return inner;
    }
    const isWord = /^(?:['"].|[-+]?\w)/s.test(token);
    expect(isWord ? token : "a value");
    if (/^['"]./s.test(token)) return term("string", from, token.slice(1, -1).replaceAll("''", "'"));
    if (!isWord || CONSTANT.test(token))
      return term("constant", Math.min(from, reached()), isWord ? token : "");
    if (!accept("(")) return term("context", from, token.toLowerCase());
    const args = next() === ")" ? [] : [binary(0)];
    while (accept(",")) args.push(binary(0));
    expect(")");
    return term("call", from, token.toLowerCase(), ...args);
  }

  const terms = [binary(0)];
  while (position < tokens.length) {
    faultAt ??= tokens[position].start;
    if (/^(?:[\w(]|'.)/s.test(next())) terms.push(binary(0));
    else position++;
  }
  return { terms, faultAt };
}
