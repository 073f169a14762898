// Validates an article as a stream, without holding it in memory. Usage: tsx main.ts <document>
import { createReadStream } from "node:fs";
import { validateStream } from "./generated/index.js";

const file = process.argv[2]!;
const { valid, errors } = await validateStream(createReadStream(file), { maxErrors: 10 });

for (const { line, column, message, code } of errors) {
  console.log(`${line}:${column} ${message} [${code}]`);
}
console.log(`${file} is ${valid ? "valid" : "invalid"}`);
process.exitCode = valid ? 0 : 1;
