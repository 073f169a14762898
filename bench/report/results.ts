import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { projectRoot } from "../../test/support/project.js";
import type { Line } from "../measure.js";
import type { Row } from "../rows/row.js";

export interface Result {
  row: Row;
  lines: Line[];
  skipped?: string;
  machine: string;
  commit: string;
}

const fileOf = (row: Row) => path.join(projectRoot, ".cache/bench/results", `${row.name}.json`);

export function circumstances() {
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  return {
    machine: `Node ${process.versions.node} on ${os.type()}, ${cores}`,
    commit: currentCommit(),
  };
}

function currentCommit() {
  try {
    return execFileSync("git", ["rev-parse", "--short", "HEAD"], {
      cwd: projectRoot,
      stdio: "pipe",
    })
      .toString()
      .trim();
  } catch {
    return "unknown";
  }
}

export function saveResult({ row, ...result }: Result) {
  fs.mkdirSync(path.dirname(fileOf(row)), { recursive: true });
  fs.writeFileSync(fileOf(row), JSON.stringify(result));
}

export function savedResults(rows: Row[]): Result[] {
  return rows
    .filter((row) => fs.existsSync(fileOf(row)))
    .map((row) => ({ row, ...JSON.parse(fs.readFileSync(fileOf(row), "utf8")) }));
}
