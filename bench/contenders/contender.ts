import { cpuSeconds } from "../measure.js";
import type { Document, Documents, Workload } from "../workloads.js";

/** Gives the CPU time of one pass over the valid documents, from a run of at least `seconds`. */
export type Timer = (seconds: number) => Promise<number> | number;

/** Compiles the schema and checks the verdicts, outside the timing. */
export type Contender = (workload: Workload) => Promise<Timer>;

/** A peer cannot compile the schema, so the workload is listed with xsdc's figure alone. */
export class CannotCompile extends Error {}

/** Times `accepts` on what `prepare` has made of each document. Every verdict is checked. */
export async function reading<Input>(
  { valid, faulty }: Documents,
  prepare: (bytes: Uint8Array) => Input,
  accepts: (input: Input) => boolean | Promise<boolean>,
): Promise<Timer> {
  for (const document of faulty) {
    if (await accepts(prepare(document.bytes))) throw wrongVerdict(document, true);
  }
  const inputs = valid.map(({ bytes }) => prepare(bytes));
  async function pass() {
    for (const [index, input] of inputs.entries()) {
      const verdict = accepts(input);
      // Only a promise is awaited, so that a small document pays for no turn of the queue.
      if (verdict !== true && !(await verdict)) throw wrongVerdict(valid[index]!, false);
    }
  }
  return (seconds) => cpuSeconds(pass, seconds);
}

/** Times `write` alone, on the values that `read` has given. */
export function writing<Value>(
  { valid }: Documents,
  read: (bytes: Uint8Array) => Value,
  write: (value: Value) => string,
): Promise<Timer> {
  // Looking at the end flattens a string that is still in pieces, as any use of it would.
  return reading({ valid, faulty: [] }, read, (value) => write(value).trimEnd().endsWith(">"));
}

export function wrongVerdict({ file }: Document, isAccepted: boolean) {
  return new Error(`${file} is wrongly ${isAccepted ? "accepted" : "rejected"}`);
}
