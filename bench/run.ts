import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import type { Line } from "./measure.js";
import { checkingPlan, measuringPlan } from "./plans.js";
import { writePage } from "./report/page.js";
import { circumstances, type Result, savedResults, saveResult } from "./report/results.js";
import { rowTable, summaryTable } from "./report/tables.js";
import { bundleRows } from "./rows/bundles.js";
import { growthRow } from "./rows/generate-growth.js";
import { compileRow, firstVerdictRow, generateRow } from "./rows/processes.js";
import { type Plan, type Row, Skipped } from "./rows/row.js";
import { throughputRows } from "./rows/throughput.js";

const rows = [
  ...throughputRows,
  firstVerdictRow,
  ...bundleRows,
  compileRow,
  generateRow,
  growthRow,
];

const options = yargs(hideBin(process.argv))
  .usage("npm run bench -- [filter...]")
  .usage(
    `\nMeasures the rows whose name matches a filter: ${rows.map(({ name }) => name).join(", ")}.`,
  )
  .option("only", { type: "string", requiresArg: true, describe: "Only the workloads that match" })
  .option("rounds", { type: "number", describe: "Timed rounds, in place of each row's own number" })
  .option("megabytes", { type: "number", default: 20, describe: "The size of a large document" })
  .option("against", {
    type: "string",
    requiresArg: true,
    describe: "A git revision, in place of the peers",
  })
  .option("write", { type: "boolean", describe: "Put the saved results into docs/performance.md" })
  .option("saved", { type: "boolean", describe: "Measure nothing, and report the saved results" })
  .option("check", {
    type: "boolean",
    describe: "Only check that the rows run, and their verdicts",
  })
  .conflicts("write", ["only", "against", "check"])
  .conflicts("saved", ["only", "against", "check"])
  .check(({ rounds = 1 }) => rounds >= 1 || "--rounds must be at least 1")
  .check(({ megabytes }) => megabytes > 0 || "--megabytes must be above 0")
  .version(false)
  .strictOptions()
  .parseSync();

const { against, check, only } = options;
const filter = new RegExp(options._.join("|"), "i");
const available: Row[] = against
  ? throughputRows.map(({ name, title, measure }) => ({
      name,
      title,
      measure,
      peer: against,
      figure: "times as fast",
    }))
  : rows;
// These cost much and have no verdict to check.
const unchecked = check ? [...bundleRows, growthRow] : [];
const selected = available.filter((row) => filter.test(row.name) && !unchecked.includes(row));
if (selected.length === 0) throw new Error(`no row matches ${filter}`);
const isWhole = !against && !check && !only;

const results: Result[] = [];
if (!options.saved) {
  const plan = check ? checkingPlan() : measuringPlan(options);
  console.log(`${circumstances().machine}\nMedians of interleaved rounds (lowest to highest)`);
  // The modules that `generate` writes while it is timed serve the other rows, so it goes first.
  for (const row of selected.toSorted(
    (a, b) => Number(b === generateRow) - Number(a === generateRow),
  )) {
    const start = performance.now();
    const result = await measure(row, plan);
    if (isWhole) saveResult(result);
    results[selected.indexOf(row)] = result;
    const seconds = ((performance.now() - start) / 1000).toFixed(0);
    if (check && !result.skipped) console.log(`${row.name}: ok`);
    else
      console.log(
        `\n${row.name}: ${row.title} (${seconds} s)\n${(await rowTable(result)).trimEnd()}`,
      );
  }
}

if (!check) {
  const reported = isWhole ? savedResults(rows) : results;
  if (reported.length === 0) throw new Error("no results are saved");
  const { commit } = circumstances();
  const older = reported.filter((result) => result.commit !== commit).map(({ row }) => row.name);
  if (older.length > 0) console.log(`\nSaved at another commit: ${older.join(", ")}`);
  console.log(`\n${await summaryTable(reported)}`);
  if (options.write) await writePage(reported);
}

async function measure(row: Row, plan: Plan): Promise<Result> {
  const lines: Line[] = [];
  try {
    for await (const line of row.measure(plan)) lines.push(line);
    return { row, lines, ...circumstances() };
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    return { row, lines, skipped: error.message, ...circumstances() };
  }
}
