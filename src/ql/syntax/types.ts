/** Rules for the declarations of types: classes, aliases, unions and newtypes. */
import { type Lead, lead } from "./annotations.ts";
import type { ClassDecl, ClassMember, Name, Newtype, NewtypeBranch, TypeAlias, TypeUnion } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { type } from "./paths.ts";
import { classMember, formulaBody, parameterList, startsPredicate } from "./predicates.ts";
import { skipToDeclaration } from "./recovery.ts";
import type { TokenKind } from "./tokens.ts";

/** Met in a class, these show that its `}` is missing. */
const MODULE_LEVEL: ReadonlySet<TokenKind> = new Set([
  "class",
  "module",
  "newtype",
  "import",
  "from",
  "where",
  "select",
  "end",
]);

export function classOrAlias(cursor: Cursor, classLead: Lead): ClassDecl | TypeAlias | TypeUnion {
  cursor.advance();
  const name = cursor.name("upperId", "a class");
  if (cursor.accept("=")) return aliasOrUnion(cursor, classLead, name);
  const bases = cursor.accept("extends") ? cursor.commaSeparated(type) : [];
  const instances = cursor.accept("instanceof") ? cursor.commaSeparated(type) : [];
  const hasBody = !cursor.accept(";");
  const members = hasBody ? classBody(cursor, name) : [];
  const { start, doc, annotations } = classLead;
  return {
    kind: "class",
    start,
    end: cursor.end,
    doc,
    annotations,
    name,
    extends: bases,
    instanceof: instances,
    hasBody,
    members,
  };
}

function classBody(cursor: Cursor, name: Name): ClassMember[] {
  if (!cursor.accept("{")) {
    cursor.expected("`extends`, `instanceof` or `{`");
    if (!skipToBody(cursor)) return [];
  }
  const members: ClassMember[] = [];
  while (!cursor.accept("}")) {
    const { index } = cursor;
    const memberLead = lead(cursor);
    if (startsPredicate(cursor)) members.push(classMember(cursor, memberLead));
    else if (MODULE_LEVEL.has(cursor.kind)) {
      cursor.expected(`\`}\` to close the class \`${name.text}\``);
      cursor.skip(index - cursor.index);
      break;
    } else {
      cursor.expected("a predicate or a field");
      skipToDeclaration(cursor);
    }
  }
  return members;
}

function skipToBody(cursor: Cursor): boolean {
  while (!cursor.at("{") && !cursor.at("}") && !MODULE_LEVEL.has(cursor.kind)) cursor.skip(1);
  return cursor.accept("{");
}

function aliasOrUnion(cursor: Cursor, { start, doc, annotations }: Lead, name: Name): TypeAlias | TypeUnion {
  const alternatives = [type(cursor)];
  while (cursor.accept("or")) alternatives.push(type(cursor));
  cursor.expect(";");
  const { end } = cursor;
  return alternatives.length === 1
    ? { kind: "typeAlias", start, end, doc, annotations, name, target: alternatives[0] }
    : { kind: "typeUnion", start, end, doc, annotations, name, alternatives };
}

export function newtype(cursor: Cursor, { start, doc, annotations }: Lead): Newtype {
  cursor.advance();
  const name = cursor.name("upperId", "a type");
  cursor.expect("=");
  const branches = [branch(cursor)];
  while (cursor.accept("or")) branches.push(branch(cursor));
  return { kind: "newtype", start, end: cursor.end, doc, annotations, name, branches };
}

function branch(cursor: Cursor): NewtypeBranch {
  const { start, doc, annotations } = lead(cursor);
  const name = cursor.name("upperId", "a branch");
  const parameters = parameterList(cursor);
  const body = cursor.at("{") ? formulaBody(cursor) : undefined;
  return {
    kind: "branch",
    start: Math.min(start, name.start),
    end: cursor.end,
    doc,
    annotations,
    name,
    parameters,
    body,
  };
}
