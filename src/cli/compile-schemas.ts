import { type CompileOptions, compileFrom } from "../compile.js";
import { Resources } from "../documents/sources.js";
import { type Diagnostic, type Schema, SchemaError } from "../index.js";

export interface Compilation {
  /** Undefined for an invalid schema. */
  readonly schema: Schema | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles, and gives a schema's faults instead of throwing them. */
export async function compileSchemas(
  options: CompileOptions,
  resources: Resources = new Resources(),
): Promise<Compilation> {
  try {
    const schema = await compileFrom(resources, options);
    return { schema, diagnostics: schema.warnings };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return { schema: undefined, diagnostics: error.diagnostics };
  }
}
