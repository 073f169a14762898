import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Holds back a signal that would end the process until `work`, which is told of it, has settled. */
export async function holdingSignals(
  work: (interruption: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    held = signal;
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work(controller.signal);
  } finally {
    // A signal that came during synchronous work is delivered in the next whole turn of the loop.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held !== undefined) process.kill(process.pid, held);
  }
}
