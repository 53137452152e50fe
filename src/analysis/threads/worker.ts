/** The entry point of a thread that `runJob` starts. */
import { parentPort, workerData } from "node:worker_threads";
import { performerOf } from "./jobs.ts";

// Outcomes go back in the order of the items.
let turn = performerOf(workerData.name, workerData.settings);
parentPort?.on("message", (item) => {
  turn = turn.then(async (perform) => {
    parentPort?.postMessage(await perform(item));
    return perform;
  });
});
