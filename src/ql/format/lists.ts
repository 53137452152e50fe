/** Layouts of names and of the lists that declarations and terms share. */
import type { ModuleArgument, VariableDecl } from "../syntax/ast.ts";
import type { TokenKind } from "../syntax/tokens.ts";
import { type Break, fill, group, indent, type Layout } from "./layout.ts";
import type { TokenFeed } from "./token-feed.ts";

export type Rule<T> = (feed: TokenFeed, node: T) => Layout;

/** Lays out each item, with the comma that follows it. */
export function withCommas<T>(feed: TokenFeed, items: readonly T[], rule: Rule<T>): Layout[] {
  return items.map((item, i) => [
    feed.comments(),
    rule(feed, item),
    i + 1 < items.length ? feed.take(",") : "",
  ]);
}

export function commaFill<T>(feed: TokenFeed, items: readonly T[], rule: Rule<T>): Layout {
  return fill(withCommas(feed, items, rule));
}

/** What stands between brackets: on their line, or indented on lines of its own. Takes the closing bracket. */
export function enclosed(feed: TokenFeed, content: Layout, edge: Break, closer: TokenKind): Layout {
  return [indent([edge, content, feed.comments()]), edge, feed.take(closer)];
}

export function path(feed: TokenFeed, node: ModuleArgument): Layout {
  if (node.kind === "predicateRef") return [path(feed, node.path), feed.take("/"), feed.take("intLiteral")];
  const segments = [];
  for (let segment: typeof node | undefined = node; segment !== undefined; segment = segment.qualifier)
    segments.push(segment);
  return segments
    .reverse()
    .map(({ qualifier, args }) => [
      qualifier === undefined ? "" : feed.take("::"),
      feed.take(),
      args === undefined ? "" : group([feed.take("<"), indent(commaFill(feed, args, path)), feed.take(">")]),
    ]);
}

export function variableDecl(feed: TokenFeed, node: VariableDecl): Layout {
  return [path(feed, node.type), " ", feed.take()];
}
