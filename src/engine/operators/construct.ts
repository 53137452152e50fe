import { memoised } from "../../support/collections.ts";
import { Numbering } from "../relations/numbering.ts";
import { grown, NO_VALUES, scratch } from "../relations/vectors.ts";
import type { Solver } from "./expand.ts";

/** Above the ids of any database. */
export const FIRST_CONSTRUCTED_ENTITY = 2 ** 30;

/** The entities of one tag. */
interface Made {
  readonly terms: Numbering;
  /** By the number of their terms, and so in rising order. */
  entities: Int32Array;
  /** Which term is the first entity, or -1. */
  readonly origin: number;
}

/** Interns constructed entities. Those made together get consecutive ids, which keeps their sets dense. */
export class Constructors {
  private readonly made = new Map<string, Made>();
  private readonly counter: { nextEntity: number };

  constructor(counter = { nextEntity: FIRST_CONSTRUCTED_ENTITY }) {
    this.counter = counter;
  }

  /** Solves for the entity of `tag` with each row's terms. */
  solver(tag: string, arity: number, origin: number): Solver {
    const made = memoised(this.made, `${tag}/${arity}`, () => ({
      terms: new Numbering(arity),
      entities: NO_VALUES,
      origin,
    }));
    const known = made.terms;
    return (terms, count, solutions): void => {
      const before = known.size;
      const places = scratch.take();
      known.number(terms, count, places);
      if (made.entities.length < known.size) made.entities = grown(made.entities, known.size);
      const { entities } = made;
      for (let row = before; row < known.size; row++) entities[row] = this.counter.nextEntity++;

      const [rows, results] = solutions.columns;
      for (let row = 0; row < count; row++) {
        rows[solutions.row] = row;
        results[solutions.row] = entities[places[row]];
        solutions.next();
      }
    };
  }

  /** The entity of the database that one was made of, at any remove: `call` for `MkStep(MkNode(call), 1)`. */
  originOf(entity: number): number | undefined {
    if (entity < FIRST_CONSTRUCTED_ENTITY) return entity;
    for (const { terms, entities, origin } of this.made.values()) {
      const row = origin < 0 ? -1 : placeIn(entities, terms.size, entity);
      if (row >= 0) return this.originOf(terms.columns[origin][row]);
    }
    return undefined;
  }
}

/** Gives -1 if the value is not among the first `size`. */
function placeIn(rising: Int32Array, size: number, value: number): number {
  let [low, high] = [0, Math.min(size, rising.length) - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] === value) return middle;
    if (rising[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
