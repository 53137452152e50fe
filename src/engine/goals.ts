/**
 * The normal form of rules: nested conjunctions over numbered variables. It is plain data, so that compiled
 * predicates can be hashed and stored. A variable is declared once in a rule, and so needs no scope to be read.
 */
import type { Value, ValueType } from "../store/values.ts";
import type { AggregateOperator } from "./program.ts";

export interface Literal {
  readonly type: ValueType;
  readonly value: Value;
}

/** A variable's number, or a constant. A rule's parameters are the variables from zero up. */
export type Operand = number | Literal;

/** `exists(locals | goals[0] and goals[1] and ...)` */
export interface Body {
  locals: number[];
  goals: Goal[];
}

export type Goal = AtomGoal | BuiltinGoal | EqualGoal | ConstructGoal | OrGoal | NotGoal | AggregateGoal;

export interface AtomGoal {
  readonly kind: "atom";
  /** An index into the list of predicates that goes with the rule. */
  readonly input: number;
  readonly terms: Operand[];
}

export interface BuiltinGoal {
  readonly kind: "builtin";
  readonly id: string;
  readonly terms: Operand[];
}

export interface EqualGoal {
  readonly kind: "equal";
  readonly terms: Operand[];
}

/** The last term is the result. */
export interface ConstructGoal {
  readonly kind: "construct";
  readonly tag: string;
  /** Which term is the first entity, or -1. It says what part of the database a new entity is about. */
  readonly origin: number;
  readonly terms: Operand[];
}

export interface OrGoal {
  readonly kind: "or";
  branches: Body[];
}

export interface NotGoal {
  readonly kind: "not";
  readonly body: Body;
}

export interface AggregateGoal {
  readonly kind: "aggregate";
  readonly fold: Fold;
  /** Declared here, and unlike the locals of the bodies they tell tuples apart. */
  readonly variables: number[];
  readonly range: Body;
  readonly contribution?: { readonly variables: number[]; readonly body: Body };
  /** The value and the separator, where the fold has them, then the sort keys. */
  readonly operands: Operand[];
  /** The position, for `rank`, then the result. */
  readonly terms: Operand[];
}

export interface Fold {
  readonly operator: AggregateOperator;
  readonly strict: boolean;
  readonly valueType: ValueType;
  readonly resultType: ValueType;
  readonly order: readonly { readonly type: ValueType; readonly descending: boolean }[];
}

/** A body that never holds. */
export function falseBody(): Body {
  return { locals: [], goals: [{ kind: "or", branches: [] }] };
}

export function isFalse({ goals }: Body): boolean {
  return goals.length === 1 && goals[0].kind === "or" && goals[0].branches.length === 0;
}

const NO_BODIES: readonly Body[] = [];

export function nestedBodies(goal: Goal): readonly Body[] {
  switch (goal.kind) {
    case "or":
      return goal.branches;
    case "not":
      return [goal.body];
    case "aggregate":
      return goal.contribution === undefined ? [goal.range] : [goal.range, goal.contribution.body];
    default:
      return NO_BODIES;
  }
}

/** Holds if `test` holds for the goal or for one nested in it. */
export function someGoal(goal: Goal, test: (goal: Goal) => boolean): boolean {
  return test(goal) || nestedBodies(goal).some((body) => body.goals.some((inner) => someGoal(inner, test)));
}

/** Copies goals, giving new numbers to the variables that they declare. */
export class Copier {
  /** The number of the next new variable. */
  next: number;
  private readonly renamed: Operand[];
  private readonly relink: (input: number) => number;

  /** `outer` says, by number, what becomes of the free variables; those that it lacks are kept. */
  constructor(next: number, outer: readonly Operand[] = [], relink = (input: number): number => input) {
    this.next = next;
    this.renamed = outer.slice();
    this.relink = relink;
  }

  body({ locals, goals }: Body): Body {
    return { locals: this.declare(locals), goals: goals.map((goal) => this.goal(goal)) };
  }

  goal(goal: Goal): Goal {
    switch (goal.kind) {
      case "atom":
        return { kind: "atom", input: this.relink(goal.input), terms: this.operands(goal.terms) };
      case "builtin":
        return { kind: "builtin", id: goal.id, terms: this.operands(goal.terms) };
      case "equal":
        return { kind: "equal", terms: this.operands(goal.terms) };
      case "construct":
        return { kind: "construct", tag: goal.tag, origin: goal.origin, terms: this.operands(goal.terms) };
      case "or":
        return { kind: "or", branches: goal.branches.map((branch) => this.body(branch)) };
      case "not":
        return { kind: "not", body: this.body(goal.body) };
      case "aggregate":
        return this.aggregate(goal);
    }
  }

  aggregate(goal: AggregateGoal): AggregateGoal {
    const { contribution } = goal;
    return {
      kind: "aggregate",
      fold: goal.fold,
      variables: this.declare(goal.variables),
      range: this.body(goal.range),
      contribution: contribution && {
        variables: this.declare(contribution.variables),
        body: this.body(contribution.body),
      },
      operands: this.operands(goal.operands),
      terms: this.operands(goal.terms),
    };
  }

  private declare(variables: readonly number[]): number[] {
    return variables.map((variable) => {
      this.renamed[variable] = this.next;
      return this.next++;
    });
  }

  private operands(terms: readonly Operand[]): Operand[] {
    return terms.map((term) => (typeof term === "number" ? (this.renamed[term] ?? term) : term));
  }
}
