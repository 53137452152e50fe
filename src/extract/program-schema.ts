/** The tables of every language that is lowered to the IR. */
import type { FactWriter } from "./facts.ts";
import { OPS } from "./ir/model.ts";
import { REGEX_KINDS } from "./regex/parse.ts";
import { COMMON_TABLES, COMMON_UNIONS, type SchemaDefinition } from "./schema.ts";
import { type SYNTAX_TABLES, type SyntaxDefinition, syntaxSchema } from "./syntax/definition.ts";

const PROGRAM_TABLES = {
  ir_functions: {
    doc: "Functions, and the top level of each file.",
    columns: ["id: new @ir_function", "name: string", "syntax: @syntax_node", "entry: @ir_block"],
  },
  ir_blocks: {
    doc: "The basic blocks that can be reached.",
    columns: ["id: new @ir_block", "function: @ir_function"],
  },
  ir_edges: {
    doc: "Control flow. The kind is 0 for normal, 1 for true, 2 for false and 3 for an exception.",
    columns: ["block: @ir_block", "successor: @ir_block", "kind: int"],
  },
  ir_dominators: {
    doc: "Immediate dominators.",
    columns: ["block: unique @ir_block", "dominator: @ir_block"],
  },
  ir_instructions: {
    doc: "Instructions, each of which is also its value.",
    columns: ["id: new @ir_instruction", "kind: int", "block: @ir_block", "idx: int", "syntax: @syntax_node"],
    kinds: OPS.map((op) => `@ir_${op}` as const),
  },
  ir_operands: {
    doc: "The values that instructions take.",
    columns: ["instruction: @ir_instruction", "idx: int", "operand: @ir_instruction"],
  },
  ir_labels: {
    doc: "The names of arguments, and `*` or `**` for what is spread.",
    columns: ["instruction: @ir_instruction", "idx: int", "label: string"],
  },
  ir_names: {
    doc: "Fields, operators, and the text of constants.",
    columns: ["instruction: unique @ir_instruction", "name: string"],
  },
  ir_tags: {
    doc: "The types of constants, and the kinds of calls and parameters.",
    columns: ["instruction: unique @ir_instruction", "tag: string"],
  },
  ir_variables: {
    doc: "Variables. One that lowering made up has no name.",
    columns: ["id: new @ir_variable", "name: string", "owner: @ir_function"],
  },
  ir_accesses: {
    doc: "The variable that an instruction reads or defines.",
    columns: ["instruction: unique @ir_instruction", "variable: @ir_variable"],
  },
  ir_closures: {
    doc: "The function that a closure makes.",
    columns: ["closure: unique @ir_closure", "function: @ir_function"],
  },
  ir_positions: {
    doc: "The positions of parameters. The receiver's is -1.",
    columns: ["parameter: unique @ir_parameter", "position: int"],
  },
  ir_declared_types: {
    doc: "Types, as they are written.",
    columns: ["subject: unique @ir_typed", "text: string"],
  },
  settings: {
    doc: "The entries of files of settings.",
    columns: ["file: @file", "name: string", "value: string"],
  },
  ir_unreachable: {
    doc: "Statements that control never gets to.",
    columns: ["statement: unique @syntax_node"],
  },
  regex_terms: {
    doc: "The trees of the literals that may be regular expressions with a loop around a group.",
    columns: [
      "id: new @regex_term",
      "kind: int",
      "parent: @regex_parent",
      "idx: int",
      "literal: @syntax_node",
      "location: @location_default",
      "text: string",
    ],
    kinds: REGEX_KINDS.map((kind) => `@regex_${kind}` as const),
  },
  regex_bounds: {
    doc: "How often a repetition matches. The most is -1 for no limit.",
    columns: ["term: unique @regex_repetition", "least: int", "most: int"],
  },
  regex_alphabets: {
    doc: "One code point for each group of characters that an expression treats alike.",
    columns: ["literal: @syntax_node", "point: int"],
  },
  regex_characters: {
    doc: "Those of them that a term matches.",
    columns: ["term: @regex_characters", "point: int"],
  },
} as const satisfies SchemaDefinition["tables"];

export type ProgramWriter = FactWriter<{
  tables: typeof PROGRAM_TABLES & typeof SYNTAX_TABLES;
  unions: SchemaDefinition["unions"];
}>;

export function programSchema(definition: SyntaxDefinition): SchemaDefinition {
  const syntax = syntaxSchema(definition);
  return {
    tables: { ...COMMON_TABLES, ...syntax.tables, ...PROGRAM_TABLES },
    unions: {
      ...COMMON_UNIONS,
      ...syntax.unions,
      "@ir_typed": ["@ir_instruction", "@ir_variable"],
      "@file_referrer": ["@ir_import"],
      "@regex_parent": ["@regex_term", "@syntax_node"],
    },
  };
}
