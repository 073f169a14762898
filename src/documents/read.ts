import type { Diagnostics } from "../model/diagnostics.js";
import type { XsdVersion } from "../model/schema.js";
import { Catalog } from "./catalog.js";
import { Composition } from "./composition.js";
import { locate, locateEntry } from "./locate.js";
import type { SchemaDocumentSet } from "./schema-document.js";
import {
  isSchemaSource,
  requireSchema,
  Resources,
  type SchemaResolver,
  type SchemaSource,
  SOURCE_FORMS,
} from "./sources.js";

export { type SchemaResolver, type SchemaSource, UnreadableFileError } from "./sources.js";

export interface ReadOptions {
  readonly schemas: readonly SchemaSource[];
  readonly xsdVersion: XsdVersion;
  readonly catalog?: string | URL | undefined;
  readonly resolve?: SchemaResolver | undefined;
}

/** Reads the entry schemas and all that they reach. Rejects only with `UnreadableFileError`. */
export async function readSchemaDocuments(
  { schemas, xsdVersion, catalog: catalogSource, resolve }: ReadOptions,
  diagnostics: Diagnostics,
  resources: Resources = new Resources(),
): Promise<SchemaDocumentSet> {
  const catalog =
    catalogSource === undefined ? undefined : new Catalog(catalogSource, resources, diagnostics);
  const composition = new Composition(xsdVersion, diagnostics);
  // Without its catalog, a schema would only seem to lack what the catalog maps.
  if (diagnostics.hasErrors) return composition.finish();
  const entries = schemas.map((source) => requireSchema(locateEntry(source, resources, catalog)));
  for (const entry of entries) composition.addEntry(entry);

  for (const reference of composition.references) {
    let supplied: SchemaSource | null | undefined;
    try {
      supplied = resolve && (await resolve(reference.request));
      if (supplied && !isSchemaSource(supplied))
        throw new TypeError(`it must return ${SOURCE_FORMS}, or nothing`);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      composition.reject(reference, `the "resolve" function failed: ${reason}`);
      continue;
    }
    composition.follow(
      reference,
      supplied ? resources.fromSource(supplied) : locate(reference.request, resources, catalog),
    );
  }
  return composition.finish();
}
