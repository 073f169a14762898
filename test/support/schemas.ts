import { compile, load, SchemaError } from "../../src/index.js";
import type { CompileOptions, GeneratedModule } from "../../src/index.js";

export interface SchemaOptions extends Omit<CompileOptions, "schemas"> {
  /** Attributes of `xs:schema`, as text: `targetNamespace="urn:a" xmlns="urn:a"`. */
  attributes?: string;
  /** For `loadSchema`: the only permitted document elements. */
  roots?: string[];
}

/** Wraps `body`, which uses the `xs:` prefix, in `xs:schema`. The body starts on line 1. */
export function schemaDocument(body: string, attributes = "") {
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
}

export function compileSchema(body: string, { attributes, roots, ...options }: SchemaOptions = {}) {
  const content = schemaDocument(body, attributes);
  return compile({ schemas: [{ uri: "file:///schemas/main.xsd", content }], ...options });
}

export async function loadSchema(body: string, options: SchemaOptions = {}) {
  return load(await compileSchema(body, options), options.roots ? { roots: options.roots } : {});
}

/** The diagnostics of an invalid schema, or `[]` for a valid one, even if that has warnings. */
export async function schemaFaults(body: string, options?: SchemaOptions) {
  try {
    await compileSchema(body, options);
    return [];
  } catch (error) {
    if (error instanceof SchemaError) return error.diagnostics;
    throw error;
  }
}

export function errorCodes(module: GeneratedModule, xml: string | Uint8Array) {
  return module.validate(xml).errors.map(({ code }) => code);
}
