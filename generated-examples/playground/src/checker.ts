import type { Job, Outcome } from "./messages.js";

export interface Checker {
  /** Replaces any earlier job. */
  check(job: Job): void;
  /** Withholds the outcome of the job in hand, whose document has changed. */
  cancel(): void;
}

/** Gives the worker one job at a time, and reports on the newest only. */
export function createChecker(report: (outcome: Outcome) => void): Checker {
  let worker: Worker | undefined;
  let running: Job | undefined;
  let wanted: Job | undefined;

  function startWorker(): Worker {
    const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    started.onmessage = (event: MessageEvent<Outcome>) => finish(event.data);
    started.onerror = (event) => {
      started.terminate();
      worker = undefined;
      finish({ kind: "failed", reason: event.message || "the worker did not load" });
    };
    return started;
  }

  function runNext(): void {
    if (running || !wanted) return;
    running = wanted;
    (worker ??= startWorker()).postMessage(running);
  }

  function finish(outcome: Outcome): void {
    const current = running === wanted;
    running = undefined;
    if (!current) return runNext();
    wanted = undefined;
    report(outcome);
  }

  return {
    check(job) {
      wanted = job;
      runNext();
    },
    cancel() {
      wanted = undefined;
    },
  };
}
