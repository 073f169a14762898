import { execFile } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { scratchFolder } from "../fresh-process.js";
import type { SchemaSet } from "../workloads.js";
import { CannotCompile } from "./contender.js";
import { peerSchema } from "./peer-schema.js";

const run = promisify(execFile);
const SCHEMA_REFUSED = 2;

/** Builds the Java program, and gives its class path. */
export async function buildJdkPeer() {
  const classes = scratchFolder("jdk");
  const source = fileURLToPath(new URL("../programs/CompileSchema.java", import.meta.url));
  await run("javac", ["-d", classes, source]);
  return classes;
}

/** Gives a function that compiles the schema in a new JVM. */
export function jdkCompiler(classes: string, set: SchemaSet) {
  const { entry, locations } = peerSchema(set);
  const pairs = Object.entries(locations).flatMap(([name, file]) => [
    name,
    pathToFileURL(file).href,
  ]);
  return async () => {
    try {
      await run("java", ["-cp", classes, "CompileSchema", entry, ...pairs]);
    } catch (error) {
      const { code, stderr } = error as { code?: number; stderr?: string };
      if (code !== SCHEMA_REFUSED) throw error;
      console.error(`${set.name}: ${stderr?.trim()}`);
      throw new CannotCompile("cannot compile it");
    }
  };
}
