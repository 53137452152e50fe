/** The facts of one file, and what is left for linking to write: whatever mentions a type or a declaration. */
import { FactWriter, type FileFacts, type LocalId, THIS_FILE } from "../../extract/facts.ts";
import { inactiveIn } from "../../extract/inactive.ts";
import type { Instruction } from "../../extract/ir/model.ts";
import { writeIr } from "../../extract/ir/write.ts";
import type { Program } from "../../extract/program.ts";
import type { ProgramWriter } from "../../extract/program-schema.ts";
import type { COMMON_TABLES, SchemaDefinition } from "../../extract/schema.ts";
import { writeSyntax } from "../../extract/syntax/write.ts";
import { memoised } from "../../support/collections.ts";
import type { Linkage } from "./linkage.ts";
import { Lowering } from "./lower/context.ts";
import { lowerDeclarations } from "./lower/declarations.ts";
import { memorySsa, type State } from "./memory.ts";
import { spelling } from "./preprocess/macros.ts";
import type { SourceFile } from "./preprocess/preprocessor.ts";
import type { CPP_TABLES } from "./schema.ts";
import type { Sym } from "./scope.ts";
import { CPP_SYNTAX } from "./syntax.ts";
import type { Node, Of } from "./tree.ts";
import { type Type, UNKNOWN } from "./types/model.ts";

type Writer = FactWriter<{
  tables: typeof CPP_TABLES & typeof COMMON_TABLES;
  unions: SchemaDefinition["unions"];
}>;

export interface Mentions {
  readonly ids: ReadonlyMap<Node, LocalId>;
  readonly types: readonly (readonly [LocalId, Type])[];
  /** With whether it is a call, whether a virtual one, and its syntax. */
  readonly symbols: readonly (readonly [LocalId, Sym, boolean, boolean, LocalId])[];
  readonly bodies: readonly (readonly [LocalId, Sym])[];
}

export function programOf(
  file: SourceFile,
  root: Of<"Unit">,
  linkage: Linkage,
): Program & { readonly context: Lowering } {
  const context = new Lowering(linkage);
  context.ir.define(root, "(module)", () => lowerDeclarations(context, root.body));
  const faults = file.faults.map(({ message, offset }) => ({
    message: `invalid C or C++: ${message}`,
    offset,
  }));
  return { root, ir: context.ir, comments: file.lexed.comments, patterns: [], faults, context };
}

export function factsOf(file: SourceFile, root: Of<"Unit">, linkage: Linkage): FileFacts {
  const { context, ir, comments, faults } = programOf(file, root, linkage);
  const shared: ProgramWriter = new FactWriter(file.source);
  const writer = shared as unknown as Writer;
  const ids = writeSyntax(shared, CPP_SYNTAX, root) as Map<Node, LocalId>;
  writeIr(shared, ir, ids);
  for (const { start, end, value } of comments)
    shared.add("comments", [writer.newId(), value, writer.locate(start, end)]);
  for (const { message, offset } of faults) writer.fault(message, offset);
  writePreprocessing(writer, file);
  for (const [node, id] of ids)
    if (node.value !== undefined) writer.add("syntax_values", [id, String(node.value)]);
  for (const [node, value, converted] of context.results) {
    const id = ids.get(node);
    if (id !== undefined && value.id !== undefined && converted.id !== undefined)
      writer.add("ir_results", [id, value.id, converted.id]);
  }
  writeMemory(writer, context);
  for (const { blocks } of ir.functions)
    for (const { id, number } of blocks) if (id !== undefined) writer.add("block_numbers", [id, number]);
  return {
    ...writer.finish(),
    inactive: inactiveIn(file.source, file.inactiveStretches()),
    unit: mentionsOf(context, ids),
  };
}

function writePreprocessing(
  writer: Writer,
  { macros, invocations, conditionals, missing, source }: SourceFile,
): void {
  for (const [{ start, end }, { name, body }] of macros)
    writer.add("macros", [writer.newId(), name, spelling(body), writer.locate(start, end)]);
  for (const { tokens, start, end } of conditionals)
    writer.add("conditionals", [writer.newId(), spelling(tokens), writer.locate(start, end)]);
  for (const { name, site } of invocations)
    writer.add("macro_invocations", [writer.newId(), name, writer.locate(site.start, site.end)]);
  for (const [{ start }, name] of missing) {
    const { line, column } = source.positionAt(start);
    writer.add("diagnostics", [THIS_FILE, line, column, `the header ${name} was not found`]);
  }
}

function writeMemory(writer: Writer, context: Lowering): void {
  const phis = new Map<State, LocalId>();
  const idOf = (state: State): LocalId =>
    "op" in state ? (state.id as LocalId) : memoised(phis, state, () => writer.newId());
  for (const target of context.ir.functions.slice(1)) {
    if (target.id === undefined) continue;
    const { accesses, inputs, reads } = memorySsa(target, context);
    for (const [access, { base, offset = 0, end }] of accesses) {
      const isKnown = end !== undefined && Math.abs(offset) + Math.abs(end) < 2 ** 31;
      if (base.id !== undefined)
        writer.add("memory_places", [idOf(access), base.id, isKnown ? offset : 0, isKnown ? end : -1]);
    }
    for (const [state, earlier] of inputs) {
      if (!("op" in state)) writer.add("memory_phis", [idOf(state), state.block.id as LocalId, state.name]);
      for (const each of earlier) writer.add("memory_inputs", [idOf(state), idOf(each)]);
    }
    for (const [access, [state, overlap]] of reads)
      writer.add("memory_reads", [idOf(access), idOf(state), overlap]);
  }
}

function mentionsOf(context: Lowering, ids: ReadonlyMap<Node, LocalId>): Mentions {
  const functions = context.ir.functions.filter(({ id }) => id !== undefined);
  const all: Instruction[] = functions.flatMap(({ blocks }) =>
    blocks.flatMap(({ instructions }) => instructions),
  );
  const [types, symbols]: [Mentions["types"][number][], Mentions["symbols"][number][]] = [[], []];
  for (const instruction of all) {
    const id = instruction.id as LocalId;
    const [type, symbol] = [
      context.types.get(instruction.variable ?? instruction),
      context.symbols.get(instruction),
    ];
    if (type !== undefined && type !== UNKNOWN) types.push([id, type]);
    if (symbol !== undefined)
      symbols.push([
        id,
        symbol,
        instruction.op === "call",
        context.virtualCalls.has(instruction),
        ids.get(instruction.syntax as Node) ?? THIS_FILE,
      ]);
  }
  const bodies = functions.flatMap(({ id, syntax }) => {
    const { symbol } = syntax as Node;
    return symbol === undefined || symbol.modifiers.has("lambda") ? [] : [[id as LocalId, symbol] as const];
  });
  return { ids, types, symbols, bodies };
}
