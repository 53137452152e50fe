import type { LocalId } from "../facts.ts";
import type { ProgramWriter } from "../program-schema.ts";
import type { SyntaxNode } from "../syntax/definition.ts";
import { connect } from "./cfg.ts";
import {
  EDGE_KINDS,
  type Instruction,
  type IrFile,
  type IrFunction,
  type Numbered,
  OPS,
  type Variable,
} from "./model.ts";
import { buildSsa } from "./ssa.ts";

/** Finds control flow and SSA, and gives the functions that can be reached. */
export function analyseIr({ functions }: IrFile): IrFunction[] {
  const live = new Set([functions[0]]);
  for (const target of live) {
    connect(target);
    buildSsa(target);
    for (const { instructions } of target.blocks)
      for (const { target: inner } of instructions) if (inner !== undefined) live.add(inner);
  }
  return [...live];
}

const OP_NUMBERS = new Map(OPS.map((op, number) => [op, number]));

export function writeIr(
  writer: ProgramWriter,
  file: IrFile,
  syntaxIds: ReadonlyMap<SyntaxNode, LocalId>,
): void {
  const idOf = (thing: Numbered): LocalId => (thing.id ??= writer.newId());

  function variableId(variable: Variable): LocalId {
    if (variable.id !== undefined) return variable.id;
    writer.add("ir_variables", [idOf(variable), variable.name, idOf(variable.owner)]);
    if (variable.declared !== undefined) writer.add("ir_declared_types", [idOf(variable), variable.declared]);
    return idOf(variable);
  }

  function write(instruction: Instruction, block: LocalId, index: number, owner: IrFunction): void {
    const { op, syntax, operands, name, tag, variable, target, position, labels } = instruction;
    const id = idOf(instruction);
    writer.add("ir_instructions", [
      id,
      OP_NUMBERS.get(op) as number,
      block,
      index,
      syntaxIds.get(syntax) ?? (syntaxIds.get(owner.syntax) as LocalId),
    ]);
    for (let place = 0; place < operands.length; place++) {
      // Lowering may leave an operand on a path that a constant test has cut off.
      if (operands[place].block.number >= 0) writer.add("ir_operands", [id, place, idOf(operands[place])]);
      if (labels?.[place] !== undefined) writer.add("ir_labels", [id, place, labels[place] as string]);
    }
    if (name !== undefined) writer.add("ir_names", [id, name]);
    if (tag !== undefined) writer.add("ir_tags", [id, tag]);
    if (variable !== undefined) writer.add("ir_accesses", [id, variableId(variable)]);
    if (instruction.declared !== undefined) writer.add("ir_declared_types", [id, instruction.declared]);
    if (target !== undefined) writer.add("ir_closures", [id, idOf(target)]);
    if (position !== undefined) writer.add("ir_positions", [id, position]);
    if (op === "import" && tag !== "built-in") writer.refer(id, name as string);
  }

  for (const target of analyseIr(file)) {
    writer.add("ir_functions", [
      idOf(target),
      target.name,
      syntaxIds.get(target.syntax) as LocalId,
      idOf(target.entry),
    ]);
    for (const block of target.blocks) {
      const id = idOf(block);
      writer.add("ir_blocks", [id, idOf(target)]);
      if (block.dominator !== undefined) writer.add("ir_dominators", [id, idOf(block.dominator)]);
      for (const { block: next, kind } of block.successors)
        writer.add("ir_edges", [id, idOf(next), EDGE_KINDS.indexOf(kind)]);
      for (let index = 0; index < block.instructions.length; index++)
        write(block.instructions[index], id, index, target);
    }
  }
  const live = new Set(file.statements.flatMap(([statement, { number }]) => (number < 0 ? [] : statement)));
  for (const statement of new Set(file.statements.map(([syntax]) => syntax))) {
    const id = syntaxIds.get(statement);
    if (id !== undefined && !live.has(statement)) writer.add("ir_unreachable", [id]);
  }
}
