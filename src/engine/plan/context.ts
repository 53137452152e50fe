import type { ValuePool } from "../../store/values.ts";
import type { Budget } from "../evaluate/budget.ts";
import type { Operand } from "../goals.ts";
import type { Constructors } from "../operators/construct.ts";
import type { Distinct, Unseen } from "../operators/memo.ts";
import type { Source } from "../operators/wiring.ts";
import type { Layout, Term } from "./task.ts";

/** What all the plans of one evaluator share. */
export interface Runtime {
  readonly values: ValuePool;
  readonly constructors: Constructors;
  readonly budget: Budget;
}

/** What the steps of one rule's plan share. */
export class PlanContext {
  readonly runtime: Runtime;
  readonly distincts: Distinct[] = [];
  /** The memos of questions about growing relations, whose answers hold for one run. */
  readonly volatile: Unseen[] = [];
  /** The largest relation that the plan reads from end to end, and the step that does so. */
  scan: { readonly size: number; readonly step: { readonly rowsOut: number } } | undefined;
  private readonly constants: number[] = [];
  private variables: number;

  constructor(runtime: Runtime, variables: number) {
    this.runtime = runtime;
    this.variables = variables;
  }

  newVariable(): number {
    return this.variables++;
  }

  terms(operands: readonly Operand[]): Term[] {
    return operands.map((operand) =>
      typeof operand === "number"
        ? operand
        : ~(this.constants.push(this.runtime.values.encode(operand.type, operand.value)) - 1),
    );
  }

  /** Where bound terms are to be found in batches of a layout. */
  sources(terms: readonly Term[], layout: Layout): Source[] {
    return terms.map((term) => {
      if (term < 0) return { code: this.constants[~term] };
      const column = layout.indexOf(term);
      if (column < 0) throw this.runtime.budget.unbound();
      return column;
    });
  }
}
