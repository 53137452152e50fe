import type {
  Annotated,
  Annotation,
  ClassDecl,
  ClassMember,
  FileHeader,
  Formula,
  HigherOrderBody,
  Import,
  ModuleDecl,
  ModuleMember,
  ModuleParameter,
  Newtype,
  NewtypeBranch,
  Path,
  PredicateDecl,
  Select,
  TypeUnion,
  VariableDecl,
} from "../syntax/ast.ts";
import type { TokenKind } from "../syntax/tokens.ts";
import { argumentList, column, ordering } from "./expressions.ts";
import { clause, formula } from "./formulas.ts";
import {
  blankLine,
  fill,
  group,
  hanging,
  hardLine,
  indent,
  type Layout,
  line,
  mustBreak,
  softLine,
} from "./layout.ts";
import { commaFill, enclosed, path, variableDecl } from "./lists.ts";
import type { TokenFeed } from "./token-feed.ts";

type Member = ModuleMember | ClassMember | FileHeader;

/** Declarations of these kinds may follow each other without a blank line. */
const COMPACT_KINDS: ReadonlySet<Member["kind"]> = new Set(["import", "field"]);

/** The members of a file, module or class, and the comments after the last. */
export function members(feed: TokenFeed, nodes: readonly Member[]): Layout {
  const parts = nodes.map((node, i) => {
    const compact =
      COMPACT_KINDS.has(node.kind) && node.kind === nodes[i - 1]?.kind && !feed.followsBlankLine();
    return [i === 0 || compact ? hardLine : blankLine, feed.comments(true), member(feed, node)];
  });
  const gap = nodes.length > 0 && feed.followsBlankLine() ? blankLine : hardLine;
  const comments = feed.comments(true);
  return [parts, mustBreak(comments) ? [gap, comments] : ""];
}

function member(feed: TokenFeed, node: Member): Layout {
  return node.kind === "select" ? select(feed, node) : [annotations(feed, node), declaration(feed, node)];
}

function declaration(feed: TokenFeed, node: Exclude<Member, Select>): Layout {
  switch (node.kind) {
    case "fileHeader":
      return [feed.take("module"), feed.take(";")];
    case "import":
      return importDirective(feed, node);
    case "module":
      return moduleDecl(feed, node);
    case "class":
      return classDecl(feed, node);
    case "moduleAlias":
    case "typeAlias":
    case "predicateAlias":
      return group([definitionHead(feed), indent([line, path(feed, node.target)]), feed.take(";")]);
    case "typeUnion":
      return union(feed, node);
    case "newtype":
      return newtype(feed, node);
    case "predicate":
      return predicate(feed, node);
    case "characteristic":
      return withBody(feed, [feed.take(), parameterList(feed, [])], node.body);
    case "field":
      return [path(feed, node.type), " ", feed.take(), feed.take(";")];
  }
}

function annotations(feed: TokenFeed, node: Annotated): Layout {
  return node.annotations.map((each) => {
    const ownLine = each.name === "cached" || each.name === "bindingset" || each.args.length > 0;
    return [annotation(feed, each), ownLine ? hardLine : " ", feed.comments()];
  });
}

function annotation(feed: TokenFeed, { args }: Annotation): Layout {
  const name = feed.take();
  if (!feed.at("[")) return name;
  const argument = (): Layout => [feed.take(), feed.at("?") ? feed.take("?") : ""];
  return [name, feed.take("["), indent(commaFill(feed, args, argument)), feed.take("]")];
}

/** `class Name =` and the like. */
function definitionHead(feed: TokenFeed): Layout {
  return [feed.take(), " ", feed.take(), " ", feed.take("=")];
}

function importDirective(feed: TokenFeed, { folders, path: target, alias }: Import): Layout {
  return [
    [feed.take("import"), " ", folders.map(() => [feed.take(), feed.take(".")]), path(feed, target)],
    alias === undefined ? "" : [" ", feed.take("as"), " ", feed.take()],
  ];
}

