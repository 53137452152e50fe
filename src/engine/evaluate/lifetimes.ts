import type { CompiledPredicate } from "../compiled.ts";

/** A predicate, or a recursive component, which is computed and freed as a whole. */
interface Unit {
  readonly members: readonly CompiledPredicate[];
  /** How many roots and other units may yet read it. */
  readers: number;
  /** It will not read its inputs again. */
  finished: boolean;
}

/** Tells when a predicate's rows will not be read again. */
export class Lifetimes {
  private readonly units = new Map<string, Unit>();
  private readonly free: (predicate: CompiledPredicate) => void;

  constructor(roots: readonly CompiledPredicate[], free: (predicate: CompiledPredicate) => void) {
    this.free = free;
    const pending = [...roots];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      let unit = this.units.get(next.hash);
      if (unit === undefined) {
        unit = { members: next.component ?? [next], readers: 0, finished: false };
        for (const member of unit.members) this.units.set(member.hash, unit);
        this.addInputs(unit, pending);
      }
      unit.readers++;
    }
  }

  /** The predicate and its component have been computed. */
  computed(predicate: CompiledPredicate): void {
    const unit = this.units.get(predicate.hash);
    if (unit !== undefined) this.release(this.finish(unit, []));
  }

  /** Each of the predicates has one reader fewer. Those that were never needed let go of their inputs too. */
  release(pending: CompiledPredicate[]): void {
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const unit = this.units.get(next.hash);
      if (unit === undefined || --unit.readers !== 0) continue;
      for (const member of unit.members) this.free(member);
      this.finish(unit, pending);
    }
  }

  private finish(unit: Unit, released: CompiledPredicate[]): CompiledPredicate[] {
    if (!unit.finished) this.addInputs(unit, released);
    unit.finished = true;
    return released;
  }

  private addInputs({ members }: Unit, list: CompiledPredicate[]): void {
    for (const { inputs, component } of members) {
      for (const input of inputs)
        if (component === undefined || input.component !== component) list.push(input);
    }
  }
}
