import { buildComponents } from "./build/build.js";
import type { BuiltSchema } from "./build/built-schema.js";
import { readSchemaDocuments, type SchemaResolver, type SchemaSource } from "./documents/read.js";
import { isSchemaSource, type Resource, Resources, SOURCE_FORMS } from "./documents/sources.js";
import { generatedTypes } from "./generated-types.js";
import { createSchema } from "./inspect/queries.js";
import { Diagnostics, SchemaError } from "./model/diagnostics.js";
import { type CompileLimits, limitsOf } from "./model/limits.js";
import { OptionError } from "./model/option-error.js";
import type { Schema, XsdVersion } from "./model/schema.js";
import { damagedModel, isModelFile, readModel } from "./portable/read-model.js";
import { checkRules } from "./rules/check.js";
import { checkParameterDefaults, rewriteFacetValues } from "./saxon-values.js";
import { withinStack } from "./stack-limit.js";

export interface CompileOptions extends CompileLimits {
  /** The entry documents: paths, `file:` URLs, or content under a URI of your choice. Or one exported model. */
  readonly schemas: readonly SchemaSource[];
  /** "1.1" by default. */
  readonly xsdVersion?: XsdVersion | undefined;
  /** The path of an OASIS XML catalog, which maps locations and namespaces to local files. */
  readonly catalog?: string | undefined;
  /** Turns into warnings the faults that published schemas live with. */
  readonly lenient?: boolean | undefined;
  /** Supplies schema documents that are not files, or other ones in their place. */
  readonly resolve?: SchemaResolver | undefined;
}

/**
 * Reads a set of schema documents and checks it against the specification. Never uses the network.
 * Rejects with a `SchemaError` that holds every fault, if the schema is invalid.
 */
export async function compile(options: CompileOptions): Promise<Schema> {
  return compileFrom(new Resources(), options);
}

/** Afterwards `resources` knows every file that the schema reached, even if it is invalid. */
export async function compileFrom(resources: Resources, options: CompileOptions): Promise<Schema> {
  checkOptions(options);
  const entryUri = (): string | undefined => {
    const entry = resources.fromSource(options.schemas[0]!);
    return "content" in entry ? entry.uri : undefined;
  };
  return withinStack(entryUri, () => readSchema(resources, options));
}

async function readSchema(resources: Resources, options: CompileOptions): Promise<Schema> {
  const { lenient = false, xsdVersion = "1.1", ...sources } = options;
  const model = options.schemas
    .map((source) => resources.fromSource(source))
    .filter((found) => "content" in found)
    .find(isModelFile);
  if (model !== undefined) return openModel(model, options);

  const diagnostics = new Diagnostics(lenient, limitsOf(options));
  const documents = await readSchemaDocuments({ ...sources, xsdVersion }, diagnostics, resources);
  const built = buildComponents(documents, xsdVersion, diagnostics);
  rewriteFacetValues(built.all.simpleTypes, diagnostics);
  checkComponents(built, diagnostics);
  if (diagnostics.hasErrors) throw new SchemaError(diagnostics.sorted());
  return createSchema(built.components, diagnostics.sorted());
}

function checkComponents(built: BuiltSchema, diagnostics: Diagnostics): void {
  checkRules(built, diagnostics, generatedTypes(built.components));
  if (!diagnostics.hasErrors)
    checkParameterDefaults(built.components.parameters ?? [], diagnostics);
}

/** The rules run again, since the emitter relies on some. The rest warn, as they may be newer than the file. */
function openModel(file: Resource, options: CompileOptions): Schema {
  const { schemas, xsdVersion } = options;
  if (schemas.length > 1)
    throw new OptionError("a model file holds a whole schema, so it must be the only one given");
  const built = readModel(file);
  const { components } = built;
  if (xsdVersion !== undefined && xsdVersion !== components.xsdVersion)
    throw new OptionError(
      `the model was exported for XSD ${components.xsdVersion}, not ${xsdVersion}`,
    );

  const diagnostics = new Diagnostics(true, limitsOf(options), "model");
  checkComponents(built, diagnostics);
  if (!diagnostics.hasErrors) return createSchema(components, diagnostics.sorted());
  const reasons = diagnostics
    .sorted()
    .filter(({ severity }) => severity === "error")
    .map(
      ({ message, code, uri, line, column }) =>
        `${message} (${code}, from ${uri}:${line}:${column})`,
    );
  throw damagedModel(reasons, file.uri);
}

/** What the types cannot promise of a caller in JavaScript. */
function checkOptions({ schemas, xsdVersion }: CompileOptions): void {
  if (!Array.isArray(schemas)) throw new OptionError('"schemas" must be an array');
  if (schemas.length === 0) throw new OptionError('"schemas" must name at least one schema');
  const faulty = schemas.findIndex((source) => !isSchemaSource(source));
  if (faulty >= 0) throw new OptionError(`"schemas[${faulty}]" must be ${SOURCE_FORMS}`);
  if (xsdVersion !== undefined && !["1.0", "1.1"].includes(xsdVersion)) {
    const found = JSON.stringify(xsdVersion);
    throw new OptionError(`"xsdVersion" must be the string "1.0" or "1.1", not ${found}`);
  }
}
