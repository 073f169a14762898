import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import { expandedNameKey } from "../model/names.js";
import type { SchemaDocument, SchemaNode } from "./schema-document.js";
import { resolveUri } from "./uris.js";

const XML_BASE = expandedNameKey(XML_NAMESPACE, "base");

export function baseUriOf(node: SchemaNode, parentBase: string): string {
  const base = node.attributes.get(XML_BASE)?.value;
  return (base && resolveUri(base, parentBase)) || parentBase;
}

/** The folder of a schema's file differs between machines, and generated code may not. */
function portableUri(uri: string): string {
  return /^(?:file:|\/|[a-z]:[\\/])/i.test(uri) ? `file:///${uri.split(/[\\/]/).at(-1)}` : uri;
}

const staticBases = new WeakMap<SchemaDocument, Map<SchemaNode, string>>();

/** For an XPath that `node` holds. A node that an override brings in has the base of the document. */
export function staticBaseUri(node: SchemaNode, document: SchemaDocument): string {
  let bases = staticBases.get(document);
  if (bases === undefined) {
    bases = new Map([[document.root, baseUriOf(document.root, portableUri(document.uri))]]);
    // The loop also visits the entries that it adds.
    for (const [parent, base] of bases)
      for (const child of parent.children) bases.set(child, baseUriOf(child, base));
    staticBases.set(document, bases);
  }
  return bases.get(node) ?? baseUriOf(node, bases.get(document.root)!);
}
