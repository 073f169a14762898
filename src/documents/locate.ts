import type { Catalog } from "./catalog.js";
import {
  type Resource,
  type Resources,
  type SchemaResolver,
  type SchemaSource,
  type Unavailable,
  VENDOR_ADVICE,
} from "./sources.js";
import { isWebUri, localPath, resolveUri } from "./uris.js";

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
    if ("content" in found) return catalog?.withOriginalBase(found) ?? found;
  }
  const byNamespace = kind === "import" && namespace !== "" && catalog?.lookUp(namespace);
  return byNamespace ? catalog!.withOriginalBase(resources.fromUri(byNamespace)) : found;
}

/** An entry schema that cannot be read, such as one named by its URL, may be in the catalog. */
export function locateEntry(
  source: SchemaSource,
  resources: Resources,
  catalog: Catalog | undefined,
): Resource | Unavailable {
  const found = resources.fromSource(source);
  if (catalog === undefined) return found;
  const mapped = "reason" in found && catalog.lookUp(found.absoluteUri);
  return catalog.withOriginalBase(mapped ? resources.fromUri(mapped) : found);
}

/** Says what went wrong, and what to do about it. */
export function explainUnavailable({ absoluteUri, reason }: Unavailable): string {
  const path = localPath(absoluteUri);
  const advice = isWebUri(absoluteUri)
    ? `${VENDOR_ADVICE}, or pass a local copy as another schema`
    : path === undefined
      ? "map it to a local copy with --catalog, or pass that copy as another schema"
      : "correct the location, or map it with --catalog";
  return `"${path ?? absoluteUri}" was not read: ${reason}; ${advice}`;
}
