import fs from "node:fs";
import path from "node:path";
import { compile, generate, type GenerateOptions } from "../../src/index.js";
import { projectRoot } from "./project.js";

export const EXAMPLE_NAMES = ["article", "invoice", "shipment"];

const folderOf = (name: string) => path.join(projectRoot, "generated-examples", name);

/** An example's module, as texts by their paths under `folder`. */
export async function exampleModule(name: string, folder: string, options: GenerateOptions = {}) {
  const schema = await compile({ schemas: [path.join(folderOf(name), `${name}.xsd`)] });
  const files = await generate(schema, { roots: [name], ...options });
  return Object.fromEntries(files.map((file) => [path.posix.join(folder, file.path), file.text]));
}

/** All the examples, each in a folder of its name, and the runtime that they share. */
export async function exampleModules(options: GenerateOptions = {}) {
  const files: Record<string, string> = {};
  for (const name of EXAMPLE_NAMES) {
    Object.assign(files, await exampleModule(name, name, { runtime: "../runtime", ...options }));
  }
  return files;
}

export function exampleDocument(name: string, kind: "valid" | "invalid") {
  return fs.readFileSync(path.join(folderOf(name), "documents", `${kind}.xml`), "utf8");
}
