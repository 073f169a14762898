import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { compile, type CompileOptions, SchemaError } from "../../src/index.js";

export type Files = Record<string, string | Uint8Array>;

/** Writes files into a folder that lasts for the running test. */
export function writeFiles(files: Files) {
  const folder = mkdtempSync(path.join(tmpdir(), "xsdc-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Compiles `main.xsd`, with `catalog.xml` if there is one. */
export function compileFiles(files: Files, options: Partial<CompileOptions> = {}) {
  const folder = writeFiles(files);
  const catalog = "catalog.xml" in files ? path.join(folder, "catalog.xml") : undefined;
  return compile({ schemas: [path.join(folder, "main.xsd")], catalog, ...options });
}

/** The sorted names of the global elements, as `{namespace}name`. */
export async function elementNames(compiling: ReturnType<typeof compile>) {
  const { elementDeclarations } = await compiling;
  return elementDeclarations
    .map(({ targetNamespace, name }) => `{${targetNamespace}}${name}`)
    .sort();
}

/** The errors and warnings, whether or not the schema is valid. */
export async function diagnosticsOf(compiling: ReturnType<typeof compile>) {
  try {
    return (await compiling).warnings;
  } catch (error) {
    if (error instanceof SchemaError) return error.diagnostics;
    throw error;
  }
}
