import { existsSync } from "node:fs";
import path from "node:path";
import type { Config, ModuleConfig, SharedConfig } from "../define-config.js";
import { Resources } from "../documents/sources.js";
import { OptionError } from "../model/option-error.js";
import { configFaults } from "./check-config.js";

export const CONFIG_NAMES: readonly string[] = ["ts", "js", "mjs", "json"].map(
  (extension) => `xsdc.config.${extension}`,
);

export interface LoadedConfig {
  readonly file: string;
  /** Each with the shared options filled in, and with absolute paths. */
  readonly modules: readonly ModuleConfig[];
}

/** The configuration of the working directory, or else of the nearest folder above it in the same package. */
function findConfig(): string | undefined {
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    const holds = (name: string): boolean => existsSync(path.join(folder, name));
    const [name, rival] = CONFIG_NAMES.filter(holds);
    if (rival !== undefined)
      throw new OptionError(
        `"${folder}" has both ${name} and ${rival}: remove one, or choose with --config`,
      );
    if (name !== undefined) return path.join(folder, name);
    if (holds("package.json") || holds(".git") || folder === path.dirname(folder)) return undefined;
  }
}

/** Reads the file afresh. Gives `undefined` if none is named and none is found. */
export async function loadConfig(
  named: string | undefined = findConfig(),
  resources: Resources = new Resources(),
): Promise<LoadedConfig | undefined> {
  if (named === undefined) return undefined;
  const file = path.resolve(named);
  const { content } = resources.require(file);
  const label = path.relative(".", file);
  let value: unknown;
  try {
    const source = typeof content === "string" ? content : new TextDecoder().decode(content);
    value = await evaluate(file, source);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new OptionError(`cannot load ${label}: ${reason.replace(/\s+/g, " ").trim()}`);
  }
  const faults = configFaults(value);
  if (faults.length > 0) throw new OptionError(`${label}: ${faults.join(" | ")}`);

  const { modules, ...shared } = value as Config;
  return {
    file,
    modules: modules.map((own) => resolvePaths(overlay(shared, own), path.dirname(file))),
  };
}

async function evaluate(file: string, source: string): Promise<unknown> {
  if (file.endsWith(".json")) return JSON.parse(source);
  if (!/\.[cm]?[jt]s$/.test(file)) throw new Error("it is not a .ts, .js, .mjs or .json file");
  const { createJiti } = await import("jiti");
  const jiti = createJiti(file, {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    // The running xsdc, so that the import works under npx too, where the project has none.
    virtualModules: { xsdc: await import("../index.js") },
  });
  // Node would keep a module that it imported itself, and --watch would never see an edit.
  const options = { filename: file, async: true, forceTranspile: true };
  const exports = (await jiti.evalModule(source, options)) as Record<string, unknown> | undefined;
  if (exports?.["__esModule"] !== true) return exports;
  if (exports["default"] === undefined) throw new Error("it has no default export");
  return exports["default"];
}

/** `base`, with the options that `over` sets in place of its own. */
export function overlay<Base extends SharedConfig, Over extends SharedConfig>(
  base: Base,
  over: Over,
): Base & Over {
  const set = Object.entries(over).filter(([, value]) => value !== undefined);
  return { ...base, ...(Object.fromEntries(set) as Over) };
}

function resolvePaths(module: ModuleConfig, folder: string): ModuleConfig {
  const resolve = (file: string): string => path.resolve(folder, file);
  // A URL stays one, so that the compiler reads a file: URL and explains any other.
  const locate = (file: string): string => (/^[a-z]{2,}:\/\//i.test(file) ? file : resolve(file));
  return {
    ...module,
    schemas: module.schemas.map(locate),
    out: resolve(module.out),
    catalog: module.catalog && locate(module.catalog),
    runtime: module.runtime && resolve(module.runtime),
  };
}
