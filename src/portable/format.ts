// The model file, which docs/component-model.md describes. Users store it, so what stands here keeps
// its spelling and meaning: a new property must be one that an older file may leave out.
import type { Assertion, SchemaParameter } from "../model/assertions.js";
import type * as model from "../model/components.js";
import type * as facets from "../model/facets.js";
import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import type { SchemaComponents, SchemaDocumentInformation } from "../model/schema.js";
import type { Component, Literal } from "../model/source.js";
import type { Wildcard } from "../model/wildcards.js";
import {
  type Codec,
  count,
  flag,
  list,
  oneOf,
  optional,
  type Properties,
  record,
  reference,
  text,
} from "./codecs.js";
import {
  annotations,
  COMPONENT,
  contentType,
  identityExpression,
  LITERAL,
  location,
  maxOccurs,
  namespaceConstraint,
  namespaces,
  ncName,
  parameters,
  source,
  typeTable,
  valueConstraint,
  xpath,
} from "./values.js";

export const FORMAT_NAME = "xsdc-model";
export const FORMAT_VERSION = 1;

export type AnyComponent =
  | model.TypeDefinition
  | model.TypeAlternative
  | model.AttributeDeclaration
  | model.AttributeUse
  | model.AttributeGroupDefinition
  | model.Particle
  | model.Term
  | model.ModelGroupDefinition
  | model.NotationDeclaration
  | IdentityConstraintDefinition
  | Assertion
  | facets.Facet;

/** All that has an identity, and so a place in `components`. */
export type Entry = AnyComponent | SchemaParameter;

/** In the model, a parameter has no kind, and an assertion has that of the facet that holds it. */
export function fileKind(entry: Entry): string {
  if (!("kind" in entry)) return "parameter";
  return entry.kind === "assertion" && "value" in entry ? "assertions" : entry.kind;
}

/** An object that lacks all but its kind. */
export function startEntry(kind: string): object {
  return kind === "parameter" ? {} : { kind: kind === "assertions" ? "assertion" : kind };
}

function component<Value extends AnyComponent>(
  properties: Properties<Omit<Value, "kind" | keyof Component>>,
): Codec<object> {
  return record<object>({ ...properties, ...COMPONENT });
}

const NAMED = { name: ncName, targetNamespace: text };
const MESSAGE = { message: optional(text) };
const scope = oneOf("global", "local");
const method = oneOf("extension", "restriction");
const type = reference<model.TypeDefinition>("simpleType", "complexType");
const simpleType = reference<model.SimpleTypeDefinition>("simpleType");
const elements = list(reference<model.ElementDeclaration>("element"));
const constraint = reference<IdentityConstraintDefinition>("identityConstraint");
const assertion = reference<Assertion>("assertion");

const TYPE = {
  name: optional(ncName),
  targetNamespace: text,
  baseTypeDefinition: optional(type),
  missing: optional(text),
};

const ATTRIBUTES = {
  attributeUses: list(reference<model.AttributeUse>("attributeUse")),
  attributeWildcard: optional(reference<Wildcard>("wildcard")),
};

const countFacet = component<facets.CountFacet>({ value: count(0), fixed: flag, ...MESSAGE });
const boundFacet = component<facets.BoundFacet>({
  value: record(LITERAL),
  fixed: flag,
  ...MESSAGE,
});

const FACETS: Record<Exclude<facets.Facet["kind"], "assertion"> | "assertions", Codec<object>> = {
  length: countFacet,
  minLength: countFacet,
  maxLength: countFacet,
  totalDigits: component<facets.CountFacet>({ value: count(1), fixed: flag, ...MESSAGE }),
  fractionDigits: countFacet,
  minInclusive: boundFacet,
  minExclusive: boundFacet,
  maxInclusive: boundFacet,
  maxExclusive: boundFacet,
  whiteSpace: component<facets.WhiteSpaceFacet>({
    value: oneOf("preserve", "replace", "collapse"),
    fixed: flag,
    ...MESSAGE,
  }),
  explicitTimezone: component<facets.ExplicitTimezoneFacet>({
    value: oneOf("optional", "required", "prohibited"),
    fixed: flag,
    ...MESSAGE,
  }),
  pattern: component<facets.PatternFacet>({
    value: list(record(LITERAL), { nonEmpty: true }),
    ...MESSAGE,
  }),
  enumeration: component<facets.EnumerationFacet>({
    value: list(record<Literal & Component>({ ...LITERAL, annotations }), { nonEmpty: true }),
    ...MESSAGE,
  }),
  preprocess: component<facets.PreprocessFacet>({
    value: xpath,
    reverse: optional(xpath),
    ...MESSAGE,
  }),
  assertions: component<facets.AssertionFacet>({ value: list(assertion, { nonEmpty: true }) }),
};

