import { schemaOf } from "../../extract/schema.ts";
import { findLanguage } from "../../languages/index.ts";
import type { Schema } from "../../store/schema.ts";

/** The schema that Quern's own front end for a language writes. */
export function builtInSchema(name: string): Schema | undefined {
  const language = findLanguage(name);
  return language && schemaOf(language.schema);
}
