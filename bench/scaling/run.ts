import os from "node:os";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { generateModule, scratchFolder } from "../fresh-process.js";
import { type Cost, measureShape } from "./measure.js";
import { type Shape, shapes } from "./shapes.js";

const MOST_GROWTH = 12;

const options = yargs(hideBin(process.argv))
  .usage("npm run bench:scaling -- [filter...]")
  .usage("\nMeasures the shapes whose name matches a filter, at 1 and 10 times their size.")
  .option("rounds", { type: "number", default: 2, describe: "Runs, of which the lowest counts" })
  .check(({ rounds }) => rounds >= 1 || "--rounds must be at least 1")
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const selected = shapes.filter(({ name }) => filter.test(name));
if (selected.length === 0) throw new Error(`no shape matches ${filter}`);
const folder = scratchFolder("scaling");
const module = await generateModule("scaling/shapes.xsd", folder);

async function lowestCosts(shape: Shape, factor: number): Promise<Cost[]> {
  const rounds: Cost[][] = [];
  while (rounds.length < options.rounds) {
    rounds.push(await measureShape(shape, factor, { module, folder }));
  }
  return rounds[0]!.map(({ operation }, index) => ({
    operation,
    seconds: Math.min(...rounds.map((costs) => costs[index]!.seconds)),
    peakBytes: Math.min(...rounds.map((costs) => costs[index]!.peakBytes)),
  }));
}

function printRow(name: string, operation: string, cells: string[]): void {
  const figures = cells.map((cell) => cell.padStart(9)).join("");
  console.log(name.padEnd(42) + operation.padEnd(9) + figures);
}

console.log(`Node ${process.version}, ${os.cpus()[0]?.model}`);
console.log(`CPU time and peak resident memory of a fresh process; lowest of ${options.rounds}`);
printRow("", "", ["ms, 1x", "ms, 10x", "growth", "MB, 1x", "MB, 10x", "growth"]);
for (const shape of selected) {
  const small = await lowestCosts(shape, 1);
  const large = await lowestCosts(shape, 10);
  for (const [index, { operation, seconds, peakBytes }] of small.entries()) {
    const pairs = [
      [seconds * 1e3, large[index]!.seconds * 1e3],
      [peakBytes / 1e6, large[index]!.peakBytes / 1e6],
    ] as const;
    const cells = pairs.flatMap(([a, b]) => [a.toFixed(0), b.toFixed(0), (b / a).toFixed(1)]);
    printRow(index === 0 ? shape.name : "", operation, cells);
    if (pairs.every(([a, b]) => b <= a * MOST_GROWTH)) continue;
    console.error(`${shape.name}: ${operation} grows more than ${MOST_GROWTH} times`);
    process.exitCode = 1;
  }
}
