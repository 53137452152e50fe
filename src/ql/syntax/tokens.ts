import type { Diagnostic } from "../../support/diagnostic.ts";
import type { Comment } from "./ast.ts";

/** The reserved words. Annotation names, `signature`, `default` and `implements` are ordinary identifiers. */
export const KEYWORDS = [
  "and",
  "any",
  "as",
  "asc",
  "avg",
  "boolean",
  "by",
  "class",
  "concat",
  "count",
  "date",
  "desc",
  "else",
  "exists",
  "extends",
  "false",
  "float",
  "forall",
  "forex",
  "from",
  "if",
  "implies",
  "import",
  "in",
  "instanceof",
  "int",
  "max",
  "min",
  "module",
  "newtype",
  "none",
  "not",
  "or",
  "order",
  "predicate",
  "rank",
  "result",
  "select",
  "strictconcat",
  "strictcount",
  "strictsum",
  "string",
  "sum",
  "super",
  "then",
  "this",
  "true",
  "unique",
  "where",
] as const;

export const OPERATORS = [
  "<",
  "<=",
  "=",
  ">",
  ">=",
  "!=",
  "_",
  "-",
  ",",
  ";",
  "/",
  ".",
  "..",
  "(",
  ")",
  "[",
  "]",
  "{",
  "}",
  "*",
  "%",
  "+",
  "|",
  "::",
  "?",
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type Operator = (typeof OPERATORS)[number];

/** A keyword or an operator is its own kind. */
export type TokenKind =
  | Keyword
  | Operator
  | "lowerId"
  | "upperId"
  | "atId"
  | "intLiteral"
  | "floatLiteral"
  | "stringLiteral"
  | "end";

/** A file's tokens, as parallel arrays. The last token is `end`. */
export interface Tokens {
  readonly kinds: TokenKind[];
  readonly starts: number[];
  readonly ends: number[];
  readonly comments: Comment[];
  /** The last QLDoc comment before a token, by the token's index. */
  readonly docs: Map<number, Comment>;
  readonly diagnostics: Diagnostic[];
}

const KEYWORD_KINDS: ReadonlyMap<string, Keyword> = new Map(KEYWORDS.map((word) => [word, word]));

export function keywordNamed(word: string): Keyword | undefined {
  return KEYWORD_KINDS.get(word);
}
