/** The tables of C and C++: those of any linked language, and what its types and its memory need. */
import { programSchema } from "../../extract/program-schema.ts";
import type { SchemaDefinition } from "../../extract/schema.ts";
import { LINK_TABLES } from "../../extract/typed/schema.ts";
import { CPP_SYNTAX } from "./syntax.ts";

export const CPP_TABLES = {
  type_bases: {
    doc: "What a type points to, holds, returns, stands for or instantiates.",
    columns: ["type: unique @type", "base: @type"],
  },
  type_arguments: {
    doc: "The parameters of a function type, and the arguments of a template.",
    columns: ["type: @type", "position: int", "argument: @type"],
  },
  type_sizes: {
    doc: "Sizes in bytes, where they are known.",
    columns: ["type: unique @type", "bytes: int", "alignment: int"],
  },
  type_lengths: { doc: "How many elements an array has.", columns: ["type: unique @type", "length: int"] },
  type_integers: {
    doc: "The width of each integer type and enumeration.",
    columns: ["type: unique @type", "bits: int", "signed: boolean"],
  },
  identities: {
    doc: "The canonical text of each type and declaration.",
    columns: ["element: unique @declared", "identity: string"],
  },
  locals: {
    doc: "Local variables and parameters.",
    columns: ["id: new @local", "name: string", "type: @type"],
  },
  field_places: {
    doc: "Where a field lies in its class.",
    columns: ["field: unique @member", "firstBit: int", "bits: int"],
  },
  syntax_types: {
    doc: "The type of an expression, before and after conversion.",
    columns: ["node: unique @syntax_node", "type: @type", "converted: @type"],
  },
  syntax_values: {
    doc: "The values of integer constants.",
    columns: ["node: unique @syntax_node", "value: string"],
  },
  syntax_referents: {
    doc: "What a node declares, names, calls or measures.",
    columns: ["node: unique @syntax_node", "referent: @declared"],
  },
  ir_results: {
    doc: "The instructions that give the value of an expression, before and after conversion.",
    columns: ["node: @syntax_node", "value: @ir_instruction", "converted: @ir_instruction"],
  },
  block_numbers: {
    doc: "The place of a block in its function, in reverse postorder.",
    columns: ["block: unique @ir_block", "number: int"],
  },
  memory_places: {
    doc: "The bits that an access touches, from the instruction that gave the address. The end is -1 where they are not known.",
    columns: ["access: unique @ir_instruction", "base: @ir_instruction", "firstBit: int", "endBit: int"],
  },
  memory_phis: {
    doc: "Where the states of some memory meet, or at the entry of a function begin.",
    columns: ["id: new @memory_phi", "block: @ir_block", "memory: string"],
  },
  memory_inputs: {
    doc: "The states that a phi joins, or that a write changes.",
    columns: ["state: @memory_state", "earlier: @memory_state"],
  },
  memory_reads: {
    doc: "The last state that may bear on a read. The overlap is `exact`, `total` or `partial`.",
    columns: ["access: unique @ir_instruction", "state: @memory_state", "overlap: string"],
  },
  macros: {
    doc: "The definitions that were obeyed.",
    columns: ["id: new @macro", "name: string", "body: string", "location: @location_default"],
  },
  conditionals: {
    doc: "The `#if`, `#ifdef` and `#ifndef` lines that were obeyed.",
    columns: ["id: new @conditional", "test: string", "location: @location_default"],
  },
  macro_invocations: {
    doc: "The invocations that are written in a file.",
    columns: ["id: new @macro_invocation", "name: string", "location: @location_default"],
  },
} as const satisfies SchemaDefinition["tables"];

const base: SchemaDefinition = programSchema(CPP_SYNTAX);

export const CPP_SCHEMA: SchemaDefinition = {
  tables: { ...base.tables, ...LINK_TABLES, ...CPP_TABLES },
  unions: {
    ...base.unions,
    "@declared": ["@type", "@member", "@local"],
    "@memory_state": ["@memory_phi", "@ir_instruction"],
  },
};
