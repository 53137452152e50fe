/** Rules for what names a module, type or predicate, and the look-ahead that tells such a name from an expression. */
import type { ModuleArgument, Name, Path, PredicateRef, VariableDecl } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import type { TokenKind } from "./tokens.ts";

/** Holds for a token that names a type all by itself: a primitive or a database type. */
function isBuiltInType(kind: TokenKind): boolean {
  return (
    kind === "string" ||
    kind === "int" ||
    kind === "atId" ||
    kind === "boolean" ||
    kind === "float" ||
    kind === "date"
  );
}

function isIdentifier(kind: TokenKind): boolean {
  return kind === "upperId" || kind === "lowerId";
}

export function startsPath(kind: TokenKind): boolean {
  return isIdentifier(kind) || isBuiltInType(kind);
}

/** The index of the token after the path that starts at `index`, or -1 if none starts there. */
export function afterPath(kinds: readonly TokenKind[], index: number): number {
  for (let at = index; startsPath(kinds[at]); at++) {
    at = afterQualifier(kinds, at);
    if (kinds[at] !== "::") return at;
  }
  return -1;
}

/** Passes over the name at `index`, and over `<...>` if `::` follows: otherwise the `<` is a comparison. */
function afterQualifier(kinds: readonly TokenKind[], index: number): number {
  if (kinds[index + 1] !== "<") return index + 1;
  let open = 0;
  for (let at = index + 1; ; at++) {
    const kind = kinds[at];
    if (kind === "<") open++;
    else if (kind === ">") {
      if (--open === 0) return kinds[at + 1] === "::" ? at + 1 : index + 1;
    } else if (!startsPath(kind) && !ARGUMENT_TOKENS.has(kind)) return index + 1;
  }
}

const ARGUMENT_TOKENS: ReadonlySet<TokenKind> = new Set(["::", ",", "/", "intLiteral", "any", "none"]);

/** Holds if a type and a name come next. */
export function atVariableDecl(cursor: Cursor): boolean {
  const after = afterPath(cursor.kinds, cursor.index);
  return after >= 0 && isIdentifier(cursor.kinds[after]);
}

/** The path of a module or signature, which may end in arguments. */
export function modulePath(cursor: Cursor): Path {
  return path(cursor, "the name of a module", true);
}

/** The path of what is called, where a `<` after the last name would be a comparison. */
export function calleePath(cursor: Cursor): Path {
  return path(cursor, "a name", false);
}

export function type(cursor: Cursor): Path {
  const result = path(cursor, "a type", false);
  if (cursor.kinds[cursor.index - 1] === "lowerId" && result.name.text !== "") {
    const hint =
      "a class starts with an upper-case letter; the primitive types are boolean, date, float, int and string";
    cursor.report(result.name, `\`${result.name.text}\` cannot be a type`, hint);
  }
  return result;
}

function path(cursor: Cursor, wanted: string, endsInArguments: boolean): Path {
  const { start } = cursor;
  let qualifier: Path | undefined;
  for (;;) {
    const instantiated =
      cursor.peek(1) === "<" &&
      (endsInArguments || afterQualifier(cursor.kinds, cursor.index) > cursor.index + 1);
    const name = segment(cursor, wanted);
    const args = instantiated && cursor.at("<") ? moduleArguments(cursor) : undefined;
    const result: Path = {
      kind: "path",
      start: Math.min(start, name.start),
      end: cursor.end,
      qualifier,
      name,
      args,
    };
    if (!cursor.accept("::")) return result;
    qualifier = result;
  }
}

function segment(cursor: Cursor, wanted: string): Name {
  const isConstantPredicate = (cursor.kind === "any" || cursor.kind === "none") && cursor.peek(1) === "/";
  return startsPath(cursor.kind) || isConstantPredicate ? cursor.takeName() : cursor.missingName(wanted);
}

function moduleArguments(cursor: Cursor): ModuleArgument[] {
  cursor.advance();
  cursor.enter();
  const args = cursor.commaSeparated(moduleArgument);
  cursor.leave();
  cursor.close(">", "`,` or `>`");
  return args;
}

export function moduleArgument(cursor: Cursor): ModuleArgument {
  const target = path(cursor, "a module, a type or a predicate", true);
  return cursor.at("/") ? withArity(cursor, target) : target;
}

export function predicateRef(cursor: Cursor): PredicateRef {
  return withArity(cursor, path(cursor, "the name of a predicate", false));
}

function withArity(cursor: Cursor, target: Path): PredicateRef {
  let arity = 0;
  if (cursor.accept("/") && cursor.at("intLiteral")) arity = Number(cursor.takeName().text);
  else
    cursor.expected(
      "the predicate's arity",
      `write \`${target.name.text}/1\` for a predicate of one parameter`,
    );
  return { kind: "predicateRef", start: target.start, end: cursor.end, path: target, arity };
}

export function variableDecl(cursor: Cursor): VariableDecl {
  const declared = type(cursor);
  const name = cursor.name("lowerId", "a variable");
  return { kind: "variableDecl", start: declared.start, end: cursor.end, type: declared, name };
}
