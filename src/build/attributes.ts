import { XSI_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { SchemaNode } from "../documents/schema-document.js";
import { BUILT_IN, builtInType, LIST_WHITE_SPACE } from "../model/built-in-types.js";
import type {
  AttributeDeclaration,
  AttributeUse,
  SimpleTypeDefinition,
} from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import type { XsdVersion } from "../model/schema.js";
import {
  checkRepresentation,
  declarationNamespace,
  declarationScope,
  valueConstraintOf,
} from "./declarations.js";
import {
  annotationsOf,
  booleanValue,
  childNamed,
  locationOf,
  type Reference,
  referenceIn,
  stringValue,
} from "./nodes.js";
import { checkResolution, describeReference } from "./resolve.js";
import type { Scope } from "./scope.js";
import { buildSimpleType } from "./simple-types.js";
import { missingType, resolveSimpleType } from "./type-references.js";

/** What `use="prohibited"` gives: no component, but a name that a restriction does not inherit. */
export interface Prohibition {
  readonly kind: "prohibition";
  readonly attributeDeclaration: AttributeDeclaration;
}

export function buildGlobalAttribute(node: SchemaNode, scope: Scope): AttributeDeclaration {
  checkRepresentation(node, scope);
  return buildDeclaration(node, scope);
}

/** What a local `attribute` gives, unless it has neither a name nor a reference. */
export function buildAttributeUse(
  node: SchemaNode,
  scope: Scope,
): AttributeUse | Prohibition | undefined {
  const { build, document } = scope;
  const use = stringValue(node, "use") ?? "optional";
  checkRepresentation(node, scope);
  checkUse(node, use, scope);
  const reference = referenceIn(node, "ref", document);
  if (reference === undefined && !node.attributes.has("name")) return undefined;
  const attributeDeclaration = reference
    ? resolveAttribute(reference, scope)
    : buildDeclaration(node, scope);
  if (use === "prohibited") return { kind: "prohibition", attributeDeclaration };
  const attributeUse: AttributeUse = {
    kind: "attributeUse",
    location: node.location,
    annotations: annotationsOf(node, document),
    required: use === "required",
    attributeDeclaration,
    valueConstraint: valueConstraintOf(node),
    inheritable: booleanValue(node, "inheritable") ?? attributeDeclaration.inheritable,
  };
  build.all.attributeUses.push(attributeUse);
  return attributeUse;
}

function checkUse(node: SchemaNode, use: string, { build }: Scope): void {
  const report = (name: string): void => {
    const message = `xs:attribute with use="${use}" cannot have "${name}"`;
    build.diagnostics.error("src-attribute", message, locationOf(node, name));
  };
  if (use !== "optional" && node.attributes.has("default")) report("default");
  if (use === "prohibited" && node.attributes.has("fixed") && build.xsdVersion === "1.1")
    report("fixed");
}

function buildDeclaration(node: SchemaNode, scope: Scope): AttributeDeclaration {
  const { build, document } = scope;
  const reference = referenceIn(node, "type", document);
  const child = childNamed(node, "simpleType");
  const named = reference && resolveSimpleType(reference, scope);
  const anonymous = child && buildSimpleType(child, scope);
  const variety = declarationScope(node, scope);
  const declaration: AttributeDeclaration = {
    kind: "attribute",
    location: node.location,
    annotations: annotationsOf(node, document),
    name: stringValue(node, "name")!,
    targetNamespace: declarationNamespace(node, scope),
    scope: variety,
    typeDefinition: anonymous ?? named ?? builtInType("anySimpleType", build.xsdVersion),
    // That of a local declaration belongs to its use.
    valueConstraint: variety === "global" ? valueConstraintOf(node) : undefined,
    inheritable: booleanValue(node, "inheritable") ?? false,
  };
  if (declaration.name === "xmlns") {
    const message = 'an attribute cannot be named "xmlns", which declares a namespace';
    build.diagnostics.error("no-xmlns", message, locationOf(node, "name"));
  }
  if (declaration.targetNamespace === XSI_NAMESPACE) {
    const message = `attribute "${declaration.name}" cannot be declared in "${XSI_NAMESPACE}"`;
    build.diagnostics.error("no-xsi", message, node.location);
  }
  build.all.attributes.push(declaration);
  return declaration;
}

function resolveAttribute(reference: Reference, scope: Scope): AttributeDeclaration {
  const { build } = scope;
  const { namespace, localName, location } = reference;
  const definition = build.symbols.get("attribute", reference);
  const builtIn = namespace === XSI_NAMESPACE ? xsiType(localName, build.xsdVersion) : undefined;
  checkResolution("attribute", reference, (definition ?? builtIn) !== undefined, scope);
  if (definition !== undefined) return build.attributes.get(definition)!;

  const key = expandedNameKey(namespace, localName);
  const declaration = build.undeclaredAttributes.get(key) ?? {
    kind: "attribute",
    ...(builtIn ? BUILT_IN : { location, annotations: [] }),
    name: localName,
    targetNamespace: namespace,
    scope: "global",
    typeDefinition:
      builtIn ?? missingType(describeReference("attribute", reference), location, scope),
    valueConstraint: undefined,
    inheritable: false,
  };
  build.undeclaredAttributes.set(key, declaration);
  return declaration;
}

/** The types of the built-in attribute declarations. */
function xsiType(name: string, xsdVersion: XsdVersion): SimpleTypeDefinition | undefined {
  if (name === "type") return builtInType("QName", xsdVersion);
  if (name === "nil") return builtInType("boolean", xsdVersion);
  if (name === "noNamespaceSchemaLocation") return builtInType("anyURI", xsdVersion);
  if (name !== "schemaLocation") return undefined;
  const anySimpleType = builtInType("anySimpleType", xsdVersion);
  return {
    ...anySimpleType,
    name: undefined,
    targetNamespace: XSI_NAMESPACE,
    baseTypeDefinition: anySimpleType,
    variety: "list",
    facets: [LIST_WHITE_SPACE],
    itemTypeDefinition: builtInType("anyURI", xsdVersion),
  };
}
