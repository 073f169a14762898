import type { Contender } from "../contenders/contender.js";
import { xmlBuilder } from "../contenders/fast-xml-parser.js";
import { libxml2Wasm } from "../contenders/libxml2-wasm.js";
import { xmllint } from "../contenders/xmllint.js";
import * as xsdc from "../contenders/xsdc.js";
import { type Line, takeTurns, warmUp } from "../measure.js";
import { ifAble, needCommand, needWorkloads, type Plan, type Row } from "./row.js";

const ROUNDS = 5;

const onBytes =
  (plan: Plan): Contender =>
  async (workload) =>
    xsdc.validateBytes(await plan.load(workload), workload.documents());

export const throughputRows: Row[] = [
  {
    name: "validate-large",
    title: "`validate` on bytes, large documents",
    peer: "`xmllint --sax`",
    figure: "times as fast",
    target: { each: 3 },
    measure(plan) {
      if (!plan.against) needCommand("xmllint");
      return compare(plan, "large", xsdc.validateBytes, xmllint);
    },
  },
  {
    name: "validate-message",
    title: "`validate`, 2 KB messages",
    peer: "libxml2-wasm",
    figure: "times as fast",
    measure: (plan) => compare(plan, "message", xsdc.validateBytes, libxml2Wasm),
  },
  {
    name: "validate-families",
    title: "`validate`, real families",
    peer: "libxml2-wasm",
    figure: "times as fast",
    target: { mean: 6, each: 3 },
    measure: (plan) => compare(plan, "families", xsdc.validateBytes, libxml2Wasm),
  },
  {
    name: "string",
    title: "`validate` on a string",
    own: "string",
    peer: "bytes",
    figure: "times as much",
    target: { each: 1.3 },
    measure: (plan) => compare(plan, "large", xsdc.validateString, onBytes(plan)),
  },
  {
    name: "stream",
    title: "`validateStream` in 64 KB chunks",
    own: "stream",
    peer: "bytes",
    figure: "times as much",
    target: { each: 1.3 },
    measure: (plan) => compare(plan, "large", xsdc.validateChunks, onBytes(plan)),
  },
  {
    name: "parse",
    title: "`parse`, real families",
    peer: "libxml2-wasm",
    figure: "times as fast",
    target: { mean: 2 },
    measure: (plan) => compare(plan, "families", xsdc.parse, libxml2Wasm),
  },
  {
    name: "serialize",
    title: "`serialize`, real families",
    peer: "fast-xml-parser",
    figure: "times as fast",
    target: { mean: 1 },
    measure: (plan) => compare(plan, "families", xsdc.serialize, xmlBuilder),
  },
];

async function* compare(
  plan: Plan,
  kind: "large" | "message" | "families",
  operation: xsdc.Operation,
  contender: Contender,
): AsyncGenerator<Line> {
  const { against, seconds, rounds = ROUNDS } = plan;
  const workloads = needWorkloads(plan[kind]);
  // As in a server, the process holds several modules before any is timed.
  for (const workload of [...plan.large, ...workloads]) await plan.load(workload);

  for (const workload of workloads) {
    const documents = workload.documents();
    const own = await operation(await plan.load(workload), documents);
    const { peer, note } = await ifAble(async () =>
      against ? operation(await against.load(workload), documents) : contender(workload),
    );
    for (const timer of [own, peer]) {
      if (timer && seconds.warmUp > 0) await warmUp(() => timer(seconds.warmUp));
    }
    const costs = await takeTurns(
      rounds,
      () => own(seconds.round),
      peer && (() => peer(seconds.round)),
    );
    const bytes = documents.valid.reduce((sum, document) => sum + document.bytes.length, 0);
    yield { subject: workload.name, unit: "MB/s", bytes, note, ...costs };
  }
}
