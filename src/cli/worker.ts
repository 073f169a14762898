// What a worker thread of `xsdc validate` runs.
import { batchRunner, type BatchResult, type BatchRunner } from "./validation/batches.js";
import { FileValidator, type Job } from "./validation/file-validator.js";

export interface Task {
  /** The same in every task. */
  readonly job: Job;
  readonly documents: readonly string[];
}

let run: BatchRunner | undefined;

export default async function runTask({ job, documents }: Task): Promise<BatchResult> {
  if (run === undefined) {
    const validator = new FileValidator(job);
    // The main thread has reported the warnings, and found no error.
    const error = (await validator.prepare()).find(({ severity }) => severity === "error");
    if (error) throw new Error(`the schema changed during the run: ${error.message}`);
    run = batchRunner(validator);
  }
  return run(documents);
}
