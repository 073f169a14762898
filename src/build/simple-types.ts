import type { SchemaNode } from "../documents/schema-document.js";
import { builtInType, isSpecial, LIST_WHITE_SPACE } from "../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import { restrictFacets } from "../model/facets.js";
import { buildFacets } from "./facets.js";
import {
  annotationsOfAll,
  childNamed,
  childrenNamed,
  keywordSet,
  locationOf,
  referenceIn,
  referencesIn,
} from "./nodes.js";
import type { Scope } from "./scope.js";
import { missingType, resolveSimpleType } from "./type-references.js";

const FINAL_KEYWORDS = ["extension", "restriction", "list", "union"] as const;

/** The properties that follow from a type's `restriction`, `list` or `union`. */
type Derivation = Omit<
  SimpleTypeDefinition,
  "kind" | "name" | "targetNamespace" | "final" | "location" | "annotations"
>;

export function buildSimpleType(
  node: SchemaNode,
  scope: Scope,
  name?: string,
): SimpleTypeDefinition {
  const { build, document } = scope;
  const child = childNamed(node, "restriction", "list", "union");
  const type: SimpleTypeDefinition = {
    ...(child ? derive(child, scope) : broken(node, scope)),
    location: node.location,
    annotations: annotationsOfAll([node, child], document),
    kind: "simpleType",
    name,
    targetNamespace: document.targetNamespace,
    final: keywordSet(node, "final", FINAL_KEYWORDS, document),
  };
  build.all.simpleTypes.push(type);
  return type;
}

/** The anonymous type that the facets of a `restriction` in `simpleContent` make of `base`. */
export function restrictSimpleContent(
  restriction: SchemaNode,
  base: SimpleTypeDefinition,
  scope: Scope,
): SimpleTypeDefinition {
  const derivation = restrict(restriction, base, scope);
  if (base.variety === undefined || isSpecial(base)) {
    // XSD 1.0 lets a type pass `anySimpleType` on, as long as it adds no facet.
    const passesOn = derivation.facets.length === 0 && scope.build.xsdVersion === "1.0";
    if (passesOn || base.missing !== undefined) return base;
    return refuseSpecial(restriction, base, scope);
  }
  const type: SimpleTypeDefinition = {
    ...derivation,
    kind: "simpleType",
    name: undefined,
    targetNamespace: scope.document.targetNamespace,
    final: [],
    location: restriction.location,
    annotations: [],
  };
  scope.build.all.simpleTypes.push(type);
  return type;
}

function derive(node: SchemaNode, scope: Scope): Derivation {
  if (node.localName === "list") return deriveByList(node, scope);
  if (node.localName === "union") return deriveByUnion(node, scope);
  const base = namedOrAnonymous(node, "base", scope);
  return isSpecial(base) ? refuseSpecial(node, base, scope) : restrict(node, base, scope);
}

function restrict(node: SchemaNode, base: SimpleTypeDefinition, scope: Scope): Derivation {
  const facets = restrictFacets(base.facets, buildFacets(node, scope));
  return { ...base, baseTypeDefinition: base, facets };
}

function deriveByList(node: SchemaNode, scope: Scope): Derivation {
  const itemTypeDefinition = namedOrAnonymous(node, "itemType", scope);
  return {
    ...fromAnySimpleType(scope),
    variety: "list",
    facets: [LIST_WHITE_SPACE],
    itemTypeDefinition,
    missing: itemTypeDefinition.missing,
  };
}

function deriveByUnion(node: SchemaNode, scope: Scope): Derivation {
  const members = [
    ...referencesIn(node, "memberTypes", scope.document).map((member) =>
      resolveSimpleType(member, scope),
    ),
    ...childrenNamed(node, "simpleType").map((member) => buildSimpleType(member, scope)),
  ];
  if (members.length === 0) {
    const message = 'xs:union needs a type in "memberTypes" or an xs:simpleType child';
    scope.build.diagnostics.error("src-simple-type", message, node.location);
    return broken(node, scope);
  }
  return {
    ...fromAnySimpleType(scope),
    variety: "union",
    memberTypeDefinitions: members,
    missing: members.find(({ missing }) => missing !== undefined)?.missing,
  };
}

/** The type that exactly one of an attribute and a `simpleType` child must give. */
function namedOrAnonymous(node: SchemaNode, attribute: string, scope: Scope): SimpleTypeDefinition {
  const reference = referenceIn(node, attribute, scope.document);
  const child = childNamed(node, "simpleType");
  const named = reference && resolveSimpleType(reference, scope);
  const anonymous = child && buildSimpleType(child, scope);
  const type = named ?? anonymous;
  if (type !== undefined && !(named && anonymous)) return type;
  const choice = `either "${attribute}" or an xs:simpleType child`;
  const message = `xs:${node.localName} needs ${choice}${type ? ", not both" : ""}`;
  scope.build.diagnostics.error("src-simple-type", message, node.location);
  return broken(node, scope);
}

function refuseSpecial(
  restriction: SchemaNode,
  base: SimpleTypeDefinition,
  scope: Scope,
): SimpleTypeDefinition {
  const message = `"${base.name}" cannot be restricted: start from a type such as "string"`;
  scope.build.diagnostics.error("cos-st-restricts", message, locationOf(restriction, "base"));
  return broken(restriction, scope);
}

function fromAnySimpleType({ build }: Scope): Derivation {
  const anySimpleType = builtInType("anySimpleType", build.xsdVersion);
  return { ...anySimpleType, baseTypeDefinition: anySimpleType };
}

function broken(node: SchemaNode, scope: Scope): SimpleTypeDefinition {
  return missingType("a valid simple type", node.location, scope);
}
