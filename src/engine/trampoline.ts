/**
 * Runs `work(first)`, and whenever it yields an item, `work` of that item before going on. Dependency chains
 * in real libraries are deeper than the call stack.
 */
export function runNested<T>(first: T, work: (item: T) => Generator<T, void>): void {
  const stack = [work(first)];
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next();
    if (step.done) stack.pop();
    else stack.push(work(step.value));
  }
}
