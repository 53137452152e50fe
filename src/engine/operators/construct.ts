import { Numbering } from "../relations/numbering.ts";
import { grown, NO_VALUES, scratch } from "../relations/vectors.ts";
import type { Solver } from "./expand.ts";

/** Above the ids of any database. */
export const FIRST_CONSTRUCTED_ENTITY = 2 ** 30;

/** Interns constructed entities. Those made together get consecutive ids, which keeps their sets dense. */
export class Constructors {
  private readonly solvers = new Map<string, Solver>();
  private readonly counter: { nextEntity: number };

  constructor(counter = { nextEntity: FIRST_CONSTRUCTED_ENTITY }) {
    this.counter = counter;
  }

  /** Solves for the entity of `tag` with each row's terms. */
  solver(tag: string, arity: number): Solver {
    const name = `${tag}/${arity}`;
    const solver = this.solvers.get(name) ?? this.newSolver(arity);
    this.solvers.set(name, solver);
    return solver;
  }

  private newSolver(arity: number): Solver {
    const known = new Numbering(arity);
    let entities = NO_VALUES;
    return (terms, count, solutions): void => {
      const before = known.size;
      const places = scratch.take();
      known.number(terms, count, places);
      if (entities.length < known.size) entities = grown(entities, known.size);
      for (let row = before; row < known.size; row++) entities[row] = this.counter.nextEntity++;

      const [rows, results] = solutions.columns;
      for (let row = 0; row < count; row++) {
        rows[solutions.row] = row;
        results[solutions.row] = entities[places[row]];
        solutions.next();
      }
    };
  }
}