function moduleDecl(feed: TokenFeed, node: ModuleDecl): Layout {
  const name = [feed.take("module"), " ", feed.take()];
  const parameters =
    node.parameters.length === 0
      ? ""
      : group([
          feed.take("<"),
          indent([softLine, commaFill(feed, node.parameters, moduleParameter)]),
          feed.take(">"),
        ]);
  const signatures =
    node.implements.length === 0 ? "" : hanging([feed.take(), " ", commaFill(feed, node.implements, path)]);
  return withMembers(feed, [name, parameters, signatures], node.members);
}

function moduleParameter(feed: TokenFeed, { signature }: ModuleParameter): Layout {
  return [path(feed, signature), " ", feed.take()];
}

function classDecl(feed: TokenFeed, node: ClassDecl): Layout {
  const head = [
    feed.take("class"),
    " ",
    feed.take(),
    supertypes(feed, "extends", node.extends),
    supertypes(feed, "instanceof", node.instanceof),
  ];
  return node.hasBody ? withMembers(feed, head, node.members) : [head, feed.take(";")];
}

function supertypes(feed: TokenFeed, keyword: TokenKind, types: readonly Path[]): Layout {
  return types.length === 0 ? "" : [" ", feed.take(keyword), " ", indent(commaFill(feed, types, path))];
}

/** The `{` of a head that takes several lines gets one of its own. */
function withMembers(feed: TokenFeed, head: Layout, nodes: readonly Member[]): Layout {
  const opening = group([head, line, feed.take("{")]);
  return [opening, group([indent(members(feed, nodes)), line, feed.take("}")])];
}

function union(feed: TokenFeed, { alternatives }: TypeUnion): Layout {
  const head = definitionHead(feed);
  const items = alternatives.map((type, i) => [
    path(feed, type),
    i + 1 < alternatives.length ? [" ", feed.take("or")] : feed.take(";"),
  ]);
  return group([head, indent([line, indent(fill(items), 4)])]);
}

function newtype(feed: TokenFeed, { branches }: Newtype): Layout {
  const head = definitionHead(feed);
  const parts = branches.map((each, i) => [
    i === 0 ? "" : [" ", feed.take("or")],
    line,
    feed.comments(),
    branch(feed, each),
  ]);
  return group([head, indent(parts)], branches.length > 1);
}

function branch(feed: TokenFeed, node: NewtypeBranch): Layout {
  const lead = annotations(feed, node);
  const head = [feed.take(), parameterList(feed, node.parameters)];
  return [lead, node.body === undefined ? head : withBody(feed, head, node.body)];
}

function predicate(feed: TokenFeed, { resultType, parameters, body }: PredicateDecl): Layout {
  const head = [
    resultType === undefined ? feed.take("predicate") : path(feed, resultType),
    " ",
    feed.take(),
    parameterList(feed, parameters),
  ];
  if (body === undefined) return [head, feed.take(";")];
  if (body.kind !== "higherOrder") return withBody(feed, head, body);
  return group([head, " ", feed.take("="), indent([line, higherOrderBody(feed, body)])]);
}

function higherOrderBody(feed: TokenFeed, { predicates, args }: HigherOrderBody): Layout {
  return [
    feed.take(),
    feed.take("("),
    indent(commaFill(feed, predicates, path)),
    feed.take(")"),
    argumentList(feed, args),
  ];
}

function parameterList(feed: TokenFeed, parameters: readonly VariableDecl[]): Layout {
  if (parameters.length === 0) return [feed.take("("), feed.take(")")];
  const opening = feed.take("(");
  const list = indent([softLine, commaFill(feed, parameters, variableDecl), feed.comments()]);
  return [opening, group([list, softLine]), feed.take(")")];
}

function withBody(feed: TokenFeed, head: Layout, body: Formula): Layout {
  return group([head, " ", feed.take("{"), enclosed(feed, formula(feed, body), line, "}")]);
}

function select(feed: TokenFeed, { variables, where, columns, orderBy }: Select): Layout {
  const from = feed.at("from") ? [feed.take("from"), hanging(commaFill(feed, variables, variableDecl))] : "";
  const condition = where === undefined ? "" : [hardLine, clause(feed, "where", where)];
  const selected = [hardLine, feed.take("select"), " ", indent(commaFill(feed, columns, column))];
  const order =
    orderBy.length === 0
      ? ""
      : [" ", feed.take("order"), " ", feed.take("by"), indent(hanging(commaFill(feed, orderBy, ordering)))];
  return [from, condition, selected, order];
}
