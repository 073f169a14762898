import fs from "node:fs";
import path from "node:path";
import { DEFAULT_LIMITS } from "../../templates/engine/limits.js";
import { runFresh } from "../fresh-process.js";
import type { Shape } from "./shapes.js";

export interface Cost {
  operation: string;
  seconds: number;
  /** Of the process so far, which includes the operations before this one. */
  peakBytes: number;
}

/** Lifted, so that growth is measured well past the defaults. */
const LIMITS = ["maxErrors", ...Object.keys(DEFAULT_LIMITS)];

const PROGRAM = `
  const { file, errors, chunk, isReadOnly, limits } = input;
  const options = Object.fromEntries(limits.map((name) => [name, Infinity]));
  const bytes = fs.readFileSync(file);
  const costs = [];
  function measure(operation, run) {
    const before = process.cpuUsage();
    const result = run();
    const { user, system } = process.cpuUsage(before);
    costs.push({ operation, seconds: (user + system) / 1e6, peakBytes: peakBytes() });
    return result;
  }
  function validateChunks() {
    const validator = xsd.createValidator(options);
    for (let at = 0; at < bytes.length; at += chunk) validator.write(bytes.subarray(at, at + chunk));
    return validator.end();
  }
  xsd.serialize(xsd.parse("<text/>"));
  const found = measure("validate", chunk ? validateChunks : () => xsd.validate(bytes, options)).errors;
  if (found.length !== errors) throw new Error(found.length + " errors, not " + errors + ": " + found[0]?.message);
  if (errors === 0 && !chunk) {
    const root = measure("parse", () => xsd.parse(bytes, options));
    if (!isReadOnly) measure("serialize", () => xsd.serialize(root, options));
  }
  console.log(JSON.stringify(costs));`;

/** Validates, parses and writes one document in a fresh process. A wrong verdict rejects. */
export async function measureShape(
  shape: Shape,
  factor: number,
  { module, folder, nodeFlags }: { module: string; folder: string; nodeFlags?: string[] },
): Promise<Cost[]> {
  const n = shape.size * factor;
  const file = path.join(folder, "document.xml");
  fs.writeFileSync(file, shape.document(n));
  const errors = shape.errors?.(n) ?? 0;
  const { chunk, isReadOnly } = shape;
  return runFresh(PROGRAM, { module, file, errors, chunk, isReadOnly, limits: LIMITS }, nodeFlags);
}
