import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { allCases, caseId, verdictIds, type ConformanceCase } from "./cases.js";
import { readExpectedFailures } from "./expected-failures.js";
import { checkGeneratedFiles, drawSample } from "./sample.js";
import type { Failure } from "./verdicts.js";
import { judgeInWorkers } from "./workers.js";

const options = yargs(hideBin(process.argv))
  .usage("npm run conformance -- [filter...]")
  .usage("\nRuns the outside cases whose identifier matches a filter, a regular expression.")
  .example("npm run conformance -- ms/Regex reports --verbose", "")
  .option("verbose", { alias: "v", type: "boolean", describe: "Print each failure's diagnostics" })
  .option("timeout", { type: "number", default: 60, describe: "Seconds that one case may take" })
  .option("sample", {
    type: "number",
    describe: "Cases that also go through generate, tsc and import",
    defaultDescription: "200, or 0 with a filter",
  })
  .option("seed", { type: "number", default: 1, describe: "Chooses the sample" })
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const cases = allCases().filter((testCase) => filter.test(caseId(testCase)));
if (cases.length === 0) throw new Error(`no case matches ${filter}`);

const expected = readExpectedFailures();
const results = await judgeInWorkers(cases, options.timeout);

const failures = cases.flatMap((testCase) => results.get(testCase)!);
const unexpected = failures.filter(({ id }) => !expected.has(id));
const failed = new Set(failures.map(({ id }) => id));
const judged = new Set(cases.flatMap(verdictIds));
// Without a filter, this also finds the entries that name no verdict at all.
const outdated = [...expected].filter(
  (id) => !failed.has(id) && (judged.has(id) || options._.length === 0),
);

for (const testCase of cases) printFailures(results.get(testCase)!);
for (const id of outdated) console.log(`PASS ${id}: remove it from expected-failures.json`);
printFigures();
console.log(`\n${unexpected.length} new failures, ${outdated.length} outdated expected failures`);
if (unexpected.length > 0 || outdated.length > 0) process.exitCode = 1;

const sample = drawSample(
  cases.filter((testCase) => results.get(testCase)!.length === 0),
  options.sample ?? (options._.length === 0 ? 200 : 0),
  options.seed,
);
if (sample.length > 0) {
  const faults = await checkGeneratedFiles(sample);
  for (const fault of faults) console.log(`FAIL ${fault}`);
  console.log(`${sample.length} cases generated, compiled and imported: ${faults.length} faults`);
  if (faults.length > 0) process.exitCode = 1;
}

function printFailures(failuresOfCase: Failure[]) {
  let printedDetails = "";
  for (const { id, summary, details } of failuresOfCase) {
    if (expected.has(id) && !options.verbose) continue;
    console.log(`${expected.has(id) ? "KNOWN" : "FAIL"} ${id}: ${summary}`);
    const text = details.map((line) => `    ${line}`).join("\n");
    if (options.verbose && text !== printedDetails) console.log(text);
    printedDetails = text;
  }
}

function printFigures() {
  console.log();
  for (const suite of new Set(cases.map((testCase) => testCase.suite))) {
    printFigure(
      suite,
      cases.filter((testCase) => testCase.suite === suite),
    );
  }
}

function printFigure(label: string, members: ConformanceCase[]) {
  const total = members.flatMap(verdictIds).length;
  const right = total - members.flatMap((testCase) => results.get(testCase)!).length;
  // Rounded down, so that 100% means all.
  const percent = (Math.floor((right / total) * 10_000) / 100).toFixed(2);
  const counts = `${String(right).padStart(6)} of ${String(total).padStart(6)}`;
  console.log(`${label.padEnd(14)}${counts} verdicts right  ${percent.padStart(6)}%`);
}
