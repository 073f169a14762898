import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf, projectRoot, runCli, runNode } from "../test/support/project.js";

/** Linux lets `maxRSS` start at the size of the parent process, so its own figure is read there. */
export const PEAK_BYTES = `
  import fs from "node:fs";
  function peakBytes() {
    if (process.platform !== "linux") return process.resourceUsage().maxRSS * 1024;
    return /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1] * 1024;
  }`;

const PRELUDE = `${PEAK_BYTES}
  const { module, ...input } = JSON.parse(process.argv[1]);
  const xsd = await import(module);`;

/** An empty folder, kept after the run for a profiler to use. */
export function scratchFolder(name: string): string {
  const folder = path.join(projectRoot, ".cache/bench", name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** Generates JavaScript in `folder` for a schema under `bench/`, and gives the module's URL. */
export async function generateModule(schema: string, folder: string): Promise<string> {
  const out = path.join(folder, "generated");
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ type: "module" }));
  const file = path.join(projectRoot, "bench", schema);
  outputOf(await runCli(["generate", file, "--out", out, "--target", "js"]));
  return pathToFileURL(path.join(out, "index.js")).href;
}

/**
 * Runs `program` in plain Node, and gives the JSON that it prints. It can use `fs`, `input`,
 * `peakBytes()`, and `xsd`, which is the generated module.
 */
export async function runFresh<Output>(
  program: string,
  input: { module: string } & Record<string, unknown>,
  nodeFlags: string[] = [],
): Promise<Output> {
  const args = ["--input-type=module", "--eval", PRELUDE + program, JSON.stringify(input)];
  return JSON.parse(outputOf(await runNode([...nodeFlags, ...args]))) as Output;
}
