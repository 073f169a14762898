import type { Document, Workload } from "./workloads.js";

/** Does one operation on the documents. Says whether it accepted all, and the CPU time it took. */
export type Run = (documents: Document[]) => { accepted: boolean; seconds: number };

export const OPERATIONS = ["validate", "parse", "serialize"] as const;

export type Operation = (typeof OPERATIONS)[number];

export interface Entry {
  /** Added to the contender's name, where it does other work than xsdc. */
  note?: string;
  /** Whether it checks against the schema. Then it has to refuse the faulty documents. */
  validates: boolean;
  run: Run;
}

export interface Contender {
  name: string;
  /** Compiles the schema, outside the timing. `scratch` is an empty folder. */
  prepare(workload: Workload, scratch: string): Promise<Partial<Record<Operation, Entry>>>;
}

/** Times `accepts` on each document's bytes. */
export function reading(accepts: (bytes: Uint8Array) => boolean): Run {
  return (documents) => timed(() => documents.every(({ bytes }) => accepts(bytes)));
}

/** Times `write` alone. The values are read anew each time, so that none burdens another's heap. */
export function writing<Value>(
  read: (bytes: Uint8Array) => Value,
  write: (value: Value) => string,
  release?: (value: Value) => void,
): Run {
  return (documents) => {
    const values = documents.map(({ bytes }) => read(bytes));
    // Looking at the end flattens a string that is still in pieces, as any use of it would.
    const outcome = timed(() => values.every((value) => write(value).trimEnd().endsWith(">")));
    if (release) values.forEach(release);
    return outcome;
  };
}

function timed(work: () => boolean) {
  const start = process.cpuUsage();
  const accepted = work();
  const { user, system } = process.cpuUsage(start);
  return { accepted, seconds: (user + system) / 1e6 };
}
