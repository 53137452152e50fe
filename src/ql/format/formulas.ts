import type { Conditional, Formula, Junction, Quantifier } from "../syntax/ast.ts";
import { expression } from "./expressions.ts";
import { group, hanging, indent, type Layout, line, softLine } from "./layout.ts";
import { commaFill, enclosed, path, variableDecl } from "./lists.ts";
import type { TokenFeed } from "./token-feed.ts";

export function formula(feed: TokenFeed, node: Formula): Layout {
  return [feed.comments(true), bareFormula(feed, node)];
}

function bareFormula(feed: TokenFeed, node: Formula): Layout {
  switch (node.kind) {
    case "and":
    case "or":
      return junction(feed, node);
    case "implies":
      return group(
        [formula(feed, node.left), line, feed.take("implies"), line, formula(feed, node.right)],
        feed.lineBreaks(node.left.end, node.right.start) > 0,
      );
    case "if":
      return conditional(feed, node);
    case "not":
      return [feed.take("not"), " ", formula(feed, node.operand)];
    case "exists":
    case "forall":
    case "forex":
      return quantifier(feed, node);
    case "existsValue":
      return group([
        feed.take("exists"),
        feed.take("("),
        enclosed(feed, expression(feed, node.value), softLine, ")"),
      ]);
    case "comparison":
      return [
        expression(feed, node.left),
        " ",
        feed.take(node.operator),
        hanging(expression(feed, node.right)),
      ];
    case "instanceof":
      return [expression(feed, node.value), hanging([feed.take("instanceof"), " ", path(feed, node.type)])];
    case "in":
      return [expression(feed, node.value), " ", feed.take("in"), " ", indent(expression(feed, node.range))];
    case "constant":
      return [feed.take(), feed.take("("), feed.take(")")];
    case "parenFormula":
      return group([feed.take("("), enclosed(feed, formula(feed, node.inner), softLine, ")")]);
    default:
      return expression(feed, node);
  }
}

/**
 * A chain that its author spread over lines stays so. `and` ends its line. `or` has a line to itself,
 * unless no operand is a conjunction and the author gave no `or` a line.
 */
function junction(feed: TokenFeed, { kind, operands }: Junction): Layout {
  let spread = false;
  let ownLine = false;
  const parts = operands.map((operand, i) => {
    const layout = formula(feed, operand);
    const isLast = i + 1 === operands.length;
    spread ||= !isLast && feed.lineBreaks(operand.end, operands[i + 1].start) > 0;
    ownLine ||= kind === "or" && (operand.kind === "and" || (!isLast && feed.startsLine()));
    return { layout, keyword: isLast ? undefined : feed.take(kind) };
  });
  const joint = (keyword: Layout): Layout => [ownLine ? [line, keyword] : [" ", keyword], line];
  return group(
    parts.map(({ layout, keyword }) => [layout, keyword === undefined ? "" : joint(keyword)]),
    spread,
  );
}

function conditional(feed: TokenFeed, { condition, whenTrue, whenFalse }: Conditional): Layout {
  const afterThen = whenTrue.kind === "parenFormula" ? " " : line;
  return group(
    [
      clause(feed, "if", condition),
      line,
      outcome(feed, "then", whenTrue),
      afterThen,
      outcome(feed, "else", whenFalse),
    ],
    feed.lineBreaks(condition.end, whenTrue.start) > 0,
  );
}

/** Parentheses after `then` or `else` break with their conditional, as the braces of other languages do. */
function outcome(feed: TokenFeed, keyword: "then" | "else", body: Formula): Layout {
  if (body.kind !== "parenFormula") return clause(feed, keyword, body);
  return [feed.take(keyword), " ", feed.take("("), enclosed(feed, formula(feed, body.inner), softLine, ")")];
}

/** A keyword and its formula, on its line or indented below it. */
export function clause(feed: TokenFeed, keyword: "if" | "then" | "else" | "where", body: Formula): Layout {
  return [feed.comments(), feed.take(keyword), hanging(formula(feed, body))];
}

function quantifier(feed: TokenFeed, { kind, variables, range, body }: Quantifier): Layout {
  const opening = [feed.take(kind), feed.take("(")];
  const declarations = commaFill(feed, variables, variableDecl);
  if (body === undefined) return group([opening, enclosed(feed, declarations, softLine, ")")]);
  let head = declarationsHead(opening, declarations, feed, variables.length);
  if (range !== undefined) head = group([head, enclosed(feed, formula(feed, range), line, "|")]);
  return group([head, indent([line, formula(feed, body), feed.comments()]), softLine, feed.take(")")]);
}

/** `exists(T x, U y |`, up to and with the first bar. */
export function declarationsHead(
  opening: Layout,
  declarations: Layout,
  feed: TokenFeed,
  count: number,
): Layout {
  if (count === 0) return [opening, " ", feed.take("|")];
  return group([opening, indent([softLine, declarations, feed.comments()]), line, feed.take("|")]);
}
