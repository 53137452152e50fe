/** Rules for predicates, and for the other members of a class. */
import type { Lead } from "./annotations.ts";
import type {
  Characteristic,
  ClassMember,
  Field,
  Formula,
  HigherOrderBody,
  Name,
  Path,
  PredicateAlias,
  PredicateDecl,
  VariableDecl,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { argumentList } from "./expressions.ts";
import { formula } from "./formulas.ts";
import { predicateRef, startsPath, type, variableDecl } from "./paths.ts";

export function startsPredicate(cursor: Cursor): boolean {
  return cursor.kind === "predicate" || startsPath(cursor.kind);
}

export function predicateOrAlias(cursor: Cursor, lead: Lead): PredicateDecl | PredicateAlias {
  const resultType = cursor.accept("predicate") ? undefined : type(cursor);
  const isAlias = resultType === undefined && cursor.peek(1) === "=";
  const name = cursor.name(isAlias ? "anyId" : "lowerId", "a predicate");
  if (!isAlias || !cursor.accept("=")) return predicate(cursor, lead, resultType, name);
  const target = predicateRef(cursor);
  cursor.expect(";");
  const { start, doc, annotations } = lead;
  return { kind: "predicateAlias", start, end: cursor.end, doc, annotations, name, target };
}

export function classMember(cursor: Cursor, lead: Lead): ClassMember {
  if (cursor.kind === "upperId" && cursor.peek(1) === "(") return characteristic(cursor, lead);
  const declared = cursor.accept("predicate") ? undefined : type(cursor);
  const name = cursor.name("lowerId", declared === undefined ? "a predicate" : "a predicate or field");
  return declared === undefined || cursor.at("(")
    ? predicate(cursor, lead, declared, name)
    : field(cursor, lead, declared, name);
}

function predicate(
  cursor: Cursor,
  { start, doc, annotations }: Lead,
  resultType: Path | undefined,
  name: Name,
): PredicateDecl {
  const parameters = parameterList(cursor);
  let body: PredicateDecl["body"];
  if (cursor.at("{")) body = formulaBody(cursor);
  else if (cursor.accept("=")) body = higherOrderBody(cursor);
  else if (!cursor.accept(";")) cursor.expected("a body in `{...}`, or `;`");
  return { kind: "predicate", start, end: cursor.end, doc, annotations, resultType, name, parameters, body };
}

export function parameterList(cursor: Cursor): VariableDecl[] {
  if (!cursor.expect("(") || cursor.accept(")")) return [];
  const parameters = cursor.commaSeparated(variableDecl);
  cursor.close(")", "`,` or `)`");
  return parameters;
}

export function formulaBody(cursor: Cursor): Formula {
  cursor.expect("{");
  const body = formula(cursor);
  cursor.close("}", "`and`, `or` or `}`");
  return body;
}

function higherOrderBody(cursor: Cursor): HigherOrderBody {
  const { start } = cursor;
  const name = cursor.name("lowerId", "a higher-order predicate");
  cursor.expect("(");
  const predicates = cursor.at(")") ? [] : cursor.commaSeparated(predicateRef);
  cursor.close(")", "`,` or `)`");
  const args = argumentList(cursor);
  return { kind: "higherOrder", start: Math.min(start, name.start), end: cursor.end, name, predicates, args };
}

function characteristic(cursor: Cursor, { start, doc, annotations }: Lead): Characteristic {
  const name = cursor.takeName();
  const [parameter] = parameterList(cursor);
  if (parameter !== undefined) {
    cursor.report(
      parameter,
      "a characteristic predicate has no parameters",
      "declare a field of the class instead",
    );
  }
  const body = formulaBody(cursor);
  return { kind: "characteristic", start, end: cursor.end, doc, annotations, name, body };
}

function field(cursor: Cursor, { start, doc, annotations }: Lead, declared: Path, name: Name): Field {
  if (!cursor.accept(";")) cursor.expected("`(` or `;`");
  return { kind: "field", start, end: cursor.end, doc, annotations, type: declared, name };
}
