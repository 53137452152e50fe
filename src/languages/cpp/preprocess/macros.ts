/** Macro expansion, with the sets of hidden names of Prosser's algorithm. */

import { SyntaxFault } from "../../../extract/cursor.ts";
import { memoised } from "../../../support/collections.ts";
import { spend } from "../../../support/limits.ts";
import { type Directive, type Token, token, tokenAt } from "./lexer.ts";

export interface Macro {
  readonly name: string;
  /** Absent unless it is like a function. */
  readonly params?: readonly string[];
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

export interface Surroundings {
  readonly macros: ReadonlyMap<string, Macro>;
  /** What a name such as `__LINE__` stands for, if it is one. */
  builtIn(name: Token): Token | undefined;
  /** Is told of each invocation that is written in the file. */
  invoked(macro: Macro, site: Token): void;
}

/** The most tokens that the macros of one run of text may give. */
const MOST_TOKENS = 1_000_000;

export function macroOf({ tokens }: Directive): Macro {
  const name = tokens[0]?.text ?? "";
  if (tokens[1]?.text !== "(" || tokens[1].isSpaced)
    return { name, isVariadic: false, body: tokens.slice(1) };
  const close = tokens.findIndex(({ text }) => text === ")");
  const head = tokens.slice(2, close);
  const isVariadic = head.at(-1)?.text === "...";
  const params = head.filter(({ kind }) => kind === "word").map(({ text }) => text);
  if (isVariadic && head.at(-2)?.kind !== "word") params.push("__VA_ARGS__");
  return { name, params, isVariadic, body: withoutConstantCases(tokens.slice(close + 1)) };
}

/** The place after the bracket that closes the one at `open`. */
function endOfGroup(tokens: readonly Token[], open: number): number {
  let end = open + 1;
  for (let depth = 1; end < tokens.length && depth > 0; end++)
    depth += /^[({]$/.test(tokens[end].text) ? 1 : /^[)}]$/.test(tokens[end].text) ? -1 : 0;
  return end;
}

/**
 * Empties the block of `if (__builtin_constant_p(...)) { ... }`, to which a compiler may always answer no.
 * Macros put checks there that are thousands of times the size of their call.
 */
function withoutConstantCases(body: readonly Token[]): readonly Token[] {
  const at = body.findIndex(
    ({ text }, index) => text === "__builtin_constant_p" && body[index - 2]?.text === "if",
  );
  if (at < 0) return body;
  const open = endOfGroup(body, at + 1) + 1;
  if (body[open - 1]?.text !== ")" || body[open]?.text !== "{") return body;
  const close = endOfGroup(body, open) - 1;
  return body[close].text === "}"
    ? [...body.slice(0, open + 1), ...withoutConstantCases(body.slice(close))]
    : body;
}

export function spelling(tokens: readonly Token[], spell = (each: Token): string => each.text): string {
  return tokens.map((each, index) => (index > 0 && each.isSpaced ? " " : "") + spell(each)).join("");
}

export function expand(
  tokens: readonly Token[],
  around: Surroundings,
  budget = { left: MOST_TOKENS },
): Token[] {
  const pending = tokens.toReversed();
  const result: Token[] = [];
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const macro = name.kind === "word" ? around.macros.get(name.text) : undefined;
    if (macro === undefined) {
      result.push((name.text[0] === "_" && around.builtIn(name)) || name);
      continue;
    }
    const call = name.hidden?.includes(name.text) ? undefined : takeArguments(macro, name, pending);
    if (call === undefined) {
      result.push(name);
      continue;
    }
    const site = { ...name, end: Math.max(name.end, call.last.end) };
    if (!name.isExpanded) around.invoked(macro, site);
    const hidden = [...(name.hidden ?? []).filter((other) => call.last.hidden?.includes(other)), name.text];
    const body = substituted(macro, call.args, (argument) => expand(argument, around, budget));
    spend(body.length + 1);
    budget.left -= body.length + 1;
    if (budget.left < 0)
      throw new SyntaxFault(`its macros expand to more than ${MOST_TOKENS} tokens`, name.start);
    // Neighbours mostly hide the same names.
    const joined = new Map<readonly string[], string[]>();
    for (let index = body.length - 1; index >= 0; index--) {
      const { kind, text, isSpaced, hidden: own } = body[index];
      pending.push({
        kind,
        text,
        start: site.start,
        end: site.end,
        isSpaced: index === 0 ? name.isSpaced : isSpaced,
        isExpanded: true,
        hidden: own === undefined ? hidden : memoised(joined, own, () => [...new Set([...own, ...hidden])]),
      });
    }
  }
  return result;
}

