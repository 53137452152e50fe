/** One file's instructions, read back from its facts. Ids are local. */
import { addTo } from "../../../support/collections.ts";
import type { FileFacts, LocalId } from "../../facts.ts";
import { OPS, type Op } from "../../ir/model.ts";

export interface Step {
  readonly id: LocalId;
  readonly op: Op;
  readonly syntax: LocalId;
  readonly function: LocalId;
  readonly operands: Step[];
  labels?: string[];
  name?: string;
  tag?: string;
  declared?: string;
  variable?: LocalId;
  position?: number;
  /** The call or store that takes it first. */
  user?: Step;
}

export class Code {
  readonly steps: Step[] = [];
  /** By function. */
  readonly syntaxOf = new Map<LocalId, LocalId>();
  readonly closureOf = new Map<LocalId, Step>();
  readonly returnsOf = new Map<LocalId, Step[]>();
  /** By variable. */
  readonly writesOf = new Map<LocalId, Step[]>();
  readonly declaredOf = new Map<LocalId, string>();
  /** By closure. */
  readonly functionOf = new Map<Step, LocalId>();

  constructor({ cells, strings, entityCount }: FileFacts) {
    const byId = new Array<Step | undefined>(entityCount);
    const functions = new Int32Array(entityCount);
    const each = (
      table: string,
      width: number,
      visit: (row: Int32Array, at: number, step: Step) => void,
    ): void => {
      const rows = cells[table] ?? [];
      for (let at = 0; at < rows.length; at += width) visit(rows, at, byId[rows[at]] as Step);
    };
    each("ir_functions", 4, (row, at) => this.syntaxOf.set(row[at], row[at + 2]));
    each("ir_blocks", 2, (row, at) => (functions[row[at]] = row[at + 1]));
    each("ir_instructions", 5, (row, at) => {
      const step: Step = {
        id: row[at],
        op: OPS[row[at + 1]],
        syntax: row[at + 4],
        function: functions[row[at + 2]],
        operands: [],
        labels: undefined,
        name: undefined,
        tag: undefined,
        declared: undefined,
        variable: undefined,
        position: undefined,
        user: undefined,
      };
      byId[step.id] = step;
      this.steps.push(step);
    });
    each("ir_operands", 3, (row, at, step) => {
      const operand = byId[row[at + 2]] as Step;
      step.operands[row[at + 1]] = operand;
      operand.user ??= step;
      if (step.op === "return") addTo(this.returnsOf, step.function, operand);
    });
    each("ir_labels", 3, (row, at, step) => {
      step.labels ??= [];
      step.labels[row[at + 1]] = strings[row[at + 2]];
    });
    each("ir_names", 2, (row, at, step) => (step.name = strings[row[at + 1]]));
    each("ir_tags", 2, (row, at, step) => (step.tag = strings[row[at + 1]]));
    each("ir_positions", 2, (row, at, step) => (step.position = row[at + 1]));
    each("ir_declared_types", 2, (row, at, step) => {
      if (step === undefined) this.declaredOf.set(row[at], strings[row[at + 1]]);
      else step.declared = strings[row[at + 1]];
    });
    each("ir_accesses", 2, (row, at, step) => {
      step.variable = row[at + 1];
      if (step.op === "write") addTo(this.writesOf, step.variable, step);
    });
    each("ir_closures", 2, (row, at, step) => {
      this.closureOf.set(row[at + 1], step);
      this.functionOf.set(step, row[at + 1]);
    });
  }
}
