import { type Context, createContext, Script } from "node:vm";

/** V8 takes no longer timeout. */
const LONGEST_MILLISECONDS = 2 ** 32 - 1;

/** A context takes a millisecond to make, so one serves all calls. */
let runner: { readonly context: Context; readonly script: Script } | undefined;

/** Has V8 end `work` wherever it is when the time is up, which skips even its `finally` blocks, and then throws `fault()`. */
export function interruptedAfter<T>(milliseconds: number, work: () => T, fault: () => Error): T {
  if (milliseconds > LONGEST_MILLISECONDS) return work();
  runner ??= { context: createContext({}), script: new Script("work()") };
  const { context, script } = runner;
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds), displayErrors: false });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? fault() : error;
  } finally {
    context.work = undefined;
  }
}
