import * as runtime from "../templates/index.js";
import { API_CLASSES, API_FUNCTIONS } from "./emit/api.js";
import { type Code, js } from "./emit/code.js";
import { emitTables } from "./emit/tables.js";
import { ENUMERATION_NAME, findEnumerations } from "./emit/types/enumerations.js";
import { TypesFile } from "./emit/types/types-file.js";
import { evaluate } from "./evaluate.js";
import { withLazyProperties } from "./lazy-properties.js";
import type { Schema } from "./model/schema.js";
import { type ModuleOptions, selectComponents } from "./module-options.js";
import { withinStack } from "./stack-limit.js";

export type LoadOptions = ModuleOptions;

/** A function of the runtime that has been given its tables. */
type Bound<Target> = Target extends (tables: never, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Result
  : never;

/** What a generated `index.ts` exports, without the schema's own types. */
export interface GeneratedModule {
  readonly validate: Bound<typeof runtime.validate>;
  readonly validateStream: Bound<typeof runtime.validateStream>;
  readonly createValidator: Bound<typeof runtime.createValidator>;
  readonly createEventValidator: Bound<typeof runtime.createEventValidator>;
  readonly validateValue: Bound<typeof runtime.validateValue>;
  readonly parse: Bound<typeof runtime.parse>;
  readonly safeParse: Bound<typeof runtime.safeParse>;
  readonly parseEach: Bound<typeof runtime.parseEach>;
  readonly serialize: Bound<typeof runtime.serialize>;
  readonly serializeEach: Bound<typeof runtime.serializeEach>;
  readonly standardSchema: Bound<typeof runtime.standardSchema>;
  readonly typeAnnotations: Bound<typeof runtime.typeAnnotations>;
  readonly trace: <Value>(handlers: runtime.TraceHandlers<Value>) => runtime.Listener;
  readonly XmlSerializationError: typeof runtime.XmlSerializationError;
  readonly XmlValidationError: typeof runtime.XmlValidationError;
  readonly [enumeration: `${string}Values${number | ""}`]:
    readonly (string | number | bigint)[] | undefined;
}

/** Gives in memory what importing the generated module gives, by evaluating the same tables. */
export async function load(schema: Schema, options: LoadOptions = {}): Promise<GeneratedModule> {
  return withinStack(
    () => schema.documents[0]?.uri,
    () => buildModule(schema, options),
  );
}

function buildModule(schema: Schema, options: LoadOptions): GeneratedModule {
  const { reachable, naming } = selectComponents(schema, options);
  const emitted = emitTables(schema, reachable, naming, options);
  const tables = evaluate([...emitted.declarations, js`return ${emitted.tables};`]);
  /** A program that only validates never pays for the other tables. `base` is their `tables`. */
  function onFirstUse(emit: () => Code, base = (): unknown => tables): () => unknown {
    let value: unknown;
    return () => (value ??= evaluate([js`return ${emit()};`], base()));
  }
  const components = onFirstUse(() => emitted.listeners().components());
  const exported = {
    binding: onFirstUse(emitted.emitBinding),
    components,
    particles: onFirstUse(() => emitted.listeners().particles(js`tables`), components),
  };

  const functions = API_FUNCTIONS.map(({ name, takes }) => {
    const target = runtime[name] as (...values: unknown[]) => unknown;
    if (takes === "tables") return [name, target.bind(undefined, tables)];
    return [name, (...values: unknown[]): unknown => target(exported[takes](), ...values)];
  });
  const classes = API_CLASSES.map((name) => [name, runtime[name]]);
  const module = Object.fromEntries([...functions, ...classes]) as GeneratedModule;
  return withLazyProperties(module, ENUMERATION_NAME, () =>
    findEnumerations(new TypesFile(schema, reachable, naming, options)).map(
      ({ name, literals }) => [name, literals],
    ),
  );
}
