import type { SchemaNode } from "../documents/schema-document.js";
import { XSD_NAMESPACE } from "../model/names.js";
import { referenceIn, stringValue } from "./nodes.js";
import type { Scope } from "./scope.js";

/** What is wrong with the `targetNamespace` of a local declaration, if it has one. */
export function targetNamespaceFault(node: SchemaNode, scope: Scope): string | undefined {
  const namespace = stringValue(node, "targetNamespace");
  if (namespace === undefined) return undefined;
  if (node.attributes.has("form")) return 'may have either "targetNamespace" or "form", not both';
  const { targetNamespace } = scope.document;
  if ((targetNamespace !== "" && namespace === targetNamespace) || restrictsNamedBase(node, scope))
    return undefined;
  return (
    `may have a "targetNamespace" other than its document's only in the xs:restriction of a ` +
    'complex type whose base is not "anyType"'
  );
}

function restrictsNamedBase(node: SchemaNode, { definition, document }: Scope): boolean {
  const nearest = ancestorsOf(node, definition.node)!.find(
    ({ localName }) => localName === "restriction" || localName === "complexType",
  );
  const base = nearest && referenceIn(nearest, "base", document);
  return base !== undefined && !(base.namespace === XSD_NAMESPACE && base.localName === "anyType");
}

/** From the parent up to `top`. Undefined if the node is not under it. */
function ancestorsOf(node: SchemaNode, top: SchemaNode): SchemaNode[] | undefined {
  if (top === node) return [];
  for (const child of top.children) {
    const ancestors = ancestorsOf(node, child);
    if (ancestors !== undefined) return [...ancestors, top];
  }
  return undefined;
}
