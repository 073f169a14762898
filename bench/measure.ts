import fs from "node:fs";
import path from "node:path";
import type { Contender, Entry, Operation } from "./contender.js";
import type { Document, Workload } from "./workloads.js";

export interface Measurement {
  title: string;
  bytes: number;
  /** The CPU time of each contender in each round. */
  timings: { name: string; seconds: number[] }[];
}

type NamedEntry = Entry & { name: string };

const WARM_UP_ROUNDS = 1;

/** Measures one operation after another. A wrong verdict ends the benchmark. */
export async function* measure(
  workload: Workload,
  operations: Operation[],
  contenders: Contender[],
  { rounds, size, scratch }: { rounds: number; size: number; scratch: string },
): AsyncGenerator<Measurement> {
  const { valid, faulty } = workload.documents(scratch, size);
  const bytes = valid.reduce((sum, document) => sum + document.bytes.length, 0);
  const prepared = [];
  for (const { name, prepare } of contenders) {
    const folder = path.join(scratch, name.replace(/\W+/g, "-"));
    fs.mkdirSync(folder);
    prepared.push({ name, entries: await prepare(workload, folder) });
  }

  for (const operation of operations) {
    const title = `${operation} ${workload.name}`;
    const entries = prepared.flatMap(({ name, entries: { [operation]: entry } }) =>
      entry ? { ...entry, name: label(name, entry) } : [],
    );
    const timings = takeTurns(title, entries, valid, rounds);
    // A faulty document gives no value to write.
    for (const { name, validates, run } of operation === "serialize" ? [] : entries) {
      if (validates && faulty.some((document) => run([document]).accepted)) {
        throw new Error(`${title}: ${name} accepts a faulty document`);
      }
    }
    yield { title, bytes, timings };
  }
}

function label(name: string, { note, validates }: Entry) {
  return [name, note, validates ? undefined : "no validation"].filter(Boolean).join(", ");
}

/** A busy spell of the machine hits all contenders. Each round starts with the next one. */
function takeTurns(title: string, entries: NamedEntry[], documents: Document[], rounds: number) {
  const timings = entries.map((entry) => ({ ...entry, seconds: [] as number[] }));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < timings.length; turn++) {
      const { name, run, seconds } = timings[(round + turn) % timings.length]!;
      const outcome = run(documents);
      if (!outcome.accepted) throw new Error(`${title}: ${name} rejects a valid document`);
      if (round >= WARM_UP_ROUNDS) seconds.push(outcome.seconds);
    }
  }
  return timings;
}