const OTHERS: Record<Exclude<AnyComponent, facets.Facet>["kind"], Codec<object>> = {
  simpleType: component<model.SimpleTypeDefinition>({
    ...TYPE,
    final: list(oneOf("extension", "restriction", "list", "union")),
    variety: optional(oneOf("atomic", "list", "union")),
    facets: list(reference(...Object.keys(FACETS))),
    primitiveTypeDefinition: optional(simpleType),
    itemTypeDefinition: optional(simpleType),
    memberTypeDefinitions: list(simpleType),
  }),
  complexType: component<model.ComplexTypeDefinition>({
    ...TYPE,
    final: list(method),
    derivationMethod: method,
    abstract: flag,
    prohibitedSubstitutions: list(method),
    ...ATTRIBUTES,
    contentType,
    assertions: list(assertion),
  }),
  element: component<model.ElementDeclaration>({
    ...NAMED,
    scope,
    typeDefinition: type,
    typeTable: optional(typeTable),
    valueConstraint,
    nillable: flag,
    abstract: flag,
    identityConstraintDefinitions: list(constraint),
    substitutionGroupAffiliations: elements,
    substitutionGroupExclusions: list(method),
    disallowedSubstitutions: list(oneOf("extension", "restriction", "substitution")),
    substitutionGroup: elements,
    abstractSubstitutes: elements,
  }),
  typeAlternative: component<model.TypeAlternative>({
    test: optional(xpath),
    typeDefinition: type,
  }),
  attribute: component<model.AttributeDeclaration>({
    ...NAMED,
    scope,
    typeDefinition: simpleType,
    valueConstraint,
    inheritable: flag,
  }),
  attributeUse: component<model.AttributeUse>({
    required: flag,
    attributeDeclaration: reference("attribute"),
    valueConstraint,
    inheritable: flag,
  }),
  attributeGroup: component<model.AttributeGroupDefinition>({ ...NAMED, ...ATTRIBUTES }),
  particle: component<model.Particle>({
    minOccurs: count(0),
    maxOccurs,
    term: reference("element", "modelGroup", "wildcard"),
  }),
  modelGroup: component<model.ModelGroup>({
    compositor: oneOf("sequence", "choice", "all"),
    particles: list(reference("particle")),
  }),
  group: component<model.ModelGroupDefinition>({ ...NAMED, modelGroup: reference("modelGroup") }),
  wildcard: component<Wildcard>({
    namespaceConstraint,
    processContents: oneOf("strict", "lax", "skip"),
  }),
  notation: component<model.NotationDeclaration>({
    ...NAMED,
    systemIdentifier: optional(text),
    publicIdentifier: optional(text),
  }),
  identityConstraint: component<IdentityConstraintDefinition>({
    ...NAMED,
    category: oneOf("key", "keyref", "unique"),
    selector: identityExpression,
    fields: list(identityExpression, { nonEmpty: true }),
    referencedKey: optional(constraint),
  }),
  assertion: component<Assertion>({ test: xpath, ...MESSAGE }),
};

const parameter = record<object>({
  name: ncName,
  namespace: text,
  as: xpath,
  select: optional(xpath),
  location,
} satisfies Properties<SchemaParameter>);

/** By the kind in the file: the codec of all properties but `kind`. */
export const COMPONENTS: ReadonlyMap<string, Codec<object>> = new Map(
  Object.entries({ ...OTHERS, ...FACETS, parameter }),
);

/** Its `typeDefinitions` are without the built-in types. */
export const SCHEMA: Codec<SchemaComponents> = record<SchemaComponents>({
  xsdVersion: oneOf("1.0", "1.1"),
  documents: list(
    record<SchemaDocumentInformation>({
      uri: source,
      targetNamespace: text,
      namespaces,
      annotations,
    }),
  ),
  typeDefinitions: list(type),
  elementDeclarations: elements,
  attributeDeclarations: list(reference("attribute")),
  modelGroupDefinitions: list(reference("group")),
  attributeGroupDefinitions: list(reference("attributeGroup")),
  notationDeclarations: list(reference("notation")),
  identityConstraintDefinitions: list(constraint),
  parameters,
});
