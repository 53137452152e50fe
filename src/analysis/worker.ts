/** The entry point of a thread that `runJob` starts. */
import { parentPort, workerData } from "node:worker_threads";
import { performerOf } from "./jobs.ts";

const performer = performerOf(workerData.name, workerData.settings);
parentPort?.on("message", async (item) => parentPort?.postMessage(await (await performer)(item)));
