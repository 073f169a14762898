import fs from "node:fs";
import path from "node:path";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { generateModule, runFresh, scratchFolder } from "./fresh-process.js";
import { ledgerDocuments } from "./ledger/document.js";
import { orderDocuments } from "./order/document.js";

const MOST_GROWTH = 1.2;
const SAMPLE_BYTES = 250_000;
/** V8 enlarges its young generation to this as any process runs. From the start, it shows only what is kept. */
const FULL_YOUNG_GENERATION = ["--min-semi-space-size=16"];

/** Repeats the records of a sample document until `size` bytes have passed. */
const PROGRAM = `
  const { operation, sample, root, record, size } = input;
  const bytes = fs.readFileSync(sample);
  const start = bytes.indexOf("\\n  <" + record);
  const end = bytes.lastIndexOf("\\n</" + root);
  const path = "/" + root + "/" + record;
  let passed = 0;
  async function* chunks() {
    yield bytes.subarray(0, start);
    for (; passed < size; passed += end - start) {
      // Each chunk is new memory, as from a file or a socket.
      for (let at = start; at < end; at += 65536) yield Buffer.from(bytes.subarray(at, Math.min(at + 65536, end)));
    }
    yield bytes.subarray(end);
  }
  function* records() {
    const values = xsd.parse(bytes).value[record];
    while (passed < size) yield* values;
  }
  if (operation === "validateStream") {
    if (!(await xsd.validateStream(chunks())).valid) throw new Error("a valid document is rejected");
  } else if (operation === "parseEach") {
    for await (const value of xsd.parseEach(chunks(), path));
  } else {
    for await (const chunk of xsd.serializeEach({ name: root, value: {} }, path, records())) passed += Buffer.byteLength(chunk);
  }
  if (passed < size) throw new Error("the stream ended early");
  console.log(peakBytes());`;

const workloads = [
  { schema: "order/order.xsd", root: "orders", record: "order", make: orderDocuments },
  { schema: "ledger/ledger.xsd", root: "ledger", record: "entry", make: ledgerDocuments },
];

const options = yargs(hideBin(process.argv))
  .usage("npm run bench:memory -- [filter...]")
  .usage("\nMeasures the rows whose title, such as 'parseEach orders', matches a filter.")
  .option("megabytes", { type: "number", default: 100, describe: "The smaller of the two sizes" })
  .check(({ megabytes }) => megabytes > 0 || "--megabytes must be above 0")
  .version(false)
  .strictOptions()
  .parseSync();

const filter = new RegExp(options._.join("|"), "i");
const sizes = [options.megabytes, 10 * options.megabytes];
const printRow = (title: string, cells: string[]): void =>
  console.log(title.padEnd(26) + cells.map((cell) => cell.padStart(12)).join(""));

console.log(`Node ${process.version}; peak resident memory of a fresh process`);
printRow("", [...sizes.map((size) => `on ${size} MB`), "growth"]);
for (const { schema, root, record, make } of workloads) {
  const folder = scratchFolder(`memory-${root}`);
  const module = await generateModule(schema, folder);
  const sample = path.join(folder, "sample.xml");
  fs.writeFileSync(sample, make(SAMPLE_BYTES).valid);
  for (const operation of ["validateStream", "parseEach", "serializeEach"]) {
    const title = `${operation} ${root}`;
    if (!filter.test(title)) continue;
    const isFlat = async (rowTitle: string, nodeFlags?: string[]): Promise<boolean> => {
      const peaks: number[] = [];
      for (const size of sizes) {
        const input = { module, operation, sample, root, record, size: size * 1e6 };
        peaks.push(await runFresh<number>(PROGRAM, input, nodeFlags));
      }
      const growth = peaks[1]! / peaks[0]!;
      const cells = peaks.map((peak) => `${(peak / 1e6).toFixed(0)} MB`);
      printRow(rowTitle, [...cells, growth.toFixed(2)]);
      return growth <= MOST_GROWTH;
    };
    if ((await isFlat(title)) || (await isFlat("  full young generation", FULL_YOUNG_GENERATION)))
      continue;
    console.error(`${title} grows more than ${MOST_GROWTH} times`);
    process.exitCode = 1;
  }
}
