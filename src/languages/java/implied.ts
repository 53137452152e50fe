/** The members that a compiler adds, by which Java and Kotlin see each other's. */
import { capitalised } from "../../extract/syntax/definition.ts";
import type { MemberDeclaration, TypeDeclaration, Unit } from "../../extract/typed/unit.ts";

function method(
  name: string,
  type: string | undefined,
  params: MemberDeclaration["params"],
  more: Partial<MemberDeclaration> = {},
): MemberDeclaration {
  return { name, kind: "method", type, params, typeParameters: [], modifiers: ["public"], ...more };
}

function accessorsOf(
  { name, type, modifiers }: MemberDeclaration,
  owner: Pick<TypeDeclaration, "kind" | "modifiers">,
  isKotlin: boolean,
): MemberDeclaration[] {
  const marks = [...modifiers, ...owner.modifiers];
  const more = {
    field: name,
    modifiers: ["public", ...modifiers.filter((modifier) => modifier === "static")],
  };
  if (owner.kind === "record") return modifiers.includes("field") ? [method(name, type, [], more)] : [];
  const isProperty = isKotlin && !modifiers.includes("private") && !modifiers.includes("@JvmField");
  const stem = capitalised(isKotlin ? name.replace(/^is(?=[A-Z])/, "") : name);
  const getter =
    isKotlin && stem !== capitalised(name) ? name : `${type === "boolean" ? "is" : "get"}${stem}`;
  return [
    ...(isProperty || marks.some((mark) => /^@(Getter|Data|Value)$/.test(mark))
      ? [method(getter, type, [], more)]
      : []),
    ...((isProperty && modifiers.includes("var")) || marks.some((mark) => /^@(Setter|Data)$/.test(mark))
      ? [method(`set${stem}`, "void", [{ name, type: type ?? "?" }], more)]
      : []),
  ];
}

function completed(
  owner: Pick<TypeDeclaration, "name" | "kind" | "modifiers" | "members">,
  isKotlin: boolean,
): MemberDeclaration[] {
  const { name, kind, members } = owner;
  const fields = members.filter((member) => member.kind === "field");
  const implied = fields.flatMap((field) => accessorsOf(field, owner, isKotlin));
  const asStatic = { modifiers: ["public", "static"] };
  if (kind === "enum")
    implied.push(
      method("values", `${name}[]`, [], asStatic),
      method("valueOf", name, [{ name: "name", type: "java.lang.String" }], asStatic),
    );
  if (kind === "object") implied.push(method("INSTANCE", name, [], { ...asStatic, kind: "field" }));
  if (owner.modifiers.includes("data")) {
    const params = fields
      .filter(({ modifiers }) => modifiers.includes("field"))
      .map((field) => ({ name: field.name, type: field.type ?? "?", isOptional: true }));
    implied.push(method("copy", name, params, { modifiers: ["public", "copies"] }));
  }
  if (kind === "class" && name !== "" && !members.some((member) => member.kind === "constructor"))
    implied.push(method(name, undefined, [], { kind: "constructor" }));
  const isWritten = (added: MemberDeclaration): boolean =>
    members.some(
      (member) =>
        member.name === added.name &&
        member.kind === added.kind &&
        member.params.length === added.params.length,
    );
  return [...members, ...implied.filter((added) => !isWritten(added))];
}

export function withImpliedMembers(unit: Unit): Unit {
  const isKotlin = unit.dialect === "kotlin";
  const types = unit.types.map((type) => ({
    ...type,
    members: completed(type, isKotlin),
    supers: type.kind === "enum" ? [`java.lang.Enum<${type.name}>`, ...type.supers] : type.supers,
  }));
  return {
    ...unit,
    types,
    members: completed({ name: "", kind: "package", modifiers: [], members: unit.members }, isKotlin),
  };
}
