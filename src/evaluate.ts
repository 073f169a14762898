import * as runtime from "../templates/index.js";
import type { Code } from "./emit/code.js";

/** Runs emitted statements on the built runtime. They may name its symbols, and `tables`. */
export function evaluate(statements: readonly Code[], tables?: unknown): unknown {
  const symbols = new Set(statements.flatMap((statement) => statement.symbols));
  const body = `"use strict";
    const { ${[...symbols].join(", ")} } = runtime;
    ${statements.map(({ text }) => text).join("\n")}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- schema text in it is all quoted
  const run = new Function("runtime", "tables", body) as (...values: unknown[]) => unknown;
  return run(runtime, tables);
}
