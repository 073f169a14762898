import path from "node:path";
import type { CommandModule } from "yargs";
import { CONFIG_NAMES, loadConfig, overlay } from "../../config/load-config.js";
import type { ModuleConfig, SharedConfig } from "../../define-config.js";
import { Resources } from "../../documents/sources.js";
import { examples } from "../examples.js";
import { reportFailure, UsageError } from "../failures.js";
import { generateModules } from "../generate-modules.js";
import { configOption, settingsOf } from "../given-schemas.js";
import { singleValue, withSchemaOptions, type SchemaOptions } from "../options.js";
import { counted } from "../terminal-text.js";

interface GenerateOptions extends SchemaOptions {
  out: string | undefined;
  root: string[] | undefined;
  prefix: Record<string, string> | undefined;
  integer: SharedConfig["integer"];
  decimal: SharedConfig["decimal"];
  runtime: string | undefined;
  target: SharedConfig["target"];
  "import-extension": SharedConfig["importExtension"];
  config: string | undefined;
  check: boolean | undefined;
  watch: boolean | undefined;
}

function readPrefixes(bindings: string[]): Record<string, string> {
  const prefixes = new Map<string, string>();
  for (const binding of bindings) {
    const [, prefix, namespace] = /^([^=]*)=(.*)$/s.exec(binding) ?? [];
    if (prefix === undefined) throw new Error(`--prefix takes NAME=URI, not "${binding}"`);
    if (prefixes.has(prefix)) throw new Error(`--prefix "${prefix}" is given more than once`);
    prefixes.set(prefix, namespace!);
  }
  return Object.fromEntries(prefixes);
}

export const generateCommand: CommandModule<object, GenerateOptions> = {
  command: "generate",
  describe: "Write a standalone TypeScript module for a schema",
  builder: (command) =>
    withSchemaOptions(command)
      .options({
        out: { ...singleValue("out"), describe: "The module's folder" },
        root: {
          type: "string",
          array: true,
          requiresArg: true,
          describe: "A permitted document element; repeat it for several",
          defaultDescription: "every global element",
        },
        prefix: {
          type: "string",
          array: true,
          requiresArg: true,
          coerce: readPrefixes,
          describe: "NAME=URI, the prefix for a namespace; repeat it for several",
          defaultDescription: "the schema's own",
        },
        integer: {
          ...singleValue<"bigint" | "number">("integer"),
          choices: ["bigint", "number"],
          describe: "The type of integers that may pass 2^53",
          defaultDescription: "bigint",
        },
        decimal: {
          ...singleValue<"string" | "number">("decimal"),
          choices: ["string", "number"],
          describe: "The type of decimals",
          defaultDescription: "string",
        },
        runtime: {
          ...singleValue("runtime"),
          describe: "The folder of a runtime that modules share",
          defaultDescription: "the module's own",
        },
        target: {
          ...singleValue<"ts" | "js">("target"),
          choices: ["ts", "js"],
          describe: "TypeScript, or JavaScript with declarations",
          defaultDescription: "ts",
        },
        "import-extension": {
          ...singleValue<"js" | "ts" | "none">("import-extension"),
          choices: ["js", "ts", "none"],
          describe: "How relative imports end",
          defaultDescription: "js",
        },
        config: configOption,
        check: { type: "boolean", describe: "Write nothing, and fail if the output is stale" },
        watch: { type: "boolean", describe: "Generate again whenever an input changes" },
      })
      .usage("$0 generate [<schema...> --out DIR]\n\nWrite standalone TypeScript modules.")
      .strictCommands(false)
      .example(
        examples({
          "One module": "$0 generate order.xsd --out src/order",
          "Every module in xsdc.config.ts": "$0 generate",
          "Fail in CI if the output is stale": "$0 generate --check",
          "Follow edits to the schemas": "$0 generate --watch",
        }),
      ),
  async handler(options) {
    const schemas = options._.slice(1).map(String);
    checkUsage(schemas, options);
    const run = async (resources: Resources): Promise<void> => {
      const modules = await selectModules(schemas, options, resources);
      await generateModules(modules, options.check ? "check" : "write", resources);
    };
    await (options.watch ? runOnEveryChange(run) : run(new Resources()));
  },
};

function checkUsage(schemas: readonly string[], options: GenerateOptions): void {
  if (options.check && options.watch) throw new UsageError("give --check or --watch, not both");
  if (schemas.length === 0) {
    const flag = (["out", "root"] as const).find((name) => options[name] !== undefined);
    if (flag !== undefined) throw new UsageError(`name at least one schema to go with --${flag}`);
  } else if (options.config !== undefined) {
    throw new UsageError("give schemas or --config, not both");
  } else if (options.out === undefined) {
    throw new UsageError("missing required argument: out");
  }
}

/** The module that the command line describes, or else those of the configuration, with the flags on top. */
async function selectModules(
  schemas: readonly string[],
  options: GenerateOptions,
  resources: Resources,
): Promise<ModuleConfig[]> {
  const { out, root: roots, integer, decimal, target } = options;
  const flags: SharedConfig = {
    ...settingsOf(options),
    prefixes: options.prefix,
    integer,
    decimal,
    runtime: options.runtime && path.resolve(options.runtime),
    target,
    importExtension: options["import-extension"],
  };
  if (out !== undefined) return [{ ...flags, schemas, roots, out: path.resolve(out) }];
  const config = await loadConfig(options.config, resources);
  if (config === undefined)
    throw new UsageError(`name at least one schema, or write one of ${CONFIG_NAMES.join(", ")}`);
  return config.modules.map((module) => overlay(module, flags));
}

async function runOnEveryChange(run: (resources: Resources) => Promise<void>): Promise<void> {
  const { untilChanged } = await import("../../config/watch-files.js");
  let watched = new Resources();
  for (;;) {
    const resources = new Resources();
    await run(resources).catch(reportFailure);
    // A run that finds no configuration reads nothing, and waits for the last one to come back.
    if (resources.localFiles().length === 0)
      for (const file of watched.localFiles()) resources.fromSource(file);
    watched = resources;
    const count = watched.localFiles().length;
    if (count === 0) return;
    console.log(`Watching ${counted(count, "file")}`);
    await untilChanged(watched);
  }
}
