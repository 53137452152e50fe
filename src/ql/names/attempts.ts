/**
 * Imports and aliases are resolved on demand, and the search for one name may need others. Since modules import
 * each other in circles, a search can come back to something that is still being resolved. It then goes on
 * without it, and if it fails, it is tried again later.
 */

export class Attempt<T> {
  value: T | undefined;
  settled = false;
  /** Its place among the attempts under way, from 1; zero when it is not under way. */
  depth = 0;
  readonly resolve: () => T | undefined;

  constructor(resolve: () => T | undefined) {
    this.resolve = resolve;
  }
}

export class Attempts {
  /** How many are under way. */
  depth = 0;
  /** Rises whenever an answer is given that may yet change. */
  doubts = 0;
  /** The outermost attempt that the innermost one has had to do without. */
  private missed = Infinity;

  run<T>(attempt: Attempt<T>): T | undefined {
    if (attempt.settled) return attempt.value;
    if (attempt.depth > 0) {
      this.missed = Math.min(this.missed, attempt.depth);
      this.doubts++;
      return undefined;
    }
    const { missed, doubts } = this;
    this.missed = Infinity;
    attempt.depth = ++this.depth;
    try {
      attempt.value = attempt.resolve();
      attempt.settled = attempt.value !== undefined || this.missed >= attempt.depth;
    } finally {
      attempt.depth = 0;
      this.depth--;
    }
    this.missed = attempt.settled ? missed : Math.min(missed, this.missed);
    if (attempt.settled) this.doubts = doubts;
    return attempt.value;
  }
}
