import fs from "node:fs";
import path from "node:path";
import type { Contender, Run } from "./contenders.js";
import type { Workload } from "./workloads.js";

export interface Measurement {
  bytes: number;
  /** The CPU time of each contender in each round. */
  timings: { name: string; seconds: number[] }[];
}

const WARM_UP_ROUNDS = 1;

/**
 * Times the contenders in turns, so that a busy spell of the machine hits them all. Each round
 * starts with the next contender. A wrong verdict ends the benchmark.
 */
export async function measure(
  workload: Workload,
  contenders: Contender[],
  rounds: number,
  scratch: string,
): Promise<Measurement> {
  const { valid, faulty } = workload.documents(scratch);
  const timings: { name: string; run: Run; seconds: number[] }[] = [];
  for (const { name, prepare } of contenders) {
    const folder = path.join(scratch, name.replace(/\W+/g, "-"));
    fs.mkdirSync(folder);
    timings.push({ name, run: await prepare(workload, folder), seconds: [] });
  }

  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < timings.length; turn++) {
      const { name, run, seconds } = timings[(round + turn) % timings.length]!;
      const outcome = run(valid);
      if (!outcome.valid) throw new Error(`${name} rejects a valid document of ${workload.name}`);
      if (round >= WARM_UP_ROUNDS) seconds.push(outcome.seconds);
    }
  }

  for (const { name, run } of timings) {
    if (faulty.some((document) => run([document]).valid)) {
      throw new Error(`${name} accepts a faulty document of ${workload.name}`);
    }
  }
  return { bytes: valid.reduce((sum, { bytes }) => sum + bytes.length, 0), timings };
}
