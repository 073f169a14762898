import fs from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { outputOf, runNode } from "./project.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

export const STRICT_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "es2022",
  moduleResolution: "bundler",
  lib: ["es2022", "dom"],
  types: [],
  skipLibCheck: true,
};

/**
 * Type-checks a generated module as a user's strict project would, without Node's types or any
 * package, and writes its JavaScript to `outDir`. Returns the path of `index.js`.
 */
export async function compileGeneratedModule(folder: string, outDir: string) {
  const compilerOptions = { ...STRICT_OPTIONS, rootDir: folder, outDir: "." };
  const project = { compilerOptions, include: [`${folder}/**/*`], exclude: [] };
  await fs.mkdir(outDir, { recursive: true });
  await fs.writeFile(path.join(outDir, "tsconfig.json"), JSON.stringify(project));
  await fs.writeFile(path.join(outDir, "package.json"), JSON.stringify({ type: "module" }));
  outputOf(await runNode([tsc, "--project", outDir]));
  return path.join(outDir, "index.js");
}

/** The text of every file under `folder`, by relative path with forward slashes, in order. */
export async function readFolder(folder: string) {
  const files: Record<string, string> = {};
  for (const name of (await fs.readdir(folder, { recursive: true })).sort()) {
    const file = path.join(folder, name);
    if ((await fs.stat(file)).isFile()) {
      files[name.replaceAll(path.sep, "/")] = await fs.readFile(file, "utf8");
    }
  }
  return files;
}

/** The reverse of `readFolder`. */
export async function writeFolder(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    await fs.mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await fs.writeFile(path.join(folder, name), text);
  }
}
