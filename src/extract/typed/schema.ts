/** The tables of a language that is linked. Types are erased there. */
import { programSchema } from "../program-schema.ts";
import type { SchemaDefinition } from "../schema.ts";
import { TYPED_SYNTAX } from "./syntax.ts";

export const LINK_TABLES = {
  types: {
    doc: "Types. A nested one is named `Outer$Inner`, and the kind `package` holds what belongs to no type.",
    columns: ["id: new @type", "package: string", "name: string", "kind: string"],
  },
  type_supers: { doc: "Direct supertypes.", columns: ["type: @type", "supertype: @type"] },
  type_candidates: {
    doc: "The packages that a type which was not found may be in.",
    columns: ["type: @type", "package: string"],
  },
  members: {
    doc: "Methods, constructors and fields. The signature is as in `(java.lang.String,int)`, with `?` for a type that is not known.",
    columns: ["id: new @member", "owner: @type", "name: string", "kind: string", "signature: string"],
  },
  member_types: {
    doc: "The type of a parameter, or at -1 that of the result or the field.",
    columns: ["member: @member", "position: int", "type: @type"],
  },
  member_bodies: {
    doc: "The function that a member runs.",
    columns: ["member: unique @member", "function: @ir_function"],
  },
  member_fields: {
    doc: "The field that an accessor without a body gives or sets.",
    columns: ["member: unique @member", "field: @member"],
  },
  member_overrides: {
    doc: "The members of its supertypes that a member of the source overrides.",
    columns: ["member: @member", "overridden: @member"],
  },
  modifiers: {
    doc: "Modifiers, and `guessed` for a member that is known only from its uses.",
    columns: ["element: @declared", "modifier: string"],
  },
  declarations: {
    doc: "Where a type or member is written.",
    columns: ["element: unique @declared", "syntax: @syntax_node"],
  },
  ir_types: {
    doc: "The static types of values.",
    columns: ["instruction: unique @ir_instruction", "type: @type"],
  },
  ir_members: {
    doc: "What a call, a load or a store refers to.",
    columns: ["instruction: unique @ir_instruction", "member: @member"],
  },
  ir_targets: {
    doc: "The members with bodies that a call may run. With a shift of 1, its first argument is the receiver.",
    columns: ["call: @ir_instruction", "member: @member", "shift: int"],
  },
  ir_qualifiers: {
    doc: "The instructions that name a type or a package, and are no value.",
    columns: ["instruction: unique @ir_instruction"],
  },
} as const satisfies SchemaDefinition["tables"];

const base: SchemaDefinition = programSchema(TYPED_SYNTAX);

export const TYPED_SCHEMA: SchemaDefinition = {
  tables: { ...base.tables, ...LINK_TABLES },
  unions: { ...base.unions, "@declared": ["@type", "@member"] },
};
