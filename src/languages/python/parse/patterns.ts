/** The patterns of `case`. */
import type { Node, Of } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { binary } from "./expressions.ts";

/** The level of `+`, so that `-1 + 2j` is one literal and `|` is not part of it. */
const SUM_LEVEL = 4;

export function patterns(cursor: Cursor): Node {
  const { start } = cursor;
  const items = [pattern(cursor)];
  if (!cursor.at(",") && items[0].type !== "MatchStar") return items[0];
  while (cursor.accept(",") && !cursor.at(":") && !cursor.at("if")) items.push(pattern(cursor));
  return cursor.node("MatchSequence", start, { patterns: items });
}

function capture(cursor: Cursor): Of<"Name"> | undefined {
  return cursor.accept("_") ? undefined : cursor.name();
}

function pattern(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.accept("*")) return cursor.node("MatchStar", start, { name: capture(cursor) });
  const choices = [closed(cursor)];
  while (cursor.accept("|")) choices.push(closed(cursor));
  const whole = choices.length === 1 ? choices[0] : cursor.node("MatchOr", start, { patterns: choices });
  return cursor.accept("as") ? cursor.node("MatchAs", start, { pattern: whole, name: cursor.name() }) : whole;
}

function closed(cursor: Cursor): Node {
  const { start } = cursor;
  if (cursor.accept("["))
    return cursor.node("MatchSequence", start, { patterns: cursor.list("]", () => pattern(cursor)) });
  if (cursor.accept("(")) {
    let hasComma = false;
    const items = cursor.list(")", () => {
      const item = pattern(cursor);
      hasComma ||= cursor.at(",") || item.type === "MatchStar";
      return item;
    });
    return items.length === 1 && !hasComma
      ? items[0]
      : cursor.node("MatchSequence", start, { patterns: items });
  }
  if (cursor.accept("{")) return mapping(cursor, start);
  if (!cursor.atName) return cursor.node("MatchValue", start, { value: binary(cursor, SUM_LEVEL) });
  if (![".", "("].includes(cursor.peek().text))
    return cursor.node("MatchAs", start, { name: capture(cursor) });
  let value: Node = cursor.name();
  while (cursor.accept(".")) value = cursor.node("Attribute", start, { value, attr: cursor.identifier() });
  return cursor.accept("(") ? instance(cursor, value) : cursor.node("MatchValue", start, { value });
}

function mapping(cursor: Cursor, start: number): Node {
  const keys: Node[] = [];
  const values: Node[] = [];
  const rests = cursor.list("}", () => {
    if (cursor.accept("**")) return cursor.name();
    keys.push(binary(cursor, SUM_LEVEL));
    cursor.expect(":");
    values.push(pattern(cursor));
    return undefined;
  });
  return cursor.node("MatchMapping", start, { keys, patterns: values, rest: rests.at(-1) });
}

function instance(cursor: Cursor, cls: Node): Node {
  const kwd_attrs: Of<"Name">[] = [];
  const all = cursor.list(")", () => {
    if (cursor.peek().text === "=") {
      kwd_attrs.push(cursor.name());
      cursor.advance();
    }
    return pattern(cursor);
  });
  const split = all.length - kwd_attrs.length;
  return cursor.node("MatchClass", cls.start, {
    cls,
    patterns: all.slice(0, split),
    kwd_attrs,
    kwd_patterns: all.slice(split),
  });
}
