// What element and attribute declarations have in common.
import type { SchemaNode } from "../documents/schema-document.js";
import type { ValueConstraint } from "../model/components.js";
import { targetNamespaceFault } from "./local-target-namespaces.js";
import { childNamed, literalValue, locationOf, stringValue } from "./nodes.js";
import type { Scope } from "./scope.js";

/** The attributes that only a declaration may have, and a reference to one may not. */
const DECLARING_ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  element: ["name", "type", "form", "nillable", "default", "fixed", "block", "targetNamespace"],
  attribute: ["name", "type", "form", "targetNamespace"],
};

/** The clauses that src-element and src-attribute share. */
export function checkRepresentation(node: SchemaNode, scope: Scope): void {
  const { build } = scope;
  const { localName, attributes } = node;
  const report = (fault: string, location = node.location): void =>
    build.diagnostics.error(`src-${localName}`, `xs:${localName} ${fault}`, location);

  if (attributes.has("default") && attributes.has("fixed"))
    report('may have either "default" or "fixed", not both');
  if (attributes.has("ref")) {
    for (const name of DECLARING_ATTRIBUTES[localName]!)
      if (attributes.has(name)) report(`with "ref" cannot have "${name}"`, locationOf(node, name));
    for (const child of node.children)
      if (child.localName !== "annotation")
        report(`with "ref" cannot contain xs:${child.localName}`, child.location);
    return;
  }
  if (!attributes.has("name")) report('needs either "name" or "ref"');
  const fault = targetNamespaceFault(node, scope);
  if (fault !== undefined) report(fault, locationOf(node, "targetNamespace"));
  const anonymous = childNamed(node, "simpleType", "complexType");
  if (anonymous !== undefined && attributes.has("type"))
    report(`may have either "type" or an xs:${anonymous.localName} child, not both`);
}

export function declarationScope(node: SchemaNode, { definition }: Scope): "global" | "local" {
  return node === definition.node ? "global" : "local";
}

export function declarationNamespace(node: SchemaNode, scope: Scope): string {
  const { root, targetNamespace } = scope.document;
  if (declarationScope(node, scope) === "global") return targetNamespace;
  const formDefault = node.localName === "element" ? "elementFormDefault" : "attributeFormDefault";
  const form = stringValue(node, "form") ?? stringValue(root, formDefault);
  return stringValue(node, "targetNamespace") ?? (form === "qualified" ? targetNamespace : "");
}

export function valueConstraintOf(node: SchemaNode): ValueConstraint | undefined {
  const variety = node.attributes.has("fixed") ? "fixed" : "default";
  const literal = literalValue(node, variety);
  return literal && { ...literal, variety };
}
