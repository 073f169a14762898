// Validates an invoice in memory. Usage: tsx main.ts <document>
import { readFileSync } from "node:fs";
import { validate } from "./generated/index.js";

const file = process.argv[2]!;
const { valid, errors } = validate(readFileSync(file));

for (const { line, column, message, path } of errors) {
  console.log(`${line}:${column} ${path}: ${message}`);
}
console.log(`${file} is ${valid ? "valid" : "invalid"}`);
process.exitCode = valid ? 0 : 1;
