import { normalize } from "../../templates/datatypes/white-space.js";
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { HTML_PAGE } from "../../templates/xml/near-misses.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { SourceLocation } from "../model/source.js";
import type { Resource } from "./sources.js";
import { resolveUri } from "./uris.js";
import { isHtmlPage, parseXml } from "./xml/parse.js";
import { attributeValue, type XmlElement } from "./xml/xml-element.js";

export const CATALOG_NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
export const VENDOR_NAMESPACE = "urn:xsdc:vendor";

export type IdentifierKind = "uri" | "system" | "public";

export interface CatalogEntry {
  /** Undefined for `nextCatalog`, which serves every kind. */
  readonly kind: IdentifierKind | undefined;
  readonly action: "exact" | "rewrite" | "suffix" | "delegate" | "next";
  /** The normalized identifier, or its start or end. */
  readonly match: string;
  /** An absolute URI. */
  readonly target: string;
  /** The URL that `xsdc vendor` copied the target from. */
  readonly base: string | undefined;
  readonly location: SourceLocation;
}

type EntrySyntax = readonly [
  kind: CatalogEntry["kind"],
  action: CatalogEntry["action"],
  matchAttribute: string | undefined,
  targetAttribute: string,
];

const ENTRIES = new Map<string, EntrySyntax>([
  ["uri", ["uri", "exact", "name", "uri"]],
  ["rewriteURI", ["uri", "rewrite", "uriStartString", "rewritePrefix"]],
  ["uriSuffix", ["uri", "suffix", "uriSuffix", "uri"]],
  ["delegateURI", ["uri", "delegate", "uriStartString", "catalog"]],
  ["system", ["system", "exact", "systemId", "uri"]],
  ["rewriteSystem", ["system", "rewrite", "systemIdStartString", "rewritePrefix"]],
  ["systemSuffix", ["system", "suffix", "systemIdSuffix", "uri"]],
  ["delegateSystem", ["system", "delegate", "systemIdStartString", "catalog"]],
  ["public", ["public", "exact", "publicId", "uri"]],
  ["delegatePublic", ["public", "delegate", "publicIdStartString", "catalog"]],
  ["nextCatalog", [undefined, "next", undefined, "catalog"]],
]);

/** The entries of one OASIS XML catalog, in document order. */
export function readCatalogFile(resource: Resource, diagnostics: Diagnostics): CatalogEntry[] {
  const xml = parseXml(resource.uri, resource.content, diagnostics);
  if (xml === undefined) return [];
  const { root, text } = xml;
  if (root.namespace === CATALOG_NAMESPACE && root.localName === "catalog")
    return entriesOf(root, resource.absoluteUri, diagnostics);
  const cause = isHtmlPage(text) ? `${HTML_PAGE}: ` : "";
  diagnostics.error(
    "catalog",
    `${cause}found "${root.name}", but a catalog's root is "catalog" in the namespace "${CATALOG_NAMESPACE}"`,
    root.location,
  );
  return [];
}

function entriesOf(
  element: XmlElement | string,
  parentBase: string,
  diagnostics: Diagnostics,
): CatalogEntry[] {
  if (typeof element === "string" || element.namespace !== CATALOG_NAMESPACE) return [];
  const { localName, location } = element;
  const xmlBase = attributeValue(element, "base", XML_NAMESPACE);
  const base = (xmlBase && resolveUri(xmlBase, parentBase)) || parentBase;
  if (localName === "catalog" || localName === "group")
    return element.children.flatMap((child) => entriesOf(child, base, diagnostics));

  const syntax = ENTRIES.get(localName);
  if (syntax === undefined) {
    diagnostics.warning("catalog", `"${element.name}" is not a catalog entry`, location);
    return [];
  }
  const [kind, action, matchAttribute, targetAttribute] = syntax;
  const match = matchAttribute === undefined ? "" : attributeValue(element, matchAttribute);
  const reference = attributeValue(element, targetAttribute);
  const target = reference === undefined ? undefined : resolveUri(reference, base);
  if (match !== undefined && target !== undefined) {
    const origin = attributeValue(element, "base", VENDOR_NAMESPACE);
    return [
      { kind, action, match: normalizeIdentifier(kind, match), target, base: origin, location },
    ];
  }
  const missing = match === undefined ? matchAttribute : targetAttribute;
  diagnostics.warning("catalog", `"${element.name}" is ignored: it needs "${missing}"`, location);
  return [];
}

/** Sections 6.2 and 6.3 of OASIS XML Catalogs 1.1. */
export function normalizeIdentifier(kind: CatalogEntry["kind"], identifier: string): string {
  if (kind === "public") return normalize(identifier, "collapse");
  return identifier
    .replace(/[^!-~\p{Surrogate}]|["<>\\^`{|}]/gu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}
