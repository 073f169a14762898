import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { projectRoot } from "../test/support/project.js";
import { libxml2Wasm, xmllint, xsdc } from "./contenders.js";
import { measure } from "./measure.js";
import { report } from "./report.js";
import { buildRevision } from "./revision.js";
import { workloads } from "./workloads.js";

const options = yargs(hideBin(process.argv))
  .usage("npm run bench -- [filter...]")
  .usage("\nTimes the workloads whose name matches a filter, a regular expression.")
  .option("against", { type: "string", requiresArg: true, describe: "Also time this git revision" })
  .option("rounds", { type: "number", default: 9, describe: "Timed runs of each contender" })
  .option("peers", { type: "boolean", default: true, describe: "--no-peers times only xsdc" })
  .check(({ rounds }) => rounds >= 1 || "--rounds must be at least 1")
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const selected = workloads.filter(({ name }) => filter.test(name));
if (selected.length === 0) throw new Error(`no workload matches ${filter}`);

const { against, peers, rounds } = options;
const contenders = [
  xsdc("xsdc", projectRoot),
  ...(against ? [xsdc(`xsdc at ${against}`, buildRevision(against))] : []),
  ...(peers ? [xmllint, libxml2Wasm] : []),
];

console.log(`Node ${process.version}, ${os.cpus()[0]?.model}`);
console.log(`CPU time; median of ${rounds} interleaved rounds (lowest to highest)`);
for (const workload of selected) {
  // Kept after the run, for a profiler to use the documents and the compiled module.
  const scratch = path.join(projectRoot, ".cache/bench", workload.name);
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  console.log(`\n${report(workload.name, await measure(workload, contenders, rounds, scratch))}`);
}
