// tsc checks the types and writes dist/ file by file. Node takes longer to load so many modules than
// to compile most schemas, so the entry points are then replaced with bundles.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { buildJavaScriptRuntime } from "./javascript-runtime.js";

const ENTRY_POINTS = ["src/index.ts", "src/cli/main.ts", "src/cli/worker.ts"];
const CHUNKS = "dist/src/chunks";

// A plain `tsc` that found its state would leave the bundles in place, however stale. So the state
// is put aside between builds, and `tsc` then writes every file anew.
const STATE = "dist/.tsbuildinfo";
const STATE_ASIDE = "dist/.bundled.tsbuildinfo";

// To import a CommonJS package, Node first reads all its text for the names of its exports. For
// saxes that takes as long as compiling a small schema, so the chunks import this line instead.
const SAXES_FILE = "saxes.cjs";
const SAXES_TEXT = 'exports.SaxesParser = require("saxes").SaxesParser;\n';
const requireSaxes: Plugin = {
  name: "require-saxes",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^saxes$/ }, () => ({ path: `./${SAXES_FILE}`, external: true })),
};

function runTypeScript(): number {
  if (fs.existsSync(STATE_ASIDE) && !fs.existsSync(STATE)) fs.renameSync(STATE_ASIDE, STATE);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { status } = spawnSync(process.execPath, [tsc, "--build"], { stdio: "inherit" });
  if (fs.existsSync(STATE)) fs.renameSync(STATE, STATE_ASIDE);
  return status ?? 1;
}

/** Touches only the files that change, since a test may be running the others. */
async function bundle(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ENTRY_POINTS,
    outbase: "src",
    outdir: "dist/src",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    plugins: [requireSaxes],
    format: "esm",
    platform: "node",
    target: "node20",
    sourcemap: true,
    sourcesContent: false,
    write: false,
  });
  fs.mkdirSync(CHUNKS, { recursive: true });
  const stale = new Set(fs.readdirSync(CHUNKS).map((name) => path.resolve(CHUNKS, name)));
  const saxes = { path: path.resolve(CHUNKS, SAXES_FILE), contents: Buffer.from(SAXES_TEXT) };
  for (const { path: file, contents } of [...outputFiles, saxes]) {
    stale.delete(file);
    if (!fs.existsSync(file) || !fs.readFileSync(file).equals(contents))
      fs.writeFileSync(file, contents);
  }
  for (const file of stale) fs.rmSync(file);
}

process.exitCode = runTypeScript();
if (process.exitCode === 0) {
  await bundle();
  await buildJavaScriptRuntime();
}
