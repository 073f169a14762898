import type { SchemaNode } from "../documents/schema-document.js";
import { builtInType } from "../model/built-in-types.js";
import type { ElementDeclaration } from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import {
  checkRepresentation,
  declarationNamespace,
  declarationScope,
  valueConstraintOf,
} from "./declarations.js";
import { annotationsOf, booleanValue, keywordSet, type Reference, stringValue } from "./nodes.js";
import { describeReference, resolveDefinition } from "./resolve.js";
import type { Scope } from "./scope.js";
import { missingType } from "./type-references.js";

const METHODS = ["extension", "restriction"] as const;
const SUBSTITUTIONS = [...METHODS, "substitution"] as const;

export function declareGlobalElement(node: SchemaNode, scope: Scope): ElementDeclaration {
  checkRepresentation(node, scope);
  return declareElement(node, scope);
}

/** A declaration without the properties that refer to other components: those come later. */
export function declareElement(node: SchemaNode, scope: Scope): ElementDeclaration {
  const { build, document } = scope;
  const variety = declarationScope(node, scope);
  const declaration: ElementDeclaration = {
    kind: "element",
    location: node.location,
    annotations: annotationsOf(node, document),
    name: stringValue(node, "name")!,
    targetNamespace: declarationNamespace(node, scope),
    scope: variety,
    typeDefinition: builtInType("anyType", build.xsdVersion),
    typeTable: undefined,
    valueConstraint: valueConstraintOf(node),
    nillable: booleanValue(node, "nillable") ?? false,
    abstract: booleanValue(node, "abstract") ?? false,
    identityConstraintDefinitions: [],
    substitutionGroupAffiliations: [],
    substitutionGroupExclusions: keywordSet(node, "final", METHODS, document),
    disallowedSubstitutions: keywordSet(node, "block", SUBSTITUTIONS, document),
    substitutionGroup: [],
    abstractSubstitutes: [],
  };
  build.pendingElements.push({ declaration, node, scope });
  build.all.elements.push(declaration);
  return declaration;
}

/** The global declaration, or one of its name against which nothing is valid. */
export function resolveElement(reference: Reference, scope: Scope): ElementDeclaration {
  const { build } = scope;
  const definition = resolveDefinition("element", reference, scope);
  if (definition !== undefined) return build.elements.get(definition)!;

  const { namespace, localName, location } = reference;
  const key = expandedNameKey(namespace, localName);
  const declaration = build.undeclaredElements.get(key) ?? {
    kind: "element",
    location,
    annotations: [],
    name: localName,
    targetNamespace: namespace,
    scope: "global",
    typeDefinition: missingType(describeReference("element", reference), location, scope),
    typeTable: undefined,
    valueConstraint: undefined,
    nillable: false,
    abstract: false,
    identityConstraintDefinitions: [],
    substitutionGroupAffiliations: [],
    substitutionGroupExclusions: [],
    disallowedSubstitutions: [],
    substitutionGroup: [],
    abstractSubstitutes: [],
  };
  build.undeclaredElements.set(key, declaration);
  return declaration;
}
