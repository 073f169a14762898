// Usage: node print-results.js <document...>, beside the index.js of a compiled generated module.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { validate } from "./index.js";

stdout.write(JSON.stringify(argv.slice(2).map((file) => validate(readFileSync(file)))));
