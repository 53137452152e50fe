/** The entry point of a thread that keeps the databases open and does tasks. */

import { parentPort, workerData } from "node:worker_threads";
import { Project } from "./project.ts";
import { TASKS } from "./tasks.ts";

const project = new Project(workerData);

parentPort?.on("message", async ({ name, input }: { name: keyof typeof TASKS; input: never }) => {
  try {
    parentPort?.postMessage({ value: await TASKS[name](project, input) });
  } catch (fault) {
    parentPort?.postMessage({ error: fault instanceof Error ? fault.message : String(fault) });
  }
});
