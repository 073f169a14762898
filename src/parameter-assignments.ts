import type { Params } from "../templates/engine/parameters.js";
import type { GeneratedModule } from "./load.js";
import { OptionError } from "./model/option-error.js";

/** The name may be `{uri}name`, and a URI may hold an equals sign. */
const ASSIGNMENT = /^((?:\{[^}]*\})?[^=]+)=(.*)$/s;

/** Reads texts such as `limit=10`, and holds them to the schema. A repeated name makes a sequence. */
export function readParams(assignments: readonly string[], module: GeneratedModule): Params {
  const values = new Map<string, string[]>();
  for (const assignment of assignments) {
    const [, name, value] = ASSIGNMENT.exec(assignment) ?? [];
    if (name === undefined) throw new OptionError(`--param takes name=value, not "${assignment}"`);
    values.set(name, [...(values.get(name) ?? []), value!]);
  }
  const params = Object.fromEntries(values);
  try {
    module.createValidator({ params }).end();
  } catch (cause) {
    throw cause instanceof RangeError ? new OptionError(cause.message, { cause }) : cause;
  }
  return params;
}
