import type { SchemaNode } from "../documents/schema-document.js";
import { builtInType } from "../model/built-in-types.js";
import type {
  AttributeDeclaration,
  AttributeUse,
  ComplexTypeDefinition,
  ContentType,
  DerivationMethod,
  TypeDefinition,
} from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import { buildAssertions } from "./assertions.js";
import { type AttributeSet, buildAttributeSet } from "./attribute-groups.js";
import { buildComplexContent, buildSimpleContent } from "./content-types.js";
import { derivationOf } from "./dependencies.js";
import {
  annotationsOfAll,
  booleanValue,
  childNamed,
  keywordSet,
  locationOf,
  referenceIn,
} from "./nodes.js";
import { missingFrom } from "./particles.js";
import type { Build, Scope } from "./scope.js";
import { missingType, resolveType } from "./type-references.js";
import { uniteWildcards } from "./wildcards.js";

const METHODS = ["extension", "restriction"] as const;

export function buildComplexType(
  node: SchemaNode,
  scope: Scope,
  name?: string,
): ComplexTypeDefinition {
  const { build, document } = scope;
  const content = childNamed(node, "simpleContent", "complexContent");
  const derivation = derivationOf(node);
  const body = derivation ?? node;
  const derivationMethod = body.localName === "extension" ? "extension" : "restriction";
  const base = content
    ? resolveBase(content, derivation, scope)
    : builtInType("anyType", build.xsdVersion);
  const mixed = effectiveMixed(node, content, build);
  const contentType =
    content?.localName === "simpleContent"
      ? buildSimpleContent(body, base, scope)
      : buildComplexContent(body, base, mixed, scope);
  const own = buildAttributeSet(node, body, scope);
  const inherited = base.kind === "complexType" ? base : undefined;

  const type: ComplexTypeDefinition = {
    kind: "complexType",
    location: node.location,
    annotations: annotationsOfAll([node, content, derivation], document),
    name,
    targetNamespace: document.targetNamespace,
    baseTypeDefinition: base,
    missing: base.missing ?? missingFromContent(contentType, build) ?? own.missing,
    final: keywordSet(node, "final", METHODS, document),
    derivationMethod,
    abstract: booleanValue(node, "abstract") ?? false,
    prohibitedSubstitutions: keywordSet(node, "block", METHODS, document),
    attributeUses: attributeUses(inherited?.attributeUses ?? [], own, derivationMethod),
    attributeWildcard:
      derivationMethod === "extension"
        ? uniteWildcards(own.attributeWildcard, inherited?.attributeWildcard, body.location, scope)
        : own.attributeWildcard,
    contentType,
    assertions: [...(inherited?.assertions ?? []), ...buildAssertions(body, "assert", scope)],
  };
  build.all.complexTypes.push(type);
  return type;
}

function resolveBase(
  content: SchemaNode,
  derivation: SchemaNode | undefined,
  scope: Scope,
): TypeDefinition {
  const reference = derivation && referenceIn(derivation, "base", scope.document);
  if (reference !== undefined) {
    const base = resolveType(reference, scope);
    const suits = base.kind === "complexType" || content.localName === "simpleContent";
    if (suits || base.missing !== undefined) return base;
    const message = `the base "${reference.lexicalForm}" of xs:complexContent is a simple type: use xs:simpleContent`;
    scope.build.diagnostics.error("src-ct", message, reference.location);
  }
  return missingType("a valid base type", content.location, scope);
}

function effectiveMixed(node: SchemaNode, content: SchemaNode | undefined, build: Build): boolean {
  const outer = booleanValue(node, "mixed");
  const inner = content && booleanValue(content, "mixed");
  // XSD 1.0 lets the inner element overrule the outer one.
  if (build.xsdVersion === "1.1") {
    const report = (message: string): void =>
      build.diagnostics.error("src-ct", message, locationOf(node, "mixed"));
    if (outer === true && content?.localName === "simpleContent")
      report("a type with xs:simpleContent cannot be mixed");
    if (outer !== undefined && inner !== undefined && outer !== inner)
      report('xs:complexType and its xs:complexContent must agree on "mixed"');
  }
  return inner ?? outer ?? false;
}

function missingFromContent(contentType: ContentType, build: Build): string | undefined {
  if (contentType.variety === "empty") return undefined;
  if (contentType.variety === "simple") return contentType.simpleTypeDefinition.missing;
  return missingFrom(contentType.particle, build);
}

function attributeUses(
  inherited: readonly AttributeUse[],
  own: AttributeSet,
  method: DerivationMethod,
): readonly AttributeUse[] {
  if (inherited.length === 0) return own.attributeUses;
  const keyOf = ({ targetNamespace, name }: AttributeDeclaration): string =>
    expandedNameKey(targetNamespace, name);
  let kept = inherited;
  if (method === "restriction") {
    const declarations = own.attributeUses.map((use) => use.attributeDeclaration);
    const replaced = new Set([...declarations, ...own.prohibited].map(keyOf));
    kept = inherited.filter((use) => !replaced.has(keyOf(use.attributeDeclaration)));
  }
  // A group that the base refers to as well gives the same uses again.
  return [...new Set([...kept, ...own.attributeUses])];
}
