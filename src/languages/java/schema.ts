import type { SchemaDefinition } from "../../extract/schema.ts";
import { TYPED_SCHEMA } from "../../extract/typed/schema.ts";

export const JAVA_SCHEMA: SchemaDefinition = {
  ...TYPED_SCHEMA,
  tables: {
    ...TYPED_SCHEMA.tables,
    type_usages: {
      doc: "Types with their arguments, as Java would write them. The kind is `plain`, `parameterized`, `array`, `variable`, `extends`, `super` or `unbounded`.",
      columns: ["id: new @type_usage", "kind: string", "text: string", "erasure: @type"],
    },
    type_usage_parts: {
      doc: "Type arguments, or at 0 the element of an array or the bound of a wildcard.",
      columns: ["usage: @type_usage", "position: int", "part: @type_usage"],
    },
    member_type_usages: {
      doc: "What `member_types` has, before erasure.",
      columns: ["member: @member", "position: int", "usage: @type_usage"],
    },
  },
};
