import fs from "node:fs";
import path from "node:path";
import yargs from "yargs";
import { Random } from "../../bench/random.js";
import { projectRoot } from "../support/project.js";
import { type Input, randomInput, type Target, TARGETS } from "./inputs.js";
import { type Failure, Sandbox } from "./sandbox.js";
import { shrink } from "./shrink.js";

const SHRINK_MILLISECONDS = 10_000;
const folder = path.join(projectRoot, ".cache", "fuzz");

const options = yargs(process.argv.slice(2))
  .usage(`npm run fuzz -- [${TARGETS.join("|")}]...`)
  .options({
    minutes: { type: "number", default: 1, describe: "For each target" },
    seed: { type: "number", default: Date.now() % 1e6, defaultDescription: "from the clock" },
    "hang-seconds": { type: "number", default: 8, describe: "The CPU time that makes a hang" },
    replay: { type: "string", describe: "Run the input of a saved finding" },
  })
  .check(({ _, minutes, seed, hangSeconds }) => {
    const unknown = _.find((name) => !TARGETS.includes(name as Target));
    if (unknown !== undefined) return `there is no target "${unknown}"`;
    return [minutes, seed, hangSeconds].every(Number.isFinite) || "an option is not a number";
  })
  .strictOptions()
  .version(false)
  .parseSync();

const sandbox = new Sandbox(options.hangSeconds);

async function keep(found: Input, { kind, report }: Failure) {
  const stillFails = async (input: Input) => {
    const reply = await sandbox.run(input);
    return "kind" in reply && reply.kind === kind;
  };
  await sandbox.start();
  const input = await shrink(found, stillFails, Date.now() + SHRINK_MILLISECONDS);
  const name = `${input.target}-${options.seed}-${kind.replace(/\W+/g, "-")}.json`;
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, name), JSON.stringify({ input, report }, null, 2));
  console.log(`${input.target}: ${kind}, saved as ${path.join(folder, name)}`);
  process.exitCode = 1;
}

async function fuzz(target: Target) {
  const random = new Random(options.seed);
  const counts = { valid: 0, invalid: 0, refused: 0, failed: 0 };
  const kinds = new Set<string>();
  let tried = 0;
  await sandbox.start();
  for (const end = Date.now() + options.minutes * 60_000; Date.now() < end; tried++) {
    const input = randomInput(target, random);
    const reply = await sandbox.run(input);
    counts["outcome" in reply ? reply.outcome : "failed"]++;
    if ("outcome" in reply || kinds.has(reply.kind)) continue;
    kinds.add(reply.kind);
    await keep(input, reply);
  }
  const shares = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${target}: ${tried} inputs (${shares.join(", ")}), ${kinds.size} findings`);
}

if (options.replay === undefined) {
  console.log(`seed ${options.seed}`);
  for (const target of options._.length > 0 ? options._ : TARGETS) await fuzz(target as Target);
} else {
  const reply = await sandbox.run(JSON.parse(fs.readFileSync(options.replay, "utf8")).input);
  console.log("outcome" in reply ? reply.outcome : reply.report);
  if ("kind" in reply) process.exitCode = 1;
}
await sandbox.close();
