import type { BuiltSchema } from "../build/built-schema.js";
import type { Resource } from "../documents/sources.js";
import { builtInTypes } from "../model/built-in-types.js";
import { type Diagnostic, SchemaError } from "../model/diagnostics.js";
import { builtInNames } from "./built-in-names.js";
import {
  asObject,
  count,
  list,
  mismatch,
  ModelDamage,
  type ModelReader,
  oneOf,
  plain,
  record,
  text,
} from "./codecs.js";
import {
  COMPONENTS,
  type Entry,
  fileKind,
  FORMAT_NAME,
  FORMAT_VERSION,
  SCHEMA,
  startEntry,
} from "./format.js";
import { checkInvariants } from "./invariants.js";
import { binding } from "./values.js";

const SNIFFED_BYTES = 256;

/** No XML document starts with a brace. */
export function isModelFile({ content }: Resource): boolean {
  if (typeof content === "string") return /^\s*\{/.test(content);
  return /^\s*\{/.test(decode(content.subarray(0, SNIFFED_BYTES), false));
}

/** Windows PowerShell turns redirected output into UTF-16. */
function decode(bytes: Uint8Array, fatal: boolean): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal }).decode(bytes);
}

function fault(code: string, message: string, uri: string): Diagnostic {
  return { severity: "error", code, message, uri, line: 1, column: 1 };
}

export function damagedModel(reasons: readonly string[], uri: string): SchemaError {
  return new SchemaError(
    reasons.map((reason) => fault("model-damaged", `the model file is damaged: ${reason}`, uri)),
  );
}

/** Gives components that keep the model's invariants, or throws a `SchemaError`. */
export function readModel({ content, uri }: Resource): BuiltSchema {
  let json: Record<string, unknown>;
  try {
    const source = typeof content === "string" ? content : decode(content, true);
    json = JSON.parse(source.trimStart()) as typeof json;
  } catch (error) {
    throw damagedModel([`it is not JSON (${(error as Error).message})`], uri);
  }

  const { format, version } = json;
  if (format !== FORMAT_NAME) {
    const message = `this JSON is neither a schema document nor a model file, which has "format": "${FORMAT_NAME}"`;
    throw new SchemaError([fault("model-format", message, uri)]);
  }
  if (typeof version === "number" && version !== FORMAT_VERSION) {
    const message =
      `the model file has format version ${version}, and this release of xsdc reads version ` +
      `${FORMAT_VERSION}: upgrade xsdc, or export the model again`;
    throw new SchemaError([fault("model-version", message, uri)]);
  }
  try {
    return readComponents(json);
  } catch (error) {
    throw error instanceof ModelDamage ? damagedModel([error.message], uri) : error;
  }
}

const readLater = plain<unknown>("present", () => true);

const FILE = record({
  format: text,
  version: count(1),
  sources: list(text),
  bindings: list(list(binding)),
  schema: readLater,
  components: list(readLater),
});

const NO_TABLES: ModelReader = { component: () => undefined, sources: [], bindings: [] };

function readComponents(json: unknown): BuiltSchema {
  const file = FILE.read(json, "$", NO_TABLES);
  const { xsdVersion: written } = asObject(file.schema, "$.schema");
  const xsdVersion = oneOf("1.0", "1.1").read(written, "$.schema.xsdVersion", NO_TABLES);
  const builtIns = builtInNames(xsdVersion);

  // Components refer to each other in cycles, so all of them exist before any is filled in.
  const entries = file.components.map((entry, index) => {
    const path = `$.components[${index}]`;
    const { kind, ...properties } = asObject(entry, path);
    if (typeof kind !== "string" || !COMPONENTS.has(kind))
      mismatch(kind, `${path}.kind`, "a kind of component");
    return { kind, path, properties, component: startEntry(kind) };
  });
  const reader: ModelReader = {
    sources: file.sources,
    bindings: file.bindings.map((pairs) => new Map(pairs)),
    component(reference) {
      if (typeof reference === "number") return entries[reference];
      const component = builtIns.get(reference as string);
      return component && { kind: fileKind(component), component };
    },
  };
  for (const { kind, path, properties, component } of entries)
    Object.assign(component, COMPONENTS.get(kind)!.read(properties, path, reader));

  const globals = SCHEMA.read(file.schema, "$.schema", reader);
  const typeDefinitions = [...builtInTypes(xsdVersion), ...globals.typeDefinitions];
  const components = { ...globals, typeDefinitions };
  const all = entries.map(({ component }) => component as Entry);
  return {
    components,
    all: checkInvariants(components, all),
    restrictingRedefinitions: { groups: [], attributeGroups: [] },
  };
}
