/** Counts the calls that linking does not follow because they could run too many functions. */
import { counted } from "../support/words.ts";
import type { LocalId } from "./facts.ts";
import type { LinkedFile, LinkLimit } from "./language.ts";
import { startOfSyntax } from "./syntax/write.ts";

export interface CrowdedCall {
  readonly file: LinkedFile;
  readonly syntax: LocalId;
  /** The name of the method that is called. */
  readonly method: string;
  readonly targetCount: number;
  readonly limit: number;
}

/** One limit for each method, at its first call: a method that is called a thousand times is one thing to know of. */
export function limitsOf(calls: readonly CrowdedCall[]): LinkLimit[] {
  const byMethod = new Map<string, { first: CrowdedCall; others: number }>();
  for (const call of calls) {
    const known = byMethod.get(call.method);
    if (known === undefined) byMethod.set(call.method, { first: call, others: 0 });
    else known.others++;
  }
  return [...byMethod.values()].map(({ first: { file, syntax, method, targetCount, limit }, others }) => ({
    path: file.path,
    position: startOfSyntax(file.facts, syntax),
    message: `this call of ${method}${others === 0 ? " is" : `, and ${counted(others, "other")}, are`} not followed into its ${targetCount} implementations (the limit is ${limit})`,
  }));
}
