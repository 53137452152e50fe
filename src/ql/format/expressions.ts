import type {
  Aggregate,
  Binary,
  Call,
  Cast,
  Column,
  Expression,
  MemberCall,
  Ordering,
  SetLiteral,
} from "../syntax/ast.ts";
import { declarationsHead, formula } from "./formulas.ts";
import { fill, group, indent, type Layout, line, softLine } from "./layout.ts";
import { commaFill, enclosed, path, variableDecl, withCommas } from "./lists.ts";
import type { TokenFeed } from "./token-feed.ts";

/** The calls of a broken chain are indented this far, and a receiver no wider keeps the first on its line. */
const CHAIN_INDENT = 4;

export function expression(feed: TokenFeed, node: Expression): Layout {
  return [feed.comments(), bareExpression(feed, node)];
}

function bareExpression(feed: TokenFeed, node: Expression): Layout {
  switch (node.kind) {
    case "int":
    case "float":
      return [feed.at("-") ? feed.take("-") : "", feed.take()];
    case "string":
    case "boolean":
    case "variable":
    case "dontCare":
      return feed.take();
    case "super":
      return [node.type === undefined ? "" : [path(feed, node.type), feed.take(".")], feed.take("super")];
    case "unary":
      return [feed.take(node.operator), expression(feed, node.operand)];
    case "binary":
      return arithmetic(feed, node);
    case "cast":
      if (node.postfix) return chain(feed, node);
      return [feed.take("("), path(feed, node.type), feed.take(")"), " ", expression(feed, node.value)];
    case "range":
      return [
        feed.take("["),
        expression(feed, node.low),
        " ",
        feed.take(".."),
        " ",
        expression(feed, node.high),
        feed.take("]"),
      ];
    case "set":
      return set(feed, node);
    case "aggregate":
      return aggregate(feed, node);
    case "bindingPragma":
      return [feed.take(), feed.take("["), feed.take(), feed.take("]"), argumentList(feed, [node.value])];
    case "parenExpression":
      return [feed.take("("), expression(feed, node.inner), feed.take(")")];
    case "call":
      return [path(feed, node.target), callSuffix(feed, node)];
    case "memberCall":
      return chain(feed, node);
    case "error":
      throw new Error("a file with syntax errors cannot be formatted");
  }
}

function isAdditive({ operator }: Binary): boolean {
  return operator === "+" || operator === "-";
}

function arithmetic(feed: TokenFeed, node: Binary): Layout {
  const operands: Expression[] = [];
  let first: Expression = node;
  for (; first.kind === "binary" && isAdditive(first) === isAdditive(node); first = first.left)
    operands.push(first.right);
  operands.push(first);
  const items = operands
    .reverse()
    .flatMap((operand, i) => [...(i === 0 ? [] : [feed.take()]), expression(feed, operand)]);
  return indent(fill(items));
}

function callSuffix(feed: TokenFeed, { closure, args }: Call | MemberCall): Layout {
  return [closure === undefined ? "" : feed.take(closure), argumentList(feed, args)];
}

export function argumentList(feed: TokenFeed, args: readonly Expression[]): Layout {
  return [feed.take("("), indent([commaFill(feed, args, expression), feed.comments()]), feed.take(")")];
}

/** `receiver.a().(T).b()`: on one line, or with a line for each link. */
function chain(feed: TokenFeed, node: MemberCall | Cast): Layout {
  const links: (MemberCall | Cast)[] = [];
  let receiver: Expression = node;
  while (receiver.kind === "memberCall" || (receiver.kind === "cast" && receiver.postfix)) {
    links.push(receiver);
    receiver = receiver.kind === "cast" ? receiver.value : receiver.receiver;
  }
  const start = expression(feed, receiver);
  const parts = links.reverse().map((link) => chainLink(feed, link));

  const hugs = receiver.kind === "variable" && receiver.name.length <= CHAIN_INDENT;
  if (hugs && parts.length === 1) return [start, parts];
  return [
    start,
    group(
      indent(
        parts.map((part, i) => (i === 0 && hugs ? part : [softLine, part])),
        CHAIN_INDENT,
      ),
    ),
  ];
}

function chainLink(feed: TokenFeed, link: MemberCall | Cast): Layout {
  if (link.kind === "cast") return [feed.take("."), feed.take("("), path(feed, link.type), feed.take(")")];
  return [feed.take("."), feed.take(), callSuffix(feed, link)];
}

function set(feed: TokenFeed, { elements }: SetLiteral): Layout {
  const opening = feed.take("[");
  const items = withCommas(feed, elements, expression);
  if (feed.at(",")) items.push([items.pop() ?? "", feed.take(",")]);
  return group([opening, enclosed(feed, fill(items), softLine, "]")]);
}

function aggregate(feed: TokenFeed, node: Aggregate): Layout {
  const { index, bars, variables, range } = node;
  const opening = [
    feed.take(node.name),
    index === undefined ? "" : [feed.take("["), expression(feed, index), feed.take("]")],
    feed.take("("),
  ];
  const declarations = commaFill(feed, variables, variableDecl);
  if (bars === 0)
    return group([
      opening,
      indent([declarations, aggregated(feed, node), feed.comments()]),
      node.orderBy.length > 0 ? softLine : "",
      feed.take(")"),
    ]);
  const parts = [declarationsHead(opening, declarations, feed, variables.length)];
  if (range !== undefined) parts.push(indent([line, formula(feed, range), feed.comments()]));
  if (bars === 2) parts.push(line, feed.take("|"), indent([line, aggregated(feed, node), feed.comments()]));
  return group([parts, softLine, feed.take(")")]);
}

function aggregated(feed: TokenFeed, { columns, orderBy }: Aggregate): Layout {
  const values = commaFill(feed, columns, column);
  return orderBy.length === 0
    ? values
    : group([
        values,
        line,
        feed.take("order"),
        " ",
        feed.take("by"),
        indent([line, commaFill(feed, orderBy, ordering)]),
      ]);
}

export function column(feed: TokenFeed, { value, label }: Column): Layout {
  return [expression(feed, value), label === undefined ? "" : [" ", feed.take("as"), " ", feed.take()]];
}

export function ordering(feed: TokenFeed, { value, direction }: Ordering): Layout {
  return [expression(feed, value), direction === undefined ? "" : [" ", feed.take(direction)]];
}
