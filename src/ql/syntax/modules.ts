/** Rules for modules and what only they contain: imports and the select clause. */
import { column, orderings } from "./aggregates.ts";
import { type Lead, lead } from "./annotations.ts";
import type {
  FileHeader,
  Import,
  ModuleAlias,
  ModuleDecl,
  ModuleMember,
  ModuleParameter,
  Name,
  Select,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { formula } from "./formulas.ts";
import { moduleArgument, modulePath, variableDecl } from "./paths.ts";
import { predicateOrAlias, startsPredicate } from "./predicates.ts";
import { skipToDeclaration } from "./recovery.ts";
import { keywordNamed } from "./tokens.ts";
import { classOrAlias, newtype } from "./types.ts";

export function fileHeader(cursor: Cursor): FileHeader | undefined {
  const semicolon = cursor.kinds.indexOf(";");
  if (cursor.kinds[semicolon - 1] !== "module" || !cursor.kinds.slice(0, semicolon - 1).every(inAnnotation))
    return undefined;
  const { start, doc, annotations } = lead(cursor);
  cursor.expect("module");
  cursor.expect(";");
  return { kind: "fileHeader", start, end: cursor.end, doc, annotations };
}

function inAnnotation(kind: string): boolean {
  return kind === "lowerId" || kind === "[" || kind === "]" || kind === "," || kind === "?";
}

/** Reads members up to a `}` or the end of the file. */
export function moduleBody(cursor: Cursor): ModuleMember[] {
  const members: ModuleMember[] = [];
  while (!cursor.at("}") && !cursor.at("end")) {
    const member = moduleMember(cursor, lead(cursor));
    if (member !== undefined) members.push(member);
  }
  return members;
}

function moduleMember(cursor: Cursor, memberLead: Lead): ModuleMember | undefined {
  switch (cursor.kind) {
    case "import":
      return importDirective(cursor, memberLead);
    case "class":
      return classOrAlias(cursor, memberLead);
    case "module":
      return moduleOrAlias(cursor, memberLead);
    case "newtype":
      return newtype(cursor, memberLead);
    case "from":
    case "where":
    case "select":
      if (memberLead.annotations.length > 0)
        cursor.report(memberLead.annotations[0], "a select clause takes no annotations");
      return select(cursor);
    default:
      if (startsPredicate(cursor) && cursor.peek(1) !== "(") return predicateOrAlias(cursor, memberLead);
      cursor.expected("a declaration", hintForStray(cursor));
      skipToDeclaration(cursor);
      return undefined;
  }
}

function hintForStray(cursor: Cursor): string | undefined {
  if (cursor.at(";")) return "remove the `;`";
  return cursor.at("lowerId")
    ? "a predicate starts with `predicate`, or with the type of its result"
    : undefined;
}

function importDirective(cursor: Cursor, { start, doc, annotations }: Lead): Import {
  cursor.advance();
  const folders: Name[] = [];
  while (
    cursor.peek(1) === "." &&
    (cursor.at("lowerId") || cursor.at("upperId") || keywordNamed(cursor.kind) !== undefined)
  ) {
    folders.push(cursor.takeName());
    cursor.advance();
  }
  const path = modulePath(cursor);
  const alias = cursor.accept("as") ? cursor.name("anyId", "a module") : undefined;
  return { kind: "import", start, end: cursor.end, doc, annotations, folders, path, alias };
}

function moduleOrAlias(
  cursor: Cursor,
  { start, doc, annotations }: Lead,
): ModuleDecl | ModuleAlias | undefined {
  cursor.advance();
  if (cursor.accept(";")) {
    cursor.report({ start, end: cursor.end }, "`module;` must come first in its file");
    return undefined;
  }
  const name = cursor.name("anyId", "a module");
  if (cursor.accept("=")) {
    const target = modulePath(cursor);
    cursor.expect(";");
    return { kind: "moduleAlias", start, end: cursor.end, doc, annotations, name, target };
  }
  const parameters = moduleParameters(cursor);
  const signatures = implementsClause(cursor);
  cursor.expect("{");
  cursor.enter();
  const members = moduleBody(cursor);
  cursor.leave();
  if (!cursor.accept("}")) cursor.expected(`\`}\` to close the module \`${name.text}\``);
  return {
    kind: "module",
    start,
    end: cursor.end,
    doc,
    annotations,
    name,
    parameters,
    implements: signatures,
    members,
  };
}

function moduleParameters(cursor: Cursor): ModuleParameter[] {
  if (!cursor.accept("<")) return [];
  const parameters = cursor.commaSeparated(moduleParameter);
  cursor.close(">", "`,` or `>`");
  return parameters;
}

function moduleParameter(cursor: Cursor): ModuleParameter {
  const signature = moduleArgument(cursor);
  const name = cursor.name("anyId", "a parameter");
  return { kind: "moduleParameter", start: signature.start, end: cursor.end, signature, name };
}

function implementsClause(cursor: Cursor): ModuleDecl["implements"] {
  if (cursor.text !== "implements") return [];
  cursor.advance();
  return cursor.commaSeparated(modulePath);
}

function select(cursor: Cursor): Select {
  const { start } = cursor;
  const variables =
    cursor.accept("from") && !cursor.at("where") && !cursor.at("select")
      ? cursor.commaSeparated(variableDecl)
      : [];
  const where = cursor.accept("where") ? formula(cursor) : undefined;
  if (!cursor.at("select")) {
    cursor.expected(where === undefined ? "`,`, `where` or `select`" : "`and`, `or` or `select`");
    skipToDeclaration(cursor);
  }
  const columns = cursor.accept("select") ? cursor.commaSeparated(column) : [];
  const orderBy = orderings(cursor);
  return { kind: "select", start, end: cursor.end, variables, where, columns, orderBy };
}
