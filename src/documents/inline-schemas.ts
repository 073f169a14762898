import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { SourceLocation } from "../model/source.js";
import type { SchemaRequest } from "./locate.js";
import { resolveUri } from "./uris.js";
import { attributeValue, type XmlElement } from "./xml/xml-element.js";

const WSDL_NAMESPACES = ["http://schemas.xmlsoap.org/wsdl/", "http://www.w3.org/ns/wsdl"];

export interface SchemaElement {
  readonly element: XmlElement;
  /** That of its parent. */
  readonly baseUri: string;
}

/** A WSDL's `import` or `include`, or an `xs:import` directly in its `types`. */
export interface WsdlReference {
  readonly request: SchemaRequest;
  readonly location: SourceLocation;
}

export interface InlineSchemas {
  readonly schemas: readonly SchemaElement[];
  readonly references: readonly WsdlReference[];
}

/**
 * What a document of another vocabulary holds. Undefined if it is meant to be a schema document
 * itself, or is no WSDL and holds no schema.
 */
export function findInlineSchemas(root: XmlElement, uri: string): InlineSchemas | undefined {
  if (root.namespace === XSD_NAMESPACE) return undefined;
  if (WSDL_NAMESPACES.includes(root.namespace)) return readWsdl(root, baseOf(root, uri));
  const schemas = outermostSchemas(root, uri);
  return schemas.length > 0 ? { schemas, references: [] } : undefined;
}

/** Only `types` counts: a schema under `documentation` is an example. */
function readWsdl(root: XmlElement, baseUri: string): InlineSchemas {
  const schemas: SchemaElement[] = [];
  const references: WsdlReference[] = [];

  function refer(element: XmlElement, attribute: string, parentBase: string): void {
    const kind = element.localName === "include" ? "include" : "import";
    const namespace =
      kind === "include"
        ? attributeValue(root, "targetNamespace")
        : attributeValue(element, "namespace");
    references.push({
      location: element.location,
      request: {
        kind,
        namespace: namespace?.trim() ?? "",
        location: attributeValue(element, attribute)?.trim() || undefined,
        baseUri: baseOf(element, parentBase),
      },
    });
  }

  for (const child of childElements(root)) {
    if (child.namespace !== root.namespace) continue;
    if (child.localName === "import" || child.localName === "include")
      refer(child, "location", baseUri);
    if (child.localName !== "types") continue;
    const typesBase = baseOf(child, baseUri);
    for (const element of childElements(child)) {
      if (element.namespace !== XSD_NAMESPACE) continue;
      if (element.localName === "import") refer(element, "schemaLocation", typesBase);
      else if (element.localName === "schema") schemas.push({ element, baseUri: typesBase });
    }
  }
  return { schemas, references };
}

function outermostSchemas(element: XmlElement, baseUri: string): SchemaElement[] {
  if (element.namespace === XSD_NAMESPACE && element.localName === "schema")
    return [{ element, baseUri }];
  const base = baseOf(element, baseUri);
  return childElements(element).flatMap((child) => outermostSchemas(child, base));
}

function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== "string");
}

function baseOf(element: XmlElement, parentBase: string): string {
  const base = attributeValue(element, "base", XML_NAMESPACE);
  return (base && resolveUri(base, parentBase)) || parentBase;
}
