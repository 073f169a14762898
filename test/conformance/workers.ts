import { fork, type ChildProcess } from "node:child_process";
import { availableParallelism } from "node:os";
import { verdictIds, type ConformanceCase } from "./cases.js";
import type { Failure } from "./verdicts.js";

export type Reply = { failures: Failure[] } | { crash: string };

/** Runs `work` once per core. The runs share one iterator, so each item goes to one of them. */
export async function onEachCore<T>(items: T[], work: (share: Iterable<T>) => Promise<void>) {
  const queue = items.values();
  const length = Math.min(availableParallelism(), items.length);
  await Promise.all(Array.from({ length }, () => work(queue)));
}

/**
 * Judges the cases in processes of their own, so that one that hangs or runs out of memory
 * fails alone.
 */
export async function judgeInWorkers(cases: ConformanceCase[], timeoutSeconds: number) {
  const results = new Map<ConformanceCase, Failure[]>();
  await onEachCore(cases, async (share) => {
    let worker: ChildProcess | undefined;
    for (const testCase of share) {
      if (!worker?.connected || worker.killed) worker = await startWorker();
      worker.send(testCase);
      const reply = await nextReply(worker, timeoutSeconds);
      results.set(testCase, "crash" in reply ? crashed(testCase, reply.crash) : reply.failures);
    }
    worker?.kill();
  });
  return results;
}

function startWorker() {
  const worker = fork(new URL("worker.ts", import.meta.url));
  return new Promise<ChildProcess>((resolve, reject) => {
    worker.once("message", () => resolve(worker));
    worker.once("exit", () => reject(new Error("a worker could not start: is xsdc built?")));
  });
}

function nextReply(worker: ChildProcess, timeoutSeconds: number) {
  return new Promise<Reply>((resolve) => {
    const timer = setTimeout(() => {
      worker.kill("SIGKILL");
      settle({ crash: `no answer within ${timeoutSeconds} s` });
    }, timeoutSeconds * 1000);
    function died(status: number | null, signal: string | null) {
      settle({ crash: `the process ended with ${signal ?? status}` });
    }
    function settle(reply: Reply) {
      clearTimeout(timer);
      worker.off("message", settle).off("close", died);
      resolve(reply);
    }
    worker.on("message", settle).on("close", died);
  });
}

/** A crash fails every verdict of the case, also where "invalid" was expected. */
function crashed(testCase: ConformanceCase, report: string): Failure[] {
  const [cause, ...details] = report.split("\n");
  return verdictIds(testCase).map((id) => ({ id, summary: `crash: ${cause}`, details }));
}
