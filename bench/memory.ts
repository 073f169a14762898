import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf, runNode } from "../test/support/project.js";
import type { Workload } from "./workloads.js";

const PROGRAM = `
  import { createReadStream } from "node:fs";
  const { validateStream } = await import(process.argv[1]);
  let peak = 0;
  async function* chunks() {
    for await (const chunk of createReadStream(process.argv[2])) {
      peak = Math.max(peak, process.memoryUsage.rss());
      yield chunk;
    }
  }
  const { valid } = await validateStream(chunks());
  if (!valid) throw new Error("validateStream rejects a valid document");
  console.log(peak);`;

/** The peak resident memory of a fresh process that streams one document, at each size. */
export async function reportMemory(
  workload: Workload,
  module: string,
  scratch: string,
  sizes: number[],
) {
  const lines = [`validateStream ${workload.name}, peak memory`];
  for (const size of sizes) {
    const folder = fs.mkdtempSync(path.join(scratch, "memory-"));
    const { file, bytes } = workload.documents(folder, size).valid[0]!;
    const args = ["--input-type=module", "--eval", PROGRAM, pathToFileURL(module).href, file];
    const peak = Number(outputOf(await runNode(args)));
    fs.rmSync(folder, { recursive: true });
    lines.push(
      `${`${(bytes.length / 1e6).toFixed(1)} MB of XML`.padEnd(50)}${(peak / 1e6).toFixed(0)} MB`,
    );
  }
  return lines.join("\n");
}
