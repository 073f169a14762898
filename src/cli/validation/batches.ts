import type { CoverageEntry } from "../../coverage.js";
import type { FileValidator, Outcome } from "./file-validator.js";

export interface BatchResult {
  readonly outcomes: readonly Outcome[];
  /** The uses in this batch alone. */
  readonly coverage: readonly CoverageEntry[];
}

export type BatchRunner = (documents: readonly string[]) => Promise<BatchResult>;

/** For a prepared validator, which must be given one batch at a time. */
export function batchRunner(validator: FileValidator): BatchRunner {
  let before: readonly CoverageEntry[] = [];
  return async (documents) => {
    const outcomes: Outcome[] = [];
    for (const document of documents) outcomes.push(await validator.validate(document));
    // Entries keep their places; those of a further schema come after them.
    const total = validator.coverage();
    const coverage = total.map((entry, at) => ({
      ...entry,
      uses: entry.uses - (before[at]?.uses ?? 0),
    }));
    before = total;
    return { outcomes, coverage };
  };
}
