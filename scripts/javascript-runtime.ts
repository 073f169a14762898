// Makes the runtime that `--target js` copies. That takes many seconds, so a module is made again
// only if its templates, or the code and the tools that make it, have changed.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { BUILT_RUNTIME, type BuiltRuntime } from "../src/emit/javascript-runtime.js";
import { readTemplates } from "../src/emit/runtime-files.js";

function digestOf(...inputs: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
}

async function digestOfTools(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["src/emit/joined-runtime.ts"],
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    write: false,
  });
  const require = createRequire(import.meta.url);
  const versions = ["prettier", "ts-morph"].map((name) => require(`${name}/package.json`).version);
  return digestOf(outputFiles[0]!.text, versions);
}

export async function buildJavaScriptRuntime(): Promise<void> {
  const earlier: BuiltRuntime | undefined = fs.existsSync(BUILT_RUNTIME)
    ? JSON.parse(fs.readFileSync(BUILT_RUNTIME, "utf8"))
    : undefined;
  const tools = await digestOfTools();
  const whole = digestOf(tools, await readTemplates());
  if (earlier?.digest === whole) return;

  const { finishJoined, joinRuntime } = await import("../src/emit/joined-runtime.js");
  const modules: Record<string, BuiltRuntime["modules"][string]> = {};
  for (const joined of await joinRuntime()) {
    const digest = digestOf(tools, joined);
    const kept = earlier?.modules[joined.path];
    modules[joined.path] =
      kept?.digest === digest ? kept : { digest, files: await finishJoined(joined) };
  }
  // A test may be reading the file.
  const partial = `${BUILT_RUNTIME}.${process.pid}`;
  fs.writeFileSync(partial, JSON.stringify({ digest: whole, modules } satisfies BuiltRuntime));
  fs.renameSync(partial, BUILT_RUNTIME);
}
