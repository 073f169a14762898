import { compileFrom } from "../compile.js";
import { Resources } from "../documents/sources.js";
import { SchemaError, type Schema } from "../index.js";
import { ExitStatus, raiseExitStatus } from "./exit-status.js";
import type { SchemaOptions } from "./options.js";
import type { Reporter } from "./reporters/reporter.js";

/** Compiles, and reports the diagnostics. Gives `undefined` for an invalid schema. */
export async function compileSchemas(
  schemas: string[],
  { "xsd-version": xsdVersion, catalog, lenient }: SchemaOptions,
  reporter: Reporter,
  resources: Resources = new Resources(),
): Promise<Schema | undefined> {
  try {
    const schema = await compileFrom(resources, {
      schemas,
      ...(xsdVersion && { xsdVersion }),
      ...(catalog && { catalog }),
      ...(lenient && { lenient }),
    });
    reporter.diagnostics(schema.warnings);
    return schema;
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    reporter.diagnostics(error.diagnostics);
    raiseExitStatus(ExitStatus.invalidSchema);
    return undefined;
  }
}
