import type { Catalog } from "./catalog.js";
import type { Resource, Resources, SchemaResolver, Unavailable } from "./sources.js";
import { localPath, resolveUri } from "./uris.js";

export type SchemaRequest = Parameters<SchemaResolver>[0];

/**
 * Finds the document that a reference means: by the catalog's entry for the location, at the
 * location itself, or by the catalog's entry for an imported namespace. The namespace comes last
 * because it may be spread over several files. Undefined when nothing names a document.
 */
export function locate(
  { kind, namespace, location, baseUri }: SchemaRequest,
  resources: Resources,
  catalog: Catalog | undefined,
): Resource | Unavailable | undefined {
  let found: Resource | Unavailable | undefined;
  if (location !== undefined) {
    const absolute = resolveUri(location, baseUri);
    const uri = catalog?.lookUp(absolute ?? location) ?? catalog?.lookUp(location) ?? absolute;
    found = uri ? resources.fromUri(uri) : { absoluteUri: location, reason: "it is not a URI" };
    if ("content" in found) return found;
  }
  const byNamespace = kind === "import" && namespace !== "" && catalog?.lookUp(namespace);
  return byNamespace ? resources.fromUri(byNamespace) : found;
}

/** Says what went wrong, and what to do about it. */
export function explainUnavailable({ absoluteUri, reason }: Unavailable): string {
  const path = localPath(absoluteUri);
  const advice =
    path === undefined
      ? "map it to a local copy with --catalog, or pass that copy as another schema"
      : "correct the location, or map it with --catalog";
  return `"${path ?? absoluteUri}" was not read: ${reason}; ${advice}`;
}
