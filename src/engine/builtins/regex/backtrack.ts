/** A backtracking matcher with Java's semantics, for the few patterns on which `RegExp` differs. */
import {
  type Folding,
  type Look,
  type Match,
  type Matcher,
  type Node,
  type Pattern,
  type Repeat,
  widthAt,
} from "./pattern.ts";
import { foldCase } from "./sets.ts";

/** Does a little of the match and gives the step to take next. Nothing means failure. */
type Step = (state: State) => Step | undefined;

const UNSET = -1;

/** Steps return to a loop instead of calling each other, so a long text cannot overflow the stack. */
class State {
  position = 0;
  /** The start and end of each group, then the working values of groups and loops. */
  readonly registers: Int32Array;
  readonly text: string;
  readonly previousEnd: number;
  /** Pairs of a register and its earlier value. */
  private readonly trail: number[] = [];
  private readonly choices: { step: Step; position: number; trailLength: number }[] = [];

  constructor(text: string, registerCount: number, previousEnd: number) {
    this.text = text;
    this.registers = new Int32Array(registerCount).fill(UNSET);
    this.previousEnd = previousEnd;
  }

  set(register: number, value: number): void {
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  /** Comes back to `step` if what follows fails. */
  remember(step: Step): void {
    this.choices.push({ step, position: this.position, trailLength: this.trail.length });
  }

  /** Runs from `first` until it accepts, and then forgets the choices that are left. */
  run(first: Step, position: number): boolean {
    const { choices, trail, registers } = this;
    const base = choices.length;
    this.position = position;
    this.remember(REJECT);
    for (let step: Step | undefined = first; step !== REJECT; ) {
      if (step === ACCEPT) {
        choices.length = base;
        return true;
      }
      step = step(this);
      if (step !== undefined) continue;
      const choice = choices[choices.length - 1];
      choices.pop();
      for (let i = trail.length - 2; i >= choice.trailLength; i -= 2) registers[trail[i]] = trail[i + 1];
      trail.length = choice.trailLength;
      this.position = choice.position;
      step = choice.step;
    }
    return false;
  }
}

const ACCEPT: Step = () => ACCEPT;
const REJECT: Step = () => REJECT;

export class Backtracker implements Matcher {
  private readonly groupCount: number;
  private registerCount: number;
  private readonly whole: Step;
  private readonly prefix: Step;

  constructor({ root, groupCount }: Pattern) {
    this.groupCount = groupCount;
    this.registerCount = 2 * (groupCount + 1);
    const body: Node = { kind: "capture", group: 0, body: root };
    this.whole = this.compile(body, (state) => (state.position === state.text.length ? ACCEPT : undefined));
    this.prefix = this.compile(body, ACCEPT);
  }

  match(text: string): Match | undefined {
    const state = new State(text, this.registerCount, 0);
    return state.run(this.whole, 0) ? this.toMatch(state) : undefined;
  }

  find(text: string, from: number, previousEnd: number): Match | undefined {
    const state = new State(text, this.registerCount, previousEnd);
    for (let start = from; start <= text.length; start += widthAt(text, start)) {
      if (state.run(this.prefix, start)) return this.toMatch(state);
    }
    return undefined;
  }

  private toMatch(state: State): Match {
    const groups = Array.from({ length: this.groupCount + 1 }, (_, group) => this.captured(state, group));
    return { start: state.registers[0], text: groups[0] ?? "", groups };
  }

  private captured({ text, registers }: State, group: number): string | undefined {
    if (group > this.groupCount || registers[2 * group] === UNSET) return undefined;
    return text.slice(registers[2 * group], registers[2 * group + 1]);
  }

