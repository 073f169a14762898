import { UsageError } from "./failures.js";
import { givenLimits, type SchemaOptions, singleValue } from "./options.js";
import type { CompileSettings, SchemaSet } from "./validation/schema-sets.js";

export interface ConfigOptions extends SchemaOptions {
  config: string | undefined;
}

export const configOption: ReturnType<typeof singleValue<string>> &
  Record<"describe" | "defaultDescription", string> = {
  ...singleValue("config"),
  describe: "The configuration, used when no schema is named",
  defaultDescription: "xsdc.config.*",
};

export function settingsOf(options: SchemaOptions): CompileSettings {
  return {
    xsdVersion: options["xsd-version"],
    catalog: options.catalog,
    lenient: options.lenient,
    ...givenLimits(options),
  };
}

/** The schemas on the command line, or else the configuration's sets, with the flags laid over them. */
export async function findSchemaSets(
  schemas: string[],
  options: ConfigOptions,
): Promise<SchemaSet[]> {
  const settings = settingsOf(options);
  if (schemas.length > 0) {
    if (options.config !== undefined) throw new UsageError("give schemas or --config, not both");
    return [{ ...settings, schemas }];
  }
  const { loadConfig, overlay } = await import("../config/load-config.js");
  const config = await loadConfig(options.config);
  return config?.modules.map((module) => overlay(module, settings)) ?? [];
}

export async function requireSchemaSets(
  schemas: string[],
  options: ConfigOptions,
): Promise<SchemaSet[]> {
  const sets = await findSchemaSets(schemas, options);
  if (sets.length === 0)
    throw new UsageError("name at least one schema, or write an xsdc.config file");
  return sets;
}
