/** Computes a predicate or component on several threads. They are started for it alone, so all they held goes with them. */

import { Worker } from "node:worker_threads";
import type { Table, ValuePool } from "../../store/values.ts";
import { packagePath } from "../../support/installation.ts";
import { makeRoom } from "../../support/limits.ts";
import { MEGABYTE } from "../../support/memory.ts";
import type { CompiledPredicate } from "../compiled.ts";
import type { Budget } from "../evaluate/budget.ts";
import { Relation } from "../relations/relation.ts";
import { ABSENT, type Assignment, TeamFault, takePart } from "./member.ts";
import { shareOf } from "./share.ts";
import { newSharedRows, sharedInts } from "./shared-relation.ts";

/** Each thread reads all that the others derive, so more than this gain little. */
const MOST_THREADS = 8;
/** What a thread takes before it has done anything. */
const THREAD_BYTES = 24 * MEGABYTE;

export function sharedTable({ columns, size }: Table): Table {
  const copy = (column: Int32Array): Int32Array => {
    makeRoom(4 * size);
    const shared = sharedInts(size);
    shared.set(column.subarray(0, size));
    return shared;
  };
  return {
    size,
    columns: columns.map((column) => (column.buffer instanceof SharedArrayBuffer ? column : copy(column))),
  };
}

/**
 * A helper that dies is noticed through `states`. Node holds a worker and its listeners until the event loop next turns,
 * which is after the last query, so a listener must not be a closure that keeps the shared rows alive.
 */
function startHelper(assignment: Assignment): Worker {
  return new Worker(packagePath("dist", "helper.cjs"), { workerData: assignment, execArgv: [] }).on(
    "error",
    ignore,
  );
}

function ignore(): void {}

/** Gives nothing if the threads, or the memory that they share, could not be had. */
export function divide(
  members: readonly CompiledPredicate[],
  inputs: ReadonlyMap<string, Relation>,
  values: ValuePool,
  budget: Budget,
): Relation[] | undefined {
  const threads = Math.min(budget.threads, MOST_THREADS);
  const helpers: Worker[] = [];
  const { relieve } = budget;
  // What the other threads hold can be neither counted nor put on disk, so one thread does work that barely fits.
  budget.relieve = (): never => {
    throw new TeamFault();
  };
  try {
    budget.makeRoom((threads - 1) * THREAD_BYTES);
    const rows = members.map(({ types }) => newSharedRows(types.length));
    const tables = new Map([...inputs].map(([hash, relation]) => [hash, sharedTable(relation)]));
    const states = sharedInts(threads).fill(ABSENT);
    const assignmentOf = (thread: number): Assignment => ({
      thread,
      tables,
      states,
      limits: { timeLimit: budget.timeLeft, memoryLimit: budget.memoryLimit },
      rules: members.map((member, index) => ({
        hash: member.hash,
        name: member.name,
        types: member.types,
        code: shareOf(member, thread, threads, values),
        inputs: member.inputs.map(({ hash, name }) => ({ hash, name })),
        rows: rows[index],
      })),
    });
    for (let thread = 1; thread < threads; thread++) helpers.push(startHelper(assignmentOf(thread)));
    return takePart(assignmentOf(0), inputs, budget).map(Relation.of);
  } catch (error) {
    if (!(error instanceof TeamFault || error instanceof RangeError)) throw error;
    // Memory may have run out while an input was being indexed. Sealing drops its indexes.
    for (const input of inputs.values()) input.seal();
    return undefined;
  } finally {
    budget.relieve = relieve;
    for (const helper of helpers) void helper.terminate();
  }
}
