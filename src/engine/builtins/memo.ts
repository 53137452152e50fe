const CAPACITY = 20_000;

/** Remembers what patterns compile to. Queries compute patterns from data, so there is a limit. */
export function memoise<T>(compile: (pattern: string) => T): (pattern: string) => T {
  const known = new Map<string, T>();
  return (pattern) => {
    let compiled = known.get(pattern);
    if (compiled === undefined) {
      if (known.size === CAPACITY) known.clear();
      compiled = compile(pattern);
      known.set(pattern, compiled);
    }
    return compiled;
  };
}