  /** The step that matches `node` and goes on to `next`. */
  private compile(node: Node, next: Step): Step {
    switch (node.kind) {
      case "character":
      case "assertion":
        return leaf(new RegExp(node.source, "uy"), next);
      case "previousEnd":
        return (state): Step | undefined => (state.position === state.previousEnd ? next : undefined);
      case "backreference":
        return this.backreference(node.group, node.folding, next);
      case "sequence":
        return node.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case "alternation":
        return node.parts
          .map((part) => this.compile(part, next))
          .reduceRight((rest, part) => either(part, rest));
      case "capture":
        return this.capture(node.group, node.body, next);
      case "atomic": {
        const body = this.compile(node.body, ACCEPT);
        return (state): Step | undefined => (state.run(body, state.position) ? next : undefined);
      }
      case "look":
        return this.look(node, next);
      case "repeat":
        return this.repeat(node, next);
    }
  }

  private backreference(group: number, folding: Folding, next: Step): Step {
    return (state): Step | undefined => {
      const wanted = this.captured(state, group);
      if (wanted === undefined) return undefined;
      const found = state.text.slice(state.position, state.position + wanted.length);
      state.position += wanted.length;
      return fold(found, folding) === fold(wanted, folding) ? next : undefined;
    };
  }

  private capture(group: number, body: Node, next: Step): Step {
    const start = this.registerCount++;
    const inner = this.compile(body, (state) => {
      state.set(2 * group, state.registers[start]);
      state.set(2 * group + 1, state.position);
      return next;
    });
    return (state): Step | undefined => {
      state.set(start, state.position);
      return inner;
    };
  }

  private look({ behind, negated, body }: Look, next: Step): Step {
    const end = this.registerCount++;
    const inner = this.compile(body, (state) =>
      !behind || state.position === state.registers[end] ? ACCEPT : undefined,
    );
    const reach = behind ? longestMatch(body) : 0;
    return (state): Step | undefined => {
      const { position } = state;
      state.set(end, position);
      let found = false;
      for (let start = position; !found && start >= Math.max(0, position - reach); start--) {
        found = state.run(inner, start);
      }
      state.position = position;
      return found === negated ? undefined : next;
    };
  }

  private repeat({ min, max, lazy, body }: Repeat, next: Step): Step {
    const turns = this.registerCount++;
    const turnStart = this.registerCount++;
    const decide: Step = ({ registers }) => {
      if (registers[turns] < min) return turn;
      return registers[turns] < max ? choose : next;
    };
    // A turn that matches nothing counts, and ends the loop.
    const inner = this.compile(body, (state) =>
      state.position === state.registers[turnStart] ? next : decide,
    );
    const turn: Step = (state) => {
      state.set(turns, state.registers[turns] + 1);
      state.set(turnStart, state.position);
      return inner;
    };
    const choose = lazy ? either(next, turn) : either(turn, next);
    return (state): Step | undefined => {
      state.set(turns, 0);
      return decide;
    };
  }
}

function leaf(sticky: RegExp, next: Step): Step {
  return (state): Step | undefined => {
    sticky.lastIndex = state.position;
    if (!sticky.test(state.text)) return undefined;
    state.position = sticky.lastIndex;
    return next;
  };
}

function either(first: Step, second: Step): Step {
  return (state): Step | undefined => {
    state.remember(second);
    return first;
  };
}

function fold(text: string, folding: Folding): string {
  if (folding === "none") return text;
  const letters = folding === "ascii" ? /[A-Z]/g : /./gu;
  return text.replace(letters, (letter) => String.fromCodePoint(foldCase(letter.codePointAt(0) as number)));
}

/** An upper bound, in UTF-16 units. */
function longestMatch(node: Node): number {
  switch (node.kind) {
    case "character":
      return 2;
    case "backreference":
      return Infinity;
    case "sequence":
    case "alternation":
      return node.parts.reduce((sum, part) => sum + longestMatch(part), 0);
    case "capture":
    case "atomic":
      return longestMatch(node.body);
    case "repeat":
      return node.max * longestMatch(node.body) || 0;
    default:
      return 0;
  }
}
