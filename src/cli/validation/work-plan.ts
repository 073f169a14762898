import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isSystemError } from "../failures.js";
import { STANDARD_INPUT } from "./document-input.js";

// Rough costs, as the number of bytes that are validated in the same time.
const FILE_COST = 30_000;
const WORKER_COST = 40_000_000;
/** For each global component of the schemas, which every worker compiles anew. */
const COMPONENT_COST = 30_000;

/** Enough to even out the threads' shares, and to keep the output flowing. */
const BATCHES_PER_THREAD = 16;

export interface WorkPlan {
  /** Beside the main thread. */
  readonly workers: number;
  /** The documents in their order, in runs of about equal cost. */
  readonly batches: readonly (readonly string[])[];
}

/** Undefined unless there is more work for each thread than it takes to start one. */
export function planWork(documents: readonly string[], components: number): WorkPlan | undefined {
  const costs = documents.map(costOf);
  if (!costs.every((cost) => cost !== undefined)) return undefined;
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const repaid = Math.floor(total / (WORKER_COST + components * COMPONENT_COST));
  const threads = Math.min(availableParallelism(), documents.length, repaid);
  if (threads < 2) return undefined;

  const batches: string[][] = [];
  let room = 0;
  for (const [index, cost] of costs.entries()) {
    if (cost > room) {
      batches.push([]);
      room = total / (threads * BATCHES_PER_THREAD);
    }
    batches.at(-1)!.push(documents[index]!);
    room -= cost;
  }
  return { workers: Math.min(threads, batches.length) - 1, batches };
}

/** Undefined for a pipe or a device, which must be read in its turn. */
function costOf(document: string): number | undefined {
  if (document === STANDARD_INPUT) return undefined;
  try {
    const status = statSync(document);
    return status.isFile() ? FILE_COST + status.size : undefined;
  } catch (error) {
    if (!isSystemError(error)) throw error;
    // It is reported as unreadable, in its turn.
    return FILE_COST;
  }
}
