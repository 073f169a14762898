import { HTML_PAGE } from "../../templates/xml/near-misses.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { XsdVersion } from "../model/schema.js";
import type { SourceLocation } from "../model/source.js";
import { findInlineSchemas, type WsdlReference } from "./inline-schemas.js";
import type { LinkedDocument } from "./linked-documents.js";
import type { SchemaRequest } from "./locate.js";
import { checkRepresentation } from "./representation/check.js";
import type { SchemaNode } from "./schema-document.js";
import type { Resource } from "./sources.js";
import { isHtmlPage, parseXml } from "./xml/parse.js";

/** One `xs:schema` element. */
export interface WrittenSchema {
  readonly file: SchemaFile;
  /** Equal for copies of one schema. */
  readonly text: string;
  readonly root: SchemaNode;
  /** That of the root's parent. */
  readonly baseUri: string;
  readonly declaredNamespace: string;
  /** By target namespace: a chameleon has several. */
  readonly documents: Map<string, LinkedDocument>;
}

/** A schema document, or a host: a document of another kind, with schemas inside. */
export interface SchemaFile {
  readonly isHost: boolean;
  readonly location: SourceLocation;
  readonly schemas: readonly WrittenSchema[];
  readonly references: readonly WsdlReference[];
}

/** Undefined, after an error, for a file that is of neither kind. */
export function parseSchemaFile(
  { absoluteUri, uri, content }: Resource,
  xsdVersion: XsdVersion,
  diagnostics: Diagnostics,
): SchemaFile | undefined {
  const xml = parseXml(uri, content, diagnostics);
  if (xml === undefined) return undefined;
  const inline = findInlineSchemas(xml.root, absoluteUri);
  if (inline === undefined && isHtmlPage(xml.text)) {
    diagnostics.error("s4s-elt-schema-ns", `${HTML_PAGE}, and holds no schema`, xml.root.location);
    return undefined;
  }
  const schemas: WrittenSchema[] = [];
  const references = inline?.references ?? [];
  const file = { isHost: inline !== undefined, location: xml.root.location, schemas, references };
  const elements = inline?.schemas ?? [{ element: xml.root, baseUri: absoluteUri }];
  for (const [index, { element, baseUri }] of elements.entries()) {
    const root = checkRepresentation(element, xsdVersion, diagnostics);
    if (root === undefined) return undefined;
    const declaredNamespace = root.attributes.get("targetNamespace")?.value ?? "";
    const text = inline ? `${index}${xml.text}` : xml.text;
    schemas.push({ file, text, root, baseUri, declaredNamespace, documents: new Map() });
  }
  return file;
}

/** The schemas of a file that a reference means, or what is wrong with the reference. */
export function referencedSchemas(
  { isHost, schemas }: SchemaFile,
  { kind, namespace, location = "" }: SchemaRequest,
): readonly WrittenSchema[] | string {
  if (!isHost) return schemas;
  const id = /#(.+)/.exec(location)?.[1];
  if (id !== undefined) {
    const named = schemas.find(({ root }) => root.attributes.get("id")?.value === id);
    return named ? [named] : `holds no schema with the id "${id}"`;
  }
  const found = schemas.filter(({ declaredNamespace }) => declaredNamespace === namespace);
  if (found.length === 0) return `holds no schema with ${describeNamespace(namespace)}`;
  if (found.length === 1 || kind === "import") return found;
  return `holds ${found.length} schemas with ${describeNamespace(namespace)}; name one by "#" and its id`;
}

export function describeNamespace(namespace: string): string {
  return namespace === "" ? "no target namespace" : `the target namespace "${namespace}"`;
}
