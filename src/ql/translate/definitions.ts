/**
 * Turns each kind of body into a rule. Translation resolves names and checks types as it goes, so a body is read
 * once. Dispatch and abstract classes stay behind predicates of their own, so a rule suits every program.
 */
import type { Rule, Term, Variable } from "../../engine/program.ts";
import { characteristicOf, instancesOf, storedFields } from "../lower/classes.ts";
import { Conjunction, call, equal, variable } from "../lower/formulas.ts";
import { higherOrderRelation } from "../lower/higher-order.ts";
import { suppliedRows } from "../lower/predicates.ts";
import { requireType } from "../lower/types.ts";
import type { Module } from "../names/module.ts";
import type { ResultSet } from "../results.ts";
import { type Annotated, type Extent, hasAnnotation, type Name, type Select } from "../syntax/ast.ts";
import type { DeclaredPredicate } from "../types/callables.ts";
import { type Field, fieldsOf } from "../types/members.ts";
import type { BranchType, ClassType, Type } from "../types/types.ts";
import { argumentValue, translateExpression } from "./expressions.ts";
import { translateFormula } from "./formulas.ts";
import { Scope, type Setting } from "./scope.ts";

function scopeFor(
  module: Module,
  annotated: readonly (Annotated | undefined)[],
  member?: Setting["member"],
): Scope {
  const monotonicAggregates =
    annotated.some((syntax) => syntax && hasAnnotation(syntax, "language", "monotonicAggregates")) ||
    module.isUnder("language", "monotonicAggregates");
  return new Scope({ module, monotonicAggregates, member });
}

function nameAt({ start, end }: Extent, text: string): Name {
  return { start, end, text };
}

/** A variable for each column of fields that a class has. */
class FieldColumns {
  readonly variables: readonly Variable[];
  private readonly fields: readonly Field[];

  constructor(owner: ClassType) {
    this.fields = storedFields(owner);
    this.variables = this.fields.map((field) => {
      const place = field.owner === owner ? field.syntax.name : owner.syntax.name;
      return variable(field.name, field.type.valueType, place, true);
    });
  }

  termOf(field: Field): Term {
    return field.overrides.length > 0
      ? this.termOf(field.overrides[0])
      : this.variables[this.fields.indexOf(field)];
  }
}

export function translatePredicate(predicate: DeclaredPredicate): Rule {
  const { module, syntax, owner, signature } = predicate;
  const into = new Conjunction();
  const parameters: Variable[] = [];
  let fields: FieldColumns | undefined;

  function fieldTerm(field: Field): Term {
    if (fields === undefined) {
      fields = new FieldColumns(owner as ClassType);
      into.variables.push(...fields.variables);
      into.add(call(instancesOf(owner as ClassType), [parameters[0], ...fields.variables]));
    }
    return fields.termOf(field);
  }

  const scope = scopeFor(
    module,
    [syntax, owner?.syntax],
    owner && { owner, isCharacteristic: false, fieldTerm },
  );
  if (owner !== undefined) parameters.push(scope.introduce(nameAt(syntax.name, "this"), owner, into));
  syntax.parameters.forEach(({ name }, index) => {
    parameters.push(scope.introduce(name, signature.parameters[index], into));
  });
  if (signature.result !== undefined)
    parameters.push(scope.introduce(nameAt(syntax.name, "result"), signature.result, into));

  const { body } = syntax;
  if (body === undefined) into.call(suppliedRows(predicate), parameters);
  else if (body.kind !== "higherOrder") into.add(translateFormula(scope, body));
  else {
    const relation = higherOrderRelation(module, body);
    const terms =
      relation &&
      body.args.map((arg, index) => argumentValue(scope, arg, into, relation.columns[index].type).term);
    if (relation !== undefined && terms !== undefined) into.call(relation, terms);
  }
  return { kind: "rule", parameters, body: into.close() };
}

export function translateCharacteristic(owner: ClassType): Rule {
  const { module, syntax, characteristic } = owner;
  const into = new Conjunction();
  const fields = new FieldColumns(owner);
  const self = variable("this", owner.valueType, characteristic?.name ?? syntax.name, true);
  for (const { type, isFinal } of owner.bases) {
    if (type.kind !== "class") requireType(into, self, type);
    else {
      const inherited = storedFields(type).map((field) => fields.termOf(field));
      into.call(isFinal ? instancesOf(type) : characteristicOf(type), [self, ...inherited]);
    }
  }
  for (const type of owner.instanceOf) requireType(into, self, type);
  for (const field of fieldsOf(owner).filter((candidate) => candidate.owner === owner)) {
    requireType(into, fields.termOf(field), field.type);
    for (const other of field.overrides.slice(1)) into.add(equal(fields.termOf(field), fields.termOf(other)));
  }
  if (characteristic !== undefined) {
    const member = { owner, isCharacteristic: true, fieldTerm: (field: Field): Term => fields.termOf(field) };
    const scope = scopeFor(module, [characteristic, syntax], member);
    scope.bind(nameAt(characteristic.name, "this"), { term: self, type: owner });
    into.add(translateFormula(scope, characteristic.body));
  }
  return { kind: "rule", parameters: [self, ...fields.variables], body: into.close() };
}

export function translateBranch({ module, syntax, supertypes }: BranchType, tag: string): Rule {
  const into = new Conjunction();
  const scope = scopeFor(module, [syntax, supertypes[0].syntax]);
  const terms = scope.declare(syntax.parameters, into);
  const result = variable("result", "entity");
  if (syntax.body !== undefined) into.add(translateFormula(scope, syntax.body));
  into.add({ kind: "construct", tag, terms, result });
  return { kind: "rule", parameters: [...terms, result], body: into.close() };
}

export interface Selection {
  readonly rule: Rule;
  readonly columns: readonly { readonly name: string; readonly type: Type }[];
  readonly order: ResultSet["order"];
}

export function translateSelect(module: Module, select: Select): Selection {
  const into = new Conjunction();
  const scope = scopeFor(module, []);
  into.variables.push(...scope.declare(select.variables, into));
  if (select.where !== undefined) into.add(translateFormula(scope, select.where));
  const parameters: Variable[] = [];
  const columns = select.columns.map(({ value, label }, index) => {
    const { term, type } = translateExpression(scope, value, into);
    parameters.push(variable("_", term.type, value));
    into.add(equal(parameters[index], term));
    if (label !== undefined) scope.bind(label, { term, type });
    return { name: label?.text ?? (value.kind === "variable" ? value.name : `col${index}`), type };
  });
  const order = select.orderBy.flatMap(({ value, direction }) => {
    const names = ({ label, value: selected }: Select["columns"][number]): boolean =>
      value.kind === "variable" &&
      (label?.text === value.name || (selected.kind === "variable" && selected.name === value.name));
    const column = select.columns.findIndex(names);
    if (column >= 0) return { column, descending: direction === "desc" };
    return (
      module.error(
        value,
        "`order by` must name a selected variable or label",
        "select it, with `as name` if it is an expression",
      ) ?? []
    );
  });
  return { rule: { kind: "rule", parameters, body: into.close() }, columns, order };
}
