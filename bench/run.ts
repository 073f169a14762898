import os from "node:os";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { projectRoot } from "../test/support/project.js";
import { OPERATIONS } from "./contender.js";
import { fastXmlParser } from "./contenders/fast-xml-parser.js";
import { libxml2Wasm } from "./contenders/libxml2-wasm.js";
import { xmllint } from "./contenders/xmllint.js";
import { xsdc } from "./contenders/xsdc.js";
import { scratchFolder } from "./fresh-process.js";
import { measure } from "./measure.js";
import { report } from "./report.js";
import { buildRevision } from "./revision.js";
import { workloads } from "./workloads.js";

const options = yargs(hideBin(process.argv))
  .usage("npm run bench -- [filter...]")
  .usage("\nTimes the tables whose title, such as 'parse element-heavy', matches a filter.")
  .option("against", { type: "string", requiresArg: true, describe: "Also time this git revision" })
  .option("rounds", { type: "number", default: 9, describe: "Timed runs of each contender" })
  .option("megabytes", { type: "number", default: 42, describe: "The size of a made document" })
  .option("peers", { type: "boolean", default: true, describe: "--no-peers times only xsdc" })
  .check(({ rounds }) => rounds >= 1 || "--rounds must be at least 1")
  .check(({ megabytes }) => megabytes > 0 || "--megabytes must be above 0")
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const selected = workloads.flatMap((workload) => {
  const operations = OPERATIONS.filter((operation) => filter.test(`${operation} ${workload.name}`));
  return operations.length > 0 ? { workload, operations } : [];
});
if (selected.length === 0) throw new Error(`no operation or workload matches ${filter}`);

const { against, megabytes, peers, rounds } = options;
const contenders = [
  xsdc("xsdc", projectRoot),
  ...(against ? [xsdc(`xsdc at ${against}`, buildRevision(against))] : []),
  ...(peers ? [xmllint, libxml2Wasm, fastXmlParser] : []),
];

console.log(`Node ${process.version}, ${os.cpus()[0]?.model}`);
console.log(`CPU time; median of ${rounds} interleaved rounds (lowest to highest)`);
for (const { workload, operations } of selected) {
  const scratch = scratchFolder(workload.name);
  const settings = { rounds, size: megabytes * 1e6, scratch };
  const able = contenders.filter(
    (each) => !workload.hasAssertions || (each !== xmllint && each !== libxml2Wasm),
  );
  for await (const measurement of measure(workload, operations, able, settings)) {
    console.log(`\n${report(measurement)}`);
  }
}
