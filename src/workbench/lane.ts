import { Worker } from "node:worker_threads";
import { packagePath } from "../support/installation.ts";
import type { ProjectSettings } from "./project.ts";

export type Reply = { readonly value: unknown } | { readonly error: string };

/** Does tasks one after another, on a thread that is replaced if it is stopped or dies. */
export class Lane {
  private readonly settings: ProjectSettings;
  private worker: Worker | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private finish: ((reply: Reply) => void) | undefined;

  constructor(settings: ProjectSettings) {
    this.settings = settings;
  }

  run(name: string, input: unknown): Promise<Reply> {
    const reply = this.last.then(
      () =>
        new Promise<Reply>((resolve) => {
          this.finish = resolve;
          this.worker ??= this.start();
          this.worker.postMessage({ name, input });
        }),
    );
    this.last = reply;
    return reply;
  }

  cancel(error = "Cancelled."): void {
    this.worker?.removeAllListeners("message").terminate();
    this.worker = undefined;
    this.finish?.({ error });
  }

  private start(): Worker {
    return new Worker(packagePath("dist", "task-thread.cjs"), { workerData: this.settings })
      .on("message", (reply) => this.finish?.(reply))
      .on("error", ({ message }) => this.cancel(message));
  }
}
