import * as runtime from "../templates/index.js";
import { API_FUNCTIONS } from "./emit/api.js";
import { emitTables, symbolsOf } from "./emit/tables.js";
import type { Schema } from "./model/schema.js";
import { type ModuleOptions, selectComponents } from "./module-options.js";

export type LoadOptions = ModuleOptions;

/** What a generated `index.ts` exports, without the schema's own types. */
export interface GeneratedModule {
  readonly validate: (
    input: runtime.Input,
    options?: runtime.ValidationOptions,
  ) => runtime.ValidationResult;
  readonly validateStream: (
    source: runtime.Source,
    options?: runtime.ValidationOptions,
  ) => Promise<runtime.ValidationResult>;
  readonly createValidator: (options?: runtime.ValidationOptions) => runtime.Validator;
}

/** Gives in memory what importing the generated module gives, by evaluating the same tables. */
// eslint-disable-next-line @typescript-eslint/require-await -- a bad option rejects, as in `generate`
export async function load(schema: Schema, options: LoadOptions = {}): Promise<GeneratedModule> {
  const { reachable, naming } = selectComponents(schema, options);
  const emitted = emitTables(schema, reachable, naming);
  const functions = API_FUNCTIONS.map(
    ({ name }) => `${name}: runtime.${name}.bind(undefined, tables)`,
  );
  const body = `"use strict";
    const { ${symbolsOf(emitted).join(", ")} } = runtime;
    ${emitted.declarations.map(({ text }) => text).join("\n")}
    const tables = ${emitted.tables.text};
    return { ${functions.join(", ")} };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- schema text in it is all quoted
  const evaluate = new Function("runtime", body) as (symbols: typeof runtime) => GeneratedModule;
  return evaluate(runtime);
}
