import type { Naming } from "../../binding/names.js";
import type { BindingOptions } from "../../binding/plan.js";
import type { Reachable } from "../../binding/reachable.js";
import type { SchemaComponents } from "../../model/schema.js";

/** The one runtime file that types.ts imports, as a path under `templates/`. */
export const VALUES_FILE = "binding/values.ts";

export interface TypesOptions extends BindingOptions {
  /** The specifier by which types.ts imports a runtime file, given as a path under `templates/`. */
  readonly runtimePath: (file: string) => string;
}

/** The formatted text of types.ts, without a header. */
export async function emitTypes(
  schema: SchemaComponents,
  reachable: Reachable,
  naming: Naming,
  options: TypesOptions,
): Promise<string> {
  // This brings in ts-morph, which takes most of a second.
  const { writeTypes } = await import("./write-types.js");
  return writeTypes(schema, reachable, naming, options, options.runtimePath(VALUES_FILE));
}
