import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build, transform } from "esbuild";
import type { GeneratedModule } from "xsdc";
import { readFolder, writeFolder } from "../test/support/generated-module.js";
import { outputOf, runCli } from "../test/support/project.js";
import { scratchFolder } from "./fresh-process.js";
import type { SchemaSet } from "./workloads.js";

const ES_MODULES = { "package.json": JSON.stringify({ type: "module" }) };

export function generateArguments({ source }: SchemaSet, out: string) {
  const { schemas, xsdVersion, catalog } = source;
  const catalogFlags = catalog ? ["--catalog", catalog] : [];
  return ["generate", ...schemas, "--out", out, "--xsd-version", xsdVersion, ...catalogFlags];
}

/** What a user ships: the output of a built checkout's command line. Each is made once in a run. */
export class Modules {
  private readonly checkout: string;
  private readonly folder: string;
  private readonly generated = new Map<string | undefined, string>();
  private readonly compiled = new Set<string>();

  constructor(checkout: string, name: string) {
    this.checkout = checkout;
    this.folder = name;
  }

  /** Runs `xsdc generate` into an empty folder, and gives that. */
  async generate(set: SchemaSet) {
    const out = scratchFolder(path.join(this.folder, set.name, "source"));
    outputOf(await runCli(generateArguments(set, out), { checkout: this.checkout }));
    this.generated.set(set.source.schemas[0], out);
    return out;
  }

  /** The folder of the TypeScript files. */
  async source(set: SchemaSet) {
    return this.generated.get(set.source.schemas[0]) ?? this.generate(set);
  }

  /** The URL of `index.js`. Types are removed file by file, so nothing is inlined across files. */
  async url(set: SchemaSet) {
    const source = await this.source(set);
    const out = path.join(source, "../compiled");
    if (!this.compiled.has(out)) {
      const files: Record<string, string> = { ...ES_MODULES };
      for (const [name, text] of Object.entries(await readFolder(source))) {
        if (!name.endsWith(".ts")) continue;
        const { code } = await transform(text, { loader: "ts", target: "es2022" });
        files[name.replace(/ts$/, "js")] = code;
      }
      fs.rmSync(out, { recursive: true, force: true });
      await writeFolder(out, files);
      this.compiled.add(out);
    }
    return pathToFileURL(path.join(out, "index.js")).href;
  }

  /** The URL of one file that holds `validate` and what it needs, as a bundler leaves it. */
  async bundleUrl(set: SchemaSet) {
    const source = await this.source(set);
    const outfile = path.join(source, "../bundled/index.js");
    const stdin = { contents: `export { validate } from "./index.js";`, resolveDir: source };
    await build({ stdin, outfile, bundle: true, format: "esm", target: "es2022" });
    await writeFolder(path.dirname(outfile), ES_MODULES);
    return pathToFileURL(outfile).href;
  }

  /** The URL of the `index.js` that `--target js` writes. */
  async javaScriptUrl(set: SchemaSet) {
    const out = scratchFolder(path.join(this.folder, set.name, "javascript"));
    const args = [...generateArguments(set, out), "--target", "js"];
    outputOf(await runCli(args, { checkout: this.checkout }));
    await writeFolder(out, ES_MODULES);
    return pathToFileURL(path.join(out, "index.js")).href;
  }

  async load(set: SchemaSet): Promise<GeneratedModule> {
    return import(await this.url(set));
  }
}
