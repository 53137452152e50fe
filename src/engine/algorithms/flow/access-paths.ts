/**
 * Where the tracked value is inside that of a vertex, from the outside in. After `b.f = a; c.g = b`, the value of `a` is
 * at `[g, f]` in `c`. Each path has one number.
 */
import { Tuples } from "./tuples.ts";

/** The value itself is tracked. */
export const WHOLE = 0;
/** It is inside, under one or more contents that are no longer known. */
export const SOMEWHERE = 1;

const [CONTENT, REST, DEPTH, IS_EXCEPTION] = [0, 1, 2, 3];

export class AccessPaths {
  private readonly cells = new Tuples();

  constructor() {
    this.cells.add(0, -1, 0);
    this.cells.add(0, -1, 1);
  }

  within(content: number, rest: number): number {
    return this.cells.add(content, rest, this.depth(rest) + 1);
  }

  /** The whole value but for one more content, as `o` is after `o = source(); o.f = 1`. `whole` has depth 0. */
  except(content: number, whole: number): number {
    if (whole === WHOLE || content < this.content(whole)) return this.cells.add(content, whole, 0, 1);
    if (content === this.content(whole)) return whole;
    return this.cells.add(this.content(whole), this.except(content, this.rest(whole)), 0, 1);
  }

  excepts(path: number, content: number): boolean {
    for (let rest = path; this.cells.get(rest, IS_EXCEPTION) !== 0; rest = this.rest(rest))
      if (this.content(rest) === content) return true;
    return false;
  }

  /** The fewest contents that it stands for. */
  depth(path: number): number {
    return this.cells.get(path, DEPTH);
  }

  /** The outermost. */
  content(path: number): number {
    return this.cells.get(path, CONTENT);
  }

  rest(path: number): number {
    return this.cells.get(path, REST);
  }

  /** Forgets all but the outermost `depth` contents. The result stands for all that the path did, and more. */
  cut(path: number, depth: number): number {
    if (path === WHOLE || path === SOMEWHERE) return path;
    if (depth === 0) return this.depth(path) === 0 ? WHOLE : SOMEWHERE;
    if (this.depth(path) < depth) return path;
    return this.within(this.content(path), this.cut(this.rest(path), depth - 1));
  }
}
