import { batchRunner, type BatchResult, type BatchRunner } from "./validation/batches.js";
import type { FileValidator, Job } from "./validation/file-validator.js";
import type { WorkPlan } from "./validation/work-plan.js";
import type { Task } from "./worker.js";

/** The way from this file, and from any bundle that holds it. */
const WORKER = new URL("../cli/worker.js", import.meta.url);

/**
 * Validates on the workers and on this thread, whose validator is prepared. Each thread takes the
 * next batch when it is free, and the results come in the batches' order.
 */
export async function* validateInPool(
  job: Job,
  validator: FileValidator,
  { workers, batches }: WorkPlan,
): AsyncGenerator<BatchResult> {
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({ filename: WORKER.href, minThreads: workers, maxThreads: workers });
  const waiting = [...batches];
  const started: Promise<BatchResult>[] = [];
  function feed(run: BatchRunner): void {
    const batch = waiting.shift();
    if (batch === undefined) return;
    const result = run(batch);
    started.push(result);
    // A failure is thrown below, in its turn.
    result.then(
      () => feed(run),
      () => {},
    );
  }
  try {
    feed(batchRunner(validator));
    for (let count = 0; count < workers; count++)
      feed((documents) => pool.run({ job, documents } satisfies Task) as Promise<BatchResult>);
    // The list grows meanwhile: a thread is fed before its result arrives here.
    for (const result of started) yield await result;
  } finally {
    waiting.length = 0;
    await pool.destroy();
  }
}
