import { normalize } from "../../templates/datatypes/white-space.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { Facet } from "../model/facets.js";
import type { SchemaComponents, XsdVersion } from "../model/schema.js";
import { type ConstructorName, constructorOf } from "./constructors.js";
import { enumerationOptions, type EnumerationOptions } from "./enumeration.js";
import { spellsPrimitiveValue } from "./lexical-space.js";

type Option = string | number | readonly string[];

/**
 * The call of a runtime constructor that makes a simple type. The compiler runs it and the
 * emitter prints it, each with its own form of the types and patterns that it names.
 */
export interface TypeCall {
  readonly name: ConstructorName;
  /** The options that are plain data. */
  readonly options: Readonly<Record<string, Option>>;
  readonly itemType?: SimpleTypeDefinition | undefined;
  readonly memberTypes?: readonly SimpleTypeDefinition[] | undefined;
  /** The alternatives of each derivation step. */
  readonly patterns?: readonly (readonly string[])[] | undefined;
  readonly enumeration?: EnumerationOptions | undefined;
}

/** Undefined for a facet that says nothing, or has a value that the rules report as invalid. */
function facetOption(
  facet: Facet,
  definition: SimpleTypeDefinition,
  xsdVersion: XsdVersion,
): Option | undefined {
  switch (facet.kind) {
    case "assertion":
    case "preprocess":
    case "pattern":
    case "enumeration":
      return undefined;
    case "whiteSpace":
      return facet.value === "preserve" ? undefined : facet.value;
    case "explicitTimezone":
      return facet.value === "optional" ? undefined : facet.value;
    case "minInclusive":
    case "minExclusive":
    case "maxInclusive":
    case "maxExclusive":
      return spellsPrimitiveValue(definition, facet.value, xsdVersion)
        ? normalize(facet.value.lexicalForm, "collapse")
        : undefined;
    default:
      return facet.value;
  }
}

export function typeCall(definition: SimpleTypeDefinition, schema: SchemaComponents): TypeCall {
  if (definition.missing !== undefined) {
    return { name: "missingType", options: { component: definition.missing } };
  }
  const { xsdVersion } = schema;
  const { facets } = definition;
  const { name, facets: applicable, versioned } = constructorOf(definition);
  const options: Record<string, Option> = {};
  for (const kind of applicable) {
    const facet = facets.find((candidate) => candidate.kind === kind);
    const option = facet && facetOption(facet, definition, xsdVersion);
    if (option !== undefined) options[kind] = option;
  }
  if (versioned && xsdVersion === "1.0") options["xsdVersion"] = xsdVersion;
  const enumeration = facets.find((facet) => facet.kind === "enumeration");
  if (name === "notationType") {
    options["notations"] = schema.notationDeclarations.map(
      (notation) => `{${notation.targetNamespace}}${notation.name}`,
    );
  }
  const patterns = facets
    .filter((facet) => facet.kind === "pattern")
    .map(({ value }) => value.map(({ lexicalForm }) => lexicalForm));
  return {
    name,
    options,
    itemType: definition.itemTypeDefinition,
    memberTypes: name === "unionType" ? definition.memberTypeDefinitions : undefined,
    patterns: patterns.length > 0 ? patterns : undefined,
    enumeration: enumeration && enumerationOptions(enumeration, definition, xsdVersion),
  };
}
