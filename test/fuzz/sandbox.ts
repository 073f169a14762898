import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Outcome } from "./exercise.js";
import type { Input } from "./inputs.js";

export type Failure = { kind: string; report: string };
export type Reply = { outcome: Outcome } | Failure;

const START = `import(${JSON.stringify(import.meta.resolve("tsx/esm/api"))}).then(({ register }) => {
  register();
  return import(${JSON.stringify(new URL("worker.ts", import.meta.url))});
});`;

/** Runs inputs in a thread, which is replaced when one of them hangs or fills its heap. */
export class Sandbox {
  private worker: Worker | undefined;
  private readonly hangSeconds: number;

  /** The seconds are CPU time, so that a busy machine makes no findings. */
  constructor(hangSeconds: number) {
    this.hangSeconds = hangSeconds;
  }

  async start() {
    return (this.worker ??= await startWorker());
  }

  async run(input: Input): Promise<Reply> {
    const worker = await this.start();
    const start = process.cpuUsage();
    const hang = new AbortController();
    const watch = setInterval(() => {
      if (process.cpuUsage(start).user > this.hangSeconds * 1e6) hang.abort();
    }, 100);
    worker.postMessage(input);
    try {
      return (await once(worker, "message", { signal: hang.signal }))[0];
    } catch (error) {
      await this.close();
      if (!hang.signal.aborted) return { kind: "death", report: String(error) };
      return { kind: "hang", report: `no answer within ${this.hangSeconds} s of CPU time` };
    } finally {
      clearInterval(watch);
    }
  }

  async close() {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}

async function startWorker() {
  // The stack is about that of a main thread.
  const resourceLimits = { maxOldGenerationSizeMb: 512, stackSizeMb: 1.2 };
  const worker = new Worker(START, { eval: true, execArgv: [], resourceLimits });
  await once(worker, "message");
  return worker;
}
