// Usage: node print-results.js <document...>, beside the index.js of a compiled generated module.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { serialize } from "node:v8";
import * as module from "./index.js";
import { observe } from "./observe.js";

const observations = argv.slice(2).map((file) => observe(module, readFileSync(file)));
// JSON has no bigint, NaN or bytes.
stdout.write(serialize(observations).toString("base64"));
