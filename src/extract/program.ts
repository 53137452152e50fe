/** The part of a front end that all the languages of the IR share. */
import type { SourceText } from "../support/source.ts";
import { FactWriter, type FileFacts, type LocalId } from "./facts.ts";
import { inactiveIn, type Stretch } from "./inactive.ts";
import type { IrFile } from "./ir/model.ts";
import { writeIr } from "./ir/write.ts";
import type { ProgramWriter } from "./program-schema.ts";
import { type Pattern, writePattern } from "./regex/write.ts";
import type { SyntaxDefinition, SyntaxNode } from "./syntax/definition.ts";
import { writeSyntax } from "./syntax/write.ts";

/** What a language makes of one file. */
export interface Program {
  readonly root: SyntaxNode;
  readonly ir: IrFile;
  readonly comments: readonly { readonly start: number; readonly end: number; readonly value: string }[];
  readonly patterns: readonly Pattern[];
  /** What linking needs of it. */
  declare?(ids: ReadonlyMap<SyntaxNode, LocalId>): unknown;
  /** What conditional compilation kept from the parser. */
  readonly inactive?: readonly Stretch[];
  /** Syntax errors. What they spoil is missing from the rest. */
  readonly faults: readonly { readonly message: string; readonly offset: number }[];
}

export function programFacts(source: SourceText, definition: SyntaxDefinition, program: Program): FileFacts {
  const writer: ProgramWriter = new FactWriter(source);
  const ids = writeSyntax(writer, definition, program.root);
  writeIr(writer, program.ir, ids);
  for (const { start, end, value } of program.comments)
    writer.add("comments", [writer.newId(), value, writer.locate(start, end)]);
  for (const pattern of new Map(program.patterns.map((each) => [each.syntax, each])).values()) {
    const owner = ids.get(pattern.syntax);
    if (owner !== undefined) writePattern(writer, pattern, owner);
  }
  const hasOnlyRoot = ids.size === 1;
  for (const { message, offset } of program.faults) writer.fault(message, offset, hasOnlyRoot);
  return { ...writer.finish(), inactive: inactiveIn(source, program.inactive), unit: program.declare?.(ids) };
}