/** `pending` has the next token last. */
function takeArguments(
  { params, isVariadic }: Macro,
  name: Token,
  pending: Token[],
): { args: Token[][]; last: Token } | undefined {
  if (params === undefined) return { args: [], last: name };
  if (pending.at(-1)?.text !== "(") return undefined;
  const args: Token[][] = [[]];
  for (let [at, depth] = [pending.length - 2, 0]; at >= 0; at--) {
    const next = pending[at];
    if (next.text === ")" && depth === 0) {
      pending.length = at;
      return { args, last: next };
    }
    depth += next.text === "(" ? 1 : next.text === ")" ? -1 : 0;
    if (next.text === "," && depth === 0 && !(isVariadic && args.length === params.length)) args.push([]);
    else args[args.length - 1].push(next);
  }
  return undefined;
}

function substituted(
  { params = [], isVariadic, body: written }: Macro,
  args: Token[][],
  expandArgument: (tokens: Token[]) => Token[],
): Token[] {
  const expanded: Token[][] = [];
  const expandedAt = (position: number): Token[] =>
    (expanded[position] ??= expandArgument(args[position] ?? []));
  const body = isVariadic ? withOptions(written, () => expandedAt(params.length - 1).length > 0) : written;
  const result: Token[] = [];
  // An empty argument beside `##` leaves the other side as it is.
  let isLeftEmpty = false;
  for (let index = 0; index < body.length; index++) {
    const isPasted = body[index].text === "##" && index + 1 < body.length;
    if (isPasted) index++;
    const own = body[index];
    const quoted = own.text === "#" ? params.indexOf(body[index + 1]?.text) : -1;
    const position = params.indexOf(own.text);
    let given = [own];
    if (quoted >= 0) {
      given = [stringified(args[quoted] ?? [], own)];
      index++;
    } else if (position >= 0)
      given = isPasted || body[index + 1]?.text === "##" ? (args[position] ?? []) : expandedAt(position);
    const left: Token | undefined = isPasted && !isLeftEmpty ? result.at(-1) : undefined;
    const isOptionalComma = left?.text === "," && isVariadic && position === params.length - 1;
    if (isOptionalComma && (args.length < params.length || (params.length === 1 && given.length === 0)))
      result.pop();
    for (const [place, each] of given.entries()) {
      if (place > 0) result.push(each);
      else if (left === undefined || isOptionalComma) result.push({ ...each, isSpaced: own.isSpaced });
      else
        result[result.length - 1] = {
          ...tokenAt(left.text + each.text, 0, left.isSpaced),
          text: left.text + each.text,
        };
    }
    isLeftEmpty = given.length === 0 && left === undefined;
  }
  return result;
}

function withOptions(body: readonly Token[], isPresent: () => boolean): readonly Token[] {
  const start = body.findIndex(({ text }) => text === "__VA_OPT__");
  if (start < 0) return body;
  const end = endOfGroup(body, start + 1);
  return [
    ...body.slice(0, start),
    ...(isPresent() ? body.slice(start + 2, end - 1) : []),
    ...withOptions(body.slice(end), isPresent),
  ];
}

function stringified(tokens: readonly Token[], place: Token): Token {
  const escaped = ({ kind, text }: Token): string =>
    kind === "string" || kind === "char" ? text.replace(/["\\]/g, "\\$&") : text;
  return token("string", `"${spelling(tokens, escaped)}"`, place);
}
