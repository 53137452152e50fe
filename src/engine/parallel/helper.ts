/** The entry point of a thread that `divide` starts. */
import { workerData } from "node:worker_threads";
import { Budget } from "../evaluate/budget.ts";
import { Relation } from "../relations/relation.ts";
import { type Assignment, FAILED, takePart } from "./member.ts";

const assignment: Assignment = workerData;
try {
  takePart(
    assignment,
    new Map([...assignment.tables].map(([hash, table]) => [hash, Relation.of(table)])),
    new Budget({}),
  );
} catch {
  Atomics.store(assignment.states, assignment.thread, FAILED);
}
