import { spawnSync } from "node:child_process";
import type { GeneratedModule } from "xsdc";
import { CannotCompile } from "../contenders/contender.js";
import type { Line } from "../measure.js";
import type { Modules } from "../modules.js";
import type { Workload } from "../workloads.js";

/** What one run of the benchmark measures, and how long. */
export interface Plan {
  large: Workload[];
  message: Workload[];
  families: Workload[];
  /** The UBL invoice. */
  invoice: Workload[];
  /** In place of each row's own number. */
  rounds: number | undefined;
  /** The least CPU time of one run of a contender in this process. */
  seconds: { warmUp: number; round: number };
  modules: Modules;
  load(workload: Workload): Promise<GeneratedModule>;
  /** Another revision, which takes the peer's place in the rows that run in this process. */
  against: Modules | undefined;
}

export interface Row {
  /** For the command line. */
  name: string;
  title: string;
  /** The headings of the two columns of costs. */
  own?: string;
  peer?: string;
  /** The peer's cost over xsdc's, xsdc's over the peer's, or xsdc's own in KB. */
  figure: "times as fast" | "times as much" | "KB";
  /** Bounds on the geometric mean of the lines, and on each: from below for a speed, else from above. */
  target?: { mean?: number; each?: number };
  measure(plan: Plan): AsyncIterable<Line>;
}

/** Something that the row needs is absent. */
export class Skipped extends Error {}

export function needCommand(command: string) {
  if (spawnSync(command, ["--version"]).error) throw new Skipped(`${command} is not installed`);
}

export function needWorkloads(workloads: Workload[]) {
  if (workloads.length === 0)
    throw new Skipped("../shared/cases is absent, or --only matches nothing");
  return workloads;
}

/** The peer, or a note on why it does not take part. */
export async function ifAble<Peer>(
  prepare: () => Promise<Peer>,
): Promise<{ peer?: Peer; note?: string }> {
  try {
    return { peer: await prepare() };
  } catch (error) {
    if (error instanceof CannotCompile) return { note: error.message };
    throw error;
  }
}
