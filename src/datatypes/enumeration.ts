import type { WhiteSpace } from "../../templates/datatypes/simple-type.js";
import { normalize, splitItems } from "../../templates/datatypes/white-space.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import { type EnumerationFacet, facetAssertions } from "../model/facets.js";
import { typesWithin } from "../model/nested-facets.js";
import type { XsdVersion } from "../model/schema.js";
import type { Literal } from "../model/source.js";
import { type ConstructorName, constructorOf } from "./constructors.js";
import { contextOf, spellsPrimitiveValue } from "./lexical-space.js";

export interface EnumerationOptions {
  readonly enumeration: readonly string[];
  readonly namespaces?: readonly Readonly<Record<string, string>>[];
}

const CONTEXT_DEPENDENT: readonly ConstructorName[] = ["qNameType", "notationType", "entityType"];

function whiteSpaceOf({ facets }: SimpleTypeDefinition): WhiteSpace {
  return facets.find((facet) => facet.kind === "whiteSpace")?.value ?? "preserve";
}

/** The type whose values a facet names: the base of the type that gives the facet. */
function restrictedBy(facet: EnumerationFacet, type: SimpleTypeDefinition): SimpleTypeDefinition {
  while (type.facets.includes(facet) && type.baseTypeDefinition?.kind === "simpleType") {
    type = type.baseTypeDefinition;
  }
  return type;
}

function dependsOnContext(definition: SimpleTypeDefinition): boolean {
  return typesWithin(definition).some(
    (type) =>
      CONTEXT_DEPENDENT.includes(constructorOf(type).name) ||
      (type !== definition && facetAssertions(type.facets).some(({ test }) => test.parameters)),
  );
}

/** The bindings of the prefixes that the literal has, if it is read as qualified names. */
function usedBindings(literal: Literal): Record<string, string> {
  const context = contextOf(literal);
  return Object.fromEntries(
    splitItems(literal.lexicalForm).flatMap((item) => {
      const prefix = item.slice(0, Math.max(item.indexOf(":"), 0));
      const namespace = context.resolvePrefix(prefix);
      return namespace ? [[prefix, namespace]] : [];
    }),
  );
}

/** The enumerated values, normalized, without those that no document can spell. */
export function enumerationOptions(
  facet: EnumerationFacet,
  definition: SimpleTypeDefinition,
  xsdVersion: XsdVersion,
): EnumerationOptions {
  const whiteSpace = whiteSpaceOf(definition);
  const baseWhiteSpace = whiteSpaceOf(restrictedBy(facet, definition));
  const literals = facet.value
    .map(({ lexicalForm, namespaces, location }) => ({
      lexicalForm: normalize(lexicalForm, baseWhiteSpace),
      namespaces,
      location,
    }))
    .filter(({ lexicalForm }) => lexicalForm === normalize(lexicalForm, whiteSpace))
    .filter((literal) => spellsPrimitiveValue(definition, literal, xsdVersion));
  const enumeration = literals.map(({ lexicalForm }) => lexicalForm);
  return dependsOnContext(definition)
    ? { enumeration, namespaces: literals.map(usedBindings) }
    : { enumeration: [...new Set(enumeration)] };
}
