/** Checks a class: its supertypes, its fields, and how its members relate to those that it inherits. */
import { distinct } from "../../support/collections.ts";
import { characteristicOf } from "../lower/classes.ts";
import { splitKey } from "../names/declarations.ts";
import { hintAmong } from "../names/suggest.ts";
import { hasAnnotation } from "../syntax/ast.ts";
import {
  declaredMembers,
  exportedMembers,
  extendsOpenly,
  fieldsOf,
  inheritedMembers,
  type Member,
  memberKey,
  memberKeys,
  overridable,
} from "../types/members.ts";
import { areCompatible, isFaulty, isSubtype } from "../types/subtyping.ts";
import type { ClassType } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { checkBody, checkPredicate } from "./bodies.ts";

export function checkClass(type: ClassType): void {
  const { module, syntax } = type;
  checkAnnotations(module, syntax, ["this"]);
  checkSupertypes(type);
  checkDeclarations(type);
  for (const member of declaredMembers(type).values()) {
    checkOverride(member);
    checkPredicate(member);
  }
  if (type.isSignature || isFaulty(type)) return;
  checkInheritance(type);
  // Fields that an abstract class leaves open are for its subclasses to bind.
  if (!type.isAbstract || type.characteristic !== undefined)
    checkBody(module, syntax, characteristicOf(type));
}

function checkSupertypes({ module, syntax, name, supertypes, isSignature }: ClassType): void {
  if (!isSignature && supertypes.length === 0) {
    module.error(syntax.name, `the class \`${name}\` has no supertype`, "add `extends` or `instanceof`");
  } else if (!isSignature && !syntax.hasBody)
    module.error(syntax.name, `the class \`${name}\` has no body`, "write `{ }` in place of `;`");
  const stranger = supertypes.find((other) => !areCompatible(other, supertypes[0]));
  if (stranger !== undefined && !isSignature) {
    module.error(
      syntax.name,
      `\`${name}\` cannot be both \`${supertypes[0].name}\` and \`${stranger.name}\`, which share no value`,
    );
  }
}

function checkDeclarations(type: ClassType): void {
  const { module, syntax } = type;
  const fields = fieldsOf(type);
  const seen = new Set<string>();
  for (const member of syntax.members) {
    const { name, kind } = member;
    const key =
      kind === "characteristic"
        ? kind
        : `${name.text}/${kind === "predicate" ? member.parameters.length : ""}`;
    if (seen.size === seen.add(key).size)
      module.error(name, `\`${name.text}\` is declared twice in \`${type.name}\``);
    if (kind !== "predicate")
      checkAnnotations(module, member, ["this", ...fields.map((field) => field.name)]);
    if (kind === "characteristic" && name.text !== type.name) {
      const hint = `a characteristic predicate is named \`${type.name}\`; any other needs \`predicate\` or a result type`;
      module.error(name, `\`${name.text}\` is not the name of this class`, hint);
    }
  }
  for (const field of fields.filter(({ owner }) => owner === type)) {
    const wider = field.overrides.find((other) => !isSubtype(field.type, other.type));
    if (wider !== undefined)
      module.error(
        field.syntax.type,
        `an override of \`${field.name}\` must have a subtype of \`${wider.type.name}\``,
      );
    if (hasAnnotation(field.syntax, "override") && field.overrides.length === 0 && !isFaulty(type)) {
      module.error(field.syntax.name, `the field \`${field.name}\` overrides nothing`);
    }
  }
}

function checkOverride(member: Member): void {
  const { module, syntax, owner, name } = member;
  const key = memberKey(member);
  const overridden = overridable(member);
  if (!member.is("override")) {
    if (overridden.length === 0 || owner.isSignature) return;
    module.error(
      syntax.name,
      `\`${name}\` replaces the one in \`${overridden[0].owner.name}\``,
      "mark it `override`, or rename it",
    );
  } else if (overridden.length === 0 && !isFaulty(owner)) {
    const [inherited] = inheritedMembers(owner, key);
    if (inherited !== undefined) {
      const reason =
        inherited.is("final") && extendsOpenly(owner, inherited.owner)
          ? "it is final"
          : "its class is extended as a final one";
      module.error(
        syntax.name,
        `\`${inherited.owner.name}.${name}\` cannot be overridden: ${reason}`,
        "drop `override` to hide it instead",
      );
    } else {
      module.error(
        syntax.name,
        `\`${name}\` overrides nothing`,
        hintAmong(
          owner.bases.flatMap(({ type }) => memberKeys(type)),
          key,
        ),
      );
    }
  }
  for (const other of member.is("override") ? overridden : []) checkAgreement(member, other);
}

function checkAgreement({ module, syntax, signature, name }: Member, other: Member): void {
  const original = `\`${other.owner.name}.${name}\``;
  signature.parameters.forEach((type, index) => {
    const expected = other.signature.parameters[index];
    if (!isSubtype(type, expected) || !isSubtype(expected, type)) {
      module.error(syntax.parameters[index].type, `this must be \`${expected.name}\`, as in ${original}`);
    }
  });
  const [result, expected] = [signature.result, other.signature.result];
  if (result === undefined || expected === undefined ? result !== expected : !isSubtype(result, expected)) {
    const wanted = expected === undefined ? "no result" : `a result of \`${expected.name}\` or a subtype`;
    module.error(syntax.resultType ?? syntax.name, `an override of ${original} must have ${wanted}`);
  }
}

function checkInheritance(type: ClassType): void {
  const { module, syntax, bases } = type;
  if (
    bases.length < 2 &&
    (type.isAbstract || !bases.some((base) => base.type.kind === "class" && base.type.isAbstract))
  )
    return;
  for (const key of memberKeys(type)) {
    const members = exportedMembers(type, key);
    const { name } = splitKey(key);
    const owners = distinct(members.map(({ owner }) => `\`${owner.name}\``));
    if (members.length > 1) {
      module.error(
        syntax.name,
        `\`${type.name}\` inherits \`${name}\` from both ${owners.join(" and ")}`,
        "declare it here, to say which is meant",
      );
    } else if (
      !type.isAbstract &&
      members[0]?.is("abstract") &&
      members[0].owner !== type &&
      mustDefine(type, members[0])
    ) {
      module.error(
        syntax.name,
        `\`${type.name}\` does not define \`${name}\`, which is abstract in ${owners[0]}`,
        "override it, or mark the class `abstract`",
      );
    }
  }
}

/** A class that is not abstract may declare an abstract member, and leave it to some of its subclasses. */
function mustDefine(type: ClassType, { owner }: Member): boolean {
  return owner.isAbstract && extendsOpenly(type, owner);
}
