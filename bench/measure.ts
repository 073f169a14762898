/** Does the work once more, and gives its cost. A wrong verdict throws. */
export type Sample = () => Promise<number> | number;

/** The costs of xsdc and of its peer on one workload, round by round. */
export interface Line {
  subject: string;
  /** A cost is in seconds, or in bytes where the unit is one of size. */
  unit: "MB/s" | "ms" | "MB" | "KB";
  /** The size of the documents, for a speed. */
  bytes?: number;
  own: number[];
  peer?: number[];
  /** Why the peer does not take part. */
  note?: string;
}

/** A busy spell of the machine hits both contenders. They take turns at going first. */
export async function takeTurns(rounds: number, own: Sample, peer?: Sample) {
  const costs = { own: [] as number[], peer: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? (["peer", "own"] as const) : (["own", "peer"] as const)) {
      const sample = { own, peer }[side];
      if (sample) costs[side].push(await sample());
    }
  }
  return peer ? costs : { own: costs.own };
}

/** Repeats `pass` for at least `seconds` of CPU time, and gives the CPU time of one pass. */
export async function cpuSeconds(pass: () => unknown, seconds: number) {
  const start = process.cpuUsage();
  for (let passes = 1; ; passes++) {
    await pass();
    const { user, system } = process.cpuUsage(start);
    const spent = (user + system) / 1e6;
    if (spent >= seconds) return spent / passes;
  }
}

const STEADY_MILLISECONDS = 1000;
const LONGEST_WARM_UP_MILLISECONDS = 5000;

/** Runs until a second has gained nothing. The cost stands still for less while the engine compiles. */
export async function warmUp(sample: Sample) {
  const deadline = performance.now() + LONGEST_WARM_UP_MILLISECONDS;
  let best = Infinity;
  for (let end = deadline; performance.now() < end;) {
    const cost = await sample();
    if (cost < 0.95 * best) end = Math.min(performance.now() + STEADY_MILLISECONDS, deadline);
    best = Math.min(best, cost);
  }
}

export async function elapsedSeconds(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
