import { createNaming, type Naming, resolveRoots } from "./binding/names.js";
import type { BindingOptions } from "./binding/plan.js";
import { type Reachable, reachableComponents } from "./binding/reachable.js";
import { OptionError } from "./model/option-error.js";
import type { SchemaComponents } from "./model/schema.js";

/** What shapes a module, whether it is generated or loaded. */
export interface ModuleOptions extends BindingOptions {
  /** The only permitted document elements; what they cannot reach is left out. By default, every global element. */
  readonly roots?: readonly string[] | undefined;
  /** Prefixes and their namespaces, for the names that need one. By default they come from the schema. */
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
}

export function selectComponents(
  schema: SchemaComponents,
  { roots, prefixes }: ModuleOptions,
): { reachable: Reachable; naming: Naming } {
  if (typeof roots === "string") throw new OptionError('"roots" must be an array');
  const naming = createNaming(schema, prefixes);
  const named =
    roots === undefined || roots.length === 0 ? undefined : resolveRoots(schema, naming, roots);
  return { reachable: reachableComponents(schema, named), naming };
}
