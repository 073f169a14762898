import * as runtime from "../templates/index.js";
import { API_FUNCTIONS } from "./emit/api.js";
import { type Code, js } from "./emit/code.js";
import { emitTables, symbolsOf } from "./emit/tables.js";
import type { Schema } from "./model/schema.js";
import { type ModuleOptions, selectComponents } from "./module-options.js";

export type LoadOptions = ModuleOptions;

type Bound<Target> = Target extends (tables: never, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;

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
  readonly parse: Bound<typeof runtime.parse>;
  readonly safeParse: Bound<typeof runtime.safeParse>;
  readonly parseEach: Bound<typeof runtime.parseEach>;
}

/** Gives in memory what importing the generated module gives, by evaluating the same tables. */
// eslint-disable-next-line @typescript-eslint/require-await -- a bad option rejects, as in `generate`
export async function load(schema: Schema, options: LoadOptions = {}): Promise<GeneratedModule> {
  const { reachable, naming } = selectComponents(schema, options);
  const emitted = emitTables(schema, reachable, naming, options);
  const tables = evaluate(symbolsOf(emitted), [
    ...emitted.declarations,
    js`return ${emitted.tables};`,
  ]);
  let binding: unknown;

  /** A program that only validates never pays for the mapping. */
  function loadBinding(): unknown {
    const code = emitted.emitBinding();
    return evaluate([...code.symbols], [js`return ${code};`], tables);
  }

  const functions = API_FUNCTIONS.map(({ name, takes }) => {
    const target = runtime[name] as (...values: unknown[]) => unknown;
    const withBinding = (...values: unknown[]): unknown =>
      target((binding ??= loadBinding()), ...values);
    return [name, takes === "binding" ? withBinding : target.bind(undefined, tables)];
  });
  return Object.fromEntries(functions) as GeneratedModule;
}

function evaluate(
  symbols: readonly string[],
  statements: readonly Code[],
  tables?: unknown,
): unknown {
  const body = `"use strict";
    const { ${symbols.join(", ")} } = runtime;
    ${statements.map(({ text }) => text).join("\n")}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- schema text in it is all quoted
  const run = new Function("runtime", "tables", body) as (...values: unknown[]) => unknown;
  return run(runtime, tables);
}
