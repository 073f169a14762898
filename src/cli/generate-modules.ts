import path from "node:path";
import type { ModuleConfig } from "../define-config.js";
import type { Resources } from "../documents/sources.js";
import { resolvePrettierSettings } from "../emit/prettier-settings.js";
import { generate, OptionError } from "../index.js";
import { limitsOf } from "../model/limits.js";
import { relativePath } from "../output/present-files.js";
import { type OutputPlan, planOutput, writeOutput } from "../output/write-output.js";
import { compileSchemas } from "./compile-schemas.js";
import { ExitStatus, raiseExitStatus } from "./exit-status.js";
import { reportFailure } from "./failures.js";
import { prettyReporter } from "./reporters/pretty.js";
import { counted, printable } from "./terminal-text.js";
import { reportDiagnostics } from "./validation/run.js";

const LISTED_FILES = 10;

const shown = (file: string): string => printable(relativePath(".", file));

/** Writes or checks each module. One that fails keeps its old files, and does not stop the others. */
export async function generateModules(
  modules: readonly ModuleConfig[],
  mode: "write" | "check",
  resources: Resources,
): Promise<void> {
  checkFolders(modules);
  for (const module of modules) {
    try {
      const plan = await planModule(module, resources);
      if (plan !== undefined) {
        const outcome = mode === "check" ? checkPlan(plan) : await writePlan(plan);
        console.log(`${shown(module.out)}: ${outcome}`);
        continue;
      }
    } catch (error) {
      reportFailure(error);
    }
    if (modules.length > 1) console.error(`${shown(module.out)}: failed, and left as it was`);
  }
}

/** Refuses modules that would overwrite each other's files on every run. */
function checkFolders(modules: readonly ModuleConfig[]): void {
  const runtimeOf = ({ out, runtime }: ModuleConfig): string =>
    runtime ?? path.join(out, "runtime");
  for (const module of modules) {
    for (const other of modules) {
      if (other.out === runtimeOf(module))
        throw new OptionError(`"${shown(other.out)}" cannot hold both a module and a runtime`);
      if (other !== module && other.out === module.out)
        throw new OptionError(`two modules have the same out, "${shown(module.out)}"`);
      const differs = (other.importExtension ?? "js") !== (module.importExtension ?? "js");
      if (differs && runtimeOf(other) === runtimeOf(module))
        throw new OptionError(
          `"${shown(module.out)}" and "${shown(other.out)}" share a runtime, so they need the same importExtension`,
        );
    }
  }
}

async function planModule(
  { schemas, xsdVersion, catalog, lenient, out, runtime, ...options }: ModuleConfig,
  resources: Resources,
): Promise<OutputPlan | undefined> {
  const sources = { schemas, xsdVersion, catalog, lenient, ...limitsOf(options) };
  const { schema, diagnostics } = await compileSchemas(sources, resources);
  reportDiagnostics(diagnostics, prettyReporter());
  if (schema === undefined) return undefined;
  const files = await generate(schema, {
    ...options,
    runtime: runtime && relativePath(out, runtime),
    prettier: await resolvePrettierSettings(out),
  });
  return planOutput(out, files, runtime);
}

async function writePlan(plan: OutputPlan): Promise<string> {
  const { written, unchanged, removed } = await writeOutput(plan);
  return `${counted(written, "file")} written, ${unchanged} unchanged, ${removed} removed`;
}

function checkPlan({ changed, missing, leftOver }: OutputPlan): string {
  const stale = Object.entries({ changed, missing, "left over": leftOver }).flatMap(
    ([state, files]) => files.map((file) => `  ${state}: ${shown(file)}`),
  );
  if (stale.length === 0) return "up to date";
  raiseExitStatus(ExitStatus.staleOutput);
  const more = stale.length - LISTED_FILES;
  return [
    `${counted(stale.length, "stale file")}; run the command without --check`,
    ...stale.slice(0, LISTED_FILES),
    ...(more > 0 ? [`  and ${more} more`] : []),
  ].join("\n");
}
