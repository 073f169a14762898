import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { checkInvoiceBundles } from "./bundle-sizes.js";
import { allCases, caseId, roundTripId, validDocumentIds, verdictIds } from "./cases.js";
import type { ConformanceCase, SchemaCase } from "./cases.js";
import { readExpectedFailures } from "./expected-failures.js";
import { checkGeneratedFiles, drawSample } from "./sample.js";
import type { Failure } from "./verdicts.js";
import { judgeInWorkers } from "./workers.js";

const options = yargs(hideBin(process.argv))
  .usage("npm run conformance -- [filter...]")
  .usage("\nRuns the outside cases whose identifier matches a filter, a regular expression.")
  .example("npm run conformance -- ms/Regex reports --verbose", "")
  .option("verbose", { alias: "v", type: "boolean", describe: "Print each failure's diagnostics" })
  .option("timeout", { type: "number", default: 180, describe: "Seconds that one case may take" })
  .option("sample", {
    type: "number",
    describe: "W3C cases that also go through generate, tsc and import",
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
// The real families are last and take longest: started first, they leave no core idle at the end.
const results = await judgeInWorkers(cases.toReversed(), options.timeout);

const failures = cases.flatMap((testCase) => results.get(testCase)!);
const unexpected = failures.filter(({ id }) => !expected.has(id));
const failed = new Set(failures.map(({ id }) => id));
const judged = new Set([...cases.flatMap(verdictIds), ...cases.flatMap(roundTripIds)]);
// Without a filter, this also finds the entries that name no verdict at all.
const outdated = [...expected].filter(
  (id) => !failed.has(id) && (judged.has(id) || options._.length === 0),
);

for (const testCase of cases) printFailures(results.get(testCase)!);
for (const id of outdated) console.log(`PASS ${id}: remove it from expected-failures.json`);
printFigures();
console.log(`\n${unexpected.length} new failures, ${outdated.length} outdated expected failures`);
if (unexpected.length > 0 || outdated.length > 0) process.exitCode = 1;

const ubl = cases.find((one): one is SchemaCase => one.name === "ubl-2-1");
if (ubl !== undefined && !(await checkInvoiceBundles(ubl))) process.exitCode = 1;

const sampleSize = options.sample ?? (options._.length === 0 ? 200 : 0);
const sound = cases.filter((testCase) => verdictIds(testCase).every((id) => !failed.has(id)));
const sample = [
  ...sound.filter(
    (one): one is SchemaCase => one.suite.startsWith("reports") && validDocumentIds(one).length > 0,
  ),
  ...drawSample(sound, sampleSize, options.seed),
];
if (sample.length > 0) {
  const faults = await checkGeneratedFiles(sample);
  for (const fault of faults) console.log(`FAIL ${fault}`);
  console.log(
    `${sample.length} cases generated, compiled with their values and imported: ${faults.length} faults`,
  );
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
  const suites = [...new Set(cases.map(({ suite }) => suite))];
  for (const [what, idsOf] of Object.entries({
    "verdicts right": verdictIds,
    "round trips hold": roundTripIds,
  })) {
    console.log();
    for (const suite of suites) {
      const ids = cases.filter((testCase) => testCase.suite === suite).flatMap(idsOf);
      if (ids.length > 0) printFigure(suite, what, ids);
    }
  }
}

function roundTripIds(testCase: ConformanceCase) {
  return validDocumentIds(testCase)
    .filter((id) => !failed.has(id))
    .map(roundTripId);
}

function printFigure(suite: string, what: string, ids: string[]) {
  const right = ids.filter((id) => !failed.has(id)).length;
  // Rounded down, so that 100% means all.
  const percent = (Math.floor((right / ids.length) * 10_000) / 100).toFixed(2);
  const counts = `${String(right).padStart(6)} of ${String(ids.length).padStart(6)}`;
  console.log(`${suite.padEnd(14)}${counts} ${what.padEnd(17)}${percent.padStart(7)}%`);
}
