/** The entry point of a thread that `divide` starts. */
import { workerData } from "node:worker_threads";
import { keepingTo } from "../../support/limits.ts";
import { Budget } from "../evaluate/budget.ts";
import { Relation } from "../relations/relation.ts";
import { type Assignment, FAILED, takePart } from "./member.ts";

const assignment: Assignment = workerData;
const budget = new Budget(assignment.limits);
const inputs = new Map([...assignment.tables].map(([hash, table]) => [hash, Relation.of(table)]));
try {
  keepingTo(budget, () => takePart(assignment, inputs, budget));
} catch {
  Atomics.store(assignment.states, assignment.thread, FAILED);
}
