import { staticBaseUri } from "../documents/base-uris.js";
import type { SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type { SchemaParameter, XPathExpression } from "../model/assertions.js";
import { locationOf, stringValue } from "./nodes.js";

/** The namespace of the names without a prefix, in an XPath that `node` holds. */
export function xpathDefaultNamespace(node: SchemaNode, document: SchemaDocument): string {
  const name = "xpathDefaultNamespace";
  const given = stringValue(node, name) ?? stringValue(document.root, name) ?? "##local";
  if (given === "##defaultNamespace") return node.namespaces.get("") ?? "";
  if (given === "##targetNamespace") return document.targetNamespace;
  return given === "##local" ? "" : given;
}

/** The expression in an attribute, or else `fallback`, if there is either. */
export function expressionIn(
  node: SchemaNode,
  name: string,
  document: SchemaDocument,
  parameters: readonly SchemaParameter[] = [],
  fallback?: string,
): XPathExpression | undefined {
  const expression = stringValue(node, name) ?? fallback;
  if (expression === undefined) return undefined;
  return {
    expression,
    namespaces: node.namespaces,
    defaultNamespace: xpathDefaultNamespace(node, document),
    baseUri: staticBaseUri(node, document),
    location: locationOf(node, name),
    ...(parameters.length > 0 && { parameters }),
  };
}
