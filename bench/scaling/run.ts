import os from "node:os";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { generateModule, scratchFolder } from "../fresh-process.js";
import { type Cost, measureShape } from "./measure.js";
import { type Shape, shapes } from "./shapes.js";

const MOST_GROWTH = 12;
/** The documented exception. It is still far from the 100 of quadratic growth. */
const MOST_BIGINT_GROWTH = 30;

const options = yargs(hideBin(process.argv))
  .usage("npm run bench:scaling -- [filter...]")
  .usage("\nMeasures the shapes whose name matches a filter, at 1 and 10 times their size.")
  .option("rounds", {
    type: "number",
    default: 4,
    describe: "The most runs of a shape that grows too much",
  })
  .check(({ rounds }) => rounds >= 1 || "--rounds must be at least 1")
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const selected = shapes.filter(({ name }) => filter.test(name));
if (selected.length === 0) throw new Error(`no shape matches ${filter}`);
const folder = scratchFolder("scaling");
const module = await generateModule("scaling/shapes.xsd", folder);

/** Of one operation: the time and the memory, each at 1 and at 10 times the size. */
interface Growth {
  operation: string;
  pairs: [small: number, large: number][];
  isTooSteep: boolean;
}

/** Noise only adds to a cost, so a shape that fails is run again, and its lowest costs count. */
async function measureGrowth(shape: Shape): Promise<Growth[]> {
  const [small, large]: [Cost[][], Cost[][]] = [[], []];
  for (;;) {
    small.push(await measureShape(shape, 1, { module, folder }));
    large.push(await measureShape(shape, 10, { module, folder }));
    const growths = small[0]!.map(({ operation }, index) => {
      const lowest = (read: (cost: Cost) => number) =>
        [small, large].map((runs) => Math.min(...runs.map((costs) => read(costs[index]!)))) as [
          number,
          number,
        ];
      const time = lowest(({ seconds }) => seconds * 1e3);
      const memory = lowest(({ peakBytes }) => peakBytes / 1e6);
      const mostTime =
        shape.printsBigint && operation === "serialize" ? MOST_BIGINT_GROWTH : MOST_GROWTH;
      const isTooSteep = time[1] > time[0] * mostTime || memory[1] > memory[0] * MOST_GROWTH;
      return { operation, pairs: [time, memory], isTooSteep };
    });
    if (small.length >= options.rounds || !growths.some(({ isTooSteep }) => isTooSteep))
      return growths;
  }
}

function printRow(name: string, operation: string, cells: string[]): void {
  const figures = cells.map((cell) => cell.padStart(9)).join("");
  console.log(name.padEnd(42) + operation.padEnd(9) + figures);
}

console.log(`Node ${process.version}, ${os.cpus()[0]?.model}`);
console.log("CPU time and peak resident memory of a fresh process");
printRow("", "", ["ms, 1x", "ms, 10x", "growth", "MB, 1x", "MB, 10x", "growth"]);
for (const shape of selected) {
  for (const [index, { operation, pairs, isTooSteep }] of (await measureGrowth(shape)).entries()) {
    const cells = pairs.flatMap(([a, b]) => [a.toFixed(0), b.toFixed(0), (b / a).toFixed(1)]);
    printRow(index === 0 ? shape.name : "", operation, cells);
    if (!isTooSteep) continue;
    console.error(`${shape.name}: ${operation} grows too much`);
    process.exitCode = 1;
  }
}
